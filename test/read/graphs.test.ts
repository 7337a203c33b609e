import { Parser, Store } from 'n3';
import { expect, test } from 'vitest';
import { normalize, validate } from '../../src/index.js';
import { RDF_TYPE } from '../../src/model/namespaces.js';
import { findings } from '../cli/scenario.js';

const SPLIT = `<urn:b> <https://schema.org/author> <urn:p> <urn:g:1> .\n<urn:p> <${RDF_TYPE}> <https://schema.org/Place> _:g .\n`;
const store = () => new Store(new Parser().parse(SPLIT));
const rulesOf = async (...given: Parameters<typeof validate>) =>
  (await validate(...given)).messages.map(({ rule }) => rule);

test.each([
  ['N-Quads', () => SPLIT],
  ['a dataset', store],
  ['a Source', () => ({ match: () => store().match() })],
  ['a Source that gives a promise', () => ({ match: async () => [...store()] })],
])('the graphs of %s are judged as one on request', async (_, input) => {
  expect([await rulesOf(input()), await rulesOf(input(), { mergeGraphs: true })]).toEqual([
    [],
    ['value-of-wrong-type'],
  ]);
});

test('merged graphs keep their names in the normal form', async () => {
  const { dataset } = await normalize(SPLIT, { mergeGraphs: true });
  expect(new Set([...dataset].map(({ graph }) => graph.termType))).toEqual(new Set(['BlankNode', 'NamedNode']));
});

test('a merged dump is one document, within the limit on size', async () => {
  const line = '- --input-format nquads --merge-graphs';
  expect(await findings(line, { stdin: SPLIT })).toEqual([1, '<stdin> error unexpected-class']);
  expect(await findings(`${line} --limit documentSize=120`, { stdin: SPLIT })).toEqual([
    1,
    '<stdin> error limit-exceeded',
  ]);
});

test('a Source that gives no quads is refused', async () => {
  await expect(validate({ match() {} })).rejects.toThrow('gave no stream of quads');
});

test('a property under its type is checked, with one note, but not in JSON-LD', async () => {
  const quads = '_:a <http://schema.org/Offer/price> "$5" .\n_:a <http://schema.org/Offer/nmae> "A" .';
  expect(await rulesOf(quads, { format: 'nquads' })).toEqual([
    'property-under-type',
    'formatted-price',
    'unknown-property',
  ]);
  expect(await rulesOf({ '@context': 'https://schema.org', 'Offer/price': 5 })).toEqual(['unknown-property']);
});
