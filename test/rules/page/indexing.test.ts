import { describe, expect, test } from 'vitest';
import { validate } from '../../../src/index.js';
import { toBeValidStructuredData } from '../../../src/matchers/index.js';
import { validateSources } from '../../../src/node/index.js';
import { parseStored } from '../../../src/report/stored.js';
import { Totals } from '../../../src/report/totals.js';
import { featureTallies, verdict } from '../../../src/report/verdict.js';
import { inFolder } from '../../node/fixtures.js';
import { reply, serve } from '../../node/server.js';

const TRAIL = JSON.stringify({
  '@context': 'https://schema.org',
  '@type': 'BreadcrumbList',
  itemListElement: [
    { '@type': 'ListItem', position: 1, name: 'Nets', item: 'https://example.com/nets' },
    { '@type': 'ListItem', position: 2, name: 'Trawls' },
  ],
});
const page = (head = '', json = TRAIL) =>
  `<!doctype html>\n${head}\n<script type="application/ld+json">${json}</script>`;
const canonical = (url) => `<link rel="canonical" href="${url}">`;
const NOINDEX = '<meta name="robots" content="noindex">';
const google = { profiles: ['google' as const] };

async function indexables(inputs, options?) {
  const found: unknown[] = [];
  for await (const result of validateSources(inputs, options))
    found.push('failure' in result ? result : result.indexable);
  return found;
}

describe.each([
  ['a plain page', ''],
  ['a page with Microdata', '<p itemscope></p>'],
])('robots tags in %s', (_, body) => {
  test.each([
    [NOINDEX, false],
    ['<META NAME=ROBOTS CONTENT="NOFOLLOW,NOINDEX">', false],
    ['<meta content="none" name="googlebot">', false],
    ['<meta name="robots" content="max-snippet:-1 noindex">', false],
    [`<meta name="robots" content="index"><body>${NOINDEX}`, false],
    ['<meta name="robots" content="index, max-image-preview: none">', undefined],
    ['<meta name="robots" content="noimageindex, nofollow">', undefined],
    ['<meta name="googlebot-news" content="noindex">', undefined],
    ['<meta name="description" content="robots noindex">', undefined],
    [`<!-- ${NOINDEX} -->`, undefined],
    [`<template>${NOINDEX}</template>`, undefined],
    [`<script>write('${NOINDEX}')</script>`, undefined],
  ])('%s', async (head, indexable) => {
    expect((await validate(page(head) + body)).indexable).toBe(indexable);
  });
});

test.each([
  ['noindex', false],
  ['Googlebot: nofollow, none', false],
  ['otherbot: noindex, googlebot: noindex', false],
  ['unavailable_after: 25 Jun 2090 15:00:00 PST, noindex', false],
  [['otherbot: nofollow', 'noindex'], false],
  ['otherbot: nofollow, noindex', undefined],
  ['googlebot: max-image-preview:none', undefined],
])('X-Robots-Tag: %s', async (value, indexable) => {
  const { origin } = await serve({ '/': reply('text/html', page(), { 'X-Robots-Tag': value }) });
  expect(await indexables(origin)).toEqual([indexable]);
});

test.each([
  ['https://example.com/a', '/b', false],
  ['https://example.com/a', 'https://example.com/', false],
  ['https://example.com/a', 'https://example.org/b', false],
  ['https://example.com/de/a', '/a', false],
  ['https://example.com/a?page=2', '/a', false],
  ['https://example.com/a?id=1', '/a?id=2', false],
  ['http://localhost:3000/a', 'https://example.com/', false],
  ['https://example.com/a?utm_source=b#c', 'http://www.example.com/a/', undefined],
  ['https://example.com/a/index.html', '/a', undefined],
  ['https://example.com/caf%c3%a9', '/café', undefined],
  ['https://example.com/', '/a', undefined],
  ['https://example.com/docs', '/docs/a', undefined],
  ['http://localhost:3000/a.html', 'https://example.com/a', undefined],
  ['https://preview.example.net/pr-12/a', 'https://example.com/a', undefined],
  ['https://preview.example.net/pr-12/index.html', 'https://example.com/', undefined],
  ['file:///site/dist/a.html', 'https://example.com/b', undefined],
  [undefined, 'https://example.com/b', undefined],
])('at %s, a canonical link to %s', async (baseIRI, url, indexable) => {
  expect((await validate(page(canonical(url)), { baseIRI })).indexable).toBe(indexable);
});

test('a Link header names the canonical page, unless the tag contradicts it', async () => {
  const link = '</a.css>; rel=preload, </b>; rel="canonical"';
  const { origin } = await serve({
    '/': reply('text/html', page(), { link }),
    '/b': reply('text/html', page(), { link }),
    '/c': reply('text/html', page(canonical('/c')), { link }),
  });
  expect(await indexables([origin, `${origin}/b`, `${origin}/c`])).toEqual([false, undefined, undefined]);
});

test.each([undefined, 'https://example.com', 'https://example.com/docs'])(
  'a built folder, with the base %s',
  async (baseIRI) => {
    inFolder({ 'dist/a.html': page(canonical('https://example.com/docs/a')), 'dist/b.html': page(NOINDEX) });
    expect(await indexables('dist', { baseIRI })).toEqual([undefined, false]);
  },
);

test('an archive keeps every header', async () => {
  const http = `HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nX-Robots-Tag: noindex\r\nX-Robots-Tag: noarchive\r\n\r\n${page()}`;
  const head = 'WARC/1.1\r\nWARC-Type: response\r\nWARC-Target-URI: https://example.com/a';
  inFolder({ 'a.warc': `${head}\r\nContent-Length: ${http.length}\r\n\r\n${http}\r\n\r\n` });
  expect(await indexables('a.warc')).toEqual([false]);
});

test('the matcher reads the headers of a response', async () => {
  const passes = async (headers) =>
    (await toBeValidStructuredData(new Response(page(), { headers }), { ...google, maxWarnings: 0 })).pass;
  expect([await passes({}), await passes({ 'X-Robots-Tag': 'noindex' })]).toEqual([true, false]);
});

test('headers that could not be read are refused', async () => {
  await expect(validate(page(), { response: { headers: new Headers() as never } })).rejects.toThrow('"response"');
});

test('with google, a feature gets one warning at the tag, and stays eligible', async () => {
  const { messages, features } = await validate(page(NOINDEX), { ...google, expectFeatures: ['Breadcrumb'] });
  expect(messages).toMatchObject([{ rule: 'google/noindex', severity: 'warning', location: { line: 2 } }]);
  expect(features).toMatchObject([{ eligible: true }]);
});

test('there is no warning without a feature, without google, or for a canonical link', async () => {
  const thing = '{ "@context": "https://schema.org", "@type": "Thing", "name": "Nets" }';
  expect((await validate(page(NOINDEX, thing), google)).messages).toEqual([]);
  expect((await validate(page(NOINDEX))).messages).toEqual([]);
  expect((await validate(page(canonical('/b')), { ...google, baseIRI: 'https://example.com/a' })).messages).toEqual([]);
});

test('totals count such pages apart, also from stored results', async () => {
  const totals = new Totals();
  for (const head of ['', NOINDEX])
    totals.add(parseStored(JSON.stringify({ source: 'a', ...(await validate(page(head), google)) })) as never);
  expect(featureTallies(totals)).toBe('google: Breadcrumb: 2 of 2 eligible (1 not indexable)\n');
  expect(verdict(totals)).toContain('1 source with features is not indexable');
});
