// A site equals itself in another syntax, order and host, and differs once a value does.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inFolder, write } from '../../node/fixtures.js';
import { html, script, told } from '../../compare/shop.js';

type Thing = { type: string; values: [string, string | Thing][] };

const thing = (type: string, values: Record<string, string | Thing | (string | Thing)[]>): Thing => ({
  type,
  values: Object.entries(values).flatMap(([name, each]) =>
    [each].flat().map((value): [string, string | Thing] => [name, value]),
  ),
});
const word = fc.constantFrom('Tides', 'Café Quay', 'Brass lamp', 'Ann', 'Bo');
const pages = fc.array(
  fc.record({
    name: word,
    prices: fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 3 }),
    reviewers: fc.array(word, { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 3 },
);
const style = fc.record({
  syntax: fc.constantFrom('nested', 'graph', 'microdata', 'rdfa'),
  host: fc.constantFrom('https://example.com', 'https://www.example.com', 'https://preview.example.org'),
  file: fc.constantFrom('.html', '/index.html'),
  isReversed: fc.boolean(),
  cents: fc.constantFrom('', '.00'),
  stock: fc.constantFrom('InStock', 'http://schema.org/InStock', 'https://schema.org/InStock'),
});

function markup(things: Thing[], { syntax, isReversed }): string {
  const ordered = <Item>(items: Item[]) => (isReversed ? items.toReversed() : items);
  const flat: object[] = [];
  function json({ type, values }: Thing): object {
    const node = { '@type': type };
    for (const [name, value] of ordered(values))
      (node[name] ??= []).push(typeof value === 'string' ? value : json(value));
    if (syntax !== 'graph') return node;
    const reference = { '@id': `_:n${flat.length}` };
    flat.push({ ...reference, ...node });
    return reference;
  }
  const key = syntax === 'rdfa' ? 'property' : 'itemprop';
  function tags({ type, values }: Thing, name?: string): string {
    const scope =
      syntax === 'rdfa'
        ? `vocab="https://schema.org/" typeof="${type}"`
        : `itemscope itemtype="https://schema.org/${type}"`;
    const inner = ordered(values).map(([each, value]) =>
      typeof value === 'string' ? `<meta ${key}="${each}" content="${value}">` : tags(value, each),
    );
    return `<div ${name ? `${key}="${name}"` : ''} ${scope}>${inner.join('')}</div>`;
  }
  if (syntax === 'microdata' || syntax === 'rdfa')
    return `<!doctype html><html lang="en"><body>${ordered(things)
      .map((each) => tags(each))
      .join('')}`;
  const nodes = ordered(things).map(json);
  return syntax === 'graph' ? html(script({ '@graph': ordered(flat) })) : html(...nodes.map(script));
}

function build(folder: string, site, look) {
  rmSync(folder, { recursive: true, force: true });
  for (const [index, { name, prices, reviewers }] of site.entries()) {
    const product = thing('Product', {
      name,
      url: `${look.host}/p${index}/`,
      image: [`${look.host}/a.jpg`, 'https://cdn.example.net/b.jpg'],
      offers: prices.map((price) =>
        thing('Offer', { price: price + look.cents, priceCurrency: 'EUR', availability: look.stock }),
      ),
      review: reviewers.map((each) => thing('Review', { author: thing('Person', { name: each }) })),
    });
    write({
      [`${folder}/p${index}${look.file}`]: markup(
        [thing('Organization', { name: 'Quay', url: `${look.host}/` }), product],
        look,
      ),
    });
  }
}

test('syntax, order, forms and host are no change, and a price is', async () => {
  inFolder();
  const property = fc.asyncProperty(pages, style, style, async (site, one, other) => {
    build('old', site, one);
    build('new', site, other);
    expect(await told('old', 'new')).toEqual([]);
    const [first, ...rest] = site;
    build('new', [{ ...first, prices: first!.prices.with(0, first!.prices[0]! + 1) }, ...rest], other);
    expect(await told('old', 'new')).toEqual(['info changed-value: 1 page changed Product.offers.price.']);
  });
  await fc.assert(property, { seed: 25, numRuns: 60 });
});
