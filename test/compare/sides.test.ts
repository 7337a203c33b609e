import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { refusal, sdoValidate } from '../cli/scenario.js';
import { inFolder, write } from '../node/fixtures.js';
import { redirect, reply, serve } from '../node/server.js';
import { html, lamp, script, shop, told } from './shop.js';

const page = (text: string) => reply('text/html', text);
const home = (...paths: string[]) => page(html(...paths.map((path) => `<a href="${path}">a</a>`)));
const CRAWL = { crawl: true };
const LOST = 'error lost-type: 1 page lost Product.';

test('a site under a folder of its server is the same as its build', async () => {
  const own = (image: string, id: string) => lamp(3, { product: { image, '@id': id } });
  const { origin } = await serve({
    '/shop/': home('a', 'caf%C3%A9/', 'c/'),
    '/shop/a': page(lamp(1)),
    '/shop/caf%C3%A9/': page(lamp(2)),
    '/shop/c/': page(own('c.jpg', '#it')),
  });
  inFolder({
    'dist/index.html': html(),
    'dist/a.html': lamp(1),
    'dist/café/index.html': lamp(2, { product: null }),
    'dist/c/index.html': own('c.jpg', '#it'),
  });
  expect(await told(`${origin}/shop/`, 'dist', CRAWL)).toEqual([LOST]);
});

test('a page that fails is neither lost nor unchanged', async () => {
  const { origin } = await serve({ '/': home('/a'), '/a': reply('text/html', '', {}, 403) });
  inFolder({ 'old/index.html': html(), 'old/a.html': lamp(1) });
  expect(await told('old', `${origin}/`, CRAWL)).toEqual([
    expect.stringContaining(`new ${origin}/a fails: The server answered 403`),
    'Not compared: 1 page of the other side, since the new side was not read whole.',
  ]);
  expect((await sdoValidate(`compare old ${origin}/ --crawl`)).status).toBe(2);
});

test('a crawl that was cut short does not pass, live or stored', async () => {
  const { origin } = await serve({ '/': home('/a', '/b'), '/a': page(lamp(1)), '/b': page(lamp(2)) });
  inFolder({ 'old/index.html': html(), 'old/a.html': lamp(1), 'old/b.html': lamp(2) });
  await sdoValidate(`${origin}/ --crawl --max-pages 2 --keep-data -o cut.jsonl`);
  for (const side of ['cut.jsonl', `${origin}/ --crawl --max-pages 2`]) {
    const { status, stdout } = await sdoValidate(`compare old ${side} -f json`);
    const { changes, failures } = JSON.parse(stdout);
    expect([status, changes, failures.map(({ failure }) => failure)]).toEqual([
      2,
      [],
      [expect.stringContaining('The crawl stopped after 2 pages')],
    ]);
  }
});

test('a page may move, turn into a redirect, or go behind a login', async () => {
  const routes = {
    '/moved': redirect('/there'),
    '/there': page(lamp(1)),
    '/gone': redirect('/kept'),
    '/kept': page(lamp(3)),
    '/barred': redirect('/login'),
    '/login': page(html()),
  };
  const { origin } = await serve(routes);
  const names = ['moved', 'gone', 'kept', 'barred'];
  inFolder({
    ...Object.fromEntries(names.map((name, index) => [`old/${name}.html`, lamp(index + 1)])),
    'sitemap.txt': names
      .slice(0, 3)
      .map((name) => `${origin}/${name}\n`)
      .join(''),
    'more/sitemap.txt': `${origin}/kept\n${origin}/barred\n`,
  });
  expect(await told('old', 'sitemap.txt', { ignore: ['barred.html'] })).toEqual([
    'warning lost-page: 1 page with data turned into a redirect to another page.',
    'old: Skipped 1 file (1 .html).',
    expect.stringContaining('It redirects to'),
  ]);
  expect(await told('old', 'more/sitemap.txt', { ignore: ['moved.html', 'gone.html'] })).toEqual([
    `new ${origin}/barred fails: It redirects to ${origin}/login, which holds no data, as a login page does.`,
    'old: Skipped 2 files (2 .html).',
  ]);
});

test('one URL is compared with its own file alone', async () => {
  const { origin } = await serve({ '/a/': page(lamp(1, { product: null })) });
  inFolder({ 'old/index.html': lamp(0), 'old/a/index.html': lamp(1) });
  expect(await told('old', `${origin}/a/`)).toEqual([
    LOST,
    'Not compared: 1 page of the other side, since the new side is one page. For the whole site, use --crawl.',
  ]);
});

test('a page past a limit has not lost its markup', async () => {
  inFolder({
    'old/a.html': lamp(1),
    'old/b.html': lamp(2),
    'new/a.html': lamp(1),
    'new/b.html': lamp(2) + ' '.repeat(2000),
  });
  expect(await told('old', 'new', { limits: { documentSize: 1000 } })).toEqual([
    expect.stringMatching(/^new new\/b.html fails: /),
    expect.stringMatching(/^Not compared: 1 page/),
  ]);
});

test.each(['old.jsonl', 'old.json', 'old.jsonl.gz', 'parts'])('%s stands for the site', async (name) => {
  inFolder(shop('site'));
  for (const file of ['old.jsonl', 'old.json']) await sdoValidate(`site --keep-data -o ${file}`);
  const lines = readFileSync('old.jsonl');
  write({
    'old.jsonl.gz': gzipSync(lines),
    'parts/part-0': lines,
    ...shop('site', () => ({ product: { sku: undefined } })),
  });
  expect(await told(name, 'site')).toEqual(['warning lost-property: 20 pages lost Product.sku.']);
});

test('results without data or a profile say what they cannot show', async () => {
  inFolder(shop('site'));
  await sdoValidate('site -o old.jsonl');
  write(shop('site', (n) => ({ product: n ? { offers: undefined } : null })));
  expect(await told('old.jsonl', 'site', { profiles: ['google'] })).toEqual([
    LOST,
    'The old results hold no data for 20 pages, so values were not compared. Store them with --keep-data.',
    'Only one side was checked with a profile, so features were not compared.',
  ]);
});

test('a fault in results of the first release is not new', async () => {
  const message = {
    code: 'nonstandard-value',
    severity: 'error',
    message: 'Other words.',
    property: 'https://schema.org/colr',
  };
  const result = { source: 'site/a.html', valid: false, statements: 9, messages: [message] };
  inFolder({
    'old.jsonl': JSON.stringify(result),
    'site/a.html': lamp(1, { product: { colr: 'red' }, head: '<meta name="robots" content="noindex">' }),
  });
  expect(await told('old.jsonl', 'site')).toEqual([
    expect.stringContaining('hold no data'),
    expect.stringContaining('early release'),
  ]);
});

test.each([
  ['old new', 'The two sides have no page in common.'],
  ['old none', 'Nothing was compared.'],
  ['cut.jsonl old', 'The comparison is not complete.'],
])('compare %s is trouble', async (sides, verdict) => {
  const whole = JSON.stringify({ version: 1, source: 'a.html', valid: true, statements: 0, messages: [] });
  inFolder({ 'old/a.html': html(), 'new/b.html': lamp(2), 'cut.jsonl': `${whole}\n{"version":1,"sou` });
  const { status, stdout } = await sdoValidate(`compare ${sides}`);
  expect([status, stdout]).toEqual([2, expect.stringContaining(verdict)]);
});

test('it takes two sides, and a file named compare is still checked', async () => {
  inFolder({ 'a.html': lamp(1), 'b.html': lamp(1) });
  expect(await sdoValidate('compare a.html')).toEqual(
    refusal('compare takes two versions of a site, the old and the new. See sdo-validate compare --help.'),
  );
  expect((await sdoValidate('compare a.html b.html')).stdout).toBe('No changes. 0 of 1 page in common changed.\n');
  write({ 'compare/c.html': lamp(2) });
  expect((await sdoValidate('compare a.html b.html')).stdout).toContain('in 3 sources');
});

test("Markdown fits a comment, and users' text stays text", async () => {
  const text = '<img src=x> @someone `a` \u001b[31m';
  const many = (value: string) =>
    Object.fromEntries(
      Array.from({ length: 400 }, (_, n) => [`https://example.com/<b>${n}`.replace('<b>', '*'), value.repeat(9)]),
    );
  const pages = (side: string, value: string) =>
    Object.fromEntries(
      [1, 2].map((n) => [`${side}/${n}<i>.html`, html(script({ '@type': 'Book', name: value, ...many(value) }))]),
    );
  inFolder({ ...pages('old', 'Tides'), ...pages('new', text) });
  const markdown = (await sdoValidate('compare old new -f markdown')).stdout;
  expect(markdown.length).toBeLessThan(65_536);
  expect(markdown).toMatch(/And \d+ more\./);
  expect(markdown.replace(/(`+).+?\1(?!`)/g, '')).not.toMatch(/<i|@|https:/);
  expect((await sdoValidate('compare old new -f html')).stdout).not.toMatch(/<img src=x|<i>|<script/);
  expect((await sdoValidate('compare old new')).stdout).not.toContain('\u001b');
});

test('the README shows what it prints', async () => {
  const readme = readFileSync('README.md', 'utf8');
  const sale = (n: number) => ({
    offer: { price: n === 7 ? 19.9 : 20 + n, ...(n < 3 && { priceCurrency: undefined }) },
  });
  inFolder({ ...shop('old'), ...shop('new', sale) });
  const { stdout, status } = await sdoValidate('compare old/ new/ --profile google');
  expect([status, stdout]).toEqual([1, /## Guard a deploy[^]*?```text\n([^]*?)```/.exec(readme)?.[1]]);
});

test('kept data has each thing once, with its values in normal form', async () => {
  const ann = { '@id': '_:ann', '@type': 'Person', name: ' Ann ' };
  inFolder({
    'a.html': html(
      script({ '@type': 'Book', author: ann, editor: { '@id': '_:ann' }, bookFormat: 'EBook', numberOfPages: '012' }),
    ),
  });
  const [book] = JSON.parse((await sdoValidate('a.html --keep-data -f jsonl')).stdout).data;
  const id = book.editor[0]['@id'];
  expect(book).toEqual({
    '@type': ['Book'],
    author: [{ '@id': id, '@type': ['Person'], name: ['Ann'] }],
    editor: [{ '@id': expect.stringMatching(/^_:/) }],
    bookFormat: ['https://schema.org/EBook'],
    numberOfPages: ['12'],
  });
});

test('a preview whose canonical links name production is the same site', async () => {
  const own = lamp(1, { head: '<link rel="canonical" href="https://example.com/a/">' });
  const { origin } = await serve({ '/a/': page(own) });
  inFolder({ 'old/a/index.html': own });
  expect(await told('old', `${origin}/a/`)).toEqual([]);
});
