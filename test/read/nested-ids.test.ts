import { describe, expect, test } from 'vitest';
import { validate } from '../../src/index.js';

const ID = 'https://example.com/lamp';
const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';

/** A product whose property has a thing of a type and an identifier, in each syntax that nests. */
const SYNTAXES = {
  'JSON-LD': (property, type, id) => ({
    '@context': 'https://schema.org',
    '@type': 'Product',
    '@id': ID,
    [property]: { '@type': type, '@id': id, name: 'Lamp' },
    name: 'Lamp',
  }),
  Microdata: (property, type, id) => `<div itemscope itemtype="https://schema.org/Product" itemid="${ID}">
    <p itemprop="${property}" itemscope itemtype="https://schema.org/${type}" itemid="${id}"><b itemprop="name">Lamp</b></p>
    <b itemprop="name">Lamp</b></div>`,
  RDFa: (property, type, id) => `<div vocab="https://schema.org/" typeof="Product" resource="${ID}">
    <p property="${property}" typeof="${type}" resource="${id}"><b property="name">Lamp</b></p>
    <b property="name">Lamp</b></div>`,
  'RDF/XML': (property, type, id) => `<rdf:RDF ${RDF} xmlns="https://schema.org/"><Product rdf:about="${ID}">
    <${property}><${type} rdf:about="${id}"><name>Lamp</name></${type}></${property}>
    <name>Lamp</name></Product></rdf:RDF>`,
};

const rulesOf = async (input) => (await validate(input)).messages.map(({ rule }) => rule);

describe.each(Object.entries(SYNTAXES))('a thing inside another, in %s', (_, written) => {
  test.each([
    ['has the same identifier', ['subjectOf', 'Book', ID], ['same-id-as-parent']],
    ['is then of the wrong type too', ['brand', 'Book', ID], ['same-id-as-parent']],
    ['adds nothing', ['isRelatedTo', 'Product', ID], []],
    ['has its own identifier', ['subjectOf', 'Book', `${ID}#book`], []],
  ])('%s', async (_, parts, rules) => expect(await rulesOf(written(...parts))).toEqual(rules));
});

test.each([
  `<p itemscope itemtype="https://schema.org/Product" itemid="${ID}"><link itemprop="url" href="${ID}"></p>`,
  `<p vocab="https://schema.org/" typeof="Product" resource="${ID}"><link property="url" href="${ID}"></p>`,
  `@prefix s: <https://schema.org/> . <${ID}> a s:Product ; s:subjectOf <${ID}> . <${ID}> a s:Book .`,
])('a thing may refer to itself: %s', async (input) => expect(await rulesOf(input)).toEqual([]));
