import { expect, test } from 'vitest';
import type { Outcome, SourceMessage } from '../../src/report/result.js';
import { empty, fixable, lacks, price, recipe, render, result, typo } from './runs.js';

const NO_DATA: SourceMessage = { code: 'no-data', severity: 'info', message: 'None.' };
const paragraphs = async (...outcomes: Outcome[]) => (await render('text', outcomes)).split('\n\n').slice(0, -1);

test.each<[string, Outcome[], string]>([
  ['no data', [empty('a', NO_DATA)], 'Nothing was checked. 1 source held no data.'],
  ['no data, and the note turned off', [empty('a')], 'Nothing was checked. 1 source held no data.'],
  ['only foreign data', [result('a', NO_DATA)], 'Nothing was checked. 1 source held no data.'],
  [
    'no data, and a warning',
    [empty('a', price(''))],
    '1 warning in 1 source (0 statements checked). 1 source held no data.',
  ],
  ['some data', [empty('a'), result('b')], 'No errors in 2 sources (2 statements checked). 1 source held no data.'],
  ['data that cannot be read', [empty('a', typo())], '1 error in 1 source (0 statements checked).'],
  [
    'fixes of both kinds',
    [result('a', fixable(true), fixable(false), fixable(false))],
    '3 errors in 1 source (2 statements checked). 1 finding can be fixed with --fix, and 2 more with --unsafe-fixes.',
  ],
  [
    'an unsafe fix',
    [result('a', fixable(false))],
    '1 error in 1 source (2 statements checked). 1 finding can be fixed with --fix --unsafe-fixes.',
  ],
  ['a fix on the web', [result('https://example.com/', fixable(true))], '1 error in 1 source (2 statements checked).'],
])('the closing line for %s', async (_, outcomes, line) => {
  expect((await render('text', outcomes)).split('\n').at(-2)).toBe(line);
});

test('one cause is one entry, which names its other places and values', async () => {
  const prices = ['$5', '$5', '$6', '$7', '$8', '$9', '$10', '$11'].map(price);
  expect(await paragraphs(result('a', ...prices))).toEqual([
    `a:9:1 warning nonstandard-value [price-format] (8 times)
  "$5" has a sign.
  at Product.offers[0].price
  also at 10:1, 11:1 "$6", 12:1 "$7", 13:1 "$8", 14:1 "$9" and 2 others`,
  ]);
});

test('errors come first, also a recommendation that was made one', async () => {
  const entries = await paragraphs(result('a', price('$5'), { ...lacks('video'), severity: 'error' }, typo()));
  expect(entries.map((entry) => entry.split('\n')[0])).toEqual([
    'a:1:1 error profile-recommended [google/video]',
    'a:3:5 error unknown-term [unknown-property]',
    'a:9:1 warning nonstandard-value [price-format]',
  ]);
});

test('eligibility comes first, then errors, and each node has one line of recommendations', async () => {
  const steps = [0, 1].map((index) => lacks('url', `Recipe.step[${index}]`));
  const messages = [lacks('video'), price('$5'), ...steps, lacks('nutrition.calories'), typo()];
  const eligible = { ...recipe, eligible: true, missingRequired: [] };
  const features = [
    { ...recipe, invalidRequired: ['name'], notes: ['It is hidden.'], documentation: 'https://example.com/recipe' },
    eligible,
    { ...eligible, feature: 'Video' },
    eligible,
    { ...recipe, feature: 'How-to (retired)', missingRequired: [], retired: true as const },
  ];
  expect(await paragraphs({ ...result('a', ...messages), features })).toEqual([
    `a eligible google: Recipe (2 times), Video
a retired google: How-to
a not eligible google: Recipe
  Missing (required): image
  Not accepted as written: name
  It is hidden.
  https://example.com/recipe`,
    expect.stringMatching(/^a:3:5 error /),
    expect.stringMatching(/^a:9:1 warning /),
    `a:1:1 warning profile-recommended: Recipe lacks video, nutrition.calories
  [google/video, google/nutrition.calories]
a:1:1 warning profile-recommended (2 times): Recipe.step lacks url
  [google/url]`,
  ]);
});

test('the summary says what blocks each feature, the most frequent cause first', async () => {
  const hidden = { ...recipe, missingRequired: [], invalidRequired: ['name'], notes: ['It is hidden.'] };
  const run = [hidden, recipe, recipe].map((feature, index) => ({ ...result(`${index}`), features: [feature] }));
  expect((await render('summary', run)).split('\n\n')[0]).toBe(`google: Recipe: 0 of 3 eligible
  Missing: image (2)
  Not accepted as written: name (1)
  It is hidden. (1)`);
});

test('a page with findings names the URL that it ended at', async () => {
  const [paragraph] = await paragraphs({ ...result('http://a.test/', typo()), finalUrl: 'https://b.test/' });
  expect(paragraph).toMatch(/^http:\/\/a\.test\/ leads to https:\/\/b\.test\/\nhttp:\/\/a\.test\/:3:5 error/);
});
