// Loads the bundle of the command, with the bytecode that an earlier run on this version of Node.js has left, if any.
const { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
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

/** A run leaves the bytecode of only what it used. One that read the vocabulary and a profile has used enough. */
const ENOUGH_TABLES = 2;

const filename = join(__dirname, 'bundle.js');
const source = readFileSync(filename);
// It lies beside the bundle and nowhere else, so only those who could change the bundle can change it.
const cacheFile = join(__dirname, `bundle.${process.version}-${process.platform}-${process.arch}.bin`);

/**
 * The file holds a copy of the bundle, a byte for the number of tables that its run read, and the bytecode.
 * V8 compares only the length of the source, and a copy is compared faster than a hash is computed.
 * @returns {{ tables: number, bytecode: Buffer } | undefined}
 */
function readCache() {
  try {
    const bytes = existsSync(cacheFile) && readFileSync(cacheFile);
    if (!bytes || !source.equals(bytes.subarray(0, source.length))) return undefined;
    return { tables: bytes.readUInt8(source.length), bytecode: bytes.subarray(source.length + 1) };
  } catch {
    return undefined;
  }
}

const cache = readCache();
const script = new Script(source.toString('latin1'), { filename, cachedData: cache?.bytecode });
const cachedTables = cache && !script.cachedDataRejected ? cache.tables : 0;
let tables = 0;

/** @returns {void} */
function writeCache() {
  // Bytecode that is made under other flags would be of no use to a plain run.
  if (Math.min(tables, ENOUGH_TABLES) <= cachedTables || process.execArgv.length || process.env.NODE_OPTIONS) return;
  const temporary = `${cacheFile}.${process.pid}`;
  try {
    accessSync(__dirname, constants.W_OK);
    const bytes = Buffer.concat([source, Buffer.of(tables), script.createCachedData()]);
    try {
      // V8 has no checksum, so the file takes its name only when it is whole on the disk.
      writeFileSync(temporary, bytes, { mode: 0o644, flush: true });
      renameSync(temporary, cacheFile);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A read-only install or a full disk only makes the next start slower.
  }
}

/** @type {(name: string) => unknown} */
const readTable = (name) => {
  tables++;
  return JSON.parse(readFileSync(join(__dirname, name), 'utf8'));
};
/** @type {{ exports?: object }} */
const bundle = {};
script.runInThisContext()(
  bundle,
  require,
  (/** @type {string} */ name) => import(name),
  readTable,
  pathToFileURL(filename).href,
);

module.exports = { ...bundle.exports, script, writeCache };
