import { expect, test } from 'vitest';
import { validateSources, type BatchOptions, type SourceResult } from '../../src/node/index.js';
import { RecentMap } from '../../src/rules/run/site/recent.js';
import { inFolder, page } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';

const thing = (type, members, head = '') =>
  `${head}${page(JSON.stringify({ '@context': 'https://schema.org', '@type': type, ...members }))}`;
const product = (name, members = {}, head = '') => thing('Product', { name, sku: 'A1', ...members }, head);
const firm = (members = {}, type = 'Organization') =>
  thing(type, { name: 'Quay', url: 'https://quay.test/', ...members });
const canonical = (url) => `<link rel="canonical" href="${url}">`;
const numbered = (pages: string[]) => Object.fromEntries(pages.map((text, n) => [`${1000 + n}.html`, text]));

async function conflicts(inputs: string | string[], options?: BatchOptions) {
  const found: string[] = [];
  const sources: string[] = [];
  for await (const result of validateSources(inputs, { jobs: 1, ...options })) {
    const { source, messages = [] } = result as SourceResult;
    sources.push(source);
    for (const { code, message } of messages) if (code === 'site-conflict') found.push(`${source} ${message}`);
  }
  expect(sources).toEqual([...new Set(sources)]);
  return found;
}

test('the odd page out is blamed, though it comes first', async () => {
  inFolder(numbered([firm({ name: 'Harbour' }), firm(), firm(), firm()]));
  expect(await conflicts('.')).toEqual([
    '1000.html The name of this organisation is "Harbour" here, and "Quay" on 1001.html and 2 more pages.',
  ]);
});

test('odd pages that have passed are told of once', async () => {
  inFolder(numbered([firm({ name: 'Harbour' }), ...Array(260).fill(product('Lamp')), firm(), firm(), firm()]));
  expect(await conflicts('.')).toEqual([
    '1261.html The name of this organisation is "Quay" here, and "Harbour" on 1000.html.',
  ]);
});

test('with more values than are counted, all but one page are still blamed', async () => {
  inFolder(numbered(Array.from({ length: 20 }, (_, n) => product(`Lamp ${n}`))));
  expect(await conflicts('.')).toHaveLength(19);
});

test('a colour does not excuse another product, and a GTIN is one in any length', async () => {
  const [lamp, chair] = [{ gtin12: '036000291452' }, { gtin13: '0036000291452' }].map((each) => ({
    ...each,
    sku: undefined,
    color: 'red',
  }));
  inFolder(numbered([product('Lamp', lamp), product('Chair', chair)]));
  expect(await conflicts('.')).toEqual([
    '1001.html The gtin13 "0036000291452" stands for "Chair" here, and for "Lamp" on 1000.html; each thing needs its own.',
  ]);
});

const blog = (name) => thing('CollectionPage', { '@id': 'https://quay.test/blog#page', name });
const crumb = (name) => thing('ListItem', { item: { '@type': 'WebPage', '@id': 'https://quay.test/', name } });

test.each<[string, string[] | Record<string, string>]>([
  ['one product on two pages', [product('Café lamp'), product('CAFE LAMP, brass | Quay')]],
  ['a teaser', [product('Tall brass lamp'), product('Tall bra…')]],
  ['two sites', [product('Lamp', {}, canonical('https://a.test/')), product('Chair', { url: 'https://b.test/' })]],
  ['translations by lang', [product('Lamp', {}, '<html lang="en">'), product('Leuchte', {}, '<html lang="de">')]],
  [
    'translations by folder',
    { 'lamp.html': product('Lamp'), 'de/lamp.html': product('Leuchte'), 'lamp.fr.html': product('Lampe') },
  ],
  ['variants by name', [product('Lamp - red'), product('Lamp - blue')]],
  ['variants by colour', [product('Red lamp', { color: 'red' }), product('Blue lamp', { color: 'blue' })]],
  ['variants of a group', ['Red', 'Blue'].map((name) => product(name, { inProductGroupWithID: 'L' }))],
  [
    'versions of one page',
    ['Red', 'Blue'].map((name) => product(name, {}, canonical(`https://quay.test/lamp?v=${name}`))),
  ],
  ['later pages', [blog('Blog page 2 of 9'), blog('Blog page 3 of 9')]],
  ['later pages by path', { 'blog/index.html': blog('News'), 'blog/page/2/index.html': blog('Older posts') }],
  ['breadcrumbs', [crumb('Home'), crumb('Start')]],
  ['relative identifiers', ['Lamp', 'Chair'].map((name) => product(name, { '@id': '#product', sku: name }))],
  ['branches', [firm({ name: 'North' }, 'Store'), firm({ name: 'South' }, 'Store')]],
  ['a legal name', [firm(), firm({ name: 'Quay Ltd' }), firm({ name: 'QL', alternateName: 'Quay' })]],
  [
    'sizes of a logo',
    ['https://quay.test/logo.png?v=2', 'https://cdn.test/a/logo-60x60.webp'].map((logo) => firm({ logo })),
  ],
  [
    'fewer profiles',
    [firm({ sameAs: ['https://x.test/quay/', 'https://y.test/q'] }), firm({ sameAs: 'http://www.x.test/Quay' })],
  ],
])('no conflict: %s', async (_, pages) => {
  inFolder(Array.isArray(pages) ? numbered(pages) : pages);
  expect(await conflicts('.')).toEqual([]);
  expect(await conflicts('.', { baseIRI: 'https://quay.test/' })).toEqual([]);
});

test('folders whose pages name no site are two sites', async () => {
  inFolder({ 'one/a.html': product('Lamp'), 'two/a.html': product('Chair') });
  expect(await conflicts(['one', 'two'])).toEqual([]);
});

test('a reference is judged only by a crawl that read all it could point to', async () => {
  const links = '<a href="/a">A</a><a href="/b">B</a>';
  const { origin } = await serve({
    '/': reply('text/html', thing('Book', { author: { '@id': '/a#kim' } }, links)),
    '/a': reply('text/html', product('Lamp')),
    '/b': reply('text/html', product('Lamp')),
  });
  const count = async (options) => (await conflicts(`${origin}/`, { crawl: true, ...options })).length;
  expect([await count({}), await count({ maxPages: 2 }), await count({ ignore: ['/a'] })]).toEqual([1, 0, 0]);
});

test('a run that is stopped gives the results that were waiting', async () => {
  const stop = new AbortController();
  const sources: string[] = [];
  inFolder(numbered(Array(600).fill(product('Lamp'))));
  async function run() {
    for await (const { source } of validateSources('.', { signal: stop.signal, jobs: 1 })) {
      sources.push(source);
      stop.abort(new Error('Stopped.'));
    }
  }
  await expect(run()).rejects.toThrow('Stopped.');
  expect(sources.length).toBeGreaterThan(256);
});

test('what is remembered is bounded', () => {
  const recent = new RecentMap<number>(2);
  for (const key of 'abcade') recent.set(key, 1);
  expect([...'abcde'].filter((key) => recent.get(key))).toEqual([...'acde']);
});
