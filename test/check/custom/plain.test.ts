import { describe, expect, test } from 'vitest';
import { validate } from '../../../src/index.js';
import { NOT_IN_PLAIN_SHACL } from '../../../src/model/fault.js';
import { block } from '../../findings.js';

const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix s: <http://schema.org/> .
@prefix https: <https://schema.org/> . @prefix ex: <https://example.org/> .\n`;
const onBooks = (property: string) => `[] sh:targetClass s:Book ; sh:property [ ${property} ] .`;
const book = (members = {}) => block({ '@type': 'Book', ...members });
const URL = 'https://tideworks.org/tides';

async function said(shapes: string, input, options = {}) {
  const { messages } = await validate(input, { shapes: PREFIXES + shapes, ...options });
  return messages.filter(({ code }) => code === 'shape-violation').map(({ message }) => message);
}
const plainly = (shapes: string, input, options = {}) => said(shapes, input, { plainShacl: true, ...options });

describe('a result that only the default has points to the flag', () => {
  test.each([
    ['a URL', onBooks('sh:path s:url ; sh:nodeKind sh:IRI'), book({ url: URL })],
    ['a date', onBooks('sh:path s:datePublished ; sh:datatype s:Date'), book({ datePublished: '2024-06-21' })],
    ['a subclass', '[] sh:targetClass s:CreativeWork ; sh:class s:Event .', book()],
    ['a subclass in the shapes', 's:Book rdfs:subClassOf ex:A . [] sh:targetClass ex:A ; sh:in () .', book()],
    ['the other namespace', '[] sh:targetClass https:Book ; sh:in () .', book()],
    [
      'a misspelled @vocab',
      '[] sh:targetClass https:Book ; sh:in () .',
      { '@context': { '@vocab': 'https://schema.org' }, '@type': 'Book' },
    ],
  ])('%s', async (_, shapes, input) => {
    expect(await said(shapes, input)).toEqual([expect.stringContaining(NOT_IN_PLAIN_SHACL)]);
    expect(await plainly(shapes, input)).toEqual([]);
  });

  test('and no other does', async () => {
    const shapes = onBooks('sh:path s:url ; sh:nodeKind sh:IRI ; sh:maxLength 2');
    expect(await said(shapes, book({ url: '/tides' }), { baseIRI: URL })).toEqual([
      `url must be an IRI, but is "/tides".${NOT_IN_PLAIN_SHACL}`,
      'url must have at most 2 characters, but is "/tides".',
    ]);
  });
});

describe('plain SHACL', () => {
  const IS_IRI = onBooks('sh:path s:url ; sh:nodeKind sh:IRI');
  const under = (...more) => ({ '@context': ['https://schema.org', ...more], '@type': 'Book', url: URL });

  test.each([
    ['with more terms', under({ ex: 'https://example.org/' })],
    ['with another @vocab', under({ '@vocab': 'https://example.org/' })],
    ['in an array', book({ url: [URL, `${URL}/2`] })],
    ['in a set', book({ url: { '@set': [URL] } })],
  ])('coerces under the context of schema.org %s', async (_, input) => {
    expect(await plainly(IS_IRI, input)).toEqual([]);
  });

  test.each([
    ['under a bare @vocab', { '@context': { '@vocab': 'http://schema.org/' }, '@type': 'Book', url: URL }],
    ['under a term that is defined anew', under({ url: 'http://schema.org/url' })],
    ['under a prefixed key', book({ 'schema:url': URL })],
    ['in a value object', book({ url: { '@value': URL } })],
  ])('does not coerce %s', async (_, input) => {
    expect(await plainly(IS_IRI, input)).toEqual([`url must be an IRI, but is "${URL}".`]);
  });

  test('resolves a coerced URL, joins it to its node, and drops text that is no URL', async () => {
    const shapes = onBooks('sh:path (s:license s:name) ; sh:minCount 1');
    const licence = { '@id': 'https://tideworks.org/terms', '@type': 'CreativeWork', name: 'Terms' };
    const graph = block({ '@graph': [{ '@type': 'Book', license: '/terms' }, licence] });
    expect(await plainly(shapes, graph, { baseIRI: URL })).toEqual([]);
    const required = onBooks('sh:path s:license ; sh:minCount 1');
    expect(await plainly(required, book({ license: 'Free to use' }))).toEqual(['license is required.']);
  });

  test('knows the subclasses that the data states, and no members of enumerations', async () => {
    const data = `${PREFIXES} ex:a a s:Book ; s:bookFormat s:Hardcover . s:Book rdfs:subClassOf ex:Work .`;
    const shapes = '[] sh:targetClass ex:Work ; sh:property [ sh:path s:bookFormat ; sh:class s:BookFormatType ] .';
    expect(await said(shapes, data)).toEqual([]);
    expect(await plainly(shapes, data)).toEqual(['bookFormat must be a BookFormatType.']);
  });

  test('sees a statement in both namespaces', async () => {
    const shapes = onBooks('sh:path https:name ; sh:minCount 1');
    expect(await plainly(shapes, `${PREFIXES} ex:a a s:Book ; s:name "A" ; https:name "A" .`)).toEqual([]);
  });

  test('places a result on a coerced value', async () => {
    const shapes = `${PREFIXES} [] sh:targetObjectsOf s:url ; sh:pattern "^http:" .`;
    expect((await validate(book({ url: URL }), { shapes, plainShacl: true })).messages).toMatchObject([
      { path: 'Book.url', value: URL },
    ]);
  });

  test.each(['<http://www.w3.org/2002/07/owl#imports>', 'sh:node', 'sh:property'])(
    'goes on without what %s names, and says so',
    async (predicate) => {
      const shapes = `${PREFIXES} ex:S sh:targetClass s:Book ; ${predicate} ex:more .`;
      expect((await validate(book(), { shapes, plainShacl: true })).messages).toMatchObject([
        { code: 'skipped-constraint', message: expect.stringContaining('https://example.org/more') },
      ]);
    },
  );
});

test('a document holds data if the shapes judge something in it', async () => {
  const shapes = `${PREFIXES} [] sh:targetClass ex:Buoy ; sh:targetNode ex:absent ; sh:nodeKind sh:IRI .`;
  const codes = async (data) => (await validate(PREFIXES + data, { shapes })).messages.map(({ code }) => code);
  expect(await codes('ex:a a ex:Buoy .')).toEqual([]);
  expect(await codes('ex:a a ex:Pier .')).toEqual(['no-data']);
});

describe('plain SHACL sees what jsonld makes of', () => {
  test('the label of a blank node in the place of a URL', async () => {
    const input = book({ image: '_:a', about: { '@id': '_:a', '@type': 'ImageObject' } });
    expect(await plainly(onBooks('sh:path s:image ; sh:class s:ImageObject'), input)).toEqual([]);
  });

  test('a URL with a bar, which it keeps, and one with a space, which it drops', async () => {
    const shapes = onBooks('sh:path s:url ; sh:minCount 1');
    expect(await plainly(shapes, book({ url: `${URL}?a=b|c` }))).toEqual([]);
    expect(await plainly(shapes, book({ url: `${URL}?a=b c` }))).toEqual(['url is required.']);
  });

  test('a later @vocab in https, which leaves the terms of the context in http', async () => {
    const input = book({ '@context': ['https://schema.org', { '@vocab': 'https://schema.org/' }], name: 'A' });
    expect(await plainly(onBooks('sh:path s:name ; sh:maxCount 0'), input)).toHaveLength(1);
  });
});

test('of two queries of a shape, only the one that plain SHACL meets points to the flag', async () => {
  const query = (test: string) =>
    `[ sh:message "No." ; sh:select "SELECT $this { $this <http://schema.org/url> ?u FILTER (${test}) }" ]`;
  const shapes = `[] sh:targetClass s:Book ; sh:sparql ${query('isLiteral(?u)')}, ${query('true')} .`;
  expect(await said(shapes, book({ url: URL }))).toEqual([`No.${NOT_IN_PLAIN_SHACL}`, 'No.']);
});
