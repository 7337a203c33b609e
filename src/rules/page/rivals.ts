// A theme and a plugin often each describe what a page is about, and neither knows of the other.
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { groupBy } from '../../model/group-by.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import { pageKey } from '../../values/addresses.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { ownPages } from '../graph/own-pages.js';
import { mainThings, namesOf, type Kind } from './main-things.js';

/** More descriptions than these are the entries of a list. */
const MOST_RIVALS = 4;

const PRODUCT_NUMBERS = ['sku', 'gtin', 'gtin8', 'gtin12', 'gtin13', 'gtin14'];
/** What tells apart things that share a name and a page, as variants, performances and vacancies do. */
const DISTINCTIONS: Partial<Record<Kind, readonly string[]>> = {
  Product: [...PRODUCT_NUMBERS, 'mpn', 'color', 'size'],
  Event: ['startDate', 'location.name'],
  JobPosting: ['identifier.value', 'employmentType', 'jobLocation.address.addressLocality'],
  Book: ['isbn', 'bookFormat'],
  SoftwareApplication: ['operatingSystem'],
};
/** A page has one of these, however it is worded. A product with a longer name is mostly another. */
const WRITINGS: readonly Kind[] = ['Article', 'Recipe', 'HowTo', 'FAQPage'];

/** The statements at the end of a path such as `offers.price`. */
export function valuesAt(node: GraphNode, path: string): readonly Edge[] {
  const [first = '', ...rest] = path.split('.').map(termIri);
  return rest.reduce((edges, property) => edges.flatMap(({ target }) => target?.out(property) ?? []), node.out(first));
}

/** The letters and digits of a value, without case, accents and character references. */
export const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '');

const blockOf = (node: GraphNode): number | undefined => node.out(RDF_TYPE)[0]?.statement.block;

function addressesOf(node: GraphNode): string[] {
  const values = [...valuesAt(node, 'url'), ...valuesAt(node, 'mainEntityOfPage')].map(({ value }) => value);
  return values.flatMap(({ termType, value }) => (termType === 'BlankNode' || !value ? [] : pageKey(value)));
}

function areDistinct(first: GraphNode, second: GraphNode, path: string): boolean {
  // One time has many spellings, with and without seconds and a zone.
  const keyOf = (edge: Edge): string =>
    path === 'startDate' ? edge.value.value.slice(0, 16) : lettersOf(edge.value.value);
  const keysOf = (node: GraphNode): string[] => valuesAt(node, path).map(keyOf).filter(Boolean);
  const [ones, others] = [keysOf(first), new Set(keysOf(second))];
  return ones.length > 0 && others.size > 0 && !ones.some((key) => others.has(key));
}

function areRivals(first: GraphNode, second: GraphNode, kind: Kind, context: RuleContext): boolean {
  if (DISTINCTIONS[kind]?.some((path) => areDistinct(first, second, path))) return false;
  // A group and its variant, or a series and its event, are two things.
  if (first.parent?.subject === second || second.parent?.subject === first) return false;
  const pages = ownPages(first.graph, context);
  const addresses = [first, second].map(addressesOf);
  const claims = addresses.filter((keys) => keys.some((key) => pages.has(key))).length;
  const isWriting = WRITINGS.includes(kind);
  if (isWriting && claims === 2) return true;
  // One author does not describe a thing twice.
  if (blockOf(first) === blockOf(second)) return false;
  const [here, there] = addresses.map(([key]) => key?.replace(/^[^/?]*/, ''));
  if (claims < 2 && here !== undefined && there !== undefined && here !== there) return false;
  // The numbers that both have are the same, or they would be distinct.
  const isNumbered = (path: string): boolean =>
    [first, second].every((node) => valuesAt(node, path).some(({ value }) => /[1-9]/.test(value.value)));
  if (kind === 'Product' && PRODUCT_NUMBERS.some(isNumbered)) return true;
  const [one, other] = [first, second].map((node) => lettersOf(namesOf(node)[0]?.value.value ?? ''));
  if (!one || !other) return claims === 2;
  return one === other || ((isWriting || claims === 2) && (one.startsWith(other) || other.startsWith(one)));
}

/** The main things of a page that are described more than once: for each, its descriptions in order. */
export function rivalsIn(graph: Graph, context: RuleContext): GraphNode[][] {
  return groupBy(mainThings(graph, context), ({ kind }) => kind).flatMap((things) => {
    if (things.length < 2 || things.length > MOST_RIVALS) return [];
    const groups: GraphNode[][] = [];
    for (const { node, kind } of things) {
      const group = groups.find((nodes) => nodes.every((each) => areRivals(each, node, kind, context)));
      if (!group?.push(node)) groups.push([node]);
    }
    return groups.filter(({ length }) => length > 1);
  });
}
