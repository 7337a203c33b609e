// What only a real process of the built command shows.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BAD, GOOD, inFolder, quad } from '../node/fixtures.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const start = (line: string) => spawn(process.execPath, [MAIN, ...line.split(' ')]);
const shell = (script: string) =>
  spawnSync('sh', ['-c', script.replace('sdo-validate', '"$0" "$1"'), process.execPath, MAIN], { encoding: 'utf8' });

test('it is a filter', () => {
  inFolder({ 'a.jsonl': `${GOOD}\n${BAD}\n` });
  const { status, stdout, stderr } = shell('cat a.jsonl | sdo-validate --format jsonl');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).valid),
  ).toEqual([true, false]);
});

test('it has the contexts of credentials', () => {
  inFolder({ 'a.jsonld': '{ "@context": "https://www.w3.org/ns/credentials/v2", "name": "Diver" }' });
  expect(shell('sdo-validate a.jsonld')).toMatchObject({ status: 0, stderr: '' });
});

test('it does not write over the file that is its standard input', () => {
  inFolder({ 'a.jsonld': GOOD });
  expect(shell('sdo-validate normalize - -o a.jsonld < a.jsonld').status).toBe(2);
  expect(readFileSync('a.jsonld', 'utf8')).toBe(GOOD);
});

test('the manual sorts a dump so that each graph is whole', () => {
  inFolder({ 'dump.nq.gz': gzipSync(quad('a') + quad('b').repeat(11_000) + quad('a', 'autor')) });
  const [recipe] = /^zcat .*/m.exec(readFileSync(new URL('../../docs/batch.md', import.meta.url), 'utf8'))!;
  const { stdout, stderr } = shell(recipe);
  expect({ stdout, stderr }).toEqual({ stdout: expect.stringContaining('1 error in 1 of 2 sources'), stderr: '' });
});

test('a closed pipe ends it without a word', () => {
  inFolder({ 'a.jsonl': `${BAD}\n`.repeat(2000) });
  const { stdout, stderr } = shell('(sdo-validate a.jsonl; echo $? >&2) | head -n 1');
  expect({ stdout, stderr }).toEqual({
    stdout: expect.stringMatching(/^a\.jsonl:1:\d+ error unknown-term \[unknown-property\]\n$/),
    stderr: '141\n',
  });
});

test('Ctrl-C ends it while it waits for input, and leaves no file behind', async () => {
  inFolder();
  const child = start('- --input-format jsonl --format jsonl --baseline b.json --update-baseline');
  child.stdin.write(`${BAD}\n`);
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ status, stderr }).toEqual({
    status: 130,
    stderr: 'sdo-validate: Interrupted before all sources were checked.\n',
  });
  expect(readdirSync('.')).toEqual([]);
});

test('a worker gives the findings that the calling thread gives', () => {
  inFolder({ 'a.jsonld': BAD });
  const script = `
    import { Tinypool } from ${JSON.stringify(new URL('../../node_modules/tinypool/dist/index.js', import.meta.url))};
    const pool = new Tinypool({ filename: ${JSON.stringify(MAIN.replace(/main\.js$/, 'worker.js'))}, maxThreads: 1, execArgv: [], workerData: { rules: { 'unknown-term': 'info' } } });
    console.log(JSON.stringify((await pool.run([{ source: 'a.jsonld', options: {}, content: { path: 'a.jsonld' }, size: 1 }]))[0]));
    await pool.destroy();`;
  const inWorker = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  const inCaller = shell('sdo-validate a.jsonld -f jsonl --rule unknown-term=info');
  expect(JSON.parse(inCaller.stdout)).toMatchObject(JSON.parse(inWorker.stdout));
  expect(JSON.parse(inWorker.stdout).messages).toMatchObject([{ code: 'unknown-term', severity: 'info' }]);
});
