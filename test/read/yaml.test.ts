import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { stringify } from 'yaml';
import { detectFormat } from '../../src/read/detect.js';
import { block, codes, findings } from '../findings.js';
import { located } from './html/statements.js';
import { canonical, readRaw } from './quads.js';

const BOOK = '"@context": https://schema.org\n"@type": Book\n';
const inYaml = (text) => located(text, { format: undefined });

test('YAML gives the statements of the same JSON', async () => {
  const { node } = fc.letrec((tie) => ({
    leaf: fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constantFrom(null, 'no', '2031-01-01', 1.5, 'a\nb')),
    value: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('node'), fc.array(tie('leaf'), { maxLength: 3 })),
    node: fc.dictionary(fc.constantFrom('name', 'author', 'about'), tie('value')),
  }));
  const property = fc.asyncProperty(node, async (members) => {
    const [yaml, json] = await Promise.all([readRaw(stringify(block(members))), readRaw(block(members))]);
    expect([yaml.format, await canonical(yaml.statements)]).toEqual(['yamlld', await canonical(json.statements)]);
  });
  await fc.assert(property, { seed: 17, numRuns: 100 });
});

test.each([
  [`${BOOK}nmae: A`, ['unknown-term nmae']],
  [`${BOOK}nmae: A`.replaceAll('\n', '\r'), ['unknown-term nmae']],
  [`%YAML 1.1\n---\n${BOOK}datePublished: 2031-01-01\nname: no`, []],
  [`${BOOK}author:\n  "@type": Event\n\nname: A`, ['unexpected-class "@type": Event']],
  [`${BOOK}author: &a { "@id": "#a", "@type": Person }\neditor: *a`, []],
  [`${BOOK}---\n${BOOK}nmae: A\n---\n`, ['unknown-term nmae']],
  [`${BOOK}name: A\nname: B`, ['duplicate-key name']],
  [`${BOOK}author: *a`, ['invalid-syntax *a']],
  [`${BOOK}isPartOf: &a { isPartOf: *a }`, ['invalid-syntax *a']],
  [`${BOOK}numberOfPages: .inf`, ['invalid-syntax .inf']],
  [`${BOOK}[a]: b`, ['invalid-syntax [a]']],
])('%j has its findings in their places', async (text, expected) => {
  expect(await inYaml(text)).toEqual(expected);
});

test('a keyword without quotation marks is named, and the rest is checked', async () => {
  expect(await findings('@context: https://schema.org\nnmae: A')).toMatchObject([
    { code: 'invalid-syntax', replaces: '@context', suggestion: '"@context"' },
    { code: 'unknown-term', location: { line: 2, pointer: '/nmae' } },
  ]);
});

test('a broken document hides no other', async () => {
  expect(await codes(`${BOOK}name: a: b\n---\n${BOOK}nmae: A`)).toEqual(['invalid-syntax', 'unknown-term']);
});

test('aliases and nesting are held to the limits', async () => {
  const aliases = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');
  expect(await codes(`${BOOK}a0: &a0 A\n${aliases}`, { limits: { values: 1000 } })).toEqual(['limit-exceeded']);
  expect(await codes(`${BOOK}name: [[[A]]]`, { limits: { jsonDepth: 3 } })).toEqual(['limit-exceeded']);
});

test.each([
  ['"@context": "https://schema.org",\n"@type": "Book"', 'jsonld'],
  ['name: a\non: push', 'jsonld'],
  ['---\nschema:\n  "@context": https://schema.org\n---\n<p itemscope>', 'html'],
  ['# A\n- "@type": Book', 'yamlld'],
])('%j is taken for %s', (text, format) => {
  expect(detectFormat(text)).toBe(format);
});

test('a key that is a number is refused', async () => {
  const { messages } = await validate('"@context": https://schema.org\n"@type": Book\n2024: A\n', { format: 'yamlld' });
  expect(messages.map(({ rule }) => rule)).toEqual(['yaml-beyond-json']);
});
