import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BAD, GOOD, inFolder, page } from '../node/fixtures.js';
import { sdoValidate } from './scenario.js';

const person = (members: object) =>
  JSON.stringify({ '@context': 'http://schema.org', '@id': 'https://example.com/p', ...members });

test('normalize merges its inputs by IRI', async () => {
  inFolder({ 'a.html': page(person({ name: 'Ada' })), 'b.jsonl': person({ telephone: '(202) 555-0100' }) });
  expect(await sdoValidate('normalize . --to canonical --default-region US')).toEqual({
    status: 0,
    stdout:
      '<https://example.com/p> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <https://schema.org/Thing> .\n<https://example.com/p> <https://schema.org/name> "Ada" .\n<https://example.com/p> <https://schema.org/telephone> "+12025550100" .\n',
    stderr: '',
  });
});

test('normalize writes JSON-LD by default, and its findings to standard error', async () => {
  const { status, stdout, stderr } = await sdoValidate('normalize -', { stdin: BAD });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ '@type': 'Book', autor: 'A. Writer' });
  expect(stderr).toMatch(/^<stdin>:1:\d+ error unknown-term \[unknown-property\]\n[^]*\n1 error in 1 source/);
});

test('normalize goes on past an unreadable source, and writes nothing without a readable one', async () => {
  inFolder({ 'a.jsonld': GOOD });
  expect(await sdoValidate('normalize gone a.jsonld')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('Tides'),
  });
  expect(await sdoValidate('normalize gone')).toMatchObject({ status: 2, stdout: '' });
});

test('export names a class that it does not know', async () => {
  expect(await sdoValidate('export --class Recipie')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Recipie'),
  });
});

test('normalize --json-numbers writes a decimal as a number', async () => {
  const stdin = '{ "@context": "https://schema.org", "@type": "Offer", "price": "9.5" }';
  expect(JSON.parse((await sdoValidate('normalize --json-numbers', { stdin })).stdout).price).toBe(9.5);
});

test.each([
  ['-o out.ttl', /^@prefix/],
  ['-o out.ttl --to jsonld', /^\{/],
  ['-o out.ts', /^\{/],
])('normalize %s takes its form from the flag, and then from the name', async (flags, start) => {
  inFolder({ 'a.jsonld': GOOD });
  await sdoValidate(`normalize a.jsonld ${flags}`);
  expect(readFileSync(flags.split(' ')[1], 'utf8')).toMatch(start);
});

test('an error in one of several extensions names its file', async () => {
  inFolder({ 'a.ttl': '<urn:a> a <urn:b> .', 'b.ttl': '@prefix : <urn:> . :a :b .' });
  expect((await sdoValidate('export --extension a.ttl --extension b.ttl')).stderr).toContain('b.ttl cannot be read');
});
