// Files as wget, browsers and editors leave them.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { sdoValidate } from '../cli/scenario.js';
import { chunked, record, response } from './archives.js';
import { BAD, GOOD, inFolder, outline, page } from './fixtures.js';

const URL = 'https://example.com/';
const rulesOf = async (input, options?) => (await validate(input, options)).messages.map(({ rule }) => rule);
const two = page(GOOD) + page(GOOD);
const link = '<https://schema.org/>; rel="http://www.w3.org/ns/json-ld#context"';

test.each([
  [
    'bytes after its gzip',
    response(URL, Buffer.concat([gzipSync(page(BAD)), Buffer.from('<!-- cached -->')]), {
      headers: { 'Content-Encoding': 'gzip' },
    }),
    ' unknown-term@3',
  ],
  ['too few bytes', response(URL, two.slice(0, -30), { headers: { 'Content-Length': two.length } }), ' dropped-data@1'],
  [
    'too few chunks',
    response(URL, chunked(two).subarray(0, -45), { headers: { 'Transfer-Encoding': 'chunked' } }),
    ' dropped-data@1',
  ],
  [
    'a linked context',
    response(URL, '{"@type":"Book","name":"Tides"}', { headers: { 'Content-Type': 'application/json', Link: link } }),
    '',
  ],
  [
    'early hints',
    record(
      'response',
      `HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n${page(BAD)}`,
      { 'WARC-Target-URI': URL },
    ),
    ' unknown-term@3',
  ],
])('a WARC record with %s', async (_, archive, findings) => {
  inFolder({ 'a.warc': archive });
  expect(await outline('a.warc')).toEqual([URL + findings]);
});

test('two captures of a URL are two tests in JUnit', async () => {
  const { stdout } = await sdoValidate('- -f junit', { stdin: response(URL, page(GOOD)).toString().repeat(2) });
  expect(stdout.match(/(?<=<testcase .* name=")[^"]*/g)).toEqual([URL, `${URL} (2)`]);
});

test('the annotations for GitHub say when some will not be shown', async () => {
  const report = async (count) => (await sdoValidate('- -f github', { stdin: `${BAD}\n`.repeat(count) })).stdout;
  expect(await report(10)).not.toContain('GitHub shows');
  expect(await report(11)).toContain(
    'GitHub shows only 10 annotations of each level for a step, and this one has 11 errors.',
  );
});

test('MHTML that is cut off inside a script is checked up to there', async () => {
  const head = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n\n';
  expect(await rulesOf(head + two.slice(0, -30))).toEqual(['truncated-mhtml']);
});

test('JSON Lines in a folder is checked although its data begins late, and named if none is in sight', async () => {
  const other = `${JSON.stringify({ log: 'a'.repeat(1000) })}\n`;
  inFolder({
    'a/late.jsonl': other.repeat(100) + BAD,
    'a/log.jsonl': other.repeat(100),
    'a/long.jsonl': other.repeat(17_000),
  });
  const notices: string[] = [];
  const lines = await outline('a', { onNotice: (source, notice) => notices.push(`${source}: ${notice}`) });
  expect([lines.length, lines.at(-1)]).toEqual([101, 'a/late.jsonl:101 unknown-term@101']);
  expect(notices).toEqual([
    'a/long.jsonl: Skipped, since its first 16 MB hold no JSON-LD. To check it, name it.',
    'a: Skipped 2 files (2 .jsonl).',
  ]);
});

test('RDF that is not UTF-8 gets a warning, unless its encoding is stated or it is a page', async () => {
  const json = GOOD.replace('Tides', 'Café');
  const latin = (text) => Buffer.from(text, 'latin1');
  expect(await rulesOf(latin(json))).toEqual(['not-utf-8']);
  expect(await rulesOf(latin('_:a <http://schema.org/name> "Café" .\n'))).toEqual(['not-utf-8']);
  expect(
    await rulesOf(Buffer.concat([Buffer.from(`# ééé`), latin('é\n_:a <http://schema.org/name> "A" .\n')])),
  ).toEqual(['not-utf-8']);
  expect(await rulesOf(latin(json), { encoding: 'latin1' })).toEqual([]);
  expect(await rulesOf(latin(page(json)))).toEqual([]);
  expect(await rulesOf(Buffer.from(json))).toEqual([]);
});
