// Builds dist/: the library (lib), the command (cli) and the type declarations (types).
// Node.js runs this and what it imports with no loader, so their types are in JSDoc.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundleCommand } from './command/bundle.js';
import { licencesOf } from './command/licences.js';
import { parsedJson } from './command/parsed-json.js';
import { bundleCommonJs, ENTRIES } from './commonjs.js';
import { pruneTypes } from './prune-types.js';
import { writeDescriptions } from './descriptions.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const quick = process.argv.includes('--quick');
rmSync(quick ? 'dist/lib' : 'dist', { recursive: true, force: true });
writeDescriptions();

// A package of which a small part is used is built in, and is no dependency. Users are spared 12 MB by that.
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const { metafile } = await build({
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'node20',
  entryPoints: {
    index: 'src/index.ts',
    node: 'src/node/index.ts',
    matchers: 'src/matchers/index.ts',
    worker: 'src/node/worker.ts',
    child: 'src/node/child.ts',
  },
  outdir: 'dist/lib',
  platform: 'node',
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  plugins: [parsedJson],
  metafile: true,
});
writeFileSync('dist/lib/LICENSES.txt', `${licencesOf(metafile)}\n`);

await bundleCommand('dist/cli');
writeFileSync('dist/cli/.built', '');

if (!quick) {
  await bundleCommonJs();
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: ['ignore', 2, 2] });
  pruneTypes('dist/types', Object.values(ENTRIES));
  writeFileSync('dist/.built', '');
}
