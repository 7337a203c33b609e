import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { provenanceOf } from '../../src/cli/commands/provenance.js';
import { provenanceInWords } from '../../src/report/provenance.js';
import { Interruption } from '../../src/cli/exit-status.js';
import { Progress } from '../../src/cli/progress.js';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { Totals } from '../../src/report/totals.js';
import { BAD, GOOD, inFolder, page } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';
import { refusal, sdoValidate } from './scenario.js';

const read = (path: string) => readFileSync(path, 'utf8');
const files = () =>
  Object.fromEntries(
    readdirSync('.', { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(path).isFile())
      .map((path) => [path, read(path)]),
  );

const MADE_BY = `Made by ${provenanceInWords(provenanceOf({}))}.\n`;

test('--output takes the report, in a new folder too, and the verdict goes to standard error', async () => {
  inFolder({ 'a.jsonld': BAD });
  const { stdout } = await sdoValidate('a.jsonld');
  expect(await sdoValidate('a.jsonld -o reports/a.txt')).toEqual({
    status: 1,
    stdout: '',
    stderr: stdout.split('\n\n')[1],
  });
  expect(files()).toEqual({ 'a.jsonld': BAD, 'reports/a.txt': stdout.replace('\n\n', `\n\n${MADE_BY}`) });
});

test('a report in the checked folder can be written again, and keeps its mode and its link', async () => {
  inFolder({ 'a.jsonld': BAD, 'report.json': '' });
  chmodSync('report.json', 0o600);
  symlinkSync('report.json', 'latest.json');
  for (let round = 0; round < 2; round++)
    expect(await sdoValidate('. -f json -o latest.json')).toMatchObject({ status: 1 });
  expect(JSON.parse(read('report.json')).summary).toEqual({ sources: 1, errors: 1, warnings: 0 });
  expect([statSync('report.json').mode & 0o777, lstatSync('latest.json').isSymbolicLink()]).toEqual([0o600, true]);
});

test.each([
  ['site/a.html', 'site/a.html'],
  ['site', 'site/a.html'],
  ['site', 'site/b.json'],
  ['site/*.html', './site/../site/a.html'],
  ['site', 'symbolic'],
  ['site', 'hard'],
  ['normalize site', 'site/b.json'],
  ['site --context https://example.com/=terms', 'terms'],
  ['site --config settings', 'settings'],
  ['site --baseline new.json --update-baseline', 'new.json'],
  ['export --extension terms', 'terms'],
])('"%s" does not write over %s', async (line, output) => {
  inFolder({ 'site/a.html': page(GOOD), 'site/b.json': GOOD, terms: '{}', settings: '{ "version": 1 }' });
  symlinkSync('site/a.html', 'symbolic');
  linkSync('site/a.html', 'hard');
  const before = files();
  expect(await sdoValidate(`${line} --output ${output}`)).toEqual(
    refusal(`--output would overwrite ${output}, which this run reads. Name another file.`),
  );
  expect(files()).toEqual(before);
});

test('a report that has another hard link keeps it', async () => {
  inFolder({ 'a.jsonld': GOOD, report: 'old' });
  linkSync('report', 'twin');
  await sdoValidate('a.jsonld -o report');
  const text = `${MADE_BY}No errors in 1 source (2 statements checked).\n`;
  expect(files()).toEqual({ 'a.jsonld': GOOD, report: text, twin: text });
});

test('an output that cannot be written is refused before the run', async () => {
  inFolder({ 'site/a.jsonld': GOOD });
  expect(await sdoValidate('gone -o site')).toEqual(refusal('Cannot write site: It is a folder, not a file.'));
});

test.each(['r.html', 'r.md', 'r.csv', 'r.jsonl', 'r.ttl', 'r.xml', 'r.sarif'])(
  '%s in the checked folder is no input',
  async (name) => {
    inFolder({ 'a.jsonld': BAD });
    const first = await sdoValidate(`. -o ${name}`);
    expect(first.status).toBe(1);
    expect(await sdoValidate(`. -o ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(first.stderr),
    });
  },
);

describe.each(Object.keys(REPORT_FORMATS))('a failed run replaces a report in %s', (format) => {
  test.each([
    ['gone', 'There is no such file or folder.'],
    ['a.jsonld --ignore a.jsonld', 'Nothing was checked'],
  ])('%s', async (line, cause) => {
    inFolder({ 'a.jsonld': GOOD, report: 'old' });
    expect(await sdoValidate(`${line} -f ${format} -o report`)).toMatchObject({ status: 2 });
    expect(read('report')).toContain(cause);
  });
});

test('a failed run leaves the baseline', async () => {
  const baseline = '{ "version": 1, "findings": {} }';
  inFolder({ 'b.json': baseline });
  expect(await sdoValidate('gone --baseline b.json --update-baseline -o report')).toMatchObject({ status: 2 });
  expect(read('b.json')).toBe(baseline);
});

describe('an interrupted run', () => {
  function interrupted(line: string) {
    const interruption = new AbortController();
    async function* stdin() {
      yield Buffer.from(`${BAD}\n`);
      interruption.abort(new Interruption('SIGINT'));
    }
    return sdoValidate(`- ${line}`, { stdin: stdin(), signal: interruption.signal });
  }

  test('leaves the old report', async () => {
    inFolder({ report: 'old' });
    expect(await interrupted('-o report')).toMatchObject({ status: 130 });
    expect(files()).toEqual({ report: 'old' });
  });

  test.each([
    ['r.html', 'The run was interrupted.'],
    ['r.json', '"failure":"Interrupted before all sources were checked."'],
  ])('writes %s with what a crawl has done', async (name, mark) => {
    inFolder();
    const interruption = new AbortController();
    const { origin } = await serve({
      '/': reply('text/html', `${page(BAD)}<a href="/next">Next</a>`),
      '/next': () => setTimeout(() => interruption.abort(new Interruption('SIGINT')), 300),
    });
    expect(await sdoValidate(`${origin}/ --crawl -o ${name}`, { signal: interruption.signal })).toMatchObject({
      status: 130,
    });
    expect([read(name).includes('autor'), read(name).includes(mark)]).toEqual([true, true]);
  });

  test('ends its stored results with a failure', async () => {
    const { stdout } = await interrupted('-f jsonl');
    expect(stdout).toMatch(/"failure":"Interrupted before all sources were checked\.","madeBy":.*\}\n$/);
  });
});

test.each([
  [80, '\r\x1b[KChecked 1,200 sources: 1 error, 0 warnings…\r\x1b[K'],
  [10, '\r\x1b[KChecked 1\r\x1b[K'],
  [undefined, ''],
])('the progress line with %s columns', (columns, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let shown = '';
  const progress = new Progress(
    { write: (text) => (shown += text), columns },
    Object.assign(new Totals(), { sources: 1200, errors: 1 }),
    true,
  );
  vi.advanceTimersToNextTimer();
  progress.stop();
  expect(shown).toBe(expected);
});

test.each(['html', 'md', 'csv', 'json', 'jsonl', 'sarif', 'xml', 'ttl'])(
  'a run that cannot start replaces an earlier r.%s, and no other file',
  async (extension) => {
    inFolder({ 'a.jsonld': GOOD, [`notes.${extension}`]: 'Mine' });
    await sdoValidate(`a.jsonld -o r.${extension}`);
    for (const name of ['r', 'notes'])
      expect((await sdoValidate(`a.jsonld -o ${name}.${extension} --config gone.json`)).status).toBe(2);
    expect(readFileSync(`r.${extension}`, 'utf8')).toContain('gone.json');
    expect(readFileSync(`notes.${extension}`, 'utf8')).toBe('Mine');
  },
);
