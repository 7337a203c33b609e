// Rules that compare the variants of a product with one another, and with their group.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { along, placeOf, subjectsOf, textOf } from '../stated.js';

const GTINS = ['gtin', 'gtin8', 'gtin12', 'gtin13', 'gtin14'];

const variantsOf = (group: GraphNode): GraphNode[] => [
  ...new Set([
    ...along([group], 'hasVariant').flatMap(({ target }) => target ?? []),
    ...subjectsOf(group, 'isVariantOf'),
  ]),
];

/** Of the values of several nodes, those that an earlier node has too. */
function sharedValues(values: Edge[][], keyOf: (edge: Edge) => string): Place[] {
  const seen = new Set<string>();
  return values.flatMap((edges) => {
    const repeated = edges.find((edge) => seen.has(keyOf(edge)));
    for (const edge of edges) seen.add(keyOf(edge));
    return repeated ? placeOf(repeated) : [];
  });
}

/** The variants that have the `sku` or the GTIN of an earlier one. A GTIN is the same with zeros in front. */
export function sharedVariantIds(group: GraphNode): Place[] {
  const ids = variantsOf(group).map((variant) => ['sku', ...GTINS].flatMap((name) => along([variant], name)));
  return sharedValues(ids, (edge) =>
    edge.predicate === termIri('sku') ? `sku ${textOf(edge)}` : textOf(edge).replace(/^0+(?=[1-9])/, ''),
  );
}

/** The first variant that has URLs, in itself or its offers, and none of its own. */
export function sharedVariantUrl(group: GraphNode): Place[] {
  const seen = new Set<string>();
  for (const variant of variantsOf(group)) {
    const urls = [...along([variant], 'offers', 'url'), ...along([variant], 'url')];
    if (urls[0] && urls.every((url) => seen.has(textOf(url)))) return [placeOf(urls[0])];
    for (const url of urls) seen.add(textOf(url));
  }
  return [];
}

/** The variants of a group that name another group. */
export function otherGroupIds(group: GraphNode): Place[] {
  const own = along([group], 'productGroupID').map(textOf);
  if (own.length === 0) return [];
  return along(variantsOf(group), 'inProductGroupWithID')
    .filter((edge) => !own.includes(textOf(edge)))
    .map(placeOf);
}
