// Rules that compare a product with its offers, its variants and the other products of the page.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { placeOf, statedBy } from '../stated.js';
import { isOnePage } from './page.js';

const PRODUCT = termIri('Product');

const textOf = ({ value }: Edge): string => value.value.trim();
const subjectsOf = (node: GraphNode, name: string): GraphNode[] => node.in(termIri(name)).map(({ subject }) => subject);

/** The values at the end of these properties. */
function along(nodes: (GraphNode | undefined)[], name: string, ...rest: string[]): Edge[] {
  const edges = nodes.flatMap((node) => statedBy(node, termIri(name)));
  const [next, ...others] = rest;
  return next === undefined
    ? edges
    : along(
        edges.map(({ target }) => target),
        next,
        ...others,
      );
}

/** The currency of a shipping rate, if no offer that uses the rate has it. A code that is none has its own message. */
export function foreignCurrency(details: GraphNode): Place[] {
  const codes = (edges: Edge[]): Edge[] => edges.filter((edge) => /^[A-Z]{3}$/.test(textOf(edge)));
  const offers = subjectsOf(details, 'shippingDetails');
  const used = codes([...along(offers, 'priceCurrency'), ...along(offers, 'priceSpecification', 'priceCurrency')]).map(
    textOf,
  );
  if (used.length === 0) return [];
  return codes(along([details], 'shippingRate', 'currency'))
    .filter((edge) => !used.includes(textOf(edge)))
    .map(placeOf);
}

/** The variants of a group that name another group. */
export function otherGroupIds(group: GraphNode): Place[] {
  const own = along([group], 'productGroupID').map(textOf);
  if (own.length === 0) return [];
  const variants = [...along([group], 'hasVariant').map(({ target }) => target), ...subjectsOf(group, 'isVariantOf')];
  return along(variants, 'inProductGroupWithID')
    .filter((edge) => !own.includes(textOf(edge)))
    .map(placeOf);
}

/** The strikethrough prices of an offer that are below all its active prices. */
export function lowListPrices(offer: GraphNode): Place[] {
  const specifications = along([offer], 'priceSpecification').map(({ target }) => target);
  const typesOf = (node: GraphNode | undefined): string[] => along([node], 'priceType').map(textOf);
  const struck = specifications.filter((each) =>
    typesOf(each).some((type) => /(?:Strikethrough|List)Price$/.test(type)),
  );
  if (struck.length === 0) return [];
  const own = along([offer], 'price');
  const active =
    own.length > 0
      ? own
      : along(
          specifications.filter((each) => typesOf(each).length === 0),
          'price',
        );
  const lowest = active.reduce((least, edge) => Math.min(least, Number(textOf(edge))), Infinity);
  return along(struck, 'price')
    .filter((edge) => active.length > 0 && Number(textOf(edge)) < lowest)
    .map(placeOf);
}

const secondProducts = new WeakMap<GraphNode, GraphNode | undefined>();

/** Of the top-level nodes of a type that are no variants, the first whose name is not that of the very first. */
function secondOf(type: GraphNode): GraphNode | undefined {
  const isVariant = (node: GraphNode): boolean =>
    subjectsOf(node, 'hasVariant').length +
      along([node], 'isVariantOf').length +
      along([node], 'inProductGroupWithID').length >
    0;
  const products = type
    .in(RDF_TYPE)
    .flatMap(({ subject }) => (subject.isTopLevel && !isVariant(subject) ? subject : []));
  const names = products.map((node) => along([node], 'name').map(textOf)[0]?.toLowerCase());
  const first = names.find(Boolean);
  return products.find((_, index) => (names[index] ?? first) !== first);
}

/** A product that shows that its page is about several. A page has one such, however long its list. */
export function secondProduct(node: GraphNode, context: RuleContext): Place[] {
  const type = node.out(RDF_TYPE).find(({ value }) => value.value === PRODUCT)?.target;
  if (!type || type.in(RDF_TYPE).length < 2 || !isOnePage(context)) return [];
  if (!secondProducts.has(type)) secondProducts.set(type, secondOf(type));
  return secondProducts.get(type) === node ? [{ node }] : [];
}
