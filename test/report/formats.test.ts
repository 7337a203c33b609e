import { parse } from 'csv-parse/sync';
import { DomUtils, parseDocument } from 'htmlparser2';
import { Parser } from 'n3';
import { describe, expect, test } from 'vitest';
import { formatFor, REPORT_FORMATS, type ReportFormatName } from '../../src/report/formats.js';
import { lacks, price, render, result, RUN, runWith, typo } from './runs.js';
import { parseStored } from '../../src/report/stored.js';

test.each(['text', 'summary', 'markdown', 'csv', 'github', 'junit'] as const)('%s', async (format) => {
  expect(await render(format, RUN)).toMatchSnapshot();
});

test.each([
  ['r.json', 'json'],
  ['r.sarif.json', 'sarif'],
  ['R.XML', 'junit'],
  ['r.ndjson', 'jsonl'],
  ['r.md', 'markdown'],
  ['r.json.txt', 'text'],
] as const)('the name %s stands for %s, unless a format is given', (output, name) => {
  expect(formatFor({ output })).toBe(REPORT_FORMATS[name]);
  expect(formatFor({ output, format: 'github' })).toBe(REPORT_FORMATS.github);
});

test('json holds the results as they are, and the failures', async () => {
  expect(JSON.parse(await render('json', RUN))).toEqual({
    results: RUN.slice(0, 2),
    failures: RUN.slice(2),
    summary: { sources: 2, errors: 1, warnings: 2, failures: 1 },
    madeBy: [],
  });
  expect(JSON.parse(await render('json', []))).toEqual({
    results: [],
    summary: { sources: 0, errors: 0, warnings: 0 },
    madeBy: [],
  });
});

test('each line of jsonl has a version and the members of a result, a failure too', async () => {
  const lines = (await render('jsonl', RUN)).split(/(?<=\n)/).map((line) => JSON.parse(line));
  expect(lines).toEqual(
    RUN.map((each) => ({ version: 1, valid: false, statements: 0, types: [], messages: [], ...each })),
  );
});

test('shacl is Turtle with a result for each finding', async () => {
  const quads = new Parser().parse(await render('shacl', RUN.slice(0, 2)));
  const severities = quads.filter(({ predicate }) => predicate.value.endsWith('#resultSeverity'));
  expect(severities.map(({ object }) => object.value.split('#')[1])).toEqual(['Violation', 'Warning', 'Warning']);
});

test('summary has one row for a template fault, whatever its values, errors first', async () => {
  const pages = Array.from({ length: 1200 }, (_, index) => result(`${index}.html`, price(`$${index}`), price('€1', 1)));
  const text = await render('summary', [
    result('a', typo()),
    result('b', typo('auhtor')),
    result('c', typo('auhtor')),
    ...pages,
  ]);
  expect(text.match(/^\S.*/gm)).toEqual([
    '2 sources: error unknown-term [unknown-property] Book',
    '1 source: error unknown-term [unknown-property] Book',
    '1,200 sources, 2,400 times: warning nonstandard-value [price-format] Product.offers.price',
    '3 errors, 2,400 warnings in 1,203 sources (2,406 statements checked).',
  ]);
});

test('summary has one row for a fault of untyped nodes, whatever their IRIs', async () => {
  const pages = ['a', 'b'].map((name) => result(name, { ...typo(), path: `<https://example.com/${name}>.autor` }));
  expect(await render('summary', pages)).toMatch(
    /^2 sources: error unknown-term \[unknown-property\] \(untyped\)\.autor\n/,
  );
});

test('summary ranks missing recommendations last, with one line for each kind of node', async () => {
  const text = await render('summary', [
    result('a', lacks('video'), lacks('author'), typo()),
    result('b', lacks('author')),
  ]);
  expect(text.split('\n\n').slice(1, -1)).toEqual([
    'Recommended properties, and how many sources lack each:\n  Recipe: author (2) [google/author], video (1) [google/video]',
  ]);
});

test.each(Object.keys(REPORT_FORMATS) as ReportFormatName[])(
  '%s names two rules of one code and path',
  async (format) => {
    const text = await render(format, [
      result('a', price('$5'), { ...price('$5'), rule: 'other-rule' }, lacks('video')),
    ]);
    expect(['price-format', 'other-rule', 'google/video'].filter((rule) => !text.includes(rule))).toEqual([]);
  },
);

test('a stored result without rules has its codes in their place', () => {
  const stored = result('a', { ...typo(), rule: undefined }, price('$5'));
  expect(parseStored(JSON.stringify(stored))).toEqual(result('a', { ...typo(), rule: 'unknown-term' }, price('$5')));
});

test('markdown fits into a comment, and says what it leaves out', async () => {
  const pages = Array.from({ length: 3000 }, (_, index) => [
    result(`${index}.html`, typo(`term${index}`), lacks('name', `Type${index}`)),
    { source: `gone-${index}.html`, failure: 'It is gone.' },
  ]);
  const text = await render('markdown', pages.flat());
  expect(text.length).toBeLessThan(65_536);
  expect(text.match(/^And [\d,]+ more\.$/gm)).toHaveLength(3);
});

describe("users' text stays text", () => {
  const ODD = ' ::error::a\n::error::b ##[error]c ##vso[d] ###[e]\r\x1b[2J\0\u2028</failure>&"]]>';

  test.each(Object.keys(REPORT_FORMATS) as ReportFormatName[])('in %s', async (format) => {
    const text = await render(format, runWith(ODD), { standalone: true });
    expect(text.replace(/\r?\n/g, '')).not.toMatch(/[\p{Cc}\u2028]/u);
    expect(text).not.toMatch(/^\s*::error::|##\w*\[/m);
  });

  test('in the values of json and shacl', async () => {
    expect(JSON.parse(await render('json', runWith(ODD))).results[0].source).toBe(ODD);
    const quads = new Parser().parse(await render('shacl', runWith(ODD)));
    expect(quads.map(({ object }) => object.value)).toContain(ODD);
  });

  test('in the elements of junit', async () => {
    const document = parseDocument(await render('junit', runWith(ODD).slice(0, 1)), { xmlMode: true });
    const elements = DomUtils.findAll(() => true, document.children);
    expect(elements.map(({ name }) => name)).toEqual(['testsuites', 'testsuite', 'testcase', 'failure', 'system-out']);
    expect(DomUtils.textContent(elements[3]!)).toContain('</failure>&"]]>');
  });

  test.each(['=1+1', ' +A1', '-2+3', '@SUM(A1)', '\t=1', 'a;=1', 'a",=1', '\uff1d1'])(
    '%j in the cells of csv',
    async (text) => {
      const rows: string[][] = parse(await render('csv', runWith(text)), { bom: true });
      expect(rows).toHaveLength(6);
      expect(rows.flat().filter((cell) => /(?:^|;)\s*[=+\-@\uff1d]/.test(cell))).toEqual([]);
    },
  );

  test.each(['<img src=x>', '![a](b)', '` <b> `` *c*', '@user #1 :tada:', 'www.example.com', '"a" <b> "', 'a\\'])(
    '%j in markdown',
    async (text) => {
      const [, ...lines] = (await render('markdown', runWith(text))).split('\n');
      const outsideCode = lines.map((line) => line.replace(/(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g, ''));
      expect(outsideCode.filter((line) => /[<[@`]|#1|:tada|www|\*c|\\./.test(line))).toEqual([]);
    },
  );
});
