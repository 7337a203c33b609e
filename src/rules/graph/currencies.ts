import type { GraphNode } from '../../model/graph.js';
import { localName } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import { agreesWith, splitPrice } from '../../values/currencies.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { exampleOf, type GraphRule } from './rule.js';

const CURRENCIES = ['priceCurrency', 'currency'].map(termIri);

/** The one currency that a thing states, in capitals. */
export function statedCurrency(thing: GraphNode): string | undefined {
  const stated = new Set(
    CURRENCIES.flatMap((iri) => thing.out(iri)).map(({ value }) => value.value.trim().toUpperCase()),
  );
  return stated.size === 1 ? [...stated][0] : undefined;
}

/** A price that names one currency, on a thing that states another. */
export const CONFLICTING_CURRENCY: GraphRule = {
  name: 'conflicting-currency',
  code: 'contradiction',
  description: 'A price has the sign or code of another currency than the one that is stated beside it.',
  example: exampleOf('Offer', { price: '5 EUR', priceCurrency: 'USD' }, { price: '5', priceCurrency: 'EUR' }),
  on: ['price', 'lowPrice', 'highPrice', 'minPrice', 'maxPrice'],
  check: (thing, _, properties) =>
    properties
      .flatMap((property) => thing.out(property))
      .flatMap((edge) => {
        const { value, predicate, target } = edge;
        if (target || Number.isFinite(Number(value.value))) return [];
        const { amount, currency } = splitPrice(value.value.trim());
        const stated = currency && /^\d/.test(amount) && statedCurrency(thing);
        if (!stated || agreesWith(currency, stated) !== false) return [];
        const message = `${localName(predicate)} ${quote(value.value.trim())} is not in ${stated}, the currency that is stated beside it; write the amount alone, and state the currency that is right.`;
        return [{ edge, message }];
      }),
};
