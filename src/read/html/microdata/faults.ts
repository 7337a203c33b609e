// Microdata that is written so that readers lose some of it.
import type { Finding } from '../../../model/finding.js';
import { canonicalIri } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import type { Source } from '../../../model/source.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import { bundledVocabulary } from '../../../vocabulary/bundled.js';
import { undefinedPrefix } from '../../prefixes.js';
import { tokens } from '../marks.js';
import type { MarkedElement } from '../page-data.js';
import { enclosing, lostText, namesItsWhole, unlinkedPart } from '../parts.js';
import { namesOf, type Items } from './items.js';
import { isEmpty, strayItemprop } from './stray.js';

const dropped = (name: keyof typeof MICRODATA_RULES, message: string, span: MarkedElement): Finding => ({
  rule: MICRODATA_RULES[name],
  message,
  span,
});
const writtenTypes = ({ attributes }: MarkedElement): string[] => tokens(attributes.get('itemtype'));

/** The member of an enumeration that a property has in its `itemtype`, where its value was meant. */
export function memberAsType({ attributes }: MarkedElement): string | undefined {
  const type = attributes.get('itemtype')?.trim();
  if (!type || !attributes.has('itemprop') || ['itemscope', 'href', 'content'].some((name) => attributes.has(name)))
    return undefined;
  const { members, classes } = bundledVocabulary();
  const iri = canonicalIri(type);
  return members.has(iri) && !classes.has(iri) ? type : undefined;
}

/** Whether an element says all that it has to without being an item, which would take its value away. */
function needsNoItem(element: MarkedElement, { properties }: Items): boolean {
  const { attributes } = element;
  if (properties.has(element)) return false;
  return attributes.has('itemprop')
    ? ['content', 'href', 'src', 'datetime'].some((name) => attributes.get(name)?.trim())
    : attributes.has('typeof');
}

function withoutScope(element: MarkedElement, items: Items): Finding | undefined {
  const { name, attributes } = element;
  const member = memberAsType(element);
  if (member) {
    const fix = name === 'link' || name === 'a' ? { suggestion: 'href', replaces: 'itemtype' } : undefined;
    return {
      ...dropped(
        'value-in-itemtype',
        `${quote(member)} is a value, not a type, so readers drop it from itemtype; put it in the href of a link element.`,
        element,
      ),
      ...fix,
    };
  }
  if (attributes.has('itemtype') && needsNoItem(element, items))
    return dropped(
      'needless-itemtype',
      'The element has an itemtype but no itemscope, so readers take its value and ignore the itemtype.',
      element,
    );
  if (attributes.has('itemtype'))
    return {
      rule: MICRODATA_RULES['missing-itemscope'],
      message: 'The element has an itemtype but no itemscope, so readers see no item here; add itemscope.',
      span: element,
    };
  const id = attributes.get('itemid')?.trim();
  if (
    !id ||
    !attributes.has('itemprop') ||
    ['href', 'src', 'content'].some((each) => attributes.get(each)?.trim() === id)
  )
    return undefined;
  return dropped(
    'itemid-without-itemscope',
    `Readers drop the itemid ${quote(id)}, since its element is no item; add itemscope and itemtype, or put the URL in the href of a link element.`,
    element,
  );
}

function ofItem(item: MarkedElement, { properties, claimed }: Items, source: Source): Finding | undefined {
  const own = properties.get(item) ?? [];
  if (item.attributes.get('itemid')?.trim()) return undefined;
  if (claimed.has(item))
    return own.length + item.children.length === 0 ? lostText(item, writtenTypes(item), source, 'itemprop') : undefined;
  const isLinked = ({ attributes }: MarkedElement): boolean =>
    attributes.has('itemprop-reverse') || namesItsWhole(attributes.get('itemprop') ?? '');
  const outer = enclosing(item, properties);
  return outer && !own.some(isLinked)
    ? unlinkedPart(item, writtenTypes(item), writtenTypes(outer), 'itemprop')
    : undefined;
}

function ofNames(element: MarkedElement, { claimed }: Items, source: Source): Finding[] {
  const names = namesOf(element, 'itemprop');
  if (names.length > 0 && !claimed.has(element)) return isEmpty(element, source) ? [] : [strayItemprop(element)];
  return names.filter(undefinedPrefix).map((name) => ({
    rule: MICRODATA_RULES['prefixed-itemprop'],
    message: `The itemprop ${quote(name)} has a prefix, but Microdata has none; write a plain name or an absolute URL.`,
    span: element,
    ...(name.startsWith('schema:') && { suggestion: name.slice('schema:'.length), replaces: name }),
  }));
}

/** What is wrong with the way that an element is marked up. */
export function faultsOf(element: MarkedElement, items: Items, source: Source): Finding[] {
  const fault = element.attributes.has('itemscope') ? ofItem(element, items, source) : withoutScope(element, items);
  const findings = ofNames(element, items, source);
  return fault ? [fault, ...findings] : findings;
}
