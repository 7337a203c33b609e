import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { bundledFacts } from '../../src/vocabulary/bundled.js';
import { BAD, GOOD, inFolder } from '../node/fixtures.js';
import { sdoValidate } from './scenario.js';

const OURS = { version, schemaorg: bundledFacts.release };
const json = async (line: string | string[], stdin?: string) => JSON.parse((await sdoValidate(line, { stdin })).stdout);

test.each(Object.keys(REPORT_FORMATS))('a stored %s report says what made it, and holds no secret', async (format) => {
  inFolder({ 'a.jsonld': BAD });
  const secrets = [
    '--header',
    'Cookie: s3cret',
    '--user-agent',
    's3cret',
    '--base',
    'https://u:s3cret@a.example/?k=s3cret',
  ];
  await sdoValidate(['a.jsonld', '-f', format, '-o', 'out', '--today', '2031-02-03', ...secrets]);
  const text = readFileSync('out', 'utf8');
  for (const part of [version, bundledFacts.release, '2031-02-03']) expect(text).toContain(part);
  expect(text).not.toContain('s3cret');
});

test('the options have those of the configuration, with short paths, and not those that change no finding', async () => {
  inFolder({
    'a.jsonld': GOOD,
    'sdo-validate.config.json': '{ "version": 1, "ignore": ["drafts/**"], "snippet": true }',
  });
  expect((await json('a.jsonld -f json -j 1 --no-color')).madeBy).toEqual([
    { ...OURS, options: { ignore: ['drafts/**'], snippet: true } },
  ]);
});

test('report keeps what made each stored result, and does not sign older ones', async () => {
  const madeBy = { version: '0.0.9', schemaorg: '29.0', options: { profiles: ['google'] } };
  const old = { version: 1, source: 'a', valid: true, statements: 1, types: [], messages: [] };
  const stdin = [{ ...old, madeBy }, old, { ...old, madeBy }].map((line) => `${JSON.stringify(line)}\n`).join('');
  expect((await json('report -f json', stdin)).madeBy).toEqual([madeBy, {}]);
  expect((await sdoValidate('report -f jsonl', { stdin })).stdout).toBe(stdin);
});
