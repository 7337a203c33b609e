// The command is one script with the dependencies that every run needs, because finding and compiling their many files
// would take most of a short run. Each of the other dependencies is a script beside it.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';
import { TABLE } from './parsed-json.js';

const IN_EVERY_RUN = /^rdf-validate-(?:shacl|datatype)/;
/** These are loaded as they are installed. Few runs need them, and those runs are long. */
const INSTALLED = /^(?:undici|tough-cookie|playwright-core|vscode-|yaml|rdfxml-|rdf-canonize)/;

/** @satisfies {import('esbuild').BuildOptions} */
const SCRIPT = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  // The logger of the SHACL engine would load node:tty and node:net for nothing.
  alias: { debug: './scripts/command/no-debug.js', 'readable-stream': 'node:stream' },
  // A script cannot import.
  supported: { 'dynamic-import': false },
  legalComments: 'none',
  metafile: true,
};

const ENTRY = `export const main = () => import('./src/cli/main.ts');
export const worker = () => import('./src/node/worker.ts');
export const child = () => import('./src/node/child.ts');`;

/** Every page imports the table of character references, and many never use it. Loading it takes 3 ms. */
const LAZY_ENTITIES = ['decodeHTML', 'decodeHTMLAttribute', 'decodeHTMLStrict', 'decodeXML'].reduce(
  (code, name) => `${code}\nexport const ${name} = (text) => (entities ??= require('entities/decode')).${name}(text);`,
  'let entities;',
);

const LAUNCHERS = {
  'package.json': '{ "type": "commonjs" }',
  'main.js':
    "#!/usr/bin/env node\nconst { main, writeCache } = require('./launch.cjs');\nprocess.on('exit', writeCache);\nmain();",
  'child.js': "require('./launch.cjs').child();",
  'worker.js':
    "const loading = require('./launch.cjs').worker();\nmodule.exports = async (tasks) => (await loading).default(tasks);",
};

/**
 * Runs the command once, which leaves the bytecode of all that it used.
 * @param {string} folder
 * @returns {void}
 */
function cacheBytecode(folder) {
  const inputs = ['scripts/command/typical.html', 'examples/recipe.html', 'examples/product.jsonld'];
  const run = [resolve(folder, 'main.js'), '--no-config', '--profile', 'google', ...inputs];
  const { stderr } = spawnSync(process.execPath, run, { encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: '' } });
  if (stderr) throw new Error(`The command does not run:\n${stderr}`);
}

/**
 * Leaves out packages and large tables, and notes those that get a file of their own.
 * @param {Record<string, string>} scripts
 * @param {Record<string, string>} tables
 * @returns {import('esbuild').Plugin}
 */
const separateFiles = (scripts, tables) => ({
  name: 'separate-files',
  setup(hooks) {
    hooks.onResolve({ filter: /^[@a-z][^:]*$/ }, ({ path, importer, namespace }) => {
      if (importer.includes('node_modules') || IN_EVERY_RUN.test(path)) return undefined;
      if (INSTALLED.test(path)) return { path, external: true };
      if (namespace !== 'package') return { path, namespace: 'package' };
      const name = `packages/${path.replace(/^@|\.js$/g, '').replaceAll('/', '-')}`;
      scripts[name] = path;
      return { path: `./${name}.js`, external: true };
    });
    // Imported straight from our source, a script's whole exports would be taken for its default, as Node.js does.
    hooks.onLoad({ filter: /./, namespace: 'package' }, ({ path }) => ({
      contents:
        path === 'entities/decode' ? LAZY_ENTITIES : `export * from '${path}'; export { default } from '${path}';`,
    }));
    hooks.onLoad({ filter: TABLE }, ({ path }) => {
      tables[basename(path)] = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `export default readTable(${JSON.stringify(basename(path))});` };
    });
    // The pool starts its threads from files of its own, so it is imported, by way of the launcher.
    hooks.onLoad({ filter: /work[\\/]pool\.ts$/ }, importByLauncher);
  },
});

/**
 * Builds the command in a folder.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function bundleCommand(folder) {
  /** @type {Record<string, string>} */
  const scripts = {};
  /** @type {Record<string, string>} */
  const tables = {};
  const { metafile, outputFiles } = await build({
    ...SCRIPT,
    stdin: { contents: ENTRY, resolveDir: '.' },
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [separateFiles(scripts, tables)],
    banner: { js: '(function (module, require, importModule, readTable, bundleUrl) { "use strict";' },
    footer: { js: '})' },
    minify: true,
    write: false,
  });
  // Node.js reads ASCII fastest. esbuild escapes all other characters, except in regular expressions.
  const source = outputFiles
    .map(({ text }) => text)
    .join('')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // The package of credentials' contexts makes URLs from its own as it loads. A script has none, and they are not used.
  const define = { 'import.meta.url': '"file:///"' };
  const packages = await build({ ...SCRIPT, entryPoints: scripts, outdir: folder, minify: true, define });
  for (const [name, text] of Object.entries({
    ...LAUNCHERS,
    ...tables,
    'bundle.js': source,
    'LICENSES.txt': licencesOf({ inputs: { ...metafile.inputs, ...packages.metafile.inputs } }),
  })) {
    writeFileSync(resolve(folder, name), `${text}\n`, { mode: name === 'main.js' ? 0o755 : 0o644 });
  }
  copyFileSync('scripts/command/launch.cjs', resolve(folder, 'launch.cjs'));
  cacheBytecode(folder);
}

/**
 * @param {import('esbuild').OnLoadArgs} file
 * @returns {import('esbuild').OnLoadResult}
 */
function importByLauncher({ path }) {
  return {
    contents: readFileSync(path, 'utf8').replace("import('tinypool')", "importModule('tinypool')"),
    loader: 'ts',
  };
}
