import { describe, expect, test } from 'vitest';
import { featuresOf, fullName } from '../../../src/explain/features.js';
import { samplesOf } from '../../../src/explain/samples/index.js';
import { createValidator, explain, PROFILES } from '../../../src/index.js';
import { bundledVocabulary } from '../../../src/vocabulary/bundled.js';

const google = { profiles: ['google'] };

describe.each(PROFILES.filter((profile) => profile !== 'best-practice'))('%s', async (profile) => {
  const validator = await createValidator({ profiles: [profile] });
  const features = (await featuresOf([profile], bundledVocabulary())).filter(({ feature }) => !feature.retired);

  test.each(features.map((found) => [found.feature.name, found]))(
    '%s has samples without fault',
    async (name, found) => {
      const samples = samplesOf(profile, name);
      const byName = await validator.explain(`${profile}/${name}`);
      expect(byName.sample).toEqual({ profile, feature: name, data: samples[0] });
      expect(fullName(found)).toMatch(/^[a-z-]+\/[a-z\d-]+$/);
      for (const sample of samples) {
        const { messages, features: results } = await validator.validate(sample);
        expect(messages).toEqual([]);
        expect(results).toContainEqual(expect.objectContaining({ feature: name, eligible: true }));
      }
    },
  );
});

test('the sample of a property keeps what goes with it, whatever the levels of the rules', async () => {
  const { sample } = await explain('cookTime', { ...google, rules: { 'profile-recommended': 'off' } });
  expect(Object.keys(sample.data)).toEqual(['@context', '@type', 'name', 'image', 'prepTime', 'cookTime']);
});

test.each([
  ['shippingDetails', 'property', 'Merchant listing'],
  ['Event.image', 'property', 'Event'],
  ['Recipe', 'class', 'Recipe'],
  ['Bakery', 'class', 'Local business'],
  ['google/recipe', 'feature', 'Recipe'],
  ['Video', 'feature', 'Video'],
  ['merchant-listing', 'feature', 'Merchant listing'],
  ['Q&A', 'feature', 'Q&A'],
  ['FAQ', 'feature', undefined],
  ['isbn', 'property', undefined],
])('%s is a %s, with a sample of %s', async (name, kind, feature) => {
  const found = await explain(name, google);
  expect([found.kind, found.sample?.feature]).toEqual([kind, feature]);
});

test('without a profile a term has no sample, and a feature is still known', async () => {
  expect((await explain('shippingDetails')).sample).toBeUndefined();
  expect(await explain('Job posting')).toMatchObject({ kind: 'feature', profile: 'google', classes: ['JobPosting'] });
  await expect(explain('Merchant listng', google)).rejects.toThrow('Did you mean Merchant listing?');
});

test("a feature of a user's own profile says what it asks", async () => {
  const shapes = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <https://schema.org/> .
    <urn:shelf> a sh:NodeShape ; sh:name "Shelf card" ; sh:targetClass schema:Book ;
      sh:property [ sh:path schema:isbn ; sh:minCount 1 ] .`;
  expect(await explain('shelf card', { profiles: [{ name: 'library', shapes }] })).toEqual({
    ...{ kind: 'feature', name: 'Shelf card', profile: 'library', classes: ['Book'] },
    ...{ required: ['isbn'], recommended: [], within: {} },
  });
});
