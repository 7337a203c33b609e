// Faults of URLs that show only beside the page's address, or in the markup as it was written.
import { relativeLink, subjectOf } from '../../mapper/sentences.js';
import { writtenAttribute, writtenText } from '../../mapper/written.js';
import type { Violation } from '../../model/finding.js';
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { resolveLink } from '../../model/iri.js';
import { JsonNode } from '../../model/json-tree.js';
import { isList, listMembers } from '../../model/lists.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import { oncePer } from '../../model/once.js';
import { hostOf, isLocalHost } from '../../values/hosts.js';
import { IMAGES, LAZY_SOURCE } from '../../rules/value/placeholders.js';
import { rangeOf } from '../../vocabulary/range.js';
import type { RuleContext } from '../context.js';
import { isPublic } from './own-pages.js';
import { exampleOf, type GraphRule, type ThingCheck } from './rule.js';

const URL_TEMPLATE = `${SCHEMA}urlTemplate`;
/** Images that may be real, but stand in for another where their element has one waiting. */
const MAY_STAND_IN = /^data:|(?:placeholder|loading|loader|spinner|lazy|blank|transparent|gr[ae]y)[^/]*$/i;
const ON_THE_WEB = { baseIRI: 'https://shop.example/lamp' };

type ValueCheck = (edge: Edge, property: string, context: RuleContext) => Violation | undefined;

/** Asks about each value of a property, and each member of those that are lists. Lists may share their cells. */
function eachValue(check: ValueCheck): ThingCheck {
  const passedCells = oncePer<Graph, [], Set<GraphNode>>(() => new Set());
  return (node, context, [property = '']) => {
    let found: Violation[] | undefined;
    for (const stated of node.out(property))
      for (const edge of isList(stated.target) ? listMembers(stated.target, passedCells(node.graph)) : [stated]) {
        const violation = edge.value.termType !== 'BlankNode' && check(edge, property, context);
        if (violation) (found ??= []).push({ ...violation, edge, node, property });
      }
    return found;
  };
}

/** Finds the URLs whose host passes a test. */
const withHost = (isWrong: (host: string) => boolean, fault: string): ThingCheck =>
  eachValue(({ value, target }, property, { vocabulary }) => {
    const host = hostOf(value.value);
    if (!host || !isWrong(host)) return undefined;
    const range = rangeOf(vocabulary, property);
    const isUrl = target || range?.forms.includes('URL') || range?.indirectLiterals || property === URL_TEMPLATE;
    return isUrl ? { message: `${subjectOf(property, value)} ${fault}.` } : undefined;
  });

const lazyImage: ValueCheck = ({ value, statement }, property, { document }) => {
  if (statement.value instanceof JsonNode || !MAY_STAND_IN.test(value.value)) return undefined;
  const real = writtenAttribute(LAZY_SOURCE, statement.value, document)?.trim();
  if (!real || MAY_STAND_IN.test(real)) return undefined;
  if (resolveLink(writtenAttribute('src', statement.value, document) ?? '', document.base) !== value.value)
    return undefined;
  return {
    message: `${subjectOf(property, value)} only stands in until a script loads the real image; give the URL of the real image.`,
    suggestion: real,
    replaces: writtenText(statement.object, statement.value, document),
  };
};

/** The last part of a link, if that is all that was written. */
function bareName({ value, target, statement }: Edge, { document }: RuleContext): string | undefined {
  if (!target || target.outgoing || value.value.startsWith(SCHEMA)) return undefined;
  const name = localName(value.value);
  return writtenText(statement.object, statement.value, document) === name ? name : undefined;
}

const relativeMember: ValueCheck = (edge, property, context) => {
  const { vocabulary } = context;
  const name = bareName(edge, context);
  if (name === undefined) return undefined;
  const member = rangeOf(vocabulary, property)
    ?.enumerations.flatMap((each) => vocabulary.membersOf(each))
    .find(({ iri }) => localName(iri) === name);
  return (
    member && { message: relativeLink(localName(property), name, 'value'), suggestion: member.iri, replaces: name }
  );
};

const relativeHandle: ValueCheck = (edge, property, context) => {
  const name = bareName(edge, context);
  return name?.startsWith('@') ? { message: relativeLink(localName(property), name, 'profile') } : undefined;
};

const item = (type: string, element: string): string =>
  `<div itemscope itemtype="https://schema.org/${type}">${element}</div>`;

/** The rules of links. */
export const LINKS: GraphRule[] = [
  {
    name: 'local-address',
    code: 'placeholder-value',
    description: 'A page on the web links to `localhost` or a private network, which its visitors cannot reach.',
    example: {
      ...exampleOf('Product', { url: 'http://localhost:3000/lamp' }, { url: 'https://shop.example/lamp' }),
      options: ON_THE_WEB,
    },
    on: () => true,
    when: isPublic,
    check: withHost(isLocalHost, 'is a local address, which visitors of this page cannot reach; give the public URL'),
  },
  {
    name: 'host-without-domain',
    code: 'nonstandard-value',
    description: 'A page on the web links to a host with no domain such as `.com`.',
    example: {
      ...exampleOf('Product', { url: 'https://shop/lamp' }, { url: 'https://shop.example/lamp' }),
      options: ON_THE_WEB,
    },
    on: () => true,
    when: isPublic,
    check: withHost(
      (host) => !/[.:{]/.test(host) && !isLocalHost(host),
      'has a host name with no domain such as .com, so it cannot exist on the web',
    ),
  },
  {
    name: 'lazy-loading-image',
    code: 'placeholder-value',
    description: 'The `src` of an image stands in until a script loads the real one, which the element also names.',
    example: {
      wrong: item('Product', '<img itemprop="image" src="/img/loader-wide.png" data-src="/img/lamp.jpg">'),
      right: item('Product', '<img itemprop="image" src="/img/lamp.jpg" loading="lazy">'),
      options: ON_THE_WEB,
    },
    on: IMAGES,
    when: ({ document }) => document.format === 'html',
    check: eachValue(lazyImage),
  },
  {
    name: 'member-as-relative-link',
    code: 'nonstandard-value',
    description:
      'A link such as `href="LeftHandDriving"` leads to a page of the site, and not to the value of schema.org.',
    example: {
      wrong: item('Car', '<link itemprop="steeringPosition" href="LeftHandDriving">'),
      right: item('Car', '<link itemprop="steeringPosition" href="https://schema.org/LeftHandDriving">'),
      options: ON_THE_WEB,
    },
    safeIf: ['same-value'],
    on: (_, { enumerations }) => enumerations.length > 0,
    check: eachValue(relativeMember),
  },
  {
    name: 'handle-as-relative-link',
    code: 'nonstandard-value',
    description: 'A link of `sameAs` such as `href="@name"` leads to a page of the site, and not to the profile.',
    example: {
      wrong: item('Person', '<link itemprop="sameAs" href="@kimvale">'),
      right: item('Person', '<link itemprop="sameAs" href="https://social.example/@kimvale">'),
      options: ON_THE_WEB,
    },
    on: ['sameAs'],
    check: eachValue(relativeHandle),
  },
];
