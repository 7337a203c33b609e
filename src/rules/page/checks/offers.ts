// What the markup of a product offers, with all its variants.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { oncePer } from '../../../model/once.js';
import { fixPrice } from '../../../values/fix-text.js';
import type { MainThing } from '../main-things.js';
import { textsOf, thingsOf } from './check.js';

/** A price in the markup. */
export interface Price {
  edge: Edge;
  value: number;
  /** The statement of its currency, and that currency's code. */
  currency: { edge: Edge; code: string } | undefined;
}

/** With more prices than this, some number on the page is always one of them. */
const MOST_PRICES = 50;

/** The offers of a product and of its variants, with those that an AggregateOffer holds. */
export const offersOf = oncePer(({ node, kind }: MainThing): GraphNode[] => {
  if (kind !== 'Product') return [];
  const offers = [node, ...thingsOf(node, 'hasVariant')].flatMap((product) => thingsOf(product, 'offers'));
  return [...new Set([...offers, ...[...new Set(offers)].flatMap((offer) => thingsOf(offer, 'offers'))])];
});

function pricesIn(holder: GraphNode, offer: GraphNode): Price[] {
  const [stated] = [...textsOf(holder, 'priceCurrency'), ...textsOf(offer, 'priceCurrency')];
  const code = stated?.value.value.trim().toUpperCase() ?? '';
  const currency = stated && /^[A-Z]{3}$/.test(code) ? { edge: stated, code } : undefined;
  return textsOf(holder, 'price', 'lowPrice', 'highPrice').map((edge) => {
    const text = edge.value.value.trim();
    return { edge, value: Number(text) || Number(fixPrice(text) ?? text), currency };
  });
}

/** The prices that a product sells at. There are none if one cannot be read, since that may be the one on the page. */
export const pricesOf = oncePer((thing: MainThing): Price[] => {
  const prices = offersOf(thing).flatMap((offer) => {
    // A specification with a type of price gives a list price, or another that is not asked for.
    const current = thingsOf(offer, 'priceSpecification').filter((each) =>
      each.groups.every(
        ({ predicate, edges }) => !predicate.endsWith('/priceType') || edges[0].value.value.endsWith('SalePrice'),
      ),
    );
    return [offer, ...current].flatMap((holder) => pricesIn(holder, offer));
  });
  const values = new Set(prices.map(({ value }) => value));
  if (values.size > MOST_PRICES || ![...values].every(Number.isFinite)) return [];
  return prices.filter(({ value }) => value > 0);
});
