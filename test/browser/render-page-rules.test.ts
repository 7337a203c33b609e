import { expect, test } from 'vitest';
import { validateSources } from '../../src/node/index.js';
import { inFolder } from '../node/fixtures.js';

function kettle(offer: object, body: string) {
  const offers = { '@type': 'Offer', price: '26.00', priceCurrency: 'USD', ...offer };
  const data = JSON.stringify({ '@context': 'https://schema.org', '@type': 'Product', name: 'Kettle', offers });
  return `<!doctype html><style>.a { display: none } .b { text-decoration: line-through } .hidden { display: block }</style>
    <script type="application/ld+json">${data}</script><h1>Kettle</h1>${body}`;
}
const IN_STOCK = { availability: 'https://schema.org/InStock' };
const REPRICE = `<script>document.scripts[0].text = document.scripts[0].text.replace('26.00', '21.00')</script>`;

async function findings(options: object) {
  const found: Record<string, string[]> = {};
  for await (const result of validateSources('.', options))
    found[result.source] =
      'failure' in result ? [result.failure] : result.messages.map(({ rule, severity }) => `${severity} ${rule}`);
  return found;
}

test('the page rules go by what the browser shows', async () => {
  inFolder({
    'changed.html': kettle({}, `<p>$21.00</p>${REPRICE}`),
    'filled.html': kettle({}, `<p id="price"></p><script>price.textContent = '$' + 31</script>`),
    'hidden.html': kettle(IN_STOCK, '<p>$26.00</p><div class="a"><p>Sold out</p></div>'),
    'shown.html': kettle(IN_STOCK, '<p>$26.00</p><p class="hidden">Sold out</p>'),
    'struck.html': kettle({}, '<p><span class="b">$26.00</span> $21.00</p>'),
  });
  expect(await findings({ render: true })).toEqual({
    'changed.html': ['warning changed-by-script'],
    'filled.html': ['warning price-not-shown'],
    'hidden.html': [],
    'shown.html': ['warning availability-differs'],
    'struck.html': ['warning old-price'],
  });
});

test("a user's level holds on a rendered page", async () => {
  inFolder({ 'a.html': kettle(IN_STOCK, '<p>$26.00</p><p>Sold out</p>') });
  expect(await findings({ render: true, rules: { 'page-mismatch': 'info' } })).toEqual({
    'a.html': ['info availability-differs'],
  });
});
