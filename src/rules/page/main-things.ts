// What a page is about, as against its teasers, its related products and what every page of its site repeats.
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { groupBy } from '../../model/group-by.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import { oncePer } from '../../model/once.js';
import { pageKey } from '../../values/addresses.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';

/** The classes of which a page usually shows one. A thing is of the first that fits, so a Recipe is no HowTo here. */
const KINDS = [
  'Product',
  'Recipe',
  'HowTo',
  'Article',
  'FAQPage',
  'Event',
  'JobPosting',
  'Course',
  'SoftwareApplication',
  'Book',
  'Movie',
] as const;

export type Kind = (typeof KINDS)[number];

/** A thing that a page is about. */
export interface MainThing {
  readonly node: GraphNode;
  readonly kind: Kind;
}

const CLASSES = KINDS.map((kind) => ({ kind, iri: termIri(kind) }));
const MAIN_ENTITY = termIri('mainEntity');
const NAMES = ['headline', 'name'].map(termIri);
const ADDRESSES = ['url', 'mainEntityOfPage'].map(termIri);

/** The statements that name a thing, its headline first. */
export const namesOf = (node: GraphNode): Edge[] =>
  NAMES.flatMap((property) => node.out(property)).filter(({ target, value }) => !target && value.value.trim());

const lettersOf = (text: string): string => text.toLowerCase().replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '');
const nameOf = ({ node }: MainThing): string => lettersOf(namesOf(node)[0]?.value.value ?? '');

function kindOf({ types }: GraphNode, { vocabulary }: RuleContext): Kind | undefined {
  return CLASSES.find(({ iri }) => types.some((type) => vocabulary.isA(type, iri)))?.kind;
}

function isRecovered(node: GraphNode, { document }: RuleContext): boolean {
  return node.out(RDF_TYPE).some(({ statement }) => document.brokenBlocks.has(statement.block));
}

/** Of several things of one kind, those that are the page's own. A list of teasers has none. */
function ownAmong(things: MainThing[], { document, options }: RuleContext): MainThing[] {
  const names = new Set(things.map(nameOf));
  if (things.length === 1 || (names.size === 1 && !names.has(''))) return things;
  const pages = [options.baseIRI, document.page?.canonical?.value].flatMap((url) => (url ? pageKey(url) : []));
  const title = lettersOf(document.page?.title?.value ?? '');
  const claimsPage = ({ node }: MainThing): boolean =>
    node.in(MAIN_ENTITY).length > 0 ||
    [node.term, ...ADDRESSES.flatMap((property) => node.out(property)).map(({ value }) => value)].some(({ value }) =>
      pages.includes(pageKey(value)),
    );
  const isInTitle = (thing: MainThing): boolean => nameOf(thing) !== '' && title.includes(nameOf(thing));
  const own = things.filter((thing) => claimsPage(thing) || isInTitle(thing));
  // A theme and a plugin make two. More are the entries of a list that all give its address.
  return new Set(own.map(nameOf)).size > 2 ? [] : own;
}

/** The things at the top level or named by `mainEntity`, by kind. */
const candidatesOf = oncePer((graph: Graph, context: RuleContext): MainThing[][] => {
  const candidates: MainThing[] = [];
  for (const node of graph.nodes) {
    const isOuter = node.types.length > 0 && (node.isTopLevel || node.in(MAIN_ENTITY).length > 0);
    const kind = isOuter ? kindOf(node, context) : undefined;
    if (kind) candidates.push({ node, kind });
  }
  return groupBy(candidates, ({ kind }) => kind);
});

/**
 * The things that a page is about: those at the top level or named by `mainEntity`, and none that was recovered from
 * broken markup. Several of one kind are descriptions of one thing. The page's text is not read for this.
 */
export const mainThings = oncePer((graph: Graph, context: RuleContext): readonly MainThing[] =>
  candidatesOf(graph, context)
    .flatMap((things) => ownAmong(things, context))
    .filter(({ node }) => !isRecovered(node, context)),
);

/** Fewer things of a kind than this are no list. */
const SHORTEST_LIST = 4;

/** The few things that stand beside the main ones. Each is a teaser that the page shows, or a description gone astray. */
export function sideThings(graph: Graph, context: RuleContext): MainThing[] {
  const main = new Set(mainThings(graph, context));
  return candidatesOf(graph, context)
    .flatMap((things) => (things.length < SHORTEST_LIST ? things : []))
    .filter((thing) => !main.has(thing) && !isRecovered(thing.node, context));
}
