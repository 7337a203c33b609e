import { expect, test } from 'vitest';
import { Entries } from '../../src/cli/files/baseline-entries.js';
import { validate } from '../../src/index.js';

const ID = 'https://shop.example/lamp';
const page = (product) => ({
  '@context': 'https://schema.org',
  '@graph': [
    { '@type': 'WebPage', '@id': ID, name: 'Lamp', datePublished: 'soon' },
    { '@type': 'Product', '@id': ID, name: 'Lamp', ...product },
  ],
});
const pathsOf = async (input) => (await validate(input)).messages.map(({ path, mergedPath }) => [path, mergedPath]);

test('a finding is on the thing that states the value', async () => {
  expect(await pathsOf(page({ offers: { '@type': 'Offer', availability: 'Plenty' } }))).toEqual([
    ['WebPage.datePublished', undefined],
    ['Product.offers.availability', 'WebPage.offers.availability'],
  ]);
});

test('a nested description keeps the way to it', async () => {
  const input = {
    '@context': 'https://schema.org',
    '@graph': [
      { '@type': 'WebPage', '@id': ID },
      { '@type': 'Review', itemReviewed: { '@type': 'Product', '@id': ID, releaseDate: 'soon' } },
    ],
  };
  expect(await pathsOf(input)).toEqual([['Review.itemReviewed.releaseDate', 'WebPage.releaseDate']]);
});

test('one thing with two types is named by the first', async () => {
  const input = { '@context': 'https://schema.org', '@type': ['WebPage', 'Product'], '@id': ID, releaseDate: 'soon' };
  expect(await pathsOf(input)).toEqual([['WebPage.releaseDate', undefined]]);
});

test('a baseline that has the path of the first thing accepts the finding', async () => {
  const { messages } = await validate(page({ releaseDate: 'later' }));
  const entries = new Entries().add({
    code: 'unexpected-value',
    path: 'WebPage.releaseDate',
    about: 'later',
    count: 1,
  });
  expect([...entries.take(messages)].map(({ path }) => path)).toEqual(['Product.releaseDate']);
});
