import { describe, expect, test } from 'vitest';
import { validate } from '../../src/index.js';

const rulesIn = async (thing, rules = {}) =>
  (await validate({ '@context': 'https://schema.org', ...thing }, { rules })).messages.map(({ rule }) => rule);

describe('a rule that is off hides no other', () => {
  const role = { '@type': 'PerformanceRole', actr: 'Ann Lee' };
  test.each([
    [{ email: 'undefined' }, 'leftover-value', ['invalid-email']],
    [{ priceCurrency: 'undefined' }, 'leftover-value', ['invalid-currency']],
    [{ url: 'https://example.com/{{ slug }}' }, 'unfilled-template', ['space-in-url']],
    [{ name: '<b>Salt &amp; Tar</b>' }, 'html-tag', ['character-reference']],
    [{ availability: 'https://schema.org/Code' }, 'value-of-wrong-type', ['superseded-value']],
    [{ '@type': ['Boook', 'Place'], isbn: '9780306406157' }, 'unknown-type', ['property-of-other-type']],
    [{ '@type': 'Movie', actor: role }, 'unknown-property', ['role-without-value']],
    [{ email: '' }, 'empty-optional-value', []],
    [{ datePublished: ' ' }, 'empty-optional-value', []],
    [{ name: 'Salt &amp;amp; Tar' }, 'twice-escaped-reference', []],
  ])('%j', async (thing, first, others) => {
    expect(await rulesIn(thing)).toEqual([first]);
    expect(await rulesIn(thing, { [first]: 'off' })).toEqual(others);
  });
});

test('of two faults in one value, the graver is told', async () => {
  expect(await rulesIn({ email: 'undefined' }, { 'invalid-email': 'error' })).toEqual(['invalid-email']);
});

test('a case of a rule stays on when the rule is off', async () => {
  const off = { 'character-reference': 'off' };
  expect(await rulesIn({ name: 'A &amp; B', headline: 'A &amp;#39; B' }, off)).toEqual(['twice-escaped-reference']);
});

test.each([
  [{ name: 'R&amp;D; and more' }, 'character-reference'],
  [{ name: '1 &lt; 2' }, 'character-reference'],
  [{ name: 'One&lt;br /&gt;two' }, 'escaped-html-tag'],
  [{ url: 'p?a=1&#038;b=2' }, 'reference-in-url'],
  [{ '@type': 'Book', author: { '@type': 'Person', name: '' } }, 'empty-optional-value'],
  [{ '@type': 'Product', offers: { '@type': 'Offer', price: '' } }, 'empty-main-value'],
  [{ '@type': 'MusicEvent', startDate: '' }, 'empty-main-value'],
  [{ '@type': 'Role', startDate: '' }, 'empty-optional-value'],
  [{ '@type': 'book' }, 'wrong-letter-case'],
  [{ '@type': 'SearchAction', 'Query-input': 'required' }, 'wrong-letter-case'],
  [{ availability: 'https://schema.org/instock' }, 'wrong-letter-case'],
  [{ datePublished: { '@type': 'Person' } }, 'wrong-kind-of-value'],
])('%j falls under %s', async (thing, rule) => expect(await rulesIn(thing)).toEqual([rule]));
