import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { isSamePage, pageKey, prepareSites, siteOf } from '../../src/values/addresses.js';

test('the google profile tells sites under one public suffix apart', async () => {
  const eligibility = async (...hosts) => {
    const itemListElement = hosts.map((host, at) => ({
      '@type': 'ListItem',
      position: at + 1,
      url: `https://${host}/${at}`,
    }));
    const list = { '@context': 'https://schema.org', '@type': 'ItemList', itemListElement };
    return (await validate(JSON.stringify(list), { profiles: ['google'] })).features.map(({ eligible }) => eligible);
  };
  expect(await eligibility('a.co.uk', 'b.co.uk')).toEqual([false]);
  expect(await eligibility('a.co.uk', 'shop.a.co.uk')).toEqual([true]);
});

test.each([
  ['https://a.org/', 'http://www.A.org/index.html#top', true],
  ['https://a.org/b/', 'https://a.org/b/index.php', true],
  ['https://a.org/b?c=1', 'https://a.org/b.html?c=1', true],
  ['https://a.org/b?c=1', 'https://a.org/b?c=2', false],
  ['https://a.org/reindex', 'https://a.org/re', false],
  ['https://a.php', 'https://a', false],
  ['https://a.org', 'https://a.org:8080', false],
])('%s and %s are one page: %s', (one, other, expected) => {
  expect(pageKey(one) === pageKey(other)).toBe(expected);
  expect(isSamePage(new URL(one), new URL(other))).toBe(expected);
});

test.each([
  ['https://a.org/', 'http://shop.A.org:8080/b', true],
  ['https://www.a.co.uk', 'https://shop.a.co.uk', true],
  ['https://a.co.uk', 'https://b.co.uk', false],
  ['https://a.github.io', 'https://b.github.io', false],
  ['http://192.0.2.1', 'http://198.51.2.1', false],
  ['https://a.org', 'https://a.com', false],
])('%s and %s are one site: %s', async (one, other, expected) => {
  await prepareSites([one, other]);
  expect(siteOf(one) === siteOf(other)).toBe(expected);
});
