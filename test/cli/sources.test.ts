import { expect, test } from 'vitest';
import { inFolder, page, write } from '../node/fixtures.js';
import { refusal, sdoValidate } from './scenario.js';

const built = (members) => page(JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', ...members }));
const pages = (...all) => Object.fromEntries(all.map((members, index) => [`dist/${index}.html`, built(members)]));
const component = (line) => `const data = {\n  '@type': 'Book',\n  ${line}\n};\n`;
const AUTOR = pages({ autor: 'A' }, { autor: 'B' });
const CARD = component('autor: book.writer,');
const IN_PAGES = ['dist/0.html:3', 'dist/1.html:3'];

async function places(files, line = 'dist --sources .') {
  inFolder(files);
  const { stdout } = await sdoValidate(`${line} -f github`);
  return [...stdout.matchAll(/^::\w+ file=([^,]+),line=(\d+)/gm)].map(([, file, number]) => `${file}:${number}`);
}

test.each([
  'autor: book.writer,',
  '"autor": {{ writer | dump }},',
  "'autor' => $writer,",
  'data.autor = writer;',
  'autor,',
  '...(writer ? { autor: writer } : {}),',
  "glob: 'a/*.md', autor: b, more: 'c/**/d',",
  '/* who */ name: a, autor: b,',
  '{{ $data := dict "autor" .Writer }}',
  '<b itemprop="name autor">',
])('a key is found in %s', async (line) => {
  expect(await places({ ...AUTOR, 'src/Card.astro': component(line) })).toEqual(['src/Card.astro:3']);
});

test.each([
  ['node_modules', { 'node_modules/a/b.js': CARD }],
  ['what git ignores', { '.gitignore': '# built\n/cache/\n*.tmp\n', 'cache/a.js': CARD, 'src/a.tmp': CARD }],
  ['what a deeper .gitignore names', { 'src/.gitignore': '*.astro\n!Card.astro', 'src/Old.astro': CARD }],
  ['binary files', { 'src/a.bin': `\0${CARD}` }],
  ['comments, uses and longer names', { 'src/a.js': component('// autor: a\n f(book.autor, { autoreload: 1 })') }],
  ['front matter', { 'src/a.md': '---\nautor: A\n---\n' }],
])('the search passes over %s', async (_, files) => {
  expect(await places({ ...AUTOR, ...files, 'src/Card.astro': CARD })).toEqual(['src/Card.astro:3']);
});

test.each([
  ['src/a.js', component('/* once\n  autor: a,\n  */')],
  ['src/a.js', component('name: a, //autor: a, { autor: b }')],
  ['src/a.vue', '<!--\n<b itemprop="autor"></b>\n-->'],
  ['src/a.jsx', '<p itemScope>{/* <b itemProp="autor" /> */}</p>'],
  ['src/a.njk', component('{#\n"autor": 1\n#}')],
  ['src/a.liquid', component('{% comment %}\n"autor": 1\n{% endcomment %}')],
  ['src/a.ts', `export interface Props {\n  a: { b: 1 };\n  autor: Person;\n}\n${component('')}`],
  ['src/a.ts', `function f(autor: string) {}\n${component('')}`],
  ['src/a.astro', `const { autor, title } = Astro.props;\n${component('')}`],
  ['src/a.tsx', `const Card = ({ autor }: Props) => 1;\n${component('')}`],
  ['src/a.test.ts', CARD],
  ['src/__tests__/a.ts', CARD],
  ['README.md', CARD],
])('a key that writes nothing is neither the place nor its rival: %s %#', async (name, text) => {
  expect(await places({ ...AUTOR, [name]: text })).toEqual(IN_PAGES);
  expect(await places({ ...AUTOR, [name]: text, 'src/Card.astro': CARD })).toEqual(['src/Card.astro:3']);
});

const DATES = pages({ datePublished: 'May 5th' }, { datePublished: 'June 6th' });
const DATE = { 'src/a.js': component('datePublished: format(day),') };
const SOON = pages({ datePublished: 'very soon' }, { datePublished: 'very soon' });
test.each([
  ['two places fit', { ...AUTOR, 'src/a.js': CARD, 'src/b.js': CARD }, IN_PAGES],
  ['none fits', { ...AUTOR, 'src/a.js': component('') }, IN_PAGES],
  ['a value is written out', { ...SOON, 'src/a.js': component("datePublished: 'very soon',") }, ['src/a.js:3']],
  ['a value is in a file of data', { ...SOON, ...DATE, 'src/site.yml': 'a: b\nday: very soon\n' }, ['src/site.yml:2']],
  ['a value is in two posts', { ...SOON, ...DATE, 'a.md': 'day: very soon', 'b.md': 'day: very soon' }, IN_PAGES],
  ['code makes the values', { ...DATES, ...DATE }, ['src/a.js:3']],
  ['one page alone has a bad value', { ...pages({ datePublished: 'May 5th' }), ...DATE }, ['dist/0.html:3']],
  ['the key has another value', { ...DATES, 'src/a.js': component("datePublished: '2020-01-01',") }, IN_PAGES],
  ['a type is unknown', { ...pages({ '@type': 'Bok' }), 'src/a.js': CARD.replace('Book', 'Bok') }, ['src/a.js:2']],
  [
    'a member is unknown',
    {
      ...pages({ bookFormat: 'https://schema.org/Hardcovr' }),
      'a.js': component("bookFormat: 'https://schema.org/Hardcovr',"),
    },
    ['a.js:3'],
  ],
])('%s', async (_, files, expected) => {
  expect(await places(files)).toEqual(expected);
});

test('what a profile misses is reported at the type', async () => {
  const event = { '@type': 'Event', name: 'Fair', startDate: '2999-01-01' };
  const files = { ...pages(event, event), 'src/a.js': CARD.replace('Book', 'Event') };
  expect(await places(files, 'dist --sources src -p google -q')).toEqual(['src/a.js:2']);
});

test('text in the place of a thing is reported at its key, and not where the text is kept', async () => {
  const article = { '@type': 'Article', author: 'Ann Writer' };
  inFolder({
    ...pages(article, article),
    'src/a.js': component('author: site.owner,'),
    'src/site.yml': 'owner: Ann Writer',
  });
  const { stdout } = await sdoValidate('dist --sources src -p google -f github');
  expect(stdout.match(/^::\w+ file=src[^,]*,line=\d+/gm)).toEqual(['::warning file=src/a.js,line=3']);
});

test('each report has the fault once, and the counts and status of the pages', async () => {
  inFolder({ ...AUTOR, 'src/Card.astro': CARD });
  const run = (format) => sdoValidate(`dist --sources src -f ${format}`);
  const { stdout, status } = await run('text');
  expect(status).toBe(1);
  expect(stdout).toBe(
    [
      'src/Card.astro:3:3 error unknown-term [unknown-property]',
      '  schema.org has no property "autor". In 2 pages, first at dist/0.html:3:49.',
      '  at Book.autor',
      '  3 | autor: book.writer,',
      '    | ^^^^^',
      '  Suggestion: author',
      '',
      (await sdoValidate('dist')).stdout.split('\n').at(-2),
      '',
    ].join('\n'),
  );
  const [result, ...others] = JSON.parse((await run('sarif')).stdout).runs[0].results;
  expect([result.fixes, others, result.properties.pages]).toEqual([undefined, [], 2]);
  expect(result.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'src/Card.astro' },
    region: { startLine: 3 },
  });
  const { groups } = JSON.parse(/id="run">(.*?)<\/script>/.exec((await run('html')).stdout)[1]);
  expect(groups).toMatchObject([
    { sources: 2, origins: [{ file: 'src/Card.astro', line: 3, marked: 'autor', pages: 2 }] },
  ]);
  write({ 'run.jsonl': (await run('jsonl')).stdout });
  expect((await sdoValidate('report run.jsonl')).stdout).toContain('src/Card.astro:3:3 error');
});

test('what is no folder is refused', async () => {
  inFolder(AUTOR);
  expect(await sdoValidate('dist --sources dist/0.html')).toEqual(
    refusal('--sources takes a folder, and dist/0.html is a file.'),
  );
  expect(await sdoValidate('dist --sources gone')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot search gone'),
  });
});

test.each(['text', 'summary', 'markdown', 'github', 'sarif', 'html'])(
  '%s names the script of a finding',
  async (format) => {
    inFolder({ 'a.html': built({ autor: 'A' }).replace('<script', '<script class="shop-graph"') });
    expect((await sdoValidate(`a.html -f ${format}`)).stdout).toContain('shop-graph');
  },
);

test('the run says which file was read as a template', async () => {
  inFolder({ 'a.html': page('{"@context": "https://schema.org", "@type": "Book", "name": {{ .Title }}}') });
  expect(await sdoValidate('a.html')).toEqual({
    status: 0,
    stderr: '',
    stdout:
      'a.html was read as a template\nNo errors in 1 source (2 statements checked). 1 source was read as a template; check the built pages too.\n',
  });
});

test('a page that has turned into its template is a regression', async () => {
  const template = built({ name: 'A' }).replace('"A"', '{{ .Title }}');
  inFolder({ 'old/a.html': built({ name: 'A' }), 'new/a.html': template });
  const { stdout } = await sdoValidate('compare old new');
  expect(stdout).toContain('1 page gained the error unbuilt-template.');
});
