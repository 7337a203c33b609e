import { expect, test } from 'vitest';
import { render, result, typo } from './runs.js';

test('each fault stands once, with counts by rule, type and host', async () => {
  const stopped = { start: 'https://a.example/', pages: 2, unchecked: 5 };
  const text = await render('stats', [
    result('https://a.example/1', typo(), typo()),
    { ...result('dump.nq', typo()), line: 1, graph: 'https://b.example/2' },
    { ...result('https://a.example/3'), stopped },
    { source: 'https://b.example/4', failure: 'It is gone.' },
  ]);
  const example = {
    source: 'https://a.example/1',
    line: 3,
    column: 5,
    message: '"autor" is unknown.',
    suggestion: 'author',
  };
  expect(JSON.parse(text)).toEqual({
    stats: 1,
    madeBy: [],
    complete: false,
    totals: {
      sources: 3,
      invalid: 2,
      noData: 0,
      failures: 1,
      statements: 6,
      errors: 3,
      warnings: 0,
      infos: 0,
      accepted: 0,
    },
    stopped: [stopped],
    failures: [{ source: 'https://b.example/4', failure: 'It is gone.' }],
    faults: [
      {
        severity: 'error',
        code: 'unknown-term',
        rule: 'unknown-property',
        path: 'Book',
        sources: 2,
        findings: 3,
        example,
      },
    ],
    rules: { 'unknown-property': { sources: 2, findings: 3 } },
    types: { Book: { sources: 3, invalid: 2 } },
    features: {},
    hosts: {
      'a.example': { sources: 2, invalid: 1, noData: 0, failures: 0, errors: 2, warnings: 0 },
      'b.example': { sources: 1, invalid: 1, noData: 0, failures: 1, errors: 1, warnings: 0 },
    },
  });
});

test('hosts past the limit are counted together', async () => {
  const results = Array.from({ length: 10_007 }, (_, index) => result(`https://h${index}.example/`));
  const { hosts } = JSON.parse(await render('stats', results));
  expect([Object.keys(hosts).length, hosts['(others)'].sources]).toEqual([10_001, 7]);
});
