// Measures the memory and the processor time that WARC takes: node scripts/bench/warc.js CORPUS [ROUNDS]
import { mkdtempSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crawlFile } from './crawl-file.js';
import { figure, here, medians } from './measure.js';

const COPIES = 10;
const GROWTH_ALLOWED = 1.3;
/** Loaded before the command. The time is that of all threads, the one that unpacks gzip included. */
const USAGE = `import { writeSync } from 'node:fs'; process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/**
 * @param {string} file
 * @returns {{ seconds: number, megabytes: number }}
 */
function run(file) {
  const command = [here('../../dist/cli/main.js'), '--no-config', '--format', 'jsonl', '--jobs', '1', file];
  const { status, output } = spawnSync(process.execPath, ['--import', `data:text/javascript,${USAGE}`, ...command], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  if (status !== 0 && status !== 1) throw new Error(`The command failed with status ${status}.`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/**
 * @param {string} pages
 * @param {string} file
 * @param {number} copies
 * @returns {Record<'pages' | 'bytes' | 'seconds' | 'megabytes', number>}
 */
function measure(pages, file, copies) {
  const size = crawlFile(pages, file, copies);
  const runs = Array.from({ length: Number(rounds) }, () => run(file));
  const { seconds, megabytes } = medians(runs);
  console.log(
    `${figure(size.pages)} pages, ${figure(size.bytes / 1e6)} MB unpacked: ${figure(seconds)} s of processor time, ${figure(megabytes)} MB`,
  );
  return { ...size, seconds, megabytes };
}

const [corpus, rounds = 3] = process.argv.slice(2);
if (!corpus) {
  console.error(
    'Usage: node scripts/bench/warc.js CORPUS [ROUNDS]\nCORPUS is a folder laid out as docs/performance.md describes.',
  );
  process.exit(2);
}
const temporary = mkdtempSync(join(tmpdir(), 'sdo-validate-bench-'));
try {
  const one = measure(join(corpus, 'pages'), join(temporary, 'one.warc.gz'), COPIES);
  const ten = measure(join(corpus, 'pages'), join(temporary, 'ten.warc.gz'), 10 * COPIES);
  const growth = ten.megabytes / one.megabytes;
  const hours = ten.seconds / 3600;
  console.log(`Ten times the input takes ${figure(growth)} × the memory.`);
  console.log(
    `One core checks ${figure(ten.pages / ten.seconds)} pages, or ${figure(ten.bytes / 1e6 / ten.seconds)} MB, a second.`,
  );
  console.log(
    `That is ${figure((hours * 1e9) / ten.pages)} core-hours for 1,000 million such pages, and ${figure((hours * 1e14) / ten.bytes)} for 100 TB.`,
  );
  process.exitCode = growth > GROWTH_ALLOWED ? 1 : 0;
} finally {
  rmSync(temporary, { recursive: true });
}
