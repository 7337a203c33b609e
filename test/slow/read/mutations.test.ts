import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';

const JSON_LD = JSON.stringify(
  {
    '@context': [
      'https://schema.org',
      {
        '@language': 'en',
        steps: { '@id': 'step', '@container': '@list' },
        by: { '@reverse': 'author' },
        ex: 'urn:ex:',
      },
    ],
    '@graph': [
      {
        '@type': 'Recipe',
        '@id': '#r',
        name: { '@value': 'Soup', '@language': 'de' },
        cookTime: 'PT5M',
        steps: ['Boil', { '@type': 'HowToStep' }],
      },
      {
        '@type': ['Product'],
        gtin: 96385074,
        offers: { '@type': 'Offer', price: 1.5, availability: 'InStock', validFrom: '2020-01-01' },
        by: { '@id': '#r' },
      },
    ],
  },
  null,
  1,
);
const TRIG = `@base <https://example.com/> .\n@prefix s: <https://schema.org/> .\n<a> a s:Book ; s:name "A"@en, """B\nC""" ;\n s:author ( [ a s:Person ] _:b ) .\n<g> { <a> s:isbn "1"^^s:Text . }\n`;
const QUADS = '<urn:a> <http://schema.org/name> "A\\n"@en <urn:g> .\n_:b <http://schema.org/url> <urn:c> <urn:g> .\n';
const YAML =
  '"@context": https://schema.org\n"@type": Book\nauthor: &a\n  - { name: A, url: "/a" }\neditor: *a\ntext: |\n  B\n---\nname: [1]\n';
const XML = `<!DOCTYPE a [<!ENTITY s "https://schema.org/">]>\n<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&s;">\n<Book r:ID="a" xml:base="urn:a"><author r:parseType="Collection"><Person/></author>\n<text r:parseType="Literal"><b>A</b></text></Book></r:RDF>`;
const PIECES = [
  ...'{}[]()<>"\'\\,:;.@#_^ \n\r\0\ud800',
  '@id',
  '@type',
  '@context',
  '@list',
  '@value',
  '@nest',
  'null',
  '""',
  '{}',
  '[]',
  '"""',
  '&quot;',
];

const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...PIECES));
const mutated = (seed) =>
  fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, piece]) =>
          text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + cut),
        seed,
      ),
    );

function expectInside(text, { messages }) {
  const lines = text.split(/\r\n?|\n/);
  for (const { location } of messages) {
    const { line, column, endLine, endColumn } = location;
    const isInside = (row, place) => place >= 1 && place <= lines[row - 1]?.length + (text.includes('\r\n') ? 2 : 1);
    expect(
      isInside(line, column) && isInside(endLine, endColumn) && (endLine > line || endColumn >= column),
      JSON.stringify(location),
    ).toBe(true);
  }
}

test.each([
  ['jsonld', JSON_LD],
  ['trig', TRIG],
  ['turtle', TRIG],
  ['nquads', QUADS],
  ['yamlld', YAML],
  ['rdfxml', XML],
  [undefined, JSON_LD],
])('mutated text read as %s never throws, and every location lies inside it', async (format, seed) => {
  const property = fc.asyncProperty(mutated(seed), async (text) =>
    expectInside(text, await validate(text, { format })),
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test('keywords with any values in any places never throw', async () => {
  const keywords =
    '@context @id @type @graph @value @language @index @list @set @reverse @included @nest @vocab @base @container @import @protected @json @none';
  const word = fc.constantFrom(
    ...keywords.split(' '),
    'name',
    'author',
    'Book',
    'a:b',
    '_:b',
    '',
    'https://schema.org',
    'hasOwnProperty',
    '__proto__',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      word,
      fc.constantFrom(null, 1.1, true),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('object'),
      tie('object'),
    ),
    object: fc.dictionary(word, tie('value'), { maxKeys: 4 }),
  }));
  const property = fc.asyncProperty(value, value, async (context, members) => {
    const text = JSON.stringify({ '@context': ['https://schema.org', context], name: members, '@graph': members });
    expectInside(text, await validate(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
