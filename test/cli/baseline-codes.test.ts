import { expect, test } from 'vitest';
import { Entries } from '../../src/cli/files/baseline-entries.js';
import { validate } from '../../src/index.js';

const { messages } = await validate(
  { '@context': 'https://schema.org', '@type': 'Recipe', name: 'Soup', image: 'https:null', description: '' },
  { profiles: ['google'] },
);
const taken = (entry, hasOldCodes) =>
  [...new Entries(hasOldCodes).add({ ...entry, count: 1 }).take(messages)].map(({ property }) =>
    property.split('/').pop(),
  );

test.each([
  [{ code: 'empty-value', path: 'Recipe.description', about: '' }, ['description']],
  [{ code: 'profile-required', path: 'Recipe', about: 'author' }, ['author']],
  [{ code: 'empty-value', path: 'Recipe.alternateName', about: '' }, []],
  [{ code: 'profile-required', path: 'Article', about: 'author' }, []],
])('an old file accepts the fault of %j under its code of today', (entry, properties) => {
  expect(taken(entry, true)).toEqual(properties);
  expect(taken(entry, false)).toEqual([]);
});

test('an old file accepts a value under another code only if it is the same value', async () => {
  const { messages } = await validate({ '@context': 'https://schema.org', '@type': 'Brand', logo: 'https:null' });
  const entry = { code: 'nonstandard-value', path: 'Brand.logo', count: 1 } as const;
  expect([...new Entries(true).add({ ...entry, about: 'https:null' }).take(messages)]).toEqual(messages);
  expect([...new Entries(true).add({ ...entry, about: 'https:/a' }).take(messages)]).toEqual([]);
});
