import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../src/index.js';

const read = (path) => readFileSync(path, 'utf8');
const fences = (path, language) =>
  [...read(path).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

test('the README shows what the command prints', () => {
  const { stdout, status } = spawnSync(process.execPath, ['dist/cli/main.js', 'examples/product.jsonld'], {
    encoding: 'utf8',
    env: {},
  });
  expect([stdout, status]).toEqual([fences('README.md', 'text')[0], 1]);
});

const WITH_PROGRAMS = ['README.md', ...['library', 'fixing', 'explain', 'editor'].map((name) => `docs/${name}.md`)];

test.each(WITH_PROGRAMS.flatMap((page) => fences(page, 'js')))('program %# prints what its comments say', (program) => {
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
    env: {},
  });
  expect(printed.trim().split('\n')).toEqual([...program.matchAll(/^\/\/ (.*)/gm)].map(([, line]) => line));
});

test.each(['src/index.ts', 'src/node/index.ts'])('the library reference names every export of %s', (entry) => {
  const lists = [...read(entry).matchAll(/^export (?:type )?\{([^}]*)\}|^export async function (\w+)/gm)];
  const names = lists.flatMap(([, list, name]) => name ?? list.replace(/\btype /g, '').match(/\w+/g));
  expect(names.length).toBeGreaterThan(5);
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/library.md')))).toEqual([]);
});

test('the docs list every limit', () => {
  expect(
    [
      ...read('docs/input.md')
        .split('## Limits')[1]
        .matchAll(/^\| `(\w+)`/gm),
    ].map(([, name]) => name),
  ).toEqual(Object.keys(DEFAULT_LIMITS));
});

test.each(['README.md', 'docs/README.md'])('%s lists every page', (index) => {
  const pages = PAGES.filter((page) => !page.endsWith('README.md')).map((page) => relative(dirname(index), page));
  expect(pages.filter((page) => !read(index).includes(`](${page})`))).toEqual([]);
});

test.each([...PAGES, 'CONTRIBUTING.md', 'NOTICE.md'])('the links of %s lead somewhere', (page) => {
  const anchors = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchors(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the declarations in the guide to rules are those of the source', () => {
  const squeezed = (text) => text.replace(/\s/g, '');
  const files = readdirSync('src/rules', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const source = squeezed(files.map((name) => read(join('src/rules', name))).join(''));
  expect(fences('docs/writing-rules.md', 'ts').map((code) => source.includes(squeezed(code)))).toEqual([
    true,
    true,
    true,
  ]);
});
