import { compareSources, type BatchOptions } from '../../src/node/index.js';

export const script = (thing: object) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...thing })}</script>`;
export const html = (...parts: string[]) => `<!doctype html><html><head>${parts.join('')}</head></html>`;

const FIRM = { '@type': 'Organization', name: 'Quay Lamps', url: 'https://example.com/' };

/** The page of a product. `product: null` leaves the product out. */
export function lamp(n: number, { product = {} as object | null, offer = {}, head = '' } = {}) {
  const offers = { '@type': 'Offer', price: 20 + n, priceCurrency: 'EUR', ...offer };
  const own = { '@type': 'Product', name: `Lamp ${n}`, sku: `L${n}`, image: `https://example.com/${n}.jpg`, offers };
  return html(head, script(FIRM), product ? script({ ...own, ...product }) : '');
}

/** Twenty such pages in a folder. */
export const shop = (folder: string, change: (n: number) => object = () => ({})) =>
  Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`${folder}/lamps/${n}.html`, lamp(n, change(n))]));

/** All that a comparison says, a line each. */
export async function told(old: string, now: string, options?: BatchOptions) {
  const { changes, failures, notices, summary } = await compareSources(old, now, options);
  return [
    ...changes.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`),
    ...failures.map(({ side, source, failure }) => `${side} ${source} fails: ${failure}`),
    ...notices,
    ...(summary.compared ? [] : ['nothing in common']),
  ];
}
