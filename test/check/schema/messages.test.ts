import { describe, expect, test } from 'vitest';
import { catalogue, validate } from '../../../src/index.js';
import { block, findings } from '../../findings.js';

describe.each(Object.entries(catalogue).filter(([, { needsServer }]) => !needsServer))(
  'the example of %s',
  (code, { severity, example: { wrong, right, options } }) => {
    test('gives that code alone', async () => {
      expect((await validate(wrong, options)).messages).toMatchObject([
        { code, severity, message: expect.stringMatching(/^[^\n]+\.$/) },
      ]);
    });
    test('gives nothing once it is fixed', async () => expect((await validate(right, options)).messages).toEqual([]));
  },
);

test('a message has every field that applies', async () => {
  const text =
    '{"@context":"https://schema.org","@type":"Product","name":"🌊",\n "offers":[{},{"@id":"urn:o","itemCondition":"used"}]}';
  expect(await findings(text)).toEqual([
    {
      code: 'unexpected-value',
      rule: expect.any(String),
      severity: 'error',
      message:
        'itemCondition takes a member of OfferItemCondition (DamagedCondition, NewCondition, RefurbishedCondition or UsedCondition), not "used".',
      focus: 'urn:o',
      property: 'https://schema.org/itemCondition',
      value: 'used',
      datatype: 'http://www.w3.org/2001/XMLSchema#string',
      expected: ['Damaged', 'New', 'Refurbished', 'Used'].map((name) => `https://schema.org/${name}Condition`),
      suggestion: 'https://schema.org/UsedCondition',
      replaces: 'used',
      path: 'Product.offers[1].itemCondition',
      shape: 'urn:sdo-validate:property.itemCondition.unexpected-value',
      constraint: 'http://www.w3.org/ns/shacl#OrConstraintComponent',
      location: { line: 2, column: 46, endLine: 2, endColumn: 52, pointer: '/offers/1/itemCondition' },
    },
  ]);
});

test('columns count UTF-16 units, and a fault of the property lies on its key', async () => {
  const text = '{"@context":"https://schema.org","name":"🌊","nmae":"A"}';
  expect(await findings(text)).toMatchObject([
    { location: { column: text.indexOf('"nmae"') + 1, endColumn: text.indexOf(':"A"') + 1 } },
  ]);
});

describe('paths', () => {
  const event = { '@type': 'Event' };
  const chain = Array.from({ length: 20 }).reduce((inner) => ({ isPartOf: inner }), { nmae: 'A' });
  test.each([
    [{ '@type': 'Book', nmae: ['A', 'B'] }, 'Book.nmae'],
    [{ '@type': 'Book', author: { '@list': ['A', 'B', event] } }, 'Book.author[2]'],
    [{ '@type': 'Book', author: { '@list': ['A', { nmae: 'B' }] } }, 'Book.author[1].nmae'],
    [
      {
        '@graph': [
          { '@type': 'Book', author: { '@id': '#a' } },
          { '@id': '#a', '@type': 'Person', nmae: 'A' },
        ],
      },
      'Person.nmae',
    ],
    [{ '@id': '#a', knows: { '@id': '#b', knows: { '@id': '#a' }, nmae: 'B' } }, '<#a>.knows.nmae'],
    [chain, `…${'.isPartOf'.repeat(11)}.nmae`],
  ])('%#', async (members, path) =>
    expect((await findings(block(members))).map((message) => message.path)).toEqual([path]),
  );
});

describe('the nearest term', () => {
  test.each([
    [{ '@type': 'Blog Posting' }, 'BlogPosting'],
    [{ '@type': 'https://schema.org/Organisation' }, 'https://schema.org/Organization'],
    [{ '@type': 'Book', 'schema:date_published': '2020' }, 'schema:datePublished'],
    [{ '@type': 'Product', offer: {} }, 'offers'],
    [{ '@type': 'Book', servesCusine: 'Thai' }, undefined],
    [{ '@type': 'Recipe', ingredient: 'salt' }, 'recipeIngredient'],
    [{ '@type': 'SearchAction', 'qeury-input': 'required' }, 'query-input'],
    [{ '@type': 'SearchAction', query_input: 'required' }, 'query-input'],
    [{ '@type': 'SearchAction', queryInput: 'required' }, 'query-input'],
    [{ '@type': 'NutritionInformation', protein: '2 g' }, 'proteinContent'],
    [{ '@type': 'NutritionInformation', carbs: '2 g' }, 'carbohydrateContent'],
    [{ '@type': 'Recipe', cuisine: 'Thai' }, 'recipeCuisine'],
    [{ '@type': 'Book', protein: '2 g' }, undefined],
    [{ '@type': 'Recipe', servings: 4 }, 'recipeYield'],
    [{ '@type': 'Book', '': '' }, undefined],
    [{ '@type': 'Book', name: 'A', nmae: 'B' }, undefined],
    [{ '@type': 'Article', published: '2020' }, 'datePublished'],
    [{ '@type': 'FAQ' }, 'FAQPage'],
    [{ '@type': 'PostalAddress', zipCode: '1' }, 'postalCode'],
    [{ '@type': 'Book', zipCode: '1' }, undefined],
    [{ '@type': 'Book', shelfMark: 'A' }, undefined],
  ])('%j', async (members, suggestion) =>
    expect((await findings(block(members))).map((message) => [message.code, message.suggestion])).toEqual([
      ['unknown-term', suggestion],
    ]),
  );
});

test.each([
  [{ '@type': 'Company', created: '2020', phone: '1' }, []],
  [{ '@type': 'schema:Organisation', nmae: 'A' }, ['schema:Organization', 'name']],
])('beside a context that was not loaded, only a misspelling is an unknown term: %j', async (members, suggestions) => {
  const found = await findings({ '@context': ['https://schema.org', 'https://example.org/terms'], ...members });
  expect(found.filter(({ code }) => code === 'unknown-term').map(({ suggestion }) => suggestion)).toEqual(suggestions);
});

test("users' text is cut and escaped", async () => {
  const [{ message }] = await findings(block({ datePublished: `\u001b[31m\n${'x'.repeat(5000)}` }));
  expect(message).toMatch(/not "\\u001b\[31m\\nx{50,60}…"\.$/);
});

describe('a successor is suggested only where it can take the place of the term', () => {
  test.each([
    [{ '@type': 'Movie', actors: 'A' }, 'actor', 'actors is superseded by actor.'],
    [{ '@type': 'Movie', actors: 'A', actor: 'B' }, undefined, 'This object already has actor; move the value there'],
    [{ '@type': 'Season', name: 'One' }, 'CreativeWorkSeason', 'Season is superseded by CreativeWorkSeason.'],
    [{ '@type': 'UserComments' }, undefined, 'describe a comment as a Comment'],
    [{ '@type': 'UserLikes' }, undefined, 'give an InteractionCounter'],
    [{ '@type': 'Book', interactionCount: 3 }, undefined, 'give interactionStatistic an InteractionCounter'],
    [{ '@type': 'DatedMoneySpecification', amount: 3 }, undefined, 'which does not have amount.'],
    [{ '@type': 'BuyAction', warrantyPromise: 'A year' }, undefined, 'which belongs to other types.'],
  ])('%j', async (members, suggestion, says) =>
    expect((await findings(block(members))).map((each) => [each.code, each.suggestion, each.message])).toEqual([
      ['superseded-term', suggestion, expect.stringContaining(says)],
    ]),
  );
});

describe('a message names the real cause', () => {
  const item = (inner) => `<div itemscope itemtype="https://schema.org/Product">${inner}</div>`;
  test.each([
    [item('<p itemprop="image"><picture><img src="/a.png"></picture></p>'), 'is on the <img> inside this element'],
    [item('<picture itemprop="image"><source srcset="/a.webp"><img src="/a.png"></picture>'), 'on the <img> inside'],
    [item('<p itemprop="url"><a href="/a"></a></p>'), 'is on the <a> inside'],
    [item('<link itemprop="itemCondition" href="NewCondition">'), 'is a relative link'],
    [item('<meta itemprop="image"><img src="/a.png">'), 'give it a value'],
    [item('<p itemprop="image"></p><img src="/a.png">'), 'give it a value'],
    [item('<img itemprop="image" data-src="/a.png">'), 'from the data-src attribute'],
    [block({ datePublished: '{{ date }}' }), 'which a program or a template left'],
    [{ '@context': { title: 'https://schema.org/nmae' }, title: 'A' }, 'The context maps "title" to nmae, and'],
    [block({ availability: 'soon' }), '(run "sdo-validate explain ItemAvailability" for all).'],
    [block({ '@type': 'Person', offers: {} }), '(run "sdo-validate explain offers" for all).'],
  ])('%j', async (input, says) =>
    expect((await findings(input)).map(({ message }) => message)).toEqual([expect.stringContaining(says)]),
  );
});

test("Croissant's own properties are no fault on its own types, and only there", async () => {
  const node = (type) =>
    block({ '@type': `http://mlcommons.org/croissant/${type}`, containedIn: { '@id': 'zip' }, excludes: '*.txt' });
  expect(await findings(node('FileSet'))).toEqual([]);
  expect((await findings(node('Field'))).map(({ code }) => code)).toEqual(['superseded-term', 'unknown-term']);
});
