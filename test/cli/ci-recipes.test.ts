// Runs the scripts of the recipes in docs/ci.md in a shell, as their CI servers would, on a site that has an error.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { BAD, GOOD, inFolder, page, write } from '../node/fixtures.js';

interface Step {
  run?: string;
  if?: string;
  with?: Record<string, string>;
}

const manual = readFileSync(new URL('../../docs/ci.md', import.meta.url), 'utf8');
const RECIPES = [...manual.matchAll(/^```yaml\n([^]*?)^```$/gm)].map(([, text]) => parse(text!));
const ALWAYS = '${{ !cancelled() }}';
/** The site is built already, and the command is this checkout's. */
const PRELUDE = 'npm() { :; }; npx() { shift; "$NODE" "$MAIN" "$@"; }';
const env = {
  RUNNER_TEMP: '.',
  NODE: process.execPath,
  MAIN: resolve('dist/cli/main.js'),
  GITHUB_STEP_SUMMARY: 'summary.md',
};

function stepsOf({ jobs, 'structured-data': gitLab }): Step[] {
  if (!gitLab) return jobs['structured-data'].steps;
  const { when, reports } = gitLab.artifacts;
  return [{ run: gitLab.script.join('\n') }, { if: when === 'always' ? ALWAYS : when, with: { path: reports.junit } }];
}

/** What a job leaves: the statuses of its scripts, its log, and the files that it uploads. */
function runJob(steps: Step[]) {
  const job = { statuses: [] as unknown[], log: '', uploads: [] as string[] };
  for (const step of steps) {
    if (job.statuses.some(Boolean) && step.if !== ALWAYS) continue;
    const file = step.with?.sarif_file ?? step.with?.path;
    if (file) job.uploads.push(file);
    if (!step.run) continue;
    const { status, stdout } = spawnSync('bash', ['-ec', `${PRELUDE}\n${step.run}`], { env, encoding: 'utf8' });
    job.statuses.push(status);
    job.log += stdout;
  }
  return job;
}

test.each([
  [0, [0, 1], /^::error file=public\/a.html,line=3,.*autor/, [], []],
  [1, [0, 1, 0], /^::error file=public\/a.html,line=3,.*autor/, ['findings.sarif', 'report.html'], ['summary.md']],
  [2, [1], /^$/, ['findings.xml'], []],
])('recipe %i fails, and still hands on the error', (index, statuses, log, uploads, others) => {
  inFolder({ 'public/a.html': page(BAD) });
  expect(runJob(stepsOf(RECIPES[index]))).toEqual({ statuses, log: expect.stringMatching(log), uploads });
  for (const file of [...uploads, ...others]) expect(readFileSync(file, 'utf8')).toContain('autor');
});

test('the recipe for a pull request fails on lost markup, and says so in the summary', () => {
  inFolder({ 'public/a.html': page(GOOD) });
  const steps = stepsOf(RECIPES[3]);
  const secondBuild = steps.findIndex(({ run }) => run === 'npm ci && npm run build');
  expect(runJob(steps.slice(0, secondBuild)).statuses).toEqual([0]);
  write({ 'public/a.html': '<!doctype html><h1>Tides</h1>' });
  expect(runJob(steps.slice(secondBuild)).statuses).toEqual([0, 1]);
  expect(readFileSync('summary.md', 'utf8')).toContain('1 page lost Book.');
});
