import { expect, test } from 'vitest';
import { BAD, DOUBTFUL, inFolder } from '../node/fixtures.js';
import { findings, refusal, sdoValidate } from './scenario.js';

const NAME = 'sdo-validate.config.json';
const SETTINGS = JSON.stringify({
  version: 1,
  ignore: ['site/drafts'],
  contexts: { 'https://example.com/terms': '.terms.json' },
  rules: { 'empty-value': 'error' },
  overrides: [{ files: ['site/old/**'], rules: { 'unknown-term': 'warning' } }],
});
const PROJECT = {
  [NAME]: SETTINGS,
  '.terms.json': '{ "@context": { "@vocab": "https://schema.org/" } }',
  'site/a.jsonld': DOUBTFUL.replace('schema.org', 'example.com/terms'),
  'site/old/b.jsonld': BAD,
  'site/drafts/c.jsonld': BAD,
};
const CONFIGURED = [1, 'site/a.jsonld error empty-value', 'site/old/b.jsonld warning unknown-term'];

test.each([
  ['site', CONFIGURED],
  ['site --ignore a.jsonld', [0, 'site/old/b.jsonld warning unknown-term']],
  ['site --rule unknown-term=off --rule empty-value=info', [0, 'site/a.jsonld info empty-value']],
  ['site/old --no-config', [1, 'site/old/b.jsonld error unknown-term']],
])('%s', async (line, expected) => {
  inFolder(PROJECT);
  expect(await findings(line)).toEqual(expected);
});

test('an override expects a type of its files alone, unless a flag says otherwise', async () => {
  const book = '{ "@context": "https://schema.org", "@type": "Book" }';
  inFolder({
    [NAME]: JSON.stringify({ version: 1, overrides: [{ files: ['site/recipes/**'], expectType: 'Recipe' }] }),
    'site/a.jsonld': book,
    'site/recipes/b.jsonld': book,
  });
  expect(await findings('site')).toEqual([1, 'site/recipes/b.jsonld error unexpected-class']);
  expect(await findings('site --expect-type Book')).toEqual([0]);
});

test('it is found from a folder below, and its paths start at its own', async () => {
  inFolder(PROJECT);
  process.chdir('site');
  expect(await findings('.')).toEqual([1, 'a.jsonld error empty-value', 'old/b.jsonld warning unknown-term']);
});

test.each([
  ['a byte-order mark', `\ufeff${SETTINGS}\r\n`],
  ['UTF-16', Buffer.from(`\ufeff${SETTINGS}`, 'utf16le')],
])('it is read with %s', async (_, content) => {
  inFolder({ ...PROJECT, [NAME]: content });
  expect(await findings('site')).toEqual(CONFIGURED);
});

test.each([
  ['{}', 'The configuration c.json must be a JSON object with "version": 1.'],
  ['{ "version": 2 }', 'The configuration c.json has version 2, which needs a newer sdo-validate.'],
  ['{ "version": 1, "profile": [] }', 'In c.json: There is no setting "profile". Did you mean profiles?'],
  ['{ "version": 1, "profiles": "google" }', 'In c.json: "profiles" must be an array, not "google".'],
  ['{ "version": 1, "maxWarnings": "3" }', 'In c.json: "maxWarnings" must be a whole number, 0 or more, not "3".'],
  [
    '{ "version": 1, "rules": { "no-data": 2 } }',
    'In c.json: "no-data" in "rules" must be off, info, warning or error, not 2.',
  ],
  [
    '{ "version": 1, "overrides": [{ "files": ["a"] }] }',
    'In c.json: "overrides" must be an array of objects that have "files", and "rules", "expectType" or "expectFeatures".',
  ],
  [
    '{ "version": 1, "overrides": [{ "files": ["a"], "expectFeature": ["Recipe"] }] }',
    'In c.json: "overrides[0]" cannot set "expectFeature". Did you mean expectFeatures?',
  ],
  [
    '{ "version": 1, "overrides": [{ "files": ["a"], "expectFeatures": "Recipe" }] }',
    'In c.json: "overrides[0].expectFeatures" must be an array, not "Recipe".',
  ],
  [
    '{ "version": 1, "today": "2030-02-30" }',
    'In c.json: "today" must be a date such as 2030-06-21, not "2030-02-30".',
  ],
  [
    '{ "version": 1, "overrides": [{ "files": ["a"], "rules": { "nodata": "off" } }] }',
    'There is no rule or code "nodata"; did you mean no-data?',
  ],
])('%s is refused', async (content, sentence) => {
  inFolder({ 'c.json': content });
  expect(await sdoValidate('a --config c.json')).toEqual(refusal(sentence));
});

test('broken JSON is refused with its place and cause', async () => {
  inFolder({ 'c.json': '{\n  "version": 1,\n}' });
  expect(await sdoValidate('a --config c.json')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/c\.json:2:15: .*comma/),
  });
});
