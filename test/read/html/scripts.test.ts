import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';
import { block, findings } from '../../findings.js';
import { located } from './statements.js';

const script = (members) => `<script type="application/ld+json">${JSON.stringify(block(members))}</script>`;
const faulty = script({ '@type': 'Boook' });

test('a finding in a script has its place in the page', async () => {
  const { messages } = await validate(`<!doctype html>\r\n<title>é😀</title>${faulty}`);
  expect(messages).toMatchObject([{ code: 'unknown-term', location: { line: 2, column: 95, pointer: '/@type' } }]);
});

test('a broken block does not hide the others', async () => {
  const found = await located(`<script type="application/ld+json">{"@context": </script>${faulty}<p itemprop=a>A`);
  expect(found.map((each) => each.split(' ')[0])).toEqual(['invalid-syntax', 'unknown-term', 'dropped-data']);
});

test.each([`<!-- ${faulty} -->`, `<textarea>${faulty}</textarea>`])('%s holds no data', async (html) => {
  expect((await validate(html, { format: 'html' })).messages.map(({ code }) => code)).toEqual(['no-data']);
});

test('the three syntaxes merge by IRI, under a base that comes after them', async () => {
  const html = `${script({ '@type': 'Book', author: { '@id': 'a' }, publisher: { '@id': '/shop/b' } })}
    <p itemscope itemtype="https://schema.org/Event" itemid="https://example.com/shop/a"></p>
    <p typeof="schema:Event" resource="b"></p>
    <base target="_top"><base href="/shop/"><base href="/other/">`;
  expect(await located(html, { baseIRI: 'https://example.com/page' })).toEqual([
    'unexpected-class {"@id":"a"}',
    'unexpected-class {"@id":"/shop/b"}',
  ]);
});

test('blocks do not share blank node labels', async () => {
  const html = `${script({ '@type': 'Book', author: { '@id': '_:a' } })}<p typeof="schema:Event" resource="_:a"></p>`;
  expect(await located(html)).toEqual([]);
});

test.each([
  ['type="application/json+ld"', 'application/ld+json'],
  ['type="application/ld json"', 'application/ld+json'],
  ['type="text/javascript"', 'application/ld+json'],
  ['async', undefined],
])('JSON-LD in a script with %s is dropped', async (attribute, suggestion) => {
  for (const rest of [script({ '@type': 'Book' }), '<p itemscope itemtype="https://schema.org/Book">']) {
    const found = await findings(faulty.replace('type="application/ld+json"', attribute) + rest, { format: 'html' });
    expect(found.map((each) => [each.code, each.suggestion])).toEqual([['dropped-data', suggestion]]);
  }
});
