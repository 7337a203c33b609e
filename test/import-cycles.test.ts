import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

/** One cycle for each import that leads back to a file on the way to it. */
function cyclesIn(imports: Record<string, string[]>) {
  const cycles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, way: string[]) {
    if (way.includes(file)) cycles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const next of imports[file] ?? []) visit(next, [...way, file]);
      done.add(file);
    }
  }
  for (const file in imports) visit(file, []);
  return cycles;
}

test('a cycle is named by its files, and two ways to one file are none', () => {
  expect(cyclesIn({ a: ['b', 'd'], b: ['c', 'd'], c: ['b'] })).toEqual(['b > c > b']);
});

test('no module of src imports a value from one that imports it, lazily or not', async () => {
  const files = readdirSync(join(root, 'src'), { recursive: true }) as string[];
  // The compiler drops the imports of types, which may go round.
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: files.filter((file) => /(?<!\.d)\.ts$/.test(file)).map((file) => `./src/${file}`),
    bundle: true,
    external: ['*'],
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const imports: Record<string, string[]> = {};
  for (const { entryPoint: file, imports: list } of Object.values(metafile.outputs))
    imports[file!] = list.map(({ path }) => posix.join(file!, '..', path).replace(/\.js$/, '.ts'));
  expect(imports['src/validator.ts']).toContain('src/pipeline.ts');
  expect(cyclesIn(imports)).toEqual([]);
}, 30_000);
