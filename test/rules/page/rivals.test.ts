import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';

const PAGE = 'https://example.com/nets/trawls';
const script = (thing) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...thing })}</script>`;
const check = (things, options = {}) =>
  validate(`<title>Mending nets | Harbour</title>${things.map(script).join('\n')}`, { baseIRI: PAGE, ...options });
const said = async (...things) => (await check(things)).messages.map(({ rule, path }) => `${rule} ${path}`);

const article = (members = {}) => ({ '@type': 'Article', headline: 'Mending nets', ...members });
const product = (offer = {}, members = {}) => ({
  '@type': 'Product',
  name: 'Trawl',
  offers: {
    '@type': 'Offer',
    price: '26.50',
    priceCurrency: 'USD',
    availability: 'https://schema.org/InStock',
    ...offer,
  },
  ...members,
});
const by = (name) => article({ author: { '@type': 'Person', name } });
const on = (datePublished, members = {}) => article({ datePublished, ...members });
const rated = (ratingValue, bestRating?) =>
  product({}, { aggregateRating: { '@type': 'AggregateRating', ratingValue, bestRating, ratingCount: 3 } });
const event = (startDate) => ({ '@type': 'Event', name: 'Net day', url: PAGE, startDate });

test.each([
  ['Article.datePublished', on('2020-03-01'), on('2020-02-11T08:00:00Z', { headline: 'Mending Nets | Harbour' })],
  [
    'Article.datePublished',
    on('2020-03-01', { url: PAGE }),
    on('2020-02-11', { headline: 'Repairs to nets', url: PAGE }),
  ],
  ['Article.headline', article({ url: PAGE }), article({ headline: 'Spring tides', url: PAGE })],
  ['Product.name', product({}, { sku: 'T-1', url: PAGE }), product({}, { name: 'Garden hose', sku: 'T-1', url: PAGE })],
  ['Article.author.name', by('Ann Lee'), by('Kim Vale')],
  ['Product.offers.price', product(), product({ price: 19 })],
  ['Product.offers.priceCurrency', product(), product({ price: 19, priceCurrency: 'EUR' })],
  ['Product.offers.availability', product(), product({ availability: 'https://schema.org/OutOfStock' })],
  ['Product.aggregateRating.ratingValue', rated(4.8), rated(3.1)],
])('two descriptions differ in %s', async (path, first, second) => {
  expect(await said(first, second)).toEqual([`descriptions-disagree ${path}`]);
});

test.each([
  ['time zones', on('2020-03-01T23:00:00Z'), on('2020-03-02T10:00:00Z')],
  ["a user's name", by('Ann Lee'), by('annlee')],
  ['a title for search engines', article({ url: PAGE }), article({ headline: 'How to mend a net', url: PAGE })],
  [
    "the publisher's name",
    by('Ann Lee'),
    { ...by('Harbour'), publisher: { '@type': 'Organization', name: 'Harbour Magazine' } },
  ],
  ['rounding', rated(4.67), rated(4.7)],
  ['scales', rated(4.5), rated(90, 100)],
  ['variants', product({}, { sku: 'T-1' }), product({ price: 19 }, { sku: 'T-2' })],
  ['other pages', product({}, { url: PAGE }), product({ price: 19 }, { url: `${PAGE}-2` })],
  ['a teaser', on('2020-03-01', { url: PAGE }), on('2020-02-11', { headline: 'Tides' })],
])('%s are no disagreement', async (_, first, second) => {
  expect(await said(first, second)).toEqual([]);
});

test('the message quotes both sides', async () => {
  expect((await check([product(), product({ price: 19 })])).messages).toMatchObject([
    { message: expect.stringContaining('is "19" here but "26.50" on line 1'), location: { line: 2 } },
  ]);
});

test('a feature is listed once, for the description that does best', async () => {
  const listed = async (...things) =>
    (await check(things, { profiles: ['google'] })).features!.map(
      ({ feature, eligible, location }) => `${feature} ${eligible} ${location!.line}`,
    );
  const recipe = { '@type': 'Recipe', name: 'Soup' };
  expect(await listed(recipe, { ...recipe, image: 'https://example.com/a.jpg' })).toEqual(['Recipe true 2']);
  expect((await listed(rated(4), rated(4))).sort()).toEqual((await listed(rated(4))).sort());
  expect(await listed(event('2090-01-01'), event('2090-01-02'))).toEqual(['Event false 1', 'Event false 2']);
});

const trail = (paths, members = {}) => ({
  '@type': 'BreadcrumbList',
  itemListElement: paths.map((path, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    item: path && `https://example.com${path}`,
  })),
  ...members,
});

test.each([
  [['/nets/trawls', '/nets'], true],
  [[undefined, '/a/b', '/a', '/'], true],
  [['/nets/trawls', '/category/gear', '/'], true],
  [['/', '/nets', '/nets/trawls'], false],
  [['/nets', '/'], false],
  [['/nets/trawls', '/nets', undefined], false],
  [['/nets/trawls', '/nets/trawls'], false],
])('the trail %j is in reverse: %s', async (paths, isReversed) => {
  expect(await said(trail(paths))).toEqual(
    isReversed ? ['reversed-breadcrumbs BreadcrumbList.itemListElement[0].position'] : [],
  );
});

test('a trail may say that it descends', async () => {
  const itemListOrder = 'https://schema.org/ItemListOrderDescending';
  expect(await said(trail(['/nets/trawls', '/nets'], { itemListOrder }))).toEqual([]);
});
