import { describe, expect, test } from 'vitest';
import { createValidator, validate } from '../../../src/index.js';
import { block } from '../../findings.js';

const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix s: <http://schema.org/> . @prefix ex: <https://example.org/> .
ex: sh:declare [ sh:prefix "s" ; sh:namespace "http://schema.org/" ] .\n`;
const select = (query: string, more = '') => `sh:sparql [ sh:prefixes ex: ; sh:select """${query}""" ; ${more} ]`;
const onBooks = (rest: string) => `${PREFIXES} ex:S sh:targetClass s:Book ; ${rest} .`;
const book = (members = {}) => block({ '@type': 'Book', ...members });
const said = async (shapes: string, input, options = {}) =>
  (await validate(input, { shapes, ...options })).messages.map(({ message }) => message);

describe.each([false, true])('with plainShacl %s', (plainShacl) => {
  test('a constraint tells blank nodes apart, and its result has a place and words', async () => {
    const shapes = onBooks(
      select(
        'SELECT $this (s:name AS ?path) ?value { $this s:name ?value ; s:alternateName ?value FILTER isBlank($this) }',
        'sh:message "{?value} is given twice."',
      ),
    );
    const data = '[] a s:Book ; s:name "A" ; s:alternateName "B" .\n[] a s:Book ; s:name "B" ; s:alternateName "B" .';
    expect((await validate(PREFIXES + data, { shapes, plainShacl })).messages).toMatchObject([
      {
        message: 'B is given twice.',
        path: 'Book.name',
        location: { line: 4 },
        constraint: 'http://www.w3.org/ns/shacl#SPARQLConstraintComponent',
      },
    ]);
  });

  test('a target finds its nodes, also by its type', async () => {
    const needs = (name: string) => `sh:property [ sh:path s:${name} ; sh:minCount 1 ]`;
    const shapes = `${PREFIXES}
      [] sh:target [ sh:select "SELECT ?this { VALUES ?n { 'A' } ?this s:name ?n }" ] ; ${needs('isbn')} .
      [] sh:target [ a ex:Named ; ex:called "A" ] ; ${needs('author')} .
      [] sh:target [ a ex:Named ; ex:called "B" ] ; ${needs('editor')} .
      ex:Named sh:parameter [ sh:path ex:called ] ; sh:select "SELECT ?this { ?this s:name $called }" .`;
    expect(await said(shapes, book({ name: 'A' }), { plainShacl })).toEqual([
      'isbn is required.',
      'author is required.',
    ]);
  });

  test('a component has its parameters, also after grouping', async () => {
    const shapes = onBooks(`sh:property [ sh:path s:genre ; ex:most 1, 2 ; ex:without "x" ] .
      ex:Most sh:parameter [ sh:path ex:most ] ; sh:propertyValidator [ sh:message "{?n} is over {$most}." ;
        sh:select "SELECT $this (COUNT(?v) AS ?n) { $this $PATH ?v } GROUP BY $this HAVING (COUNT(?v) > $most)" ] .
      ex:Without sh:parameter [ sh:path ex:without ] ; sh:validator [ sh:ask "ASK { FILTER (!CONTAINS($value, $without)) }" ]`);
    expect(await said(shapes, book({ genre: ['Sea', 'Wax'] }), { plainShacl })).toEqual([
      '2 is over 1.',
      'genre must meet the constraint Without of the shape for genre, but is "Wax".',
    ]);
  });

  test('a query under sh:not is asked of each node, with or without values', async () => {
    const inner = `sh:path s:genre ; ${select("SELECT $this { $this s:name 'A' }")}`;
    const shapes = onBooks(`sh:message "Not A." ; sh:not [ sh:property [ ${inner} ] ]`);
    const data = `${PREFIXES} ex:a a s:Book ; s:name "A" . ex:b a s:Book ; s:name "B" .`;
    expect((await validate(data, { shapes, plainShacl })).messages).toMatchObject([{ focus: 'https://example.org/b' }]);
  });
});

test('by default a query meets either namespace, and climbs the classes of schema.org', async () => {
  const query = 'SELECT $this { FILTER NOT EXISTS { $this a/rdfs:subClassOf* s:CreativeWork ; s:name ?n } }';
  const data = '[] a <https://schema.org/Book> ; <https://schema.org/name> "A" .';
  expect(await said(onBooks(select(query)), data)).toEqual([]);
  expect(await said(onBooks(select(query)), book({ name: 'A' }), { plainShacl: true })).toHaveLength(1);
});

test('odd identifiers and texts stay what they are', async () => {
  const name = '"} \\ \n \u0000 $this #';
  const shapes = onBooks(select('SELECT $this ?value { $this s:name ?value }'));
  const { messages } = await validate(book({ '@id': '#a> b', name }), { shapes });
  expect(messages.filter(({ code }) => code === 'shape-violation')).toMatchObject([{ focus: '#a> b', value: name }]);
});

test('a keyword in a string, a name or a comment is none', async () => {
  const query =
    "SELECT $this { $this s:name ?values # MINUS {\n FILTER (?values IN ('SERVICE }', 'a'@from, s:minus)) }";
  expect(await said(onBooks(select(query)), book({ name: 'A' }))).toEqual([]);
});

test.each([
  ['SELECT $this { SERVICE <urn:elsewhere> { $this ?p ?o } }', 'uses SERVICE, but a query sees only the document'],
  ['SELECT $this FROM <urn:elsewhere> { $this ?p ?o }', 'uses FROM'],
  ['SELECT $this { $this ?p ?o MINUS { $this a ?o } }', 'uses MINUS, which SHACL forbids; use FILTER NOT EXISTS'],
  ['SELECT $this { { SELECT ?o { $this ?p ?o } } }', 'has a subquery that does not select $this'],
  ['SELECT $this { BIND (1 AS $this) }', 'assigns to $this'],
  ['SELECT $this { $this dc:title ?o }', 'uses the prefix "dc:"'],
  ['SELECT $this { $this ?p }', 'is not valid SPARQL 1.1'],
  ['DELETE WHERE { ?s ?p ?o }', 'is not a whole SELECT query'],
  [
    'SELECT $this { $this ?p ?o FILTER <urn:isGood>(?o) }',
    'failed (The custom function <urn:isGood> is not supported)',
  ],
])('%s is refused', async (query, fault) => {
  await expect(createValidator({ shapes: onBooks(select(query)) })).rejects.toThrow(`a query of the shape S ${fault}`);
});

test('a query that runs away is ended, and the next document is checked', async () => {
  const joins = [...'abcdefgh'].map((name) => `$this s:genre ?${name} .`).join(' ');
  const query = `SELECT $this { ${joins} FILTER (CONCAT(?a, ?b, ?c, ?d, ?e, ?f, ?g, ?h) = 'SSSSSSSS') }`;
  const shapes = onBooks(select(query, 'sh:message "Found."'));
  const hasty = await createValidator({ shapes, limits: { queryTime: 50 } });
  const genre = Array.from({ length: 40 }, (_, index) => `Sea ${index}`);
  expect((await hasty.validate(book({ genre }))).messages).toMatchObject([
    {
      rule: 'own-query-unfinished',
      severity: 'error',
      message:
        'A query of the shape S ran for more than 50 ms, so the document was not checked in full; simplify the query, or raise the limit "queryTime".',
    },
  ]);
  expect(await said(shapes, book({ genre: 'S' }))).toEqual(['Found.']);
});

test('a profile cannot hold SPARQL', async () => {
  const profiles = [{ name: 'house', shapes: onBooks(select('SELECT $this {}')) }];
  await expect(createValidator({ profiles })).rejects.toThrow('a profile runs only SHACL Core; move that shape');
});
