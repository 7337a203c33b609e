// What a broken template does to a small site, or to a part of a large one.
import { expect, test } from 'vitest';
import { inFolder } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';
import { html, lamp, script, shop, told } from './shop.js';

type Page = (n: number) => string;

const site = (folder: string, count: number, page: Page) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${folder}/${n}.html`, page(n)]));
const plain: Page = (n) => lamp(n);
const of = (thing: object) => () => html(script(thing));
const link = (url: string) => `<link rel="canonical" href="${url}">`;
const canonical = (url: (n: number) => string) => (n: number) => lamp(n, { head: link(url(n)) });
const own = canonical((n) => `https://example.com/shop/${n}/`);
const teaser = script({ '@type': 'Product', name: 'Shade' });
const event = (name: string) => script({ '@type': 'Event', name });
const named = (name: string, price: number, priceCurrency = 'EUR') =>
  html(script({ '@type': 'Product', name, offers: { '@type': 'Offer', price, priceCurrency } }));
const NOINDEX = 'turned noindex, or gained a canonical link to another page.';

// prettier-ignore
test.each<[string, number, Page, Page, string[]]>([
  ['a property goes from both pages', 2, plain, (n) => lamp(n, { product: { sku: undefined } }), ['warning lost-property: 2 pages lost Product.sku.']],
  ['a property goes from two of three', 3, plain, (n) => lamp(n, { product: n ? { sku: undefined } : {} }), ['info removed-value: 2 pages lost Product.sku.']],
  ['both pages get one name', 2, plain, (n) => lamp(n, { product: { name: 'Lamp' } }), ['warning uniform-value: 2 pages changed Product.name from different values to one and the same.']],
  ['three pages get the name of the first', 3, plain, (n) => lamp(n, { product: { name: 'Lamp 0' } }), ['warning uniform-value: 2 pages changed Product.name from different values to one and the same.']],
  ['both pages get one price', 2, plain, (n) => lamp(n, { offer: { price: 15 } }), ['info changed-value: 2 pages changed Product.offers.price.']],
  ['cents come with new names', 3, (n) => named(`Lamp ${n}`, 20 + n), (n) => named(`Light ${n}`, 2000 + n * 100, 'USD'), ['warning price-jump: 3 pages changed Product.offers.price by a factor of ten or more.', 'warning changed-currency: 3 pages changed the currency in Product.offers.priceCurrency.', 'info changed-value: 3 pages changed Product.name.']],
  ['the main entity goes', 1, of({ '@type': 'WebPage', mainEntity: { '@type': 'Product', name: 'Lamp' } }), of({ '@type': 'WebPage' }), ['error lost-type: 1 page lost Product.', 'info removed-value: 1 page lost WebPage.mainEntity.']],
  ['the product goes, and a teaser stays', 3, (n) => lamp(n, { head: teaser }), (n) => lamp(n, { head: teaser, product: null }), ['warning lost-property: 3 pages lost the Product that said most.']],
  ['an event of a list is over', 3, (n) => html(event(`Fair ${n}`), event('Ball')), () => html(event('Ball')), ['info removed-value: 3 pages lost one Event.']],
  ['a second unknown type', 1, of({ '@type': 'Book', author: { '@type': 'Persn' } }), of({ '@type': 'Book', author: { '@type': 'Persn' }, publisher: { '@type': 'Organisation' } }), [expect.stringMatching(/^error new-error: 1 page gained the error unknown-type /), 'info added-value: 1 page gained a value of Book.publisher.']],
  ['canonical links turn to the home page', 2, own, canonical(() => 'https://example.com/shop/'), [`error turned-noindex: 2 pages ${NOINDEX}`]],
  ['canonical links turn to the first page', 3, own, canonical(() => 'https://example.com/shop/0/'), [`error turned-noindex: 2 pages ${NOINDEX}`]],
  ['pages gain a link to the home page', 2, plain, canonical(() => '/'), [`error turned-noindex: 2 pages ${NOINDEX}`]],
  ['pages gain links to themselves', 2, plain, own, []],
  ['pages gain links to their served names', 2, plain, canonical((n) => `/lamp-${n}`), []],
  ['canonical links move to a preview', 2, own, canonical((n) => `http://localhost:8080/pr-1/${n}.html?a=b`), []],
])('%s', async (_, count, old, now, expected) => {
  inFolder({ ...site('old', count, old), ...site('new', count, now) });
  expect(await told('old', 'new', { rules: { 'site-conflict': 'off', 'new-warning': 'off' } })).toEqual(expected);
});

test('the template of one folder loses a property', async () => {
  const bare: Page = (n) => lamp(n + 20, { product: { sku: undefined } });
  inFolder({
    ...shop('old'),
    ...shop('new'),
    ...site('old/chairs', 3, (n) => lamp(n + 20)),
    ...site('new/chairs', 3, bare),
  });
  expect(await told('old', 'new')).toEqual(['warning lost-property: 3 pages lost Product.sku.']);
});

test('a file that named another page as canonical has not turned by being served', async () => {
  const page = lamp(1, { head: link('/b') });
  const { origin } = await serve({ '/a': reply('text/html', page) });
  inFolder({ 'old/a.html': page });
  expect(await told('old', `${origin}/a`)).toEqual([]);
});

test('a folder may be named by a detour', async () => {
  inFolder({ ...site('old', 2, plain), ...site('new', 2, plain) });
  expect(await told('new/../old', './new//')).toEqual([]);
});

test('the code turns its notes off too', async () => {
  inFolder({ ...site('old', 1, plain), ...site('new', 2, (n) => lamp(n + 1)) });
  expect(await told('old', 'new', { rules: { regression: 'off', 'new-page': 'info' } })).toEqual([
    'info new-page: 1 page appeared.',
  ]);
});
