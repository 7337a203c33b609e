import jsonld from 'jsonld';
import { Parser } from 'n3';
import { describe, expect, test } from 'vitest';
import { exportAs, generateShapes, OptionError } from '../../../src/index.js';
import { loadScope } from '../../../src/export/scope.js';
import { localName, RDF, SDV, SH } from '../../../src/model/namespaces.js';
import { LIBRARY, PREFIXES } from '../../vocabulary/library.js';
import { ENGINES, parse } from '../../export/engines.js';
import { PROFILES } from '../../../src/model/options.js';
import { listOf } from '../../../src/model/phrases.js';

/** A release that is small enough to export many times. */
const vocabulary = `${PREFIXES}
s:Thing a rdfs:Class .
${['Text', 'Integer', 'Book', 'Place', 'Person', 'Event', 'Enumeration', 'Role'].map((name) => `s:${name} a rdfs:Class .`).join('\n')}
s:Novel rdfs:subClassOf s:Book .
s:name s:domainIncludes s:Thing ; s:rangeIncludes s:Text .
s:author s:domainIncludes s:Book ; s:rangeIncludes s:Person .
s:chapters s:domainIncludes s:Novel ; s:rangeIncludes s:Integer .
s:age s:domainIncludes s:Person ; s:rangeIncludes s:Integer .
s:seats s:domainIncludes s:Event ; s:rangeIncludes s:Integer .`;

const faults = (scheme: string) =>
  parse(`@prefix s: <${scheme}://schema.org/> . [] a s:Novel ; s:author [ a s:Event ] .`);
const shapesFailed = async (shapes, data) =>
  (await ENGINES['shacl-engine'](shapes)(data)).map(({ shape }) => shape.slice(SDV.length)).sort();

const FOUND = ['property.author.unexpected-class'];
const UNKNOWN = ['types.unknown-term', 'types.unknown-term'];

test.each([
  ['both', FOUND, FOUND],
  ['https', FOUND, UNKNOWN],
  ['http', UNKNOWN, FOUND],
])('shapes for the namespace %s give %j on https data and %j on http data', async (namespace, inHttps, inHttp) => {
  for (const lean of [false, true]) {
    const shapes = await generateShapes({ vocabulary, namespace, lean });
    expect(await shapesFailed(shapes, faults('https'))).toEqual(inHttps);
    expect(await shapesFailed(shapes, faults('http'))).toEqual(inHttp);
  }
});

describe('the export of a class', () => {
  const propertiesIn = (quads) =>
    new Set(quads.flatMap(({ subject }) => /:property\.(\w+)$/.exec(subject.value)?.[1] ?? []));

  test('keeps the properties of its subclasses and of what it refers to, and says that it is a part', async () => {
    const text = await exportAs('turtle', { vocabulary, classes: ['Book'] });
    expect([...propertiesIn(parse(text))].sort()).toEqual(['age', 'author', 'chapters', 'name']);
    expect(text.split('\n')[1]).toBe(
      '# Checks 4 of 5 properties: those of Book, of the things that they refer to, and of their parts. Other properties pass unchecked.',
    );
  });

  test.each([
    ['Recipe', 'calories birthDate reviewRating ratingValue position uploadDate', 'vehicleEngine dosageForm'],
    ['Event', 'postalCode latitude lowPrice referenceQuantity transitTime', 'cookTime dosageForm'],
  ])('%s keeps %s, and drops %s', async (name, kept, dropped) => {
    const { properties, vocabulary } = await loadScope({ classes: [name] });
    const names = properties.map(({ iri }) => localName(iri));
    expect(`${kept} ${dropped}`.split(' ').filter((each) => names.includes(each))).toEqual(kept.split(' '));
    expect(names.length).toBeLessThan(0.45 * vocabulary.properties.size);
  });
});

test.each([false, true])(
  'with lean %s and one namespace, a result on a value has its property as its path',
  async (lean) => {
    const engine = ENGINES['rdf-validate-shacl'](await generateShapes({ vocabulary, namespace: 'http', lean }));
    const results = await engine(parse(`${PREFIXES} [] a s:Novel ; s:author [ a s:Event ] ; s:chapters "many" .`));
    expect(results.map(({ shape, path }) => [shape.slice(SDV.length), path.value]).sort()).toEqual([
      ['property.author.unexpected-class', 'http://schema.org/author'],
      ['property.chapters.unexpected-value', 'http://schema.org/chapters'],
    ]);
  },
);

test('so has one on a superseded property, and one of a rule for a single property', async () => {
  const release = `${vocabulary} s:writer s:supersededBy s:author ; s:rangeIncludes s:Text . s:email s:rangeIncludes s:Text .`;
  const engine = ENGINES['rdf-validate-shacl'](await generateShapes({ vocabulary: release, namespace: 'http' }));
  const results = await engine(parse(`${PREFIXES} lib:b s:writer "A" ; s:email "nobody" .`));
  expect(results.map(({ shape, path }) => [shape.slice(SDV.length), path.value]).sort()).toEqual([
    ['property.writer.superseded-term', 'http://schema.org/writer'],
    ['values.email', 'http://schema.org/email'],
  ]);
});

test('an extension is exported, with its prefix', async () => {
  const text = await exportAs('turtle', { vocabulary, extensions: LIBRARY });
  const data = parse(
    `${PREFIXES} [] a lib:Atlas ; s:author "A" ; lib:maps "many" ; lib:binding lib:Sewn ; lib:shelf [ a s:Person ] .`,
  );
  expect(text).toContain('sh:targetSubjectsOf lib:maps ;');
  expect((await shapesFailed(parse(text), data)).map(decodeURIComponent)).toEqual([
    'property.https://example.org/library#maps.unexpected-value',
    'property.https://example.org/library#shelf.unexpected-class',
  ]);
});

describe.each([
  ['turtle', parse],
  ['nquads', (text) => new Parser({ format: 'N-Quads' }).parse(text)],
  [
    'jsonld',
    async (text) =>
      parse(
        await jsonld.toRDF(JSON.parse(text), {
          format: 'application/n-quads',
          documentLoader: () => Promise.reject(new Error('offline')),
        }),
      ),
  ],
])('the export as %s', (to, read) => {
  test('holds the shapes, and needs no network', async () => {
    const quads = await read(await exportAs(to, { vocabulary }));
    expect(quads).toHaveLength((await generateShapes({ vocabulary })).size);
    expect(await shapesFailed(quads, faults('https'))).toEqual(['property.author.unexpected-class']);
  });
});

test('the shapes use a small part of SHACL Core, and each that has a code has an IRI, a severity and a message', async () => {
  const shapes = await generateShapes({ vocabulary });
  const predicates = new Set([...shapes].map(({ predicate }) => predicate.value.replace(SH, '').replace(RDF, 'rdf:')));
  expect([...predicates].sort().join(' ')).toBe(
    'alternativePath and datatype in inversePath maxCount message minCount nodeKind not or path pattern property rdf:first rdf:rest rdf:type ' +
      'severity targetObjectsOf targetSubjectsOf urn:sdo-validate:code zeroOrMorePath zeroOrOnePath',
  );
  const having = (iri: string) =>
    [...shapes]
      .filter(({ predicate }) => predicate.value === iri)
      .map(({ subject }) => subject.value)
      .sort();
  expect(having(`${SDV}code`).filter((iri) => !iri.startsWith(SDV))).toEqual([]);
  expect(having(`${SH}severity`)).toEqual(having(`${SDV}code`));
  expect(having(`${SH}message`)).toEqual(having(`${SDV}code`));
});

test.each([
  ['xml', {}, 'The export format must be turtle, jsonld, nquads, json-schema or typescript, not "xml".'],
  ['turtle', { namespace: 'ftp' }, 'The namespace must be both, https or http, not "ftp".'],
  ['turtle', { classes: ['Bok'] }, 'The class to export "Bok" is not a class of the vocabulary.'],
  [
    'turtle',
    { vocabulary, profiles: ['bing'] },
    `There is no profile "bing"; use ${listOf(PROFILES, 'or', Infinity)}.`,
  ],
  [
    'typescript',
    { classes: ['Book'] },
    'Profiles, classes, a namespace and lean can be chosen for the SHACL shapes, not for typescript.',
  ],
])('a bad option of a %s export is refused', async (to, options, message) => {
  await expect(exportAs(to, options)).rejects.toThrow(new OptionError(message));
});
