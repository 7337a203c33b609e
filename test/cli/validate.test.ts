import { describe, expect, test } from 'vitest';
import { BAD, DOUBTFUL, GOOD, inFolder, page } from '../node/fixtures.js';
import { findings, sdoValidate } from './scenario.js';

const PREFIXES = `@prefix s: <https://schema.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix sh: <http://www.w3.org/ns/shacl#> .\n`;

const FILES = {
  good: GOOD,
  bad: BAD,
  doubtful: DOUBTFUL,
  'page.jsonld': page(BAD),
  snippet: '{ "@type": "Book" }',
  linked: '{ "@context": "https://example.com/terms", "@type": "Book", "title": "" }',
  'terms.json': '\ufeff{ "@context": { "@vocab": "https://schema.org/", "title": "name" } }',
  dataset: '{ "@context": "https://schema.org", "@type": "Dataset", "name": "Naps", "description": "Sleep by day" }',
  'isbn.ttl': `${PREFIXES}[] sh:targetClass s:Book ; sh:property [ sh:path s:isbn ; sh:minCount 1 ] .`,
  'shop.ttl': `${PREFIXES}<https://example.com/aisle> a rdf:Property ; s:domainIncludes s:Book ; s:rangeIncludes s:Integer .`,
  shelved: '{ "@context": "https://schema.org", "@type": "Book", "https://example.com/aisle": "left" }',
  'release.ttl': `${PREFIXES}s:Thing a rdfs:Class . s:Text a s:DataType, rdfs:Class . s:name a rdf:Property ; s:domainIncludes s:Thing ; s:rangeIncludes s:Text .`,
};

test.each([
  ['good', [0]],
  ['doubtful', [0, 'doubtful warning empty-value']],
  ['bad good doubtful', [1, 'bad error unknown-term', 'doubtful warning empty-value']],
  ['gone bad', [2, 'bad error unknown-term']],
  ['doubtful --max-warnings 1', [0, 'doubtful warning empty-value']],
  ['doubtful --max-warnings 0', [1, 'doubtful warning empty-value']],
  ['doubtful bad --quiet', [1, 'bad error unknown-term']],
  ['doubtful --quiet --max-warnings 0', [1]],
  ['bad doubtful --rule unknown-term=off --rule empty-value=error', [1, 'doubtful error empty-value']],
  ['bad good --ignore b*', [0]],
  ['page.jsonld --input-format html', [1, 'page.jsonld error unknown-term']],
  ['snippet', [1, 'snippet error missing-context']],
  ['snippet --snippet', [0]],
  ['good --expect-type Recipe', [1, 'good error unexpected-class']],
  ['linked --context https://example.com/terms=terms.json', [0, 'linked warning empty-value']],
  ['dataset --profile psych-ds', [1, 'dataset error profile-required']],
  ['good --shapes isbn.ttl', [1, 'good error shape-violation']],
  ['shelved --extension shop.ttl', [1, 'shelved error unexpected-value']],
  ['good --vocabulary release.ttl', [1, 'good error unknown-term']],
  ['good --limit documentSize=10', [1, 'good error limit-exceeded']],
])('%s', async (line, expected) => {
  inFolder(FILES);
  expect(await findings(line)).toEqual(expected);
});

test.each(['-', ''])('"%s" reads what is piped in', async (line) => {
  expect(await findings(line, { stdin: BAD })).toEqual([1, '<stdin> error unknown-term']);
});

test('--base resolves relative IRIs', async () => {
  const { stdout } = await sdoValidate('--base https://example.com/a/ -f jsonl', {
    stdin: BAD.replace('{', '{"@id":"b",'),
  });
  expect(JSON.parse(stdout).messages).toMatchObject([{ focus: 'https://example.com/a/b' }]);
});

describe('standard error', () => {
  test('has the failures, and standard output the report alone', async () => {
    inFolder(FILES);
    const { status, stdout, stderr } = await sdoValidate('gone good --format json');
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: 'sdo-validate: Cannot read gone: There is no such file or folder.\n',
    });
    expect(JSON.parse(stdout)).toEqual({
      results: [{ source: 'good', valid: true, statements: 2, types: ['Book'], messages: [] }],
      failures: [{ source: 'gone', failure: 'There is no such file or folder.' }],
      summary: { sources: 1, errors: 0, warnings: 0, failures: 1 },
      madeBy: [expect.objectContaining({ options: {} })],
    });
  });

  test.each([
    ['doubtful -q --max-warnings 0', 1, '1 warning, and --max-warnings allows 0.'],
    ['good --ignore good', 2, 'Nothing was checked: every file is ignored or is not structured data.'],
    ['good -f sarif --expect-type Bok', 2, 'Bok'],
  ])('says why "%s" fails', async (line, status, sentence) => {
    inFolder(FILES);
    expect(await sdoValidate(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(sentence) });
  });
});

test.each([
  ['', {}, false],
  ['', { columns: 80 }, true],
  ['', { columns: 80, env: { NO_COLOR: '1' } }, false],
  ['--no-color', { columns: 80 }, false],
  ['--color', {}, true],
  ['--format json', { columns: 80 }, false],
])('"%s" with %j has colour: %s', async (line, surroundings, hasColour) => {
  const { stdout } = await sdoValidate(line, { ...surroundings, stdin: BAD });
  expect(stdout.includes('\x1b[')).toBe(hasColour);
});
