import { describe, expect, test } from 'vitest';
import { createValidator, validate } from '../../../src/index.js';
import { NOT_IN_PLAIN_SHACL } from '../../../src/model/fault.js';
import { block } from '../../findings.js';
import { LIB, LIBRARY, libraryBlock, PREFIXES } from '../../vocabulary/library.js';

const SH = 'http://www.w3.org/ns/shacl#';
const onBooks = (property: string) => `lib:BookShape sh:targetClass s:Book ; sh:property [ ${property} ] .`;

async function violations(shapes: string, input, options = {}) {
  const { messages } = await validate(input, { shapes: PREFIXES + shapes, ...options });
  return messages.filter(({ code }) => code === 'shape-violation' || code === 'limit-exceeded');
}
const wordsOf = ({ message }) => message.replace(NOT_IN_PLAIN_SHACL, '');
const sentences = async (shapes: string, members) =>
  (await violations(shapes, block({ '@type': 'Book', ...members }))).map(wordsOf);
const german = (text: string) => ({ '@value': text, '@language': 'de-AT' });

describe('each constraint of SHACL Core', () => {
  test.each([
    ['sh:minCount 1', undefined, 'A', 'name is required.'],
    ['sh:maxCount 1', ['A', 'B'], 'A', 'name must have at most 1 value.'],
    ['sh:class s:Person', { '@type': 'Event' }, { '@type': 'Patient' }, 'name must be a Person.'],
    ['sh:class s:DayOfWeek', { '@id': 'schema:InStock' }, { '@id': 'schema:Monday' }, 'name must be a DayOfWeek.'],
    ['sh:datatype xsd:string', 1, 'A', 'name must have the data type string, but is 1.'],
    ['sh:nodeKind sh:BlankNodeOrIRI', 'A', {}, 'name must be a node, but is "A".'],
    ['sh:minInclusive 1', 0.5, 1, 'name must be a number no less than 1, but is 0.5.'],
    ['sh:maxInclusive 1', '1', 1, 'name must be a number no more than 1, but is "1".'],
    ['sh:minExclusive 1', 1, 2, 'name must be a number above 1, but is 1.'],
    [
      'sh:maxExclusive "2030-01-01"^^xsd:date',
      { '@value': 'x', '@type': 'xsd:date' },
      { '@value': '2029-01-01', '@type': 'xsd:date' },
      'name must be below "2030-01-01", but is "x".',
    ],
    ['sh:minLength 2', '😀', 'AB', 'name must have at least 2 characters, but is "😀".'],
    ['sh:maxLength 1', 'AB', '😀', 'name must have at most 1 character, but is "AB".'],
    [String.raw`sh:pattern "^\\p{Lu}\\-"`, 'é-', 'É-', String.raw`name must match /^\p{Lu}\-/, but is "é-".`],
    ['sh:pattern "^a [ ]b$" ; sh:flags "ix"', 'ab', 'A b', 'name must match /^a [ ]b$/, but is "ab".'],
    ['sh:pattern "a.b" ; sh:flags "q"', 'a-b', 'a.b', 'name must match /a.b/, but is "a-b".'],
    [
      'sh:languageIn ("DE")',
      { '@value': 'A', '@language': 'del' },
      german('A'),
      'name must be in the language "DE", but is "A".',
    ],
    [
      'sh:uniqueLang true',
      [german('A'), german('B')],
      german('A'),
      'name must have at most one value in each language.',
    ],
    ['sh:disjoint s:genre', 'Sea', 'A', 'name must differ from genre, but is "Sea".'],
    ['sh:equals s:genre', ['Sea', 'A'], 'Sea', 'name must be the same as genre, but is "A".'],
    ['sh:lessThan s:genre', 'Sea', 'A', 'name must be less than genre, but is "Sea".'],
    ['sh:lessThanOrEquals s:genre', 'Z', 'Sea', 'name must be no more than genre, but is "Z".'],
    ['sh:hasValue "A"', 'B', ['A', 'B'], 'name must have the value "A".'],
    [
      'sh:in ("A" s:Monday)',
      'B',
      { '@id': 'https://schema.org/Monday' },
      'name must be "A" or https://schema.org/Monday, but is "B".',
    ],
    ['sh:not [ sh:hasValue "A" ]', 'A', 'B', 'name must not conform to an unnamed shape, but is "A".'],
    [
      'sh:and ([ sh:path s:url ; sh:minCount 1 ])',
      {},
      { url: '/' },
      'name must conform to all the shapes of its sh:and.',
    ],
    [
      'sh:or ([ sh:hasValue 1 ] [ sh:hasValue 2 ])',
      3,
      2,
      'name must conform to one of the shapes of its sh:or, but is 3.',
    ],
    [
      'sh:xone ([ sh:minLength 1 ] [ sh:minLength 2 ])',
      'AB',
      'A',
      'name must conform to exactly one of the shapes of its sh:xone, but is "AB".',
    ],
    [
      'sh:node [ sh:property [ sh:path s:url ; sh:minCount 1 ] ]',
      {},
      { url: '/' },
      'name must conform to an unnamed shape: url is required.',
    ],
    [
      'sh:qualifiedValueShape [ sh:minLength 2 ] ; sh:qualifiedMinCount 1',
      'A',
      ['A', 'AB'],
      'name must have at least 1 value of its qualified shape.',
    ],
    [
      'sh:qualifiedValueShape [ sh:minLength 2 ] ; sh:qualifiedMaxCount 0',
      'AB',
      'A',
      'name must have at most 0 values of its qualified shape.',
    ],
  ])('%s', async (constraint, wrong, right, sentence) => {
    const shapes = onBooks(`sh:path s:name ; ${constraint}`);
    expect(await sentences(shapes, { name: wrong, genre: 'Sea' })).toEqual([sentence]);
    expect(await sentences(shapes, { name: right, genre: 'Sea' })).toEqual([]);
  });
});

describe('a result points at', () => {
  const text = `{ "@context": "https://schema.org",
"@type": "Book",
"genre": ["Sea",
  "Travel"],
"name": "Tides",
"author": { "@type": "Person",
  "name": "Tides" } }`;
  const places = async (shapes: string) =>
    (await violations(shapes, text)).map(({ location, path }) => `${location.line}:${location.column} ${path}`);

  test.each([
    ['the node that lacks a value', onBooks('sh:path s:isbn ; sh:minCount 1'), ['2:10 Book']],
    ['the value at fault', onBooks('sh:path s:genre ; sh:maxLength 3'), ['4:3 Book.genre[1]']],
    ['the first value too many', onBooks('sh:path s:genre ; sh:maxCount 1'), ['4:3 Book.genre[1]']],
    ['a key that is not allowed', onBooks('sh:path s:name ; sh:maxCount 0'), ['5:1 Book.name']],
    ['the end of a longer path', onBooks('sh:path (s:author s:name) ; sh:maxLength 3'), ['7:11 Book']],
    [
      'a value among alternatives',
      onBooks('sh:path [ sh:alternativePath (s:name s:url) ] ; sh:maxLength 3'),
      ['5:9 Book.name'],
    ],
    [
      'a key of a closed shape',
      '[] sh:targetClass s:Person ; sh:closed true ; sh:ignoredProperties (rdf:type) .',
      ['7:3 Book.author.name'],
    ],
    ['a literal that is a target', '[] sh:targetObjectsOf s:genre ; sh:maxLength 3 .', ['4:3 Book.genre[1]']],
    ['a node that is a target', '[] sh:targetSubjectsOf s:name ; sh:class s:Book .', ['6:22 Book.author']],
    ['the start, for a node that is missing', '[] sh:targetNode lib:x ; sh:class s:Book .', ['1:1 undefined']],
  ])('%s', async (_, shapes, expected) => expect(await places(shapes)).toEqual(expected));
});

test('a message names its shape and constraint, and has the severity and words of the shape', async () => {
  const shapes = `[] sh:targetClass s:Book ; sh:property lib:Short .
    lib:Short sh:path s:name ; sh:maxLength 3 ; sh:severity sh:Warning ;
      sh:message "Zu lang"@de, "{?value} has more\\nthan {$maxLength} letters"@en .`;
  const report = await validate(block({ '@id': 'urn:x:a', '@type': 'Book', name: 'Tides' }), {
    shapes: PREFIXES + shapes,
  });
  expect(report).toMatchObject({
    valid: true,
    messages: [
      {
        code: 'shape-violation',
        severity: 'warning',
        message: 'Tides has more than 3 letters',
        focus: 'urn:x:a',
        property: 'https://schema.org/name',
        value: 'Tides',
        shape: `${LIB}Short`,
        constraint: `${SH}MaxLengthConstraintComponent`,
        location: { pointer: '/name' },
      },
    ],
  });
});

describe('targets', () => {
  const needsName = 'sh:property [ sh:path s:name ; sh:minCount 1 ] .';

  test.each(['http', 'https'].flatMap((shapes) => ['http', 'https'].map((data) => [shapes, data])))(
    'in %s meet data in %s',
    async (inShapes, inData) => {
      const shapes = `${PREFIXES} [] sh:targetClass s:CreativeWork ; ${needsName}`.replace(
        'http://schema',
        `${inShapes}://schema`,
      );
      const data = `@prefix s: <${inData}://schema.org/> . [] a s:Recipe . [] a s:Book ; s:name "A" . [] a s:Person .`;
      expect((await validate(data, { shapes })).messages.map(wordsOf)).toEqual(['name is required.']);
    },
  );

  test('know the subclasses of extensions, of the shapes and of the data, also in a cycle', async () => {
    const cycle = { '@id': 'urn:x:A', 'rdfs:subClassOf': [{ '@id': 'urn:x:A' }, { '@id': 'schema:Book' }] };
    const input = libraryBlock({
      '@graph': [
        { '@type': 'lib:Atlas' },
        { '@type': 'urn:x:A' },
        { '@type': 'urn:x:B' },
        { '@type': 'urn:x:C' },
        cycle,
      ],
    });
    const found = await violations(
      `<urn:x:B> rdfs:subClassOf s:Book . [] sh:targetClass s:Book ; ${needsName}`,
      input,
      { extensions: LIBRARY },
    );
    expect(found.map(({ location }) => location.pointer)).toEqual([
      '/@graph/0/@type',
      '/@graph/1/@type',
      '/@graph/2/@type',
    ]);
  });

  test('include a shape that is a class, and reach a node once', async () => {
    expect(await sentences(`s:Book a rdfs:Class ; sh:targetClass s:Thing ; ${needsName}`, {})).toEqual([
      'name is required.',
    ]);
  });

  test('of a deactivated shape are skipped', async () => {
    expect(await sentences(`[] sh:targetClass s:Book ; sh:deactivated true ; sh:sparql [] ; ${needsName}`, {})).toEqual(
      [],
    );
  });
});

test('paths follow the known subclasses, and go backwards over several steps', async () => {
  expect(
    await sentences(onBooks('sh:path (rdf:type [ sh:zeroOrMorePath rdfs:subClassOf ]) ; sh:hasValue s:Thing'), {}),
  ).toEqual([]);
  const shapes = '[] sh:targetClass s:Place ; sh:path [ sh:inversePath (s:author s:birthPlace) ] ; sh:maxCount 0 .';
  expect(await sentences(shapes, { author: { birthPlace: { '@type': 'City' } } })).toEqual([
    '^(author/birthPlace) is not allowed.',
  ]);
});

test('the blank nodes of two files are kept apart', async () => {
  const shapes = ['name', 'isbn'].map(
    (name) => `${PREFIXES} _:a sh:targetClass s:Book ; sh:path s:${name} ; sh:minCount 1 .`,
  );
  const { messages } = await validate(block({ '@type': 'Book' }), { shapes });
  expect(messages.map(({ message }) => message)).toEqual(['name is required.', 'isbn is required.']);
});

test('a node is judged however often it is met, and no run changes the next', async () => {
  const validator = await createValidator({
    shapes: PREFIXES + onBooks('sh:path s:about ; sh:node [ sh:class s:Place ]'),
  });
  const books = Array.from({ length: 70 }, () => ({ '@type': 'Book', about: { '@id': '#a' } }));
  const counts = [];
  for (const type of ['Event', 'City', 'Event']) {
    counts.push(
      (await validator.validate(block({ '@graph': [{ '@id': '#a', '@type': type }, ...books] }))).messages.length,
    );
  }
  expect(counts).toEqual([70, 0, 70]);
});

describe('a recursive shape', () => {
  const shapes = `lib:Known sh:targetClass s:Person ; sh:property [ sh:path s:knows ; sh:node lib:Known ], [ sh:path s:name ; sh:minCount 1 ] .`;
  const people = (statements: string) =>
    `${PREFIXES} lib:a a s:Person ; s:knows lib:b . lib:b a s:Person ; s:name "B" ; s:knows lib:a . ${statements}`;

  test('passes a cycle that is sound', async () => {
    expect(await violations(shapes, people('lib:a s:name "A" .'))).toEqual([]);
  });

  test('fails every link of a cycle that is not', async () => {
    const found = await violations(shapes, people(''));
    expect(found.map(({ focus, property }) => `${focus.slice(-1)} ${property.split('/').pop()}`)).toEqual([
      'a name',
      'a knows',
      'b knows',
    ]);
  });

  test('says so when the data is too deep for it', async () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `lib:n${index} s:name "N" ; s:knows lib:n${index + 1} .`);
    const found = await violations(shapes, `${PREFIXES} lib:n0 a s:Person . ${chain.join('\n')}`);
    expect(found.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });
});

test('a path follows a long list to its end', async () => {
  const shapes = onBooks(
    'sh:path (s:genre [ sh:zeroOrMorePath rdf:rest ] rdf:first) ; sh:maxInclusive 4998 ; sh:minCount 5000',
  );
  expect(await sentences(shapes, { genre: { '@list': Array.from({ length: 5000 }, (_, index) => index) } })).toEqual([
    'genre/rest*/first must be a number no more than 4998, but is 4999.',
  ]);
});

test('disjoint qualified shapes do not count a value that fits both', async () => {
  const some = (shape: string) =>
    `[ sh:path s:genre ; sh:qualifiedValueShape [ ${shape} ] ; sh:qualifiedMinCount 1 ; sh:qualifiedValueShapesDisjoint true ]`;
  const shapes = `[] sh:targetClass s:Book ; sh:property ${some('sh:pattern "A"')}, ${some('sh:pattern "B"')} .`;
  expect(await sentences(shapes, { genre: ['A', 'B'] })).toEqual([]);
  expect(await sentences(shapes, { genre: ['A', 'AB'] })).toEqual([
    'genre must have at least 1 value of its qualified shape.',
  ]);
});
