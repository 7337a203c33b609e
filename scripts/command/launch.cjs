// Loads the bundle of the command, with the bytecode that the build has left for this version of Node.js, if any.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { setFlagsFromString } = require('node:v8');
const { Script } = require('node:vm');

// Only thresholds may be set here. V8 is running already, and a switch such as --no-regexp-tier-up makes it crash on what
// it has compiled before. Bytecode is accepted only under the flags that it was made with, so they are set first.
// By default V8 spends seconds of a batch on inlining.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
// Node.js 20 starts to optimize within the first page, and waits for that at exit. Later versions lack this flag.
if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=300000');

const filename = join(__dirname, 'bundle.js');
const cache = join(__dirname, `bundle.${process.version}-${process.platform}-${process.arch}.bin`);
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
/** @type {(name: string) => unknown} */
const readTable = (name) => JSON.parse(readFileSync(join(__dirname, name), 'utf8'));
/** @type {{ exports?: object }} */
const bundle = {};
script.runInThisContext()(
  bundle,
  require,
  (/** @type {string} */ name) => import(name),
  readTable,
  pathToFileURL(filename).href,
);

module.exports = { ...bundle.exports, script, cache };
