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
    'Gift wrap: €5.00',
    'Earn €2.00 in rewards',
    '<table><tr><th>Shipping</th><td>€4.99</td></tr></table>',
    'Since 1990 we have given more than €10,000 to the charities that our customers choose, and we will go on.',
    '€1.2k',
    '<del>€1,249.50</del> €999.00 with code SPRING',
    '<span class="original-price">€1,249.50</span>',
    '<p class="price with-list-price">€1,249.50</p><p>€999.00</p>',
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
    ['999,00 € zzgl. Versand', 'price-not-shown'],
    ['€999.00 (20% off)', 'price-not-shown'],
    ['<del>€1,400.00</del> €999.00 <span>Save €401.00</span>', 'price-not-shown'],
    ['999,00 € / Stück', 'price-not-shown'],
    ['999,00 Euro', 'price-not-shown'],
    ['€999.00<h2>Similar products</h2><div class="related"><a href="/pot">Pot</a> €1,249.50</div>', 'price-not-shown'],
    ['<span class="original-price">EUR1249.50</span> <span>EUR999.00</span>', 'old-price'],
    ['<p class="with-list-price">999,00 €*</p><span class="list-price-price">1.249,50 €*</span>', 'old-price'],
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

  test.each([
    ['26.99', 'USD', '$26.00', ['price-not-shown']],
    ['26.99', 'USD', '$26', []],
    ['26', 'USD', 'CA$26.00', ['currency-differs']],
    ['26', 'USD', 'CA$36.00', []],
    ['0.99', 'GBP', '99p<br>£9.00 for ten', []],
    ['12800', 'JPY', '1万2800円', []],
    ['2600', 'JPY', '$26.00', []],
    ['2600', 'USD', '$26.00<script>item = { price: 2600 }</script>', ['price-not-shown']],
  ])('%s %s against %s', async (price, priceCurrency, shown, rules) => {
    expect(await rulesIn(page(product({ price, priceCurrency }), `<p>${shown}</p>`))).toEqual(rules);
  });

  test('a small page is wrong in name, price, currency and stock at once', async () => {
    const hose = product({ price: '2600', availability: 'https://schema.org/InStock' }, { name: 'Garden Hose' });
    const html = `<!doctype html>${block(hose)}<h1>Kettle 4</h1><p>$26.00, out of stock</p>`;
    expect(await rulesIn(html)).toEqual([
      'name-differs',
      'price-not-shown',
      'currency-differs',
      'availability-differs',
    ]);
  });

  test('a small page with a script is judged once its heading names the product', async () => {
    const html = `<!doctype html>${block(product())}<script src="/app.js"></script><h1>Kettle</h1><p>€5.00</p>`;
    expect(await rulesIn(html)).toEqual(['price-not-shown']);
  });

  test('the total of the cart, and the prices in a list that mentions the product, are not its price', async () => {
    const start = `<!doctype html>${block(product())}`;
    expect(await rulesIn(`${start}<div class="cart">€12.00</div><h1>Kettle</h1>${FILLER}`)).toEqual([]);
    expect(await rulesIn(`${start}<h1>Ten gifts</h1><p>Pot, €12.00</p><p>Kettle</p>${FILLER}`)).toEqual([]);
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
  ['InStock', '<span class="badge price__badge-sold-out">Sold out</span>', false],
  ['InStock', '<p>Sold out</p><a href="/cart?add=1">Add to cart</a>', false],
  ['OutOfStock', '<p>Temporarily unavailable</p><button>Add to cart</button>', false],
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
  ['The dough is ready in 20 minutes.', false],
  ['Ready in 1 hour and a half', false],
  ['<a href="/soup">Soup. Total time: 20 min</a>', false],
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
  ['https://shop.test/node/123', false],
  ['https://shop.test/catalog/product/view/id/12/', false],
  ['https://shop.test/tea', true],
  ['https://shop.test/', true],
])('the url %s against the canonical link: %s', async (url, differs) => {
  const head =
    '<link rel="canonical" href="https://shop.test/tea/kettle"><link rel="alternate" hreflang="de" href="https://shop.test/de/kessel">';
  expect(await rulesIn(page(recipe({ url }), '', head))).toEqual(differs ? ['url-differs'] : []);
});

test.each([
  ['<p>Von Tom Reed</p>', true],
  ['<p>Posted on May 3, 2024 by Tom Reed in News</p>', true],
  ['<p>Founded in 2019 by Tom Reed</p>', false],
  ['<figcaption>By Tom Reed</figcaption>', false],
  ['<p>By Staff Writer</p>', false],
  ['<h2>By Any Means</h2>', false],
  ['<p>Photo by Tom Reed</p>', false],
  ['<p>By Tom Reed</p><p>Edited by KIM VÁLE</p>', false],
])('Kim Vale against %s: %s', async (shown, differs) => {
  expect(await rulesIn(page(recipe({ author: 'Kim Vale' }), shown))).toEqual(differs ? ['author-differs'] : []);
});

test.each([
  [['2 tablespoons oil', '1 teaspoon salt'], '2 tbsp oil, 1 tsp salt', false],
  [['200 Gramm Mehl', '2 Esslöffel Öl'], '200 g Mehl, 2 EL Öl', false],
  [['flour', 'sugar'], '<div class="paywall">Subscribe to read on</div>', false],
  [['卵 2個', '牛乳 100ml'], '豚肉', true],
])('the ingredients %j against %s: %s', async (recipeIngredient, shown, differs) => {
  expect(await rulesIn(page(recipe({ recipeIngredient }), shown))).toEqual(differs ? ['ingredients-not-shown'] : []);
});

test('a headline that sums up the opening is no other name', async () => {
  const article = { '@type': 'Article', headline: 'Council votes to close harbour bridge' };
  expect(
    await rulesIn(page(article, '<p>The bridge over the harbour will close after votes in the council.</p>')),
  ).toEqual([]);
  expect(await rulesIn(page(article, '<p>Boil the water.</p>'))).toEqual(['name-differs']);
});

test("a user's name that holds the byline's surname is no other author", async () => {
  expect(await rulesIn(page(recipe({ author: 'treed' }), '<p>By Tom Reed</p>'))).toEqual([]);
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
