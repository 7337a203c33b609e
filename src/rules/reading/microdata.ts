// Microdata that is written so that readers lose some of it.
import { declareRules } from '../../model/rule.js';
import { item, NAME, PLAIN_ITEM } from './html.js';

const typed = (itemtype: string): string => `<div itemscope itemtype="${itemtype}">${NAME}</div>`;
const DESCRIPTION = '<p itemprop="description">A lamp for the desk.</p>';

/** The rules of the Microdata reader. */
export const MICRODATA_RULES = declareRules({
  'stray-itemprop': {
    code: 'dropped-data',
    description: 'An `itemprop` lies outside any item, and the page states that property nowhere else.',
    example: { wrong: `${PLAIN_ITEM}\n${DESCRIPTION}`, right: item('Thing', NAME + DESCRIPTION) },
  },
  'redundant-stray-itemprop': {
    code: 'dropped-data',
    level: 'info',
    description: 'An `itemprop` lies outside any item, but the page states that property elsewhere, in any syntax.',
    example: { wrong: `<h1 itemprop="name">Lamp</h1>\n${PLAIN_ITEM}`, right: `<h1>Lamp</h1>\n${PLAIN_ITEM}` },
  },
  'missing-itemscope': {
    code: 'dropped-data',
    description: 'An element has an `itemtype` and no `itemscope`, so it is no item.',
    example: { wrong: `<div itemtype="https://schema.org/Thing">${NAME}</div>`, right: PLAIN_ITEM },
    adds: 'itemscope',
  },
  'needless-itemtype': {
    code: 'dropped-data',
    level: 'info',
    description:
      'An `itemtype` without `itemscope` is on an element that gives its value in an attribute, or has its type in RDFa.',
    example: {
      wrong: item('Book', '<meta itemprop="author" itemtype="https://schema.org/Person" content="Ann Lee">'),
      right: item('Book', '<meta itemprop="author" content="Ann Lee">'),
    },
  },
  'missing-itemtype': {
    code: 'dropped-data',
    description: 'An item has no `itemtype`, so its properties belong to no vocabulary.',
    example: { wrong: `${PLAIN_ITEM}\n<div itemscope>${NAME}</div>`, right: `${PLAIN_ITEM}\n${PLAIN_ITEM}` },
  },
  'itemid-without-itemscope': {
    code: 'dropped-data',
    description: 'A property has an `itemid`, which counts only on an item.',
    example: {
      wrong: item('Book', '<span itemprop="author" itemid="/ann">Ann Lee</span>'),
      right: item('Book', item('Person', '<span itemprop="name">Ann Lee</span>', 'itemprop="author" itemid="/ann"')),
    },
  },
  'value-in-itemtype': {
    code: 'dropped-data',
    description: 'A value such as `InStock` stands in `itemtype`, in place of `href`.',
    example: {
      wrong: item('Offer', '<link itemprop="availability" itemtype="https://schema.org/InStock">'),
      right: item('Offer', '<link itemprop="availability" href="https://schema.org/InStock">'),
    },
  },
  'relative-itemtype': {
    code: 'dropped-data',
    description: 'An `itemtype` is not an absolute URL.',
    example: { wrong: typed('Thing'), right: PLAIN_ITEM },
    safeIf: ['same-name'],
  },
  'prefixed-itemtype': {
    code: 'undefined-prefix',
    description: 'An `itemtype` has a prefix, and Microdata has none.',
    example: { wrong: typed('schema:Thing'), right: PLAIN_ITEM },
    safeIf: ['same-name'],
  },
  'prefixed-itemprop': {
    code: 'undefined-prefix',
    description: 'An `itemprop` has a prefix, and Microdata has none.',
    example: { wrong: item('Thing', '<span itemprop="schema:name">Lamp</span>'), right: PLAIN_ITEM },
    safeIf: ['same-name'],
  },
  'text-in-itemprop-reverse': {
    code: 'dropped-data',
    description: 'An `itemprop-reverse` has text as its value, where it needs an item or a link.',
    example: {
      wrong: item('Person', '<span itemprop-reverse="author">Lamps</span>'),
      right: item('Person', '<a itemprop-reverse="author" href="/books/lamps">Lamps</a>'),
    },
  },
  'misspelled-microdata-attribute': {
    code: 'dropped-data',
    description: 'An attribute is a near miss of `itemprop`, `itemscope` or `itemtype`.',
    example: { wrong: item('Thing', '<span item-prop="name">Lamp</span>'), right: PLAIN_ITEM },
    safeIf: ['same-name'],
  },
});
