// The benchmark runs with no loader, so its types are in JSDoc. Linux counts the memory that a parent has when it starts
// a process towards that process's peak, and a loader would add to it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * A path relative to this folder.
 * @param {string} path
 * @returns {string}
 */
export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * @param {number[]} numbers
 * @returns {number}
 */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;

/** @type {(numbers: number[]) => number} */
export const least = (numbers) => Math.min(...numbers);

/**
 * @param {string[]} args
 * @param {'ignore' | 'pipe'} stdout
 * @param {Record<string, string>} env
 * @returns {{ seconds: number, text: string }}
 */
function run(args, stdout, env = {}) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ['ignore', stdout, 'pipe'],
    encoding: 'utf8',
    // Extra certificates would add their reading to every start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: '', ...env },
  });
  const seconds = (performance.now() - start) / 1000;
  // Status 1 stands for findings, and for a crash, which also writes to standard error.
  if (status !== 0 && (status !== 1 || output[2]))
    throw new Error(`${args.join(' ')} failed with status ${status}:\n${output[2]}`);
  return { seconds, text: output[1] ?? '' };
}

/**
 * Runs Node.js once, and returns its wall time in seconds.
 * @param {string[]} args
 * @returns {{ seconds: number }}
 */
export const timed = (args) => ({ seconds: run(args, 'ignore').seconds });

/**
 * Runs Node.js once, and returns the figures that it prints as JSON.
 * @template {string} Field
 * @param {string[]} args
 * @returns {Record<Field, number>}
 */
export const printed = (args) => JSON.parse(run(args, 'pipe').text);

/**
 * Runs Node.js once, and returns its wall time and the peak memory in MB of all its processes together.
 * @param {string[]} args
 * @returns {{ seconds: number, megabytes: number }}
 */
export function weighed(args) {
  const folder = mkdtempSync(join(tmpdir(), 'sdo-validate-peaks-'));
  try {
    const { seconds } = run(args, 'ignore', { BENCH_PEAKS: folder, NODE_OPTIONS: `--require "${here('peak.cjs')}"` });
    const peaks = readdirSync(folder).map((name) => Number(readFileSync(join(folder, name), 'utf8')));
    return { seconds, megabytes: peaks.reduce((sum, peak) => sum + peak) / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs some commands in turn, again and again, so that a change in the machine's load falls on all.
 * @template {string} Name
 * @template {string} Field
 * @param {number} rounds
 * @param {(args: string[]) => Record<Field, number>} measure
 * @param {Record<Name, string[]>} commands
 * @param {(numbers: number[]) => number} pick The figure that stands for all rounds.
 * @returns {Record<Name, Record<Field, number>>}
 */
export function sideBySide(rounds, measure, commands, pick = median) {
  const runs = Array.from({ length: rounds }, () => mapValues(commands, (args) => measure(args)));
  return mapValues(commands, (_, name) =>
    medians(
      runs.map((round) => round[name]),
      pick,
    ),
  );
}

/**
 * The median, or another pick, of each figure of some runs.
 * @template {string} Field
 * @param {Record<Field, number>[]} runs
 * @param {(numbers: number[]) => number} pick
 * @returns {Record<Field, number>}
 */
export function medians(runs, pick = median) {
  const [first] = runs;
  if (!first) throw new Error('There must be at least one round.');
  return mapValues(first, (_, field) => pick(runs.map((each) => each[field])));
}

/**
 * An object with the same keys, and a new value for each.
 * @template {string} Key
 * @template From, To
 * @param {Record<Key, From>} object
 * @param {(value: From, key: Key) => To} change
 * @returns {Record<Key, To>}
 */
export function mapValues(object, change) {
  const entries = /** @type {[Key, From][]} */ (Object.entries(object));
  return /** @type {Record<Key, To>} */ (Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)])));
}

/**
 * A number to three digits.
 * @param {number} number
 * @returns {string}
 */
export const figure = (number) => Number(number.toPrecision(3)).toLocaleString('en');
