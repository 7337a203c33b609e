import { describe, expect, test } from 'vitest';
import { RDF_FIRST, RDF_NIL, RDF_REST, SCHEMA } from '../../../src/model/namespaces.js';
import { BlankNode, literal, NamedNode, Quad } from '../../../src/model/terms.js';
import { serialize } from '../../../src/write/serialize.js';

const LENGTH = 12_000;
const [first, rest, nil, part] = [RDF_FIRST, RDF_REST, RDF_NIL, `${SCHEMA}hasPart`].map((iri) => new NamedNode(iri));
const node = (index) => new BlankNode(`n${index}`);
const repeated = (make) => [
  new Quad(new NamedNode('urn:root'), part, node(0)),
  ...Array.from({ length: LENGTH }, (_, index) => make(index)).flat(),
];
const word = literal('word');

const GRAPHS = {
  'a deep chain': repeated((index) => [
    new Quad(node(index), part, node(index + 1)),
    new Quad(node(index), part, word),
  ]),
  'a long list': repeated((index) => [
    new Quad(node(index), first, word),
    new Quad(node(index), rest, index + 1 < LENGTH ? node(index + 1) : nil),
  ]),
  'a long list with no end': repeated((index) => [
    new Quad(node(index), first, word),
    new Quad(node(index), rest, node(index + 1)),
  ]),
};

describe.each(['jsonld', 'turtle'])('%s', (form) => {
  test.each(Object.entries(GRAPHS))('holds every value of %s, at a bounded depth', async (_, quads) => {
    const text = await serialize(quads, form);
    expect(text.match(/"word"/g)).toHaveLength(LENGTH);
    expect(text.includes(' '.repeat(200))).toBe(false);
  });
});
