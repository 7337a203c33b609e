import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { licencesOf } from './command/licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const source = (name: string): string => readFileSync(join(root, 'playground', name), 'utf8');

/** Tells the bundler that no module of the library does anything on import, so that the page takes only what it uses. */
const pureLibrary: Plugin = {
  name: 'pure-library',
  setup(hooks) {
    hooks.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const file = join(resolveDir, path).replace(/js$/, 'ts');
      return file.startsWith(join(root, 'src')) ? { path: file, sideEffects: false } : undefined;
    });
  },
};

const fetchedFrom = (file: string): Plugin => ({
  name: 'fetched-descriptions',
  setup: (hooks) => hooks.onResolve({ filter: /^#descriptions$/ }, () => ({ path: `./${file}`, external: true })),
});

/** Builds the playground in memory: the text of its files, by name. */
export async function buildPlayground(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const inputs: Record<string, object> = {};

  // A name tells its content, so that a cache never joins the page of one release with the worker of another.
  async function bundle(entry: string, name: string, options: BuildOptions = {}): Promise<string> {
    const { outputFiles, metafile } = await build({
      absWorkingDir: root,
      entryPoints: [`playground/${entry}`],
      bundle: true,
      minify: true,
      target: 'es2022',
      legalComments: 'none',
      ...options,
      metafile: true,
      write: false,
    });
    const text = outputFiles.map((file) => file.text).join('');
    const hashed = name.replace('.', `-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.`);
    files.set(hashed, text);
    for (const input in metafile.inputs) inputs[join(root, input.replace('(disabled):', ''))] = {};
    return hashed;
  }

  // The worker is one file, so that the page checks without a network once it has loaded. Only the descriptions of
  // terms are fetched later, when the first is shown.
  const descriptions = await bundle('worker/descriptions.ts', 'descriptions.js', { format: 'esm' });
  const worker = await bundle('worker/main.ts', 'worker.js', {
    format: 'iife',
    // The package of credentials' contexts resolves URLs against its own as it loads, so that must be a whole one.
    define: { 'import.meta.url': '"file:///"' },
    plugins: [fetchedFrom(descriptions)],
  });
  const main = await bundle('main.ts', 'main.js', {
    format: 'esm',
    define: { WORKER_FILE: JSON.stringify(worker) },
    plugins: [pureLibrary],
  });
  const styles = await bundle('styles/page.css', 'page.css');
  return files
    .set('index.html', source('index.html').replace('main.js', main).replace('page.css', styles))
    .set('icon.svg', source('icon.svg'))
    .set('LICENSES.txt', [source('../LICENSE'), source('../NOTICE.md'), licencesOf({ inputs })].join('\n\n----\n\n'));
}
