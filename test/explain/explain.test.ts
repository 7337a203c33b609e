import { expect, test } from 'vitest';
import { catalogue, createValidator, explain, OptionError } from '../../src/index.js';
import { block, codes } from '../findings.js';

const PETS = `@prefix : <https://pets.example/> . @prefix s: <https://schema.org/> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  :Dog a rdfs:Class; rdfs:subClassOf s:Product . :Event a rdfs:Class . :Size rdfs:subClassOf s:Enumeration .
  :Tiny a :Size . :bark s:domainIncludes :Dog; s:rangeIncludes :Size .`;

test('a class has its parents, and its properties from the nearest class up', async () => {
  const recipe = await explain('Recipe');
  expect(recipe).toMatchObject({
    kind: 'class',
    documentation: 'https://schema.org/Recipe',
    parents: ['HowTo'],
    ancestors: ['HowTo', 'CreativeWork', 'Thing'],
    seeAlso: ['recipe'],
    features: [],
  });
  expect([...new Set(recipe.properties.map(({ from }) => from))]).toEqual(['Recipe', ...recipe.ancestors]);
  expect(recipe.properties).toContainEqual({
    name: 'cookTime',
    takes: ['Duration'],
    from: 'Recipe',
    pending: false,
    supersededBy: [],
  });
});

test('the properties of a class are exactly those that the validator expects on it', async () => {
  const [own, other] = [await explain('Dentist'), await explain('Recipe')].map(({ properties }) =>
    properties.map(({ name }) => name),
  );
  const names = [...new Set([...own, ...other])];
  const data = block({ '@type': 'Dentist', ...Object.fromEntries(names.map((name) => [name, 'a'])) });
  const unexpected = (await codes(data)).filter((code) => code === 'unexpected-property');
  expect(new Set(own).size).toBe(own.length);
  expect(unexpected).toHaveLength(names.length - own.length);
});

test.each([
  ['availability', { kind: 'property', belongsTo: ['Demand', 'Offer'], takes: ['ItemAvailability'] }],
  ['actors', { supersededBy: ['actor'] }],
  ['actor', { supersedes: ['actors'] }],
  ['GenderType', { kind: 'enumeration', members: ['Female', 'Male'], valueOf: ['gender', 'suggestedGender'] }],
  ['InStock', { kind: 'member', memberOf: ['ItemAvailability'], valueOf: ['availability'] }],
  ['Pediatric', { kind: 'class', memberOf: ['MedicalSpecialty'] }],
  ['URL', { kind: 'data type', ancestors: ['Text'], properties: [] }],
  ['unknown-term', { kind: 'code', ...catalogue['unknown-term'] }],
])('%s', async (name, facts) => {
  expect(await explain(name)).toMatchObject({ name, ...facts });
});

test.each(['schema:Product', 'http://schema.org/Product', 'schema.org/Product', 'product', ' Product '])(
  '"%s" names Product',
  async (name) => expect((await explain(name)).name).toBe('Product'),
);

test.each(['Offer.price', 'Product.offers[1].price', 'price-input'])('"%s" names price', async (name) =>
  expect((await explain(name)).name).toBe('price'),
);

test.each([
  ['Prodcut', 'Did you mean Product?'],
  ['phone', 'Did you mean telephone?'],
  ['unknown-terms', 'Did you mean unknown-term?'],
  ['checksum', 'Did you mean invalid-checksum?'],
  ['RECIPE', 'may be Recipe or recipe'],
  ['constructor', /"constructor"\./],
  ['http://xmlns.com/foaf/0.1/Person', 'There is no class'],
  [undefined, 'takes the name'],
])('%s is refused', async (name, sentence) => {
  await expect(explain(name)).rejects.toThrow(sentence);
  await expect(explain(name)).rejects.toThrow(OptionError);
});

test('the terms of an extension are found by their name, unless schema.org has it', async () => {
  const validator = await createValidator({ extensions: PETS });
  const dog = await validator.explain('Dog');
  expect([dog.iri, dog.ancestors]).toEqual(['https://pets.example/Dog', ['Product', 'Thing']]);
  expect(dog.properties[0]).toMatchObject({ name: 'https://pets.example/bark', takes: ['https://pets.example/Size'] });
  expect((await validator.explain('pets:bark')).members).toEqual(['https://pets.example/Tiny']);
  expect(await validator.explain('Event')).toMatchObject({
    name: 'Event',
    seeAlso: ['event', 'https://pets.example/Event'],
  });
});

test('a profile says what it asks of a class, and of the things inside', async () => {
  const { features } = await explain('Product', { profiles: ['google'] });
  expect(features.map(({ feature }) => feature)).toEqual(['Product snippet', 'Merchant listing']);
  expect(features[1]).toMatchObject({ profile: 'google', required: ['name', 'image', 'offers'] });
  expect(features[0].within.offers.required).toEqual(['price or priceSpecification.price']);
});

test('a Dataset is explained as the root of a crate, beside what other profiles ask', async () => {
  const { features } = await explain('Dataset', { profiles: ['psych-ds', 'ro-crate'] });
  expect(features.map(({ feature, required }) => [feature, required])).toEqual([
    ['Dataset description', ['name', 'description', 'variableMeasured']],
    ['Root data entity', ['name', 'description', 'datePublished', 'license']],
  ]);
});
