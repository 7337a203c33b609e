import { describe, expect, test } from 'vitest';
import { createValidator, validate } from '../../../src/index.js';
import { NOT_IN_PLAIN_SHACL } from '../../../src/model/fault.js';
import { block, codes } from '../../findings.js';

const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix http: <http://schema.org/> . @prefix https: <https://schema.org/> . @prefix ex: <https://example.org/> .\n`;
const NEEDS_NAME = `${PREFIXES} [] sh:targetClass https:Book ; sh:property [ sh:path https:name ; sh:minCount 1 ] .\n`;
const BOOK = block({ '@type': 'Book' });

const said = async (input, shapes) =>
  (await validate(input, { shapes })).messages.map(({ message }) => message.replace(NOT_IN_PLAIN_SHACL, ''));

test('a report beside the shapes is no fault', async () => {
  const report = '[] a sh:ValidationReport ; sh:conforms false ; sh:result [ sh:focusNode ex:a ; sh:value 1 ] .';
  expect(await said(BOOK, NEEDS_NAME + report)).toEqual(['name is required.']);
});

test('an annotation may be a target, though its name is near that of another term', async () => {
  const shapes = `${PREFIXES} [] sh:targetSubjectsOf https:device-output, https:query-input ; sh:nodeKind sh:IRI .`;
  expect(await codes(block({ '@type': 'SearchAction', 'query-input': 'required' }), { shapes })).toEqual([
    'shape-violation',
  ]);
});

test('only the literal true switches a constraint on', async () => {
  const closed = (value) => `${PREFIXES} [] sh:targetClass https:Book ; sh:closed ${value} .`;
  expect(await codes(BOOK, { shapes: closed('"1"^^xsd:boolean') })).toEqual([]);
  expect(await codes(BOOK, { shapes: closed('true') })).toEqual(['shape-violation']);
});

describe('a part with no meaning in SHACL', () => {
  const withPart = (part: string) => `${NEEDS_NAME} ex:S sh:targetClass https:Book ; ${part} .`;

  test.each([
    ['sh:dataType xsd:string', 'uses sh:dataType, which is not in SHACL Core 1.0; write sh:datatype'],
    ['sh:memberShape []', 'uses sh:memberShape, which is not in SHACL Core 1.0'],
    ['sh:severity sh:warning', 'has the unknown severity sh:warning; write sh:Warning'],
    ['a sh:Nodeshape', 'uses sh:Nodeshape, which is not in SHACL Core 1.0; write sh:NodeShape'],
    ['sh:value 1', 'uses sh:value, which belongs in a validation report; write sh:hasValue'],
    ['sh:path https:name ; sh:qualifiedMinCount 1', 'has sh:qualifiedMinCount without sh:qualifiedValueShape'],
  ])('%s gets a warning, and the other shapes run', async (part, clause) => {
    expect((await validate(BOOK, { shapes: withPart(part) })).messages).toMatchObject([
      {
        code: 'skipped-constraint',
        severity: 'warning',
        message: `A part of your shapes was skipped: the shape S ${clause}.`,
      },
      { code: 'shape-violation', message: `name is required.${NOT_IN_PLAIN_SHACL}` },
    ]);
  });

  test('is named once for a document with several graphs', async () => {
    const graphs = `${PREFIXES} ex:g { [] a https:Book ; https:name "A" } ex:h { [] a https:Book ; https:name "B" }`;
    expect(await codes(graphs, { shapes: withPart('sh:colour 1, 2'), format: 'trig' })).toEqual(['skipped-constraint']);
  });

  test('is named where no shape applies only if it was meant as a target', async () => {
    const person = block({ '@type': 'Person' });
    expect(await codes(person, { shapes: withPart('sh:colour 1') })).toEqual([]);
    expect(await codes(person, { shapes: withPart('sh:tragetClass https:Person') })).toEqual(['skipped-constraint']);
  });

  test('is named when it leaves the shapes with no target', async () => {
    await expect(createValidator({ shapes: `${PREFIXES} ex:S sh:targetclass https:Book .` })).rejects.toThrow(
      'they would check nothing; the shape S uses sh:targetclass, which is not in SHACL Core 1.0; write sh:targetClass.',
    );
  });
});

describe('the two namespaces of schema.org', () => {
  const ONLY_HTTP = `${PREFIXES}
    [] sh:targetClass https:CreativeWork ; sh:in () ; sh:message "Use http." .
    [] sh:targetClass http:CreativeWork ; sh:property [ sh:path https:name ; sh:minCount 1 ] .`;

  test.each([
    ['ex:a a http:CreativeWork .', ['name is required.']],
    ['ex:a a https:CreativeWork .', ['Use http.']],
    ['ex:a a http:Book .', ['name is required.']],
    ['ex:a a https:Book .', ['Use http.']],
    ['ex:a a http:Book ; http:name "A" .', []],
    [
      'ex:a a ex:Atlas ; http:url ex:b . ex:Atlas <http://www.w3.org/2000/01/rdf-schema#subClassOf> http:CreativeWork .',
      ['name is required.'],
    ],
  ])('a class that is named in both is told apart, with its subclasses: %s', async (data, expected) => {
    expect(await said(PREFIXES + data, ONLY_HTTP)).toEqual(expected);
  });

  test('the context of schema.org puts its terms in http', async () => {
    expect(await said(BOOK, ONLY_HTTP)).toEqual(['name is required.']);
  });

  test('a property that is named in both is told apart, and its message keeps its place', async () => {
    const shapes = `${PREFIXES} [] sh:targetClass https:Book ;
      sh:property [ sh:path http:name ; sh:maxCount 0 ], [ sh:path https:name ; sh:maxLength 1 ] .`;
    expect(await said(`${PREFIXES} ex:a a http:Book ; https:name "A" .`, shapes)).toEqual([]);
    expect((await validate(`${PREFIXES} ex:a a http:Book ;\n http:name "AB" .`, { shapes })).messages).toMatchObject([
      {
        message: `name is not allowed.${NOT_IN_PLAIN_SHACL}`,
        property: 'https://schema.org/name',
        path: 'Book.name',
        location: { line: 4 },
      },
    ]);
  });

  test('a list of both spellings of a value leaves the other terms alone', async () => {
    const shapes = `${PREFIXES} [] sh:targetClass https:Offer ;
      sh:property [ sh:path https:availability ; sh:in (http:InStock https:InStock) ] .`;
    const offer = (member) => `${PREFIXES} ex:a a http:Offer ; http:availability ${member} .`;
    expect(await codes(offer('http:InStock'), { shapes })).toEqual([]);
    expect(await codes(offer('http:SoldOut'), { shapes })).toEqual(['shape-violation']);
  });

  test('two files that each keep to one namespace both apply', async () => {
    const other = `${PREFIXES} [] sh:targetClass http:Book ; sh:property [ sh:path http:isbn ; sh:minCount 1 ] .`;
    expect(await said(BOOK, [NEEDS_NAME, other])).toEqual(['name is required.', 'isbn is required.']);
  });
});
