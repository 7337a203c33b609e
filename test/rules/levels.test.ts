import { describe, expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { block } from '../findings.js';

const OPTIONS = { baseIRI: 'https://example.com/page', today: '2030-01-01' };
const thing = (type, members) => block({ '@type': type, ...members });
const item = (type, inner) => `<div itemscope itemtype="https://schema.org/${type}">${inner}</div>`;
const LAMP = item('Product', '<b itemprop="name">Lamp</b>');
const messagesOf = async (input, options?) => (await validate(input, { ...OPTIONS, ...options })).messages;
const verdicts = async (input, options?) =>
  (await messagesOf(input, options)).map(({ severity, rule }) => `${severity} ${rule}`);
const gives = async (input, ...expected) => expect(await verdicts(input)).toEqual(expected);

describe('a level follows what a reader loses', () => {
  const edited = (dateModified) => thing('Article', { datePublished: '2030-05-09T09:00:00+02:00', dateModified });
  test.each([
    [thing('Book', { name: 'A &amp; B' }), 'info character-reference'],
    [thing('Book', { name: 'A &amp;amp; B' }), 'warning twice-escaped-reference'],
    [item('Book', '<b itemprop="name">A &amp;amp; B</b>'), 'warning twice-escaped-reference'],
    [
      '<p vocab="https://schema.org/" typeof="Book"><meta property="name" content="A &amp;#39;B"></p>',
      'warning twice-escaped-reference',
    ],
    [item('Book', '<b itemprop="name">A &amp; B</b>')],
    [item('Book', '<p itemprop="name">A<script>f("&amp;", "\\u00fc", "</b>")</script></p>')],
    [item('Book', '<p itemprop="name">Cafu00e9<script>f()</script></p>'), 'warning broken-escape'],
    [thing('Book', { name: '', description: '' }), 'warning empty-main-value', 'info empty-optional-value'],
    [edited('2030-05-08T07:30:00Z'), 'info modified-shortly-before-published'],
    [edited('2030-05-08T06:30:00Z'), 'warning modified-before-published'],
    [thing('Offer', { priceValidUntil: '2031-11-30T23:59:59Z' }), 'info date-with-time'],
    [`${LAMP}<b itemprop="name">Lamp</b>`, 'info redundant-stray-itemprop'],
    [`${LAMP}<b itemprop="sku">L1</b>`, 'warning stray-itemprop'],
    [`${LAMP}<p itemprop="image"><img src="/a.png"></p>`, 'warning stray-itemprop'],
    [`${LAMP}<p itemprop="sku"> <b></b> </p><meta itemprop="mpn" content="">`],
    [
      item('Book', '<meta itemprop="author" itemtype="https://schema.org/Person" content="A">'),
      'info needless-itemtype',
    ],
    [`${LAMP}<figure typeof="mw:File"></figure>`],
  ])('%j', gives);

  test('a level that is set for a code reaches its notes', async () => {
    const rules = { 'garbled-text': 'error', 'empty-value': 'off' };
    expect(await verdicts(thing('Book', { name: 'A &amp; B', description: '' }), { rules })).toEqual([
      'error character-reference',
    ]);
  });
});

describe('offers', () => {
  const offer = (members) => thing('Offer', { price: 20, priceCurrency: 'EUR', ...members });
  const specified = (members) => offer({ priceSpecification: { '@type': 'UnitPriceSpecification', ...members } });
  const whole = (availability, parts, more = {}) =>
    thing('AggregateOffer', {
      availability,
      offers: parts.map((each) => ({ '@type': 'Offer', availability: each })),
      ...more,
    });
  test.each([
    [specified({ price: 35 }), 'warning two-prices'],
    [offer({ price: [20, 35] }), 'warning two-prices'],
    [specified({ price: '20.00' })],
    [specified({ price: 35, priceCurrency: 'USD' })],
    [specified({ price: 35, unitCode: 'KGM' })],
    [specified({ price: 16.8, valueAddedTaxIncluded: false })],
    [offer({ priceSpecification: { '@type': 'DeliveryChargeSpecification', price: 5 } })],
    [offer({ availability: ['InStock', 'SoldOut'] }), 'warning conflicting-availability'],
    [whole('OutOfStock', ['InStock', 'OutOfStock']), 'warning conflicting-availability'],
    [whole('InStock', ['SoldOut', 'OutOfStock']), 'warning conflicting-availability'],
    [whole('InStock', ['SoldOut', 'OutOfStock'], { offerCount: 5 })],
    [whole('InStock', ['InStock', 'OutOfStock'])],
    [offer({ priceCurrency: 'HRK' }), 'warning withdrawn-currency'],
    [specified({ priceCurrency: 'BYR' }), 'warning withdrawn-currency'],
    [offer({ priceCurrency: 'DEM', priceValidUntil: '1999-12-31' })],
    [thing('MonetaryAmount', { currency: 'DEM', value: 5 })],
  ])('%j', gives);
});

describe('what a value holds', () => {
  test.each([
    [thing('Recipe', { image: 'a photo of soup' }), 'warning words-as-media-file'],
    [thing('VideoObject', { contentUrl: '7c1f0b52-aa10' }), 'warning words-as-media-file'],
    [thing('Recipe', { image: ['soup.jpg', 'img/7', '/i?id=7', { '@id': 'cover' }] })],
    [thing('DataDownload', { contentUrl: ['README', 'https://example.org/'] })],
    [thing('VideoObject', { contentUrl: '/' }), 'warning site-root-as-media-file'],
    [thing('ImageObject', { url: 'https://example.com' }), 'warning site-root-as-media-file'],
    [thing('ImageObject', { url: 'https://example.com', contentUrl: '/a.png' })],
    [thing('Article', { author: { '@type': 'Person', name: 'Super User' } }), 'warning default-login-as-author'],
    [thing('Recipe', { recipeIngredient: 'Barley\nLeeks\nCarrot\nStock\nSalt' }), 'warning list-in-one-ingredient'],
    [thing('Comment', { author: 'admin' })],
    [thing('Recipe', { recipeIngredient: '2 leeks, 1 onion, 1 l stock' }), 'warning list-in-one-ingredient'],
    [thing('Recipe', { recipeIngredient: ['2 eggs, 1 whole, 1 beaten', '1\n cup\n flour'] })],
    [thing('Event', { startDate: ['2031-05-25T18:00+05:45', '2031-05-25T18:00-03:30', '1890-05-25T18:00+00:53'] })],
    ['<p itemscope itemtype="https://schema-org/Book"></p>', 'warning schema-namespace-typo'],
    ['<p itemscope itemtype="https://https://schema.org/Book"></p>', 'warning schema-namespace-typo'],
  ])('%j', gives);
});

describe('the sentence names the cause', () => {
  test.each([
    [`${LAMP}<p itemprop="review" itemscope itemtype="https://schema.org/Review">Good</p>`, 'skip that item too'],
    [item('Book', '<img itemprop="image" srcset="/a.png 2x">'), 'from src, not from the srcset'],
    [item('Book', '<h1 itemprop="about"><img src="/logo.png"></h1>'), 'about is empty; give it a value'],
    [thing('Store', { openingHours: 'Tu 07:00-13:00, ' }), 'ends with a comma'],
    [thing('AggregateRating', { ratingValue: 0, worstRating: 1, ratingCount: 0 }), 'nobody voted'],
    [thing('Book', { author: { '@id': 'https://schema.org/51609442' } }), 'identifier (@id or itemid) of the author'],
  ])('%j', async (input, words) =>
    expect((await messagesOf(input)).map(({ message }) => message)).toEqual([expect.stringContaining(words)]),
  );
});

describe('a suggestion leaves the document better', () => {
  test.each([
    [thing('Recipe', { category: 'Pudding' }), 'recipeCategory'],
    [thing('Recipe', { category: 'Pudding', recipeCategory: 'Dessert' }), undefined],
    [thing('Product', { title: 'Lamp' }), 'name'],
    [thing('Person', { title: 'Dr' }), undefined],
    [item('Article', '<abbr itemprop="datePublished" title="2022-06-14T07:05Z">7:05 am</abbr>'), '2022-06-14T07:05Z'],
    [item('Article', '<abbr itemprop="datePublished" title="Tuesday">at noon</abbr>'), undefined],
  ])('%j', async (input, meant) =>
    expect((await messagesOf(input)).map(({ suggestion }) => suggestion)).toEqual([meant]),
  );
});
