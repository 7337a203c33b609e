import { expect, test } from 'vitest';
import * as matchers from '../src/matchers/index.js';
import { sdoValidate } from './cli/scenario.js';
import { BAD, DOUBTFUL, GOOD, page } from './node/fixtures.js';

expect.extend(matchers);

const failureOf = async (received, options?) => {
  const { pass, message } = await matchers.toBeValidStructuredData(received, options);
  expect(pass).toBe(false);
  return message();
};

const element = (outerHTML) => ({ outerHTML, cloneNode() {} });
const CARRIERS = {
  text: (json) => json,
  bytes: (json) => Buffer.from(page(json)),
  'an object': JSON.parse,
  'an element': (json) => element(page(json)),
  'a document or a fragment': (json) => ({ children: [element('<p></p>'), element(page(json))], cloneNode() {} }),
  'a response': (json) => new Response(page(json)),
};

test.each(Object.entries(CARRIERS))('%s passes or fails by its data', async (_, carry) => {
  await expect(carry(GOOD)).toBeValidStructuredData();
  await expect(carry(BAD)).not.toBeValidStructuredData();
  expect(await failureOf(carry(BAD))).toContain('error unknown-term');
});

test('a failure shows the text report', async () => {
  const { stdout } = await sdoValidate('-', { stdin: page(BAD) });
  const [finding] = stdout.replace('<stdin>', 'received').split('\n\n');
  expect(finding).toContain('^^^');
  await expect(expect(page(BAD)).toBeValidStructuredData()).rejects.toThrow(
    `Expected valid structured data.\n\n${finding}\n\n1 error`,
  );
});

test('a failure of .not says what was checked', async () => {
  await expect(expect(GOOD).not.toBeValidStructuredData()).rejects.toThrow(/^Expected invalid .*\n\nNo errors/);
});

test('a value with no data fails, unless that rule is changed', async () => {
  expect(await failureOf('<p>Loading</p>')).toContain('error no-data');
  await expect('<p>Loading</p>').toBeValidStructuredData({ rules: { 'no-data': 'off' } });
});

test('warnings pass up to maxWarnings', async () => {
  await expect(DOUBTFUL).toBeValidStructuredData();
  await expect(DOUBTFUL).toBeValidStructuredData({ maxWarnings: 1 });
  expect(await failureOf(DOUBTFUL, { maxWarnings: 0 })).toMatch(/^Expected at most 0 warnings\.[^]*empty-value/);
});

test('the options of the library apply', async () => {
  await expect(GOOD).toBeValidStructuredData({ expectType: 'CreativeWork' });
  await expect(GOOD).not.toBeValidStructuredData({ expectType: 'Recipe' });
});

test('a response can still be read', async () => {
  const response = new Response(GOOD);
  await expect(response).toBeValidStructuredData();
  expect(await response.text()).toBe(GOOD);
});

test.each([
  [null, {}, 'not null'],
  [Promise.resolve(GOOD), {}, 'await it first'],
  [GOOD, { profile: 'google' }, 'did you mean profiles?'],
  [GOOD, { maxWarnings: -1 }, '"maxWarnings" must be a number'],
])('a mistake in the call is an error, also under .not: %s', async (received, options, cause) => {
  await expect(expect(received).not.toBeValidStructuredData(options)).rejects.toThrow(cause);
});

test('a response is read with the charset and the context that its headers give', async () => {
  const link = '<https://schema.org/>; rel="http://www.w3.org/ns/json-ld#context"';
  const headers = { 'content-type': 'application/json; charset=iso-8859-1', link };
  const response = new Response(Buffer.from('{"@type":"Book","name":"Café"}', 'latin1'), { headers });
  await expect(response).toBeValidStructuredData({ maxWarnings: 0 });
});

test.each([
  [
    'a template',
    page('{"@context": "https://schema.org", "@type": "Book", "name": {{ .Title }}}'),
    'error unread-data',
  ],
  ['a stub', '<!doctype html><meta http-equiv="refresh" content="0; url=/login">', 'error no-data'],
])('%s does not pass for a page', async (_, text, finding) => {
  expect(await failureOf(text)).toContain(finding);
});
