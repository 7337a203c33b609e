import { Store } from 'n3';
import { expect, test } from 'vitest';
import { shaclReportWriter } from '../../src/export/shacl-report.js';
import { toShaclReport, validate } from '../../src/index.js';
import { localName, SH } from '../../src/model/namespaces.js';
import { block } from '../findings.js';
import { parse } from './engines.js';

/** The one report in some quads, as plain data with local names. */
function reportIn(quads) {
  const store = new Store([...quads]);
  const [report, ...others] = store.getSubjects(null, `${SH}ValidationReport`, null);
  expect(others).toEqual([]);
  const fields = (subject) =>
    Object.fromEntries(
      store
        .getQuads(subject, null, null, null)
        .map(({ predicate, object }) => [localName(predicate.value).replace(/.*:/, ''), object.id]),
    );
  return {
    conforms: store.getObjects(report, `${SH}conforms`, null).map(({ value }) => value),
    results: store.getObjects(report, `${SH}result`, null).map(fields),
  };
}

test('a clean document conforms', async () => {
  expect(reportIn(await toShaclReport(await validate(block({ '@type': 'Book' }))))).toEqual({
    conforms: ['true'],
    results: [],
  });
});

test('a result has the standard fields, and ours beside them', async () => {
  const report = await validate('<urn:x:a> <http://schema.org/cookTime> "20 minutes"@en .');
  expect(reportIn(await toShaclReport(report))).toEqual({
    conforms: ['false'],
    results: [
      {
        type: `${SH}ValidationResult`,
        resultSeverity: `${SH}Violation`,
        resultMessage: `"${report.messages[0].message}"`,
        focusNode: 'urn:x:a',
        resultPath: 'http://schema.org/cookTime',
        value: '"20 minutes"@en',
        sourceShape: 'urn:sdo-validate:property.cookTime.unexpected-value',
        sourceConstraintComponent: `${SH}OrConstraintComponent`,
        code: '"unexpected-value"',
        suggestion: '"PT20M"',
        rule: `"${report.messages[0].rule}"`,
        line: '"1"^^http://www.w3.org/2001/XMLSchema#integer',
        column: '"40"^^http://www.w3.org/2001/XMLSchema#integer',
      },
    ],
  });
});

test('a whole run is one report, in which the blank nodes of sources stay apart', async () => {
  const writer = shaclReportWriter();
  const report = await validate(block({ '@type': 'Book', name: '' }));
  const pieces = [
    writer.start(),
    writer.add({ ...report, source: 'a.json' }),
    writer.add({ ...report, source: 'b.json' }),
    writer.add({ ...(await validate('{')), source: 'c.json' }),
    writer.fail({ source: 'd.json', failure: 'It does not exist.' }),
    writer.end(),
  ];
  expect(pieces[1]).toContain('a.json');
  const { conforms, results } = reportIn(parse(pieces.join('')));
  expect(conforms).toEqual(['false']);
  expect(
    results.map((result) => [result.source, localName(result.resultSeverity), result.sourceConstraintComponent]),
  ).toEqual([
    ['"a.json"', 'Warning', `${SH}OrConstraintComponent`],
    ['"b.json"', 'Warning', `${SH}OrConstraintComponent`],
    ['"c.json"', 'Violation', 'urn:sdo-validate:check.invalid-syntax'],
    ['"d.json"', 'Violation', 'urn:sdo-validate:check.unreadable'],
  ]);
  expect(new Set(results.map(({ focusNode }) => focusNode)).size).toBe(4);
});

test('a run with no source conforms', () => {
  const writer = shaclReportWriter();
  expect(reportIn(parse(writer.start() + writer.end()))).toEqual({ conforms: ['true'], results: [] });
});

test('the text of users stays text', () => {
  const text = '"> ] . <urn:x:s> <urn:x:p> """\n\\';
  const message = {
    code: 'unexpected-value',
    severity: 'error',
    message: text,
    focus: `_:${text}`,
    property: `urn:${text}`,
    value: text,
  };
  const writer = shaclReportWriter();
  const messages = [
    message,
    { ...message, focus: 'sh:x', datatype: `urn:${text}` },
    { ...message, focus: '', datatype: 'urn:x', language: 'en US' },
  ];
  const quads = parse(writer.start() + writer.add({ source: text, messages }) + writer.end());
  expect(quads.filter(({ subject }) => subject.termType !== 'BlankNode')).toEqual([]);
  const { results } = reportIn(quads);
  expect(results.map(({ resultMessage, source }) => [resultMessage, source])).toEqual(
    Array(3).fill([`"${text}"`, `"${text}"`]),
  );
  expect(results[1].focusNode).toBe('sh:x');
});

test.each([
  ['http', 'https'],
  ['https', 'http'],
])('a property in %s and a value in %s are given as the data has them', async (ofProperty, ofValue) => {
  const [path, value] = [`${ofProperty}://schema.org/availability`, `${ofValue}://schema.org/Monday`];
  const { results } = reportIn(await toShaclReport(await validate(`<urn:x:a> <${path}> <${value}> .`)));
  expect(results).toMatchObject([{ resultPath: path, value }]);
});

test('a sequence with an inverse step is the path of its result, in a dataset and in Turtle', async () => {
  const prefixes = `@prefix sh: <${SH}> . @prefix s: <http://schema.org/> .`;
  const shapes = `${prefixes} [] sh:targetClass s:Person ; sh:property [ sh:path ( [ sh:inversePath s:author ] s:name ) ; sh:minCount 1 ] .`;
  const report = await validate(`${prefixes} <urn:x:a> a s:Person .`, { shapes });
  const writer = shaclReportWriter();
  for (const quads of [await toShaclReport(report), parse(writer.start() + writer.add(report) + writer.end())]) {
    const store = new Store([...quads]);
    const [first, second, ...rest] = store.extractLists()[store.getObjects(null, `${SH}resultPath`, null)[0].value];
    expect([store.getObjects(first, `${SH}inversePath`, null)[0].value, second.value, rest]).toEqual([
      'http://schema.org/author',
      'http://schema.org/name',
      [],
    ]);
  }
});

test('each result has the namespace of its own statement, where the data writes a term both ways', async () => {
  const book = (scheme: string) =>
    `<urn:${scheme}> a <${scheme}://schema.org/Book> ; <${scheme}://schema.org/numberOfPages> "many" .\n`;
  const quads = [...(await toShaclReport(await validate(book('http') + book('https'))))];
  const paths = quads.filter(({ predicate }) => predicate.value.endsWith('#resultPath'));
  expect(paths.map(({ object }) => object.value).sort()).toEqual([
    'http://schema.org/numberOfPages',
    'https://schema.org/numberOfPages',
  ]);
});

test('a prefixed name of the wrong enumeration is not called a relative link', async () => {
  const { messages } = await validate('@prefix s: <http://schema.org/> . [] a s:Book ; s:bookFormat s:InStock .');
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('a member of ItemAvailability')]);
});
