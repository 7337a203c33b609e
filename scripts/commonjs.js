// The library for `require`. Many of its dependencies are ES modules only, which Jest cannot load as it comes, so they
// are bundled with it. The three entries share one script, and each part of it runs only when it is first used.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './command/licences.js';

/** The public entries, and where each lies in src/ and in dist/types/. */
export const ENTRIES = { index: 'index', node: 'node/index', matchers: 'matchers/index' };

// jsdom hides some globals of Node.js, and replaces others with its own, which Node.js does not accept.
const HOST_GLOBALS = `const host = require('node:vm').runInThisContext('globalThis');
export { host as globalThis };
export const { AbortController, AbortSignal, TextDecoder, TextEncoder, URL, Uint8Array, clearTimeout,
  performance, queueMicrotask, setImmediate, setTimeout, structuredClone } = host;`;

/** @type {import('esbuild').Plugin} */
const plugin = {
  name: 'commonjs',
  setup(hooks) {
    hooks.onResolve({ filter: /^host-globals$/ }, ({ path }) => ({ path, namespace: 'host' }));
    hooks.onLoad({ filter: /./, namespace: 'host' }, () => ({ contents: HOST_GLOBALS }));
    hooks.onResolve({ filter: /^#descriptions$/ }, () => ({ path: '../descriptions.json', external: true }));
    // The pool starts its threads from files of its own, so it stays outside, and is imported.
    hooks.onLoad({ filter: /work[\\/]pool\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("import('tinypool')", "importModule('tinypool')"),
      loader: 'ts',
    }));
  },
};

/**
 * Builds dist/cjs, and the files by which both kinds of module find their types.
 * @returns {Promise<void>}
 */
export async function bundleCommonJs() {
  const entries = Object.entries(ENTRIES);
  const { metafile } = await build({
    stdin: {
      contents: entries.map(([name, path]) => `exports.${name} = () => require('./src/${path}.ts');`).join('\n'),
      resolveDir: '.',
    },
    outfile: 'dist/cjs/bundle.cjs',
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    alias: { debug: './scripts/command/no-debug.js' },
    // These are large, can be required, and serve the web alone.
    external: ['undici', 'tough-cookie', 'playwright-core'],
    inject: ['host-globals'],
    // Threads and processes run the ES modules.
    define: { 'import.meta.url': 'libraryUrl' },
    banner: {
      js: `"use strict";
const libraryUrl = require('node:url').pathToFileURL(require('node:path').join(__dirname, '../lib/index.js')).href;
const importModule = (name) => import(name);`,
    },
    supported: { 'dynamic-import': false },
    plugins: [plugin],
    minify: true,
    legalComments: 'none',
    metafile: true,
  });
  writeFileSync('dist/cjs/LICENSES.txt', `${licencesOf(metafile)}\n`);

  // An ES module can take its types from CommonJS, and not the other way round. So one set serves both.
  mkdirSync('dist/types', { recursive: true });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, path] of entries) {
    writeFileSync(`dist/cjs/${name}.cjs`, `module.exports = require('./bundle.cjs').${name}();\n`);
    writeFileSync(`dist/lib/${name}.d.ts`, `export * from '../types/${path}.js';\n`);
  }
}
