import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalize } from '../../../src/index.js';
import { block } from '../../findings.js';
import { trig } from '../../write/graphs.js';
import { expectGuarantees } from '../../normalize/guarantees.js';

const words = (text) => text.trim().split(/\s+/);

const PROPERTIES = words(`
  name url sameAs image author member about audience address category itemListElement interactionType availability gender
  weight width calories floorSize size shippingRate price lowPrice highPrice minValue maxValue value unitCode numberOfPages
  version identifier gtin13 gtin latitude startDate endDate opens duration prepTime temporalCoverage isFamilyFriendly
  requiresSubscription telephone query-input target inLanguage givenName roleName fuelType nmae`);
const TYPES = words('Thing Person Offer Event Role WebPage ImageObject PropertyValue SearchAction Persn');
const STRINGS = [
  ...[
    '',
    ' ',
    'Ann Lee',
    ' x ',
    'MIT',
    'InStock',
    'Female',
    'WatchAction',
    'Role',
    'Text',
    'ItemAvailability',
    'true',
    'yes',
    '0',
    '12',
    '007',
    '1.50',
    '1e3',
    '2,150.00',
    '123.4',
  ],
  ...[
    '4006381333932',
    '1.2 kg',
    '2-3 m',
    '9-1 kg',
    '5 m2',
    '35 minutes',
    'P2W',
    '2020',
    '2020-09-01',
    '2020-09-01 11:32',
    '2019-01-01T00:00:30Z',
    'Feb 27, 2026',
    '9:30',
  ],
  ...[
    '+1 202 555 0100',
    '(202) 555-0100',
    'required name=q',
    'min=9 max=1',
    'value=https://schema.org/Nope',
    'www.example.com',
    '/a',
    '#b',
    'a.png',
    'x:y',
    'https://example.com/{q}',
  ],
  ...[
    'https://example.com/a',
    'https://example.com/#b',
    'http://schema.org/InStock',
    'https://schema.org/Person',
    'https://schema.org/Nope',
    'www.schema.org/Book',
    'schema:Person',
  ],
];

const node = fc.constantFrom('_:a', '_:b', '_:c', 'ex:a', '<https://example.com/#b>');
const string = fc
  .tuple(fc.constantFrom(...STRINGS), fc.constantFrom('', '', '', '@en', '^^:Date', '^^xsd:anyURI'))
  .map(([text, suffix]) => JSON.stringify(text) + suffix);
const other = fc.constantFrom(
  '5',
  '-2.5',
  '1.25E1',
  'true',
  ':InStock',
  ':True',
  ':WatchAction',
  ':Person',
  '<tel:+1-202-555-0100>',
  'ex:other',
  '[]',
);
const single = fc.oneof(
  { arbitrary: string, weight: 4 },
  { arbitrary: node, weight: 1 },
  { arbitrary: other, weight: 1 },
);
const value = fc.oneof(
  { arbitrary: single, weight: 9 },
  { arbitrary: fc.array(single, { maxLength: 3 }).map((members) => `( ${members.join(' ')} )`), weight: 1 },
);

/** A graph draws on a few neighbouring properties, so that its statements meet. */
const graph = fc.nat(PROPERTIES.length - 4).chain((start) => {
  const statement = fc
    .tuple(node, fc.constantFrom(...PROPERTIES.slice(start, start + 4)), value)
    .map(([subject, name, object]) => `${subject} :${name} ${object} .`);
  const typing = fc.tuple(node, fc.constantFrom(...TYPES)).map(([subject, type]) => `${subject} a :${type} .`);
  return fc
    .array(fc.oneof({ arbitrary: statement, weight: 4 }, { arbitrary: typing, weight: 1 }), {
      maxLength: 14,
      size: 'max',
    })
    .map((lines) => lines.join('\n'));
});

test('the guarantees hold on generated graphs', () => {
  const options = fc.constantFrom({}, { baseIRI: 'https://example.com/', defaultRegion: 'US' });
  const property = fc.asyncProperty(
    graph,
    options,
    async (text, each) => void (await expectGuarantees(trig(text), each)),
  );
  return fc.assert(property, { seed: 4, numRuns: 150 });
});

test('an object that is given as input is not changed', async () => {
  const input = block({ author: 'Ann', weight: '1 kg', keywords: ['', 'a'] });
  const copy = structuredClone(input);
  await normalize(input);
  expect(input).toEqual(copy);
});
