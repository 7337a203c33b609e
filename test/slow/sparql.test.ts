// SPARQL in the built package, where oxigraph is found at run time.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inFolder } from '../node/fixtures.js';

const dist = (path: string) => fileURLToPath(new URL(`../../dist/${path}`, import.meta.url));
const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8 });
const onBooks = (rest: string) =>
  `@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <http://schema.org/Book> ; ${rest} .`;
const SHAPES = onBooks(`sh:sparql [ sh:select "SELECT $this { $this <http://schema.org/name> 'Tides' }" ]`);
const book = (name: string) => JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', name });

test('the threads of the command run queries', () => {
  const names = Array.from({ length: 6000 }, (_, index) => (index % 1000 ? `Waves ${index}` : 'Tides'));
  inFolder({ 's.ttl': SHAPES, 'a.jsonl': names.map(book).join('\n') });
  const { status, stdout, stderr } = node(
    dist('cli/main.js'),
    ...'a.jsonl --shapes s.ttl --jobs 2 -f jsonl'.split(' '),
  );
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  const verdicts = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).valid);
  expect(verdicts).toEqual(names.map((name) => name !== 'Tides'));
});

test.each(['lib/index.js', 'cjs/index.cjs'])('%s runs queries', (entry) => {
  const program = `import(process.argv[1]).then(async (module) => {
    const { messages } = await (module.default ?? module).validate(process.argv[2], { shapes: process.argv[3] });
    console.log(messages.map(({ code }) => code).join());
  })`;
  expect(node('--eval', program, dist(entry), book('Tides'), SHAPES).stdout).toBe('shape-violation\n');
});

test('without oxigraph, only shapes with a query are refused, and the message says what to install', () => {
  inFolder({ 's.ttl': SHAPES, 'core.ttl': onBooks('sh:nodeKind sh:BlankNode'), 'a.jsonld': book('Tides') });
  cpSync(dist('cli'), 'cli', { recursive: true });
  expect(node('cli/main.js', 'a.jsonld', '--shapes', 'core.ttl').status).toBe(0);
  expect(node('cli/main.js', 'a.jsonld', '--shapes', 's.ttl')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^sdo-validate: The shapes use SPARQL, .* npm install oxigraph\n$/),
  });
});

test('a bundler does not look for oxigraph', async () => {
  const options = { bundle: true, format: 'esm', platform: 'browser', write: false, metafile: true } as const;
  const { metafile, warnings } = await build({ ...options, entryPoints: [dist('lib/index.js')] });
  expect(warnings).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('oxigraph'))).toEqual([]);
});
