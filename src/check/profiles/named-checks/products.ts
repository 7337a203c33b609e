// Rules that compare a product with its offers and the other products of the page.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { along, placeOf, subjectsOf, textOf } from '../stated.js';
import { isOnePage } from './page.js';

const PRODUCT = termIri('Product');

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

/** The first offer of a product that is in a second currency, and is not sold at a URL of its own. */
export function secondCurrency(product: GraphNode): Place[] {
  const byUrl = new Map<string | undefined, string>();
  for (const { target: offer } of along([product], 'offers')) {
    const [currency] = [...along([offer], 'priceCurrency'), ...along([offer], 'priceSpecification', 'priceCurrency')];
    if (!currency || !/^[A-Z]{3}$/.test(textOf(currency))) continue;
    const url = along([offer], 'url').map(textOf)[0];
    if ((byUrl.get(url) ?? textOf(currency)) !== textOf(currency)) return [placeOf(currency)];
    byUrl.set(url, textOf(currency));
  }
  return [];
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

const seconds = new WeakMap<GraphNode, GraphNode | undefined>();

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

/** A node that shows that its page is about several of a type. A page has one such, however long its list. */
function secondOfType(node: GraphNode, type: GraphNode | undefined, context: RuleContext): Place[] {
  if (!type || type.in(RDF_TYPE).length < 2 || !isOnePage(context)) return [];
  if (!seconds.has(type)) seconds.set(type, secondOf(type));
  return seconds.get(type) === node ? [{ node }] : [];
}

/** The product that shows that its page is about several. */
export const secondProduct = (node: GraphNode, context: RuleContext): Place[] =>
  secondOfType(node, node.out(RDF_TYPE).find(({ value }) => value.value === PRODUCT)?.target, context);

/** The same for a node's first type. Several dates of one show have one name, and so are one subject. */
export const secondSubject = (node: GraphNode, context: RuleContext): Place[] =>
  secondOfType(node, node.out(RDF_TYPE)[0]?.target, context);
