// Installs and builds whatever is missing or stale, so that npm start and npm test work in a fresh clone.
// With --quick, the command and the library will do, without their types and the CommonJS build.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/**
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

/**
 * Standard output is kept for the report.
 * @param {string} command
 * @returns {unknown}
 */
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

if (!changedAt('node_modules/.package-lock.json')) run('npm ci --include=dev --ignore-scripts');
const sources = [
  'src',
  'vocab',
  'shapes',
  'package.json',
  'scripts/build.js',
  'scripts/descriptions.js',
  'scripts/command',
];
const quick = process.argv.includes('--quick');
if (changedAt(quick ? 'dist/cli/.built' : 'dist/.built') < Math.max(...sources.map(changedAt)))
  run(`node scripts/build.js${quick ? ' --quick' : ''}`);
