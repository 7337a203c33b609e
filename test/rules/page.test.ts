import { describe, expect, test } from 'vitest';
import { validate } from '../../src/index.js';

const FILLER = `<footer>${'Some more words here. '.repeat(40)}</footer>`;
const block = (thing) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...thing })}</script>`;
const page = (things, body, head = '') =>
  `<!doctype html><html lang="en"><title>Kettle</title>${head}${[things].flat().map(block).join('')}\n<h1>Kettle</h1>\n${body}${FILLER}`;
const mismatches = async (html, options?) =>
  (await validate(html, options)).messages.filter(({ code }) => code === 'page-mismatch');
const rulesIn = async (html, options?) => (await mismatches(html, options)).map(({ rule }) => rule);

const product = (offer = {}, members = {}) => ({
  '@type': 'Product',
  name: 'Kettle',
  offers: { '@type': 'Offer', price: '1249.50', priceCurrency: 'EUR', ...offer },
  ...members,
});
const recipe = (members) => ({ '@type': 'Recipe', name: 'Kettle', ...members });

describe('prices', () => {
  test.each([
    '1.249,50 €',
    '€1,249.50',
    '1&nbsp;249,50&nbsp;€',
    "EUR 1'249.50",
    '€1249<sup>50</sup>',
    '<div>1249</div><div>,50 €</div>',
    '1249€50',
    '€1,250',
    '€1,000 – €1,500',
    '$1,400.00',
    'Free delivery on orders over €75',
    'Versandkosten: 4,90 €',
    '€52.00/month',
    '<a href="/hose">Hose €20.00</a>',
    '<div class="related">€20.00</div>',
    '<h2>Similar products</h2>€20.00',
    '€999.00<div hidden>€1,249.50</div>',
    '€999.00<script>variants = [{ price: 124950 }]</script>',
    '<del>€1,500.00</del> €1,249.50',
  ])('%s does not contradict 1249.50 EUR', async (shown) => {
    expect(await rulesIn(page(product(), `<div>${shown}</div>`))).toEqual([]);
  });

  test.each([
    ['999,00 €', 'price-not-shown'],
    ['€12.49', 'price-not-shown'],
    ['€999.00<h2>Similar products</h2><a href="/pot">Pot €1,249.50</a>', 'price-not-shown'],
    ['<s>€1,249.50</s> €999.00', 'old-price'],
    ['<span class="price-old">1.249,50 €</span> 999,00 €', 'old-price'],
    ['Was €1,249.50, now €999.00', 'old-price'],
    ['1 249,50 zł', 'currency-differs'],
  ])('%s gives %s', async (shown, rule) => {
    expect(await rulesIn(page(product(), `<div>${shown}</div>`))).toEqual([rule]);
  });

  test('a message quotes both sides, with the line of the amount', async () => {
    const found = await mismatches(page(product(), '<p>Now\nonly\n€999.00</p>'));
    expect(found.map(({ message }) => message)).toEqual([
      'The price "1249.50" is not on the page, which shows "€999.00" on line 5.',
    ]);
  });

  test('a code says more than a sign', async () => {
    const dollars = product({ priceCurrency: 'CAD' });
    expect(await rulesIn(page(dollars, '<p>$1,249.50</p>'))).toEqual([]);
    expect(await rulesIn(page(dollars, '<p>$1,249.50 USD</p>'))).toEqual(['currency-differs']);
  });
});

test.each([
  ['InStock', '<p>Ausverkauft</p>', true],
  ['InStock', '<p>売り切れ</p>', true],
  ['InStock', '<p hidden>Sold out</p>', false],
  ['InStock', '<p>Size M: sold out</p>', false],
  ['InStock', '<p>Sold out</p><button>Add to cart</button>', false],
  ['OutOfStock', '<button>Add to cart</button>', true],
  ['OutOfStock', '<button>In winkelmandje</button>', true],
  ['OutOfStock', '<button disabled>Add to cart</button>', false],
])('%s against %s: %s', async (availability, shown, differs) => {
  const html = page(product({ availability: `https://schema.org/${availability}` }), shown);
  expect(await rulesIn(html)).toEqual(differs ? ['availability-differs'] : []);
});

test.each([
  ['Total time: 1 hr 30 mins', false],
  ['Total Time 1 hour hour 30 minutes minutes', false],
  ['Temps total : 1 h 30', false],
  ['Gesamtzeit 1,5 Stunden', false],
  ['Total time: 60-90 minutes', false],
  ['Total time: 30 minutes, plus chilling', false],
  ['<div>Prep</div><div>Total</div><div>20 min</div><div>90 min</div>', false],
  ['Tempo totale 55 minuti', true],
  ['Total tid: 2 timmar', true],
])('PT90M against %s: %s', async (shown, differs) => {
  const html = page(recipe({ totalTime: 'PT90M' }), `<div>${shown}</div>`);
  expect(await rulesIn(html)).toEqual(differs ? ['total-time-differs'] : []);
});

test.each([
  ['http://www.shop.test/tea/kettle/?colour=red#buy', false],
  ['/products/kettle', false],
  ['https://other.test/hose', false],
  ['https://shop.test/?p=12', false],
  ['https://shop.test/de/kessel', false],
  ['https://shop.test/tea', true],
  ['https://shop.test/', true],
])('the url %s against the canonical link: %s', async (url, differs) => {
  const head =
    '<link rel="canonical" href="https://shop.test/tea/kettle"><link rel="alternate" hreflang="de" href="https://shop.test/de/kessel">';
  expect(await rulesIn(page(recipe({ url }), '', head))).toEqual(differs ? ['url-differs'] : []);
});

test.each([
  ['<p>Von Tom Reed</p>', true],
  ['<p>Photo by Tom Reed</p>', false],
  ['<p>By Tom Reed</p><p>Edited by KIM VÁLE</p>', false],
])('Kim Vale against %s: %s', async (shown, differs) => {
  expect(await rulesIn(page(recipe({ author: 'Kim Vale' }), shown))).toEqual(differs ? ['author-differs'] : []);
});

describe('what is judged', () => {
  const hose = product({}, { name: 'Garden hose' });
  const steps = recipe({ recipeInstructions: ['Bake the plums until golden.', 'Serve them with cold cream.'] });

  test('a stray description is, and a teaser or a list is not', async () => {
    expect(await rulesIn(page([product(), hose], ''))).toEqual(['name-differs']);
    expect(await rulesIn(page([product(), hose], '<a href="/hose">Garden hose</a>'))).toEqual([]);
    const list = ['Hose', 'Rake', 'Spade', 'Trowel'].map((name) => product({}, { name }));
    expect(await rulesIn(page(list, '<p>€5.00</p>'))).toEqual([]);
  });

  test('fragments, shells, paywalls and broken blocks are not', async () => {
    const body = '<h1>Kettle</h1><p>€5.00</p>';
    expect(await rulesIn(`<!doctype html>${block(hose)}${body}`)).toEqual(['name-differs', 'price-not-shown']);
    expect(await rulesIn(`${block(hose)}${body}${FILLER}`)).toEqual([]);
    expect(await rulesIn(`<!doctype html>${block(hose)}${body}<script src="/app.js"></script>`)).toEqual([]);
    expect(await rulesIn(page({ ...steps, isAccessibleForFree: false }, ''))).toEqual([]);
    expect(await rulesIn(page(hose, '').replace('}}</script>', '},}</script>'))).toEqual([]);
  });

  test('text that a script holds counts as shown', async () => {
    expect(await rulesIn(page(steps, ''))).toEqual(['steps-not-shown']);
    expect(await rulesIn(page(steps, `<script>data = ${JSON.stringify(steps.recipeInstructions)}</script>`))).toEqual(
      [],
    );
  });

  test('the code turns all its rules off', async () => {
    expect(await rulesIn(page(hose, '<p>€5.00</p>'), { rules: { 'page-mismatch': 'off' } })).toEqual([]);
  });
});
