import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BAD, DOUBTFUL, GOOD, inFolder, page, write } from '../node/fixtures.js';
import { findings, refusal, sdoValidate } from './scenario.js';

const offers = (...prices: string[]) =>
  page(
    JSON.stringify(
      {
        '@context': 'https://schema.org',
        '@type': 'Product',
        offers: prices.map((price) => ({ '@type': 'Offer', price })),
      },
      null,
      2,
    ),
  );
const accepted = () => Object.keys(JSON.parse(readFileSync('b.json', 'utf8')).findings);

async function adopt() {
  inFolder({ 'site/a.html': offers('$5'), 'site/b.html': page(BAD), 'site/c.jsonl': `${DOUBTFUL}\n${BAD}\n` });
  expect(await sdoValidate('site --baseline b.json --update-baseline')).toMatchObject({
    status: 0,
    stderr: 'sdo-validate: Wrote 4 findings to b.json.\n',
  });
}

test.each([
  ['nothing changes', {}, [0]],
  [
    'lines and items move',
    { 'site/a.html': `\n\n${offers('1', '$5')}`, 'site/c.jsonl': `${GOOD}\n${BAD}\n${DOUBTFUL}` },
    [0],
  ],
  ['a fault is fixed', { 'site/b.html': page(GOOD) }, [0]],
  ['a fault comes once more', { 'site/a.html': offers('$5', '$5') }, [1, 'site/a.html warning nonstandard-value']],
  ['another value is at fault', { 'site/a.html': offers('$6') }, [1, 'site/a.html warning nonstandard-value']],
  [
    'another term is at fault',
    { 'site/b.html': page(BAD.replace('autor', 'auhtor')) },
    [1, 'site/b.html error unknown-term'],
  ],
  ['a new file has a known fault', { 'site/d.html': page(BAD) }, [1, 'site/d.html error unknown-term']],
])('when %s', async (_, changes, expected) => {
  await adopt();
  write(changes);
  expect(await findings('site --baseline b.json --max-warnings 0')).toEqual(expected);
});

describe('when the messages were worded otherwise', () => {
  const book = (members: object) => JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', ...members });
  const recipe = (members: object) => book({ '@type': 'Recipe', ...members });
  const stray = (name: string) => `<!doctype html><b itemprop="${name}">A</b>${page(GOOD)}`;
  const FLAGS = '--baseline b.json --profile google --rule profile-recommended=off';
  const DROPPED = { code: 'dropped-data', count: 1 };
  const REQUIRED = { code: 'profile-required', path: 'Recipe', count: 1 };
  const TYPE = { code: 'unknown-term', path: 'Book.author.@type', count: 1 };

  test.each([
    [
      1,
      { code: 'unknown-term', path: 'Book.autor', about: 'What is autor?', count: 1 },
      BAD,
      BAD.replace('autor', 'auhtor'),
    ],
    [
      1,
      { ...TYPE, about: 'No "Persn" here.' },
      book({ author: { '@type': 'Persn' } }),
      book({ author: { '@type': 'Prson' } }),
    ],
    [
      1,
      { ...REQUIRED, about: 'Add an "image".' },
      recipe({ name: 'Soup' }),
      recipe({ image: 'https://example.com/a.jpg' }),
    ],
    [1, { ...TYPE, path: 'Book.author.0', about: 'No property "0".' }, book({ author: { 0: 'A', 1: 'B' } }), BAD],
    [1, { ...DROPPED, about: 'This is lost.' }, stray('name'), BAD],
    [2, { ...REQUIRED, about: 'image' }, recipe({ name: 'Soup' }), recipe({ image: 'https://example.com/a.jpg' })],
    [2, { ...DROPPED, about: 'name' }, stray('name'), stray('url')],
    [2, DROPPED, stray('name'), BAD],
  ])('version %i accepts %j, and no other fault', async (version, entry, same, other) => {
    inFolder({ a: same, 'b.json': JSON.stringify({ version, findings: { a: [entry] } }) });
    expect(await findings(`a ${FLAGS}`)).toEqual([0]);
    write({ a: other });
    expect(await findings(`a ${FLAGS}`)).toEqual([expect.any(Number), expect.stringMatching(/^a (error|warning) /)]);
  });

  test('version 1 tells two faults apart whose words are still the same', async () => {
    inFolder({ a: stray('name') });
    const message =
      'The itemprop "name" is outside any item, so readers drop it; put it inside an element with itemscope.';
    write({ 'b.json': JSON.stringify({ version: 1, findings: { a: [{ ...DROPPED, about: message }] } }) });
    expect(await findings('a --baseline b.json')).toEqual([0]);
    write({ a: stray('url') });
    expect(await findings('a --baseline b.json')).toEqual([0, 'a warning dropped-data']);
  });

  test('a new fault of a property does not use up the entry of a fault of the markup', async () => {
    const book = (members) => ({ '@type': 'Book', '@id': '#a', ...members });
    const graph = [book({ name: 'Tides' }), book({ name: 'Reefs' })];
    const old = { version: 1, findings: { a: [{ code: 'merged-nodes', about: 'Other words.', count: 1 }] } };
    inFolder({
      a: JSON.stringify({ '@context': 'https://schema.org', '@graph': graph }),
      'b.json': JSON.stringify(old),
    });
    expect(await findings('a --baseline b.json')).toEqual([0, 'a warning merged-nodes']);
  });

  test('an update of version 1 still accepts the findings of the sources that it did not check', async () => {
    const old = { version: 1, findings: { a: [{ ...REQUIRED, about: 'Add an "image".' }] } };
    inFolder({ a: recipe({ name: 'Soup' }), c: BAD, 'b.json': JSON.stringify(old) });
    await sdoValidate(`c ${FLAGS} --update-baseline`);
    expect(JSON.parse(readFileSync('b.json', 'utf8'))).toEqual({
      version: 3,
      pages: { c: { types: { Book: 1 } } },
      findings: {
        a: [{ ...REQUIRED, sentence: 'Add an "image".' }],
        c: [{ code: 'unknown-term', path: 'Book.autor', count: 1 }],
      },
    });
    expect(await findings(`a c ${FLAGS}`)).toEqual([0]);
  });
});

test('it holds from another folder, and the verdict says what it accepts', async () => {
  await adopt();
  process.chdir('site');
  expect((await sdoValidate('b.html --baseline ../b.json')).stdout).toBe(
    'No errors in 1 source (2 statements checked). The baseline accepts 1 finding.\n',
  );
});

test('it holds however an accent is written', async () => {
  inFolder({ 'caf\u00e9.html': offers('5 \u00e9cus') });
  expect((await sdoValidate('. --baseline b.json --update-baseline')).stderr).toContain('Wrote 1 finding');
  write({ 'b.json': readFileSync('b.json', 'utf8').normalize('NFD') });
  expect(await findings('. --baseline b.json')).toEqual([0]);
});

test('an update drops what is fixed or gone, and keeps what it did not check', async () => {
  await adopt();
  write({ 'site/a.html': offers('5') });
  rmSync('site/b.html');
  await sdoValidate('site/a.html --baseline b.json --update-baseline');
  expect(accepted()).toEqual(['site/c.jsonl']);
});

test.each([
  ['--baseline new.json', 'The baseline new.json does not exist. Write it with --update-baseline.'],
  ['--baseline a.json --update-baseline', 'The baseline a.json must be a JSON object with "version": 3.'],
  ['--baseline settings.json --update-baseline', 'settings.json is not a baseline: it has no object "findings".'],
  [
    '--baseline newer.json --update-baseline',
    'The baseline newer.json has version 4, which needs a newer sdo-validate.',
  ],
  [
    '--baseline edited.json',
    'In the baseline edited.json, each finding of a.json needs "code" and "count", and its other members must be strings.',
  ],
])('%s is refused', async (flags, sentence) => {
  inFolder({
    'a.json': BAD,
    'settings.json': '{ "version": 1 }',
    'newer.json': '{ "version": 4 }',
    'edited.json': '{ "version": 1, "findings": { "a.json": [{}] } }',
  });
  expect(await sdoValidate(`a.json ${flags}`)).toEqual(refusal(sentence));
  expect(readFileSync('a.json', 'utf8')).toBe(BAD);
});

test.each([
  ['$5', [0]],
  ['$6', [1, 'a.html error profile-required']],
])(
  "an entry under the code of a value's warning accepts a profile's error about that value alone: %s",
  async (price, expected) => {
    inFolder({ 'a.html': offers('$5').replace('"offers"', '"name": "Kettle", "offers"') });
    await sdoValidate('a.html --baseline b.json --update-baseline');
    write({ 'a.html': offers(price).replace('"offers"', '"name": "Kettle", "offers"') });
    const run = await findings('a.html --baseline b.json --profile google --rule profile-recommended=off');
    expect(run).toEqual(expected);
  },
);
