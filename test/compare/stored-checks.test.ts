// Stored results may have been checked in another way than the other side.
import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { inFolder, write } from '../node/fixtures.js';
import { lamp, told } from './shop.js';

const NOINDEX = '<meta name="robots" content="noindex">';

test('results of an early release with no finding did not know noindex', async () => {
  const result = { version: 1, source: 'site/a.html', valid: true, statements: 9, types: ['Product'], messages: [] };
  inFolder({ 'old.jsonl': JSON.stringify(result), 'site/a.html': lamp(1, { head: NOINDEX }) });
  expect(await told('old.jsonl', 'site')).toEqual([
    expect.stringContaining('hold no data'),
    expect.stringContaining('early release'),
  ]);
});

test.each(['old.jsonl', 'old.json'])('%s of this release did', async (name) => {
  inFolder({ 'site/a.html': lamp(1) });
  await sdoValidate(`site -o ${name}`);
  write({ 'site/a.html': lamp(1, { head: NOINDEX }) });
  expect(await told(name, 'site')).toEqual([
    expect.stringMatching(/^error turned-noindex/),
    expect.stringContaining('hold no data'),
  ]);
});

test.each(['new.jsonl', 'new.json'])('%s, made with another profile, has lost no feature', async (name) => {
  inFolder({ 'site/a.html': lamp(1) });
  await sdoValidate(`site -p best-practice --keep-data -o ${name}`);
  expect(await told('site', name, { profiles: ['google', 'best-practice'] })).toEqual([
    'Only one side was checked with google, whose features were not compared.',
  ]);
});

test('a fault whose rule was off is not new', async () => {
  inFolder({ 'site/a.html': lamp(1, { product: { colr: 'red' } }) });
  await sdoValidate('site --rule unknown-term=off --keep-data -o old.jsonl');
  expect(await told('old.jsonl', 'site')).toEqual([]);
});

test('with other checks, only a page that changed gains an error', async () => {
  inFolder({ 'site/a.html': lamp(1), 'site/b.html': lamp(2) });
  await sdoValidate('site --keep-data -o old.jsonl');
  write({ 'site/b.html': lamp(2, { head: '<script type="application/ld+json">nothing</script>' }) });
  expect(await told('old.jsonl', 'site', { expectType: 'Book' })).toEqual([
    expect.stringMatching(/^error new-error: 1 page gained the error \S*(json|syntax)/),
    'The sides differ in expectType, so the findings of data that is the same were not compared.',
  ]);
});
