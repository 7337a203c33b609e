// Rules that compare the entries of a list with one another.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, Graph, GraphNode } from '../../../model/graph.js';
import { pageKey, prepareSites, siteOf } from '../../../values/addresses.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { placeOf, statedBy } from '../stated.js';
import { publicAddressesOf } from './page.js';

const [ELEMENT, POSITION] = [termIri('itemListElement'), termIri('position')];
const [ITEM, URL_PROPERTY] = [termIri('item'), termIri('url')];

/** The entries of an ItemList. */
export const entriesOf = (list: GraphNode): Edge[] => statedBy(list, ELEMENT);

/** The positions of an entry that are whole numbers. */
export const positionsOf = ({ target }: Edge): Edge[] =>
  (target?.out(POSITION) ?? []).filter(({ value }) => /^\s*\d+\s*$/.test(value.value));

/** The lowest position of a list, unless it is 1 or some entry has none. */
export function wrongStart(list: GraphNode): Place[] {
  let lowest: Edge | undefined;
  for (const entry of entriesOf(list)) {
    const positions = positionsOf(entry);
    if (positions.length === 0) return [];
    for (const each of positions) if (!lowest || Number(each.value.value) < Number(lowest.value.value)) lowest = each;
  }
  return lowest && Number(lowest.value.value) !== 1 ? [placeOf(lowest)] : [];
}

/** Of entries with one value each, those whose value an earlier one has. Several values may be for several lists. */
function repeated(entries: Edge[][]): Place[] {
  const seen = new Set<string>();
  const single = entries.filter(({ length }) => length === 1).map((edges) => edges[0] as Edge);
  return single.filter(({ value }) => seen.size === seen.add(value.value.trim()).size).map(placeOf);
}

/** For a rule named `hasPart.startOffset`: the parts whose `startOffset` is that of an earlier part. */
export function repeatedValues(node: GraphNode, _: RuleContext, [way = '', property = '']: readonly string[]): Place[] {
  const parts = statedBy(node, way);
  return repeated(parts.map(({ target }) => statedBy(target, property)));
}

/** An entry gives its URL itself, or leaves that to its item. */
function urlsOf({ target }: Edge): Edge[] {
  const own = statedBy(target, URL_PROPERTY);
  return own.length > 0 ? own : statedBy(target, ITEM).flatMap((item) => statedBy(item.target, URL_PROPERTY));
}

/** The entries whose URL is that of an earlier one. */
export const repeatedUrls = (list: GraphNode): Place[] => repeated(entriesOf(list).map(urlsOf));

/** Loads what `urlsElsewhere` needs for the lists of a graph. */
export function prepareListSites({ nodes }: Graph, context: RuleContext): Promise<void> {
  const urls = nodes
    .filter((node) => node.out(ELEMENT).length > 0)
    .flatMap(entriesOf)
    .flatMap(urlsOf);
  return prepareSites(urls.length > 0 ? [...publicAddressesOf(context), ...urls.map(({ value }) => value.value)] : []);
}

/** The entries that lead to another site than the page's own, or else than the first entry's. */
export function urlsElsewhere(list: GraphNode, context: RuleContext): Place[] {
  const urls = entriesOf(list).flatMap(urlsOf);
  const sites = urls.map(({ value }) => siteOf(value.value));
  const home = siteOf(publicAddressesOf(context)[0]) ?? sites.find(Boolean);
  return urls.filter((_, index) => (sites[index] ?? home) !== home).map(placeOf);
}

/** The anchors of a list that lie on another page than this one, or else than the first entry's. */
export function anchorsElsewhere(list: GraphNode, context: RuleContext): Place[] {
  const anchors = entriesOf(list)
    .flatMap(({ target }) => statedBy(target, ITEM))
    .flatMap(({ target }) => statedBy(target, URL_PROPERTY))
    .filter(({ value }) => /^\s*https?:[^#]*#./.test(value.value));
  const keyOf = (url: string): string => pageKey(url.trim().replace(/\?[^#]*/, ''));
  const addresses = publicAddressesOf(context);
  const here = (addresses.length > 0 ? addresses : anchors.slice(0, 1).map(({ value }) => value.value)).map(keyOf);
  return anchors.filter(({ value }) => !here.includes(keyOf(value.value))).map(placeOf);
}

/** A list whose entries have URLs of their own, but lead to anchors on one page. */
export function anchorsForPages(list: GraphNode): Place[] {
  const urls = new Set(
    entriesOf(list)
      .flatMap(urlsOf)
      .map(({ value }) => value.value.trim()),
  );
  // After `#/` or `#!` comes a page of an application.
  const pages = new Set([...urls].map((url) => url.replace(/#(?![/!]).*/, '')));
  return pages.size < urls.size ? [{ node: list }] : [];
}
