import { expect, test } from 'vitest';
import { inFolder } from '../node/fixtures.js';
import { html, lamp, script, shop, told } from './shop.js';

const GOOGLE = { profiles: ['google'] };
const noCurrency = () => ({ offer: { priceCurrency: undefined } });

// prettier-ignore
test.each<[string, (n: number) => object, string[], object?]>([
  ['nothing', () => ({}), []],
  ['a lost product', () => ({ product: null }), ['error lost-type: 20 pages lost Product, and so Merchant listing and Product snippet.'], GOOGLE],
  ['a lost product, with that rule off', () => ({ product: null }), ['error lost-feature: 20 pages stopped being eligible for Merchant listing and Product snippet.', 'info removed-value: 20 pages lost one Product.'], { ...GOOGLE, rules: { 'lost-type': 'off' } }],
  ['a narrower type', () => ({ product: { '@type': 'IndividualProduct' } }), ['info changed-value: 20 pages changed Product.@type.']],
  ['a lost currency', noCurrency, ['error lost-feature: 20 pages lost Merchant listing: offers.priceCurrency is gone.'], GOOGLE],
  ['a lost currency, with no profile', noCurrency, ['warning lost-property: 20 pages lost Product.offers.priceCurrency.']],
  ['a typo', (n) => (n ? {} : { product: { colr: 'red' } }), ['error new-error: 1 page gained the error unknown-property at Product.colr.', 'info added-value: 1 page gained a value of Product.colr.']],
  ['noindex', () => ({ head: '<meta name="robots" content="noindex">' }), ['error turned-noindex: 20 pages turned noindex, or gained a canonical link to another page.']],
  ['cents', (n) => ({ offer: { price: 100 * (20 + n) } }), ['warning price-jump: 20 pages changed Product.offers.price by a factor of ten or more.']],
  ['another currency', (n) => (n ? {} : { offer: { priceCurrency: 'USD' } }), ['warning changed-currency: 1 page changed the currency in Product.offers.priceCurrency.']],
  ['one name for all', () => ({ product: { name: 'Lamp' } }), ['warning uniform-value: 20 pages changed Product.name from different values to one and the same.']],
  ['a sale', (n) => (n < 3 ? { offer: { price: 17.5 } } : {}), ['info changed-value: 3 pages changed Product.offers.price.']],
  ['a sku gone from two pages', (n) => (n < 2 ? { product: { sku: undefined } } : {}), ['info removed-value: 2 pages lost Product.sku.']],
  ['a level for the code', (n) => ({ product: { color: 'red', sku: undefined, name: `Lamp ${n}` } }), ['error lost-property: 20 pages lost Product.sku.', 'info added-value: 20 pages gained a value of Product.color.'], { rules: { regression: 'error' } }],
  ['a level for some pages', (n) => (n < 2 ? { product: null } : {}), ['error lost-type: 1 page lost Product.', 'warning lost-type: 1 page lost Product.'], { overrides: [{ files: ['lamps/1.html'], rules: { regression: 'warning' } }] }],
])('%s', async (_, change, expected, options) => {
  inFolder({ ...shop('old'), ...shop('new', change) });
  expect(await told('old', 'new', options)).toEqual(expected);
});

test('pages come and go, and a fault is fixed', async () => {
  const typo = lamp(1, { offer: { priceCurrency: 'Euro' } });
  inFolder({
    'old/a.html': typo,
    'old/b.html': lamp(2),
    'old/c.html': html(),
    'new/a.html': lamp(1),
    'new/d.html': lamp(3),
  });
  expect(await told('old', 'new', { rules: { 'changed-value': 'off' } })).toEqual([
    'warning lost-page: 1 page with data went missing.',
    expect.stringMatching(/^info fixed-fault: 1 page got rid of the \w+ \S+ at Product.offers.priceCurrency.$/),
    'info new-page: 1 page appeared.',
  ]);
});

const product = (name: string, price: number) => ({ '@type': 'Product', name, offers: { '@type': 'Offer', price } });
const list = (...items: object[]) => ({
  '@type': 'ItemList',
  itemListElement: items.map((item, index) => ({ '@type': 'ListItem', position: index + 1, item })),
});
const book = (members: object) => ({ '@type': 'Book', name: 'Tides', ...members });
const ann = { '@type': 'Person', name: 'Ann' };
const offers = (...prices: [string, number][]) =>
  book({ offers: prices.map(([sku, price]) => ({ '@type': 'Offer', sku, price })) });

// prettier-ignore
test.each<[string, object, object, string[]]>([
  ['a name in place of a thing', book({ author: ann }), book({ author: 'Ann' }), []],
  ['a graph in place of nesting', book({ author: ann }), { '@graph': [{ ...ann, '@id': '_:a' }, book({ author: { '@id': '_:a' } })] }, []],
  ['nesting in place of a graph', { '@graph': [{ ...ann, '@id': '_:a' }, book({ author: { '@id': '_:a' }, editor: { '@id': '_:a' } })] }, book({ author: ann, editor: ann }), []],
  ['another zone', book({ datePublished: '2020-01-01T12:00:00Z' }), book({ datePublished: '2020-01-01T13:00:00.000+01:00' }), []],
  ['another duration', book({ timeRequired: 'PT90M' }), book({ timeRequired: 'PT1H30M' }), []],
  ['a cycle', { '@id': '#a', ...ann, knows: { '@type': 'Person', name: 'Bo', knows: { '@id': '#a' } } }, { '@id': '#a', ...ann, knows: { '@type': 'Person', name: 'Cy', knows: { '@id': '#a' } } }, ['info changed-value: 1 page changed Person.knows.name.']],
  ['a URL in place of a reference', book({ '@id': 'https://example.com/a', sameAs: { '@id': 'https://example.com/ann' }, author: { ...ann, '@id': 'https://example.com/ann' } }), book({ '@id': 'https://example.com/a', sameAs: { '@value': 'https://example.com/ann' }, author: { ...ann, '@id': 'https://example.com/ann' } }), []],
  ['a list in another order', list(product('Bulb', 2), product('Lamp', 200)), list(product('Lamp', 190), product('Bulb', 3)), ['info changed-value: 1 page changed ItemList.itemListElement.item.offers.price.', 'info changed-value: 1 page changed ItemList.itemListElement.position.']],
  ['offers by their key', offers(['a', 5], ['b', 500]), offers(['b', 490], ['a', 6]), ['info changed-value: 1 page changed Book.offers.price.']],
  ['another product in a list', list(product('Bulb', 2), product('Shade', 9)), list(product('Lamp', 200), product('Shade', 9)), ['info changed-value: 1 page changed ItemList.itemListElement.item.name.', 'info changed-value: 1 page changed ItemList.itemListElement.item.offers.price.']],
  ['a top-level type that is still nested', { '@graph': [ann, book({ author: ann })] }, book({ author: ann }), ['error lost-type: 1 page lost Person.']],
  ['an image on another host', book({ url: 'https://example.com/a', image: 'https://example.com/a.jpg' }), book({ url: 'https://example.com/a', image: 'https://cdn.example.net/a.jpg' }), ['info changed-value: 1 page changed Book.image.']],
])('%s', async (_, old, now, expected) => {
  inFolder({ 'old/a.html': html(script(old)), 'new/a.html': html(script(now)) });
  expect(await told('old', 'new')).toEqual(expected);
});
