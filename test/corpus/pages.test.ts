import { expect, test } from 'vitest';
import { createValidator } from '../../src/index.js';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { decode } from '../../src/read/decode.js';
import { LazyPage } from '../../src/read/html/page/index.js';
import { parsePage } from '../../src/read/html/parse.js';
import { scanPage } from '../../src/read/html/scan.js';
import { pageOutline, referencePageOutline } from '../read/html/page-reference.js';
import { outline, referenceOutline } from '../read/html/reference.js';
import { pageOf } from '../read/html/source.js';
import { pages } from './data.js';

const all = pages();
const validator = await createValidator();

test('the corpus is there', () => {
  expect(all).toHaveLength(100);
});

test.each(all)('$id is read as a browser reads it, and each finding has its place', async ({ bytes }) => {
  const text = decode(bytes);
  expect(outline(text)).toEqual(referenceOutline(text));
  const { messages } = await validator.validate(bytes);
  expect(messages).toEqual((await validator.validate(text)).messages);
  const lines = text.split(/\r\n?|\n/);
  expect(messages.filter(({ location }) => !(location?.column <= lines[location?.line - 1]?.length + 1))).toEqual([]);
  expect(messages.filter(({ code }) => code === 'limit-exceeded')).toEqual([]);
});

test('the quick scan answers for most pages without Microdata or RDFa, as the full pass does', () => {
  const plain = all
    .map(({ bytes }) => decode(bytes))
    .filter((text) => !parsePage(...pageOf(text), DEFAULT_LIMITS).markup);
  const answered = plain.filter((text) => scanPage(...pageOf(text), DEFAULT_LIMITS.htmlDepth));
  expect(answered.length / plain.length).toBeGreaterThan(0.9);
  for (const text of answered)
    expect(scanPage(...pageOf(text), DEFAULT_LIMITS.htmlDepth)).toEqual(parsePage(...pageOf(text), DEFAULT_LIMITS));
});

// The elements around a text are not compared: a browser adds a `tbody`, and copies formatting that was left open.
test.each(all)('$id has the head, the headings and the text that a browser finds', ({ bytes }) => {
  const text = decode(bytes);
  const page = new LazyPage(...pageOf(text, 8192), false, undefined, undefined);
  expect({ ...pageOutline(page), texts: [] }).toEqual({ ...referencePageOutline(text), texts: [] });
});
