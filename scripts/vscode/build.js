// Builds the extension for Visual Studio Code: node scripts/vscode/build.js [FILE]
// It stays out of dist/, which is published.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from '../command/licences.js';
import { parsedJson } from '../command/parsed-json.js';
import { vsixOf } from './vsix.js';

const given = process.argv[2] && resolve(process.argv[2]);
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, 'utf8');
const { version, license, keywords, peerDependencies } = JSON.parse(read('package.json'));
const manifest = { ...JSON.parse(read('src/vscode/manifest.json')), version, license, keywords };

// The command of the package leaves some dependencies to npm. The carried copy has them all in one file.
const { metafile, outputFiles } = await build({
  entryPoints: { extension: 'src/vscode/extension.ts', server: 'src/cli/main.ts' },
  outdir: '.',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node22',
  // The editor supplies the first, and the language server never loads the others.
  external: ['vscode', 'tinypool', ...Object.keys(peerDependencies)],
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `"use strict"; const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  plugins: [parsedJson],
  legalComments: 'none',
  minify: true,
  metafile: true,
  write: false,
});

const file = given || resolve(`${manifest.name}-${version}.vsix`);
const files = {
  ...Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
  'README.md': read('src/vscode/README.md'),
  'LICENSE.txt': read('LICENSE'),
  'NOTICE.md': read('NOTICE.md'),
  'LICENSES.txt': licencesOf(metafile),
};
writeFileSync(file, vsixOf(manifest, files));
console.log(file);
