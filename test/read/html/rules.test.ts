import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';

const rulesIn = async (html) => (await validate(html, { format: 'html' })).messages.map(({ rule }) => rule);
const script = (type, name = 'Lamp') =>
  `<script type="${type}">{"@context": "https://schema.org", "@type": "Thing", "name": "${name}"}</script>`;
const JSON_LD = script('application/ld+json');
const RDFA = '<p vocab="http://schema.org/" typeof="Thing"><b property="name">Lamp</b></p>';

test.each([
  ['name', JSON_LD, 'redundant-stray-itemprop'],
  ['name', RDFA, 'redundant-stray-itemprop'],
  ['http://schema.org/name', JSON_LD, 'redundant-stray-itemprop'],
  ['description', JSON_LD, 'stray-itemprop'],
  ['name description', JSON_LD, 'stray-itemprop'],
])('an itemprop "%s" outside any item, before %s, is %s', async (names, data, rule) => {
  expect(await rulesIn(`<h1 itemprop="${names}">Lamp</h1>${data}`)).toEqual([rule]);
});

test('an empty value does not make up for an itemprop outside any item', async () => {
  const html = `<h1 itemprop="name">Lamp</h1>${script('application/ld+json', '')}`;
  const { messages } = await validate(html, { rules: { 'empty-value': 'off' } });
  expect(messages.map(({ rule }) => rule)).toEqual(['stray-itemprop']);
});

test.each([
  ['application/ld+json-disabled', 'disabled-script'],
  ['DISABLED_application/ld+json', 'disabled-script'],
  ['application/ld+json_off', 'disabled-script'],
  ['application/ld+json-offer', 'mistyped-script'],
  ['text/ld+json', 'mistyped-script'],
  ['text/javascript', 'mistyped-script'],
])('a script of the type %s is a %s', async (type, rule) => {
  expect(await rulesIn(JSON_LD + script(type))).toEqual([rule]);
  expect(await rulesIn(script(type))).toEqual([`data-only-in-${rule}`]);
});

test.each([
  '{"@context": ["https://schema.org", {"dc": "http://purl.org/dc/terms/"}], "@type": "dc:Agent", "dc:title": "a"}',
  '{"@context": "https://schema.org", "@graph": []}',
])('a script of the right type with no term of schema.org is not mistyped: %s', async (json) => {
  expect(await rulesIn(`<script type="application/ld+json">${json}</script>`)).toEqual(['no-structured-data']);
});
