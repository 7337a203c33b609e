import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';

const url = 'https://a.example/1';
const BOOK = { '@context': 'https://schema.org', '@type': 'Book', autor: 'A' };
const TEXT = JSON.stringify(BOOK);

async function check(row: object | string) {
  const stdin = typeof row === 'string' ? row : JSON.stringify(row);
  return JSON.parse((await sdoValidate('- --input-format jsonl -f jsonl', { stdin })).stdout);
}

test.each([
  [{ url, jsonld: BOOK }, ['unknown-term']],
  [{ 'json-ld': [BOOK], status: 200, pageUrl: url }, ['unknown-term']],
  [{ url, json_ld: TEXT }, ['unknown-term']],
  [{ url, jsonLd: [TEXT, TEXT] }, ['unknown-term', 'unknown-term']],
  [{ url, data: BOOK }, ['unknown-term']],
  [{ url, jsonld: BOOK, microdata: [BOOK] }, ['unknown-term', 'unknown-term']],
  [{ url, html: `<script type="application/ld+json">${TEXT}</script>` }, ['unknown-term']],
  [{ url, jsonld: null }, ['no-data']],
  [{ url, jsonld: { '@type': 'Book' } }, ['missing-context']],
  [{ url: 'https://u:secret@a.example/1', jsonld: BOOK }, ['unknown-term']],
])('%j keeps its URL', async (row, codes) => {
  const result = await check(row);
  expect([result.url, result.messages.map(({ code }: { code: string }) => code)]).toEqual([url, codes]);
});

test('columns count in the row, and the URL is the base', async () => {
  const row = JSON.stringify({ url, jsonld: { ...BOOK, '@id': '#b' } });
  expect((await check(row)).messages).toMatchObject([
    { focus: `${url}#b`, location: { column: row.indexOf('"autor') + 1 } },
  ]);
});

test.each([
  { url, data: BOOK, '@context': 'https://schema.org' },
  { url, data: { a: 1 } },
  `{"url":"${url}" "jsonld":${TEXT}}`,
])('%j is read whole', async (row) => expect((await check(row)).url).toBeUndefined());
