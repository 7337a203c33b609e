import { describe, expect, test } from 'vitest';
import { createValidator, OptionError, validate } from '../../../src/index.js';
import { featuresOf, reportOf } from './outline.js';
import * as things from './things.js';

const { changed, course, event, job, node, product, recipe, without } = things;
const json = (thing) => JSON.stringify({ '@context': 'https://schema.org', ...thing });
const script = (text) => `<script type="application/ld+json">${text}</script>`;
const said = ({ messages }) => messages.map(({ severity, code }) => `${severity} ${code}`);
const entryOf = ({ features }, name) => features.find(({ feature }) => feature === name);

test('a doubtful value that is required gets one error, and the value is not called missing', async () => {
  const report = await reportOf('google', changed(product, 'offers.price', '€5'));
  expect(report).toMatchObject({
    valid: false,
    messages: [{ code: 'profile-required', severity: 'error', suggestion: '5' }],
  });
  expect(report.messages[0]!.message).toMatch(/ Profile google needs this value for .*Product snippet/);
  expect(entryOf(report, 'Product snippet')).toMatchObject({
    eligible: false,
    missingRequired: [],
    invalidRequired: ['offers.price'],
  });
});

test.each([
  ['a date that does not exist', changed(event, 'startDate', '2030-02-30'), 'Event', 'startDate', 'unexpected-value'],
  ['a start after the end', changed(event, 'startDate', '2030-07-01'), 'Event', 'startDate', 'contradiction'],
  [
    'a thing of the wrong type',
    changed(job, 'hiringOrganization', things.book),
    'Job posting',
    'hiringOrganization',
    'unexpected-class',
  ],
  ['a reference to nothing', changed(recipe, 'image', { '@id': '#photo' }), 'Recipe', 'image', 'profile-required'],
  [
    'a rating off its scale',
    changed(recipe, 'aggregateRating.bestRating', 4),
    'Aggregate rating',
    'ratingValue',
    'contradiction',
  ],
])('%s ends eligibility, with one error', async (_, document, feature, property, code) => {
  const report = await reportOf('google', document);
  expect(said(report)).toEqual([`error ${code}`]);
  expect(entryOf(report, feature)).toMatchObject({ eligible: false, missingRequired: [], invalidRequired: [property] });
});

test.each([
  ['a recommended value', changed(recipe, 'totalTime', 'soon')],
  ['one of two required values', changed(recipe, 'image', [recipe.image, { '@id': '#photo' }])],
])('%s that cannot be read leaves a feature eligible', async (_, document) => {
  const report = await reportOf('google', document);
  expect([report.messages.length, entryOf(report, 'Recipe').eligible]).toEqual([1, true]);
});

test.each([
  ['a trailing comma', json(course).replace(/}$/, ',}')],
  ['no context', JSON.stringify(course)],
])('a block with %s is not eligible, and its neighbours are', async (_, broken) => {
  const report = await reportOf('google', [json(things.article), broken, json(things.dataset)].map(script).join(''));
  expect(featuresOf(report)).toEqual(['!Course', 'Article', 'Dataset']);
  expect(entryOf(report, 'Course').notes).toEqual([expect.stringContaining('cannot read')]);
});

test('a retired feature is never eligible', async () => {
  const report = await reportOf('google', node('FAQPage', { mainEntity: things.question }));
  expect(report).toMatchObject({
    messages: [],
    features: [{ eligible: false, retired: true, notes: ['Google stopped showing FAQ results in May 2026.'] }],
  });
});

test('a date passes by the option "today", or else by the clock', async () => {
  const isOpen = async (validThrough, today?) => {
    const posting = json({ ...job, datePosted: '2001-01-01', validThrough });
    return (await validate(posting, { profiles: ['google'], today })).features![0]!.eligible;
  };
  expect([await isOpen('2030-07-01', '2030-07-01'), await isOpen('2030-07-01', '2030-07-02')]).toEqual([true, false]);
  expect([await isOpen('2999-01-01'), await isOpen('2002-01-01')]).toEqual([true, false]);
});

describe('expectFeatures', () => {
  const unmet = async (input, ...expectFeatures) => {
    const { messages } = await reportOf('google', input, { expectFeatures });
    return messages.filter(({ code }) => code === 'missing-feature').map(({ message }) => message);
  };

  test('one eligible feature is enough, in any spelling of its name', async () => {
    expect(await unmet({ '@graph': [without(job, 'title'), job] }, 'Job posting', 'job-posting', 'JobPosting')).toEqual(
      [],
    );
  });

  test.each([
    ['another feature', course],
    ['a page with no data', '<!doctype html><p>Soup</p>'],
    ['a block that cannot be read', script('{ oops')],
  ])('%s does not meet it', async (_, input) => {
    expect(await unmet(input, 'recipe', 'Recipe')).toEqual(['Expected the feature Recipe, but found none.']);
  });

  test('it is judged once for a document of several graphs', async () => {
    const trig = '@prefix : <https://schema.org/> . <urn:a> { [] a :Book } <urn:b> { [] a :Article }';
    const { messages } = await reportOf('google', trig, { format: 'trig', expectFeatures: ['Article', 'Recipe'] });
    expect(messages.filter(({ code }) => code === 'missing-feature')).toMatchObject([{ expected: ['Recipe'] }]);
  });

  test('the error says what stands in the way', async () => {
    expect(await unmet({ ...without(event, 'name'), startDate: 'Friday' }, 'Event')).toEqual([
      'Expected the feature Event, but it is not eligible. Missing: name. Invalid: startDate.',
    ]);
    expect(await unmet(node('FAQPage', { mainEntity: things.question }), 'FAQ')).toEqual([
      'Expected the feature FAQ (retired), but it is not eligible. Google stopped showing FAQ results in May 2026.',
    ]);
  });

  test.each([
    [['google'], 'Recipie', 'The profiles have no feature "Recipie"; did you mean Recipe?'],
    [
      ['google'],
      'Product',
      'The profiles have no feature "Product"; did you mean Product snippet or Product variants?',
    ],
    [[], 'Recipe', 'The expected feature "Recipe" needs a profile that has it, such as google.'],
  ])('with the profiles %j, %s is refused', async (profiles, name, sentence) => {
    await expect(createValidator({ profiles, expectFeatures: [name] })).rejects.toEqual(new OptionError(sentence));
  });
});

describe('a required value that gives a reader nothing', () => {
  test.each([
    ['a photo of soup', false],
    ['soup', false],
    [node('ImageObject', { url: 'a photo' }), false],
    ['pea soup.jpg', true],
    ['/photos/1', true],
    [['soup', recipe.image], true],
  ])('the image %j', async (image, eligible) => {
    const report = await reportOf('google', { ...recipe, image });
    expect([entryOf(report, 'Recipe').eligible, report.valid]).toEqual([eligible, eligible]);
  });

  test('an array that is written as an object ends its own feature alone', async () => {
    const trail = { ...things.crumbs, itemListElement: { 0: things.crumb(1), 2: things.crumb(2) } };
    const report = await reportOf('google', { '@graph': [trail, course] });
    expect([featuresOf(report), report.messages.map(({ rule }) => rule)]).toEqual([
      ['!Breadcrumb', 'Course'],
      ['array-as-object'],
    ]);
  });
});

test.each([
  ['missing-itemscope', '<div itemtype="https://schema.org/Course"><b itemprop="name">Pilotage</b></div>'],
  ['relative-itemtype', '<div itemscope itemtype="Course"><b itemprop="name">Pilotage</b></div>'],
  ['no-context', script(JSON.stringify(without(course, 'description')))],
  ['missing-vocab', '<div typeof="Course"><b property="name">Pilotage</b></div>'],
])('an item that no reader sees gets %s alone, and its feature lists what it lacks', async (rule, page) => {
  const report = await reportOf('google', `<!doctype html>${page}`);
  expect(report.messages.map((message) => message.rule)).toEqual([rule]);
  expect(entryOf(report, 'Course')).toMatchObject({ eligible: false, missingRequired: ['description'] });
});

test.each([
  ['https://example.com/inns', true],
  ['https://example.org/inns', false],
  ['http://localhost:3000/inns', true],
  ['http://127.0.0.1/inns', true],
])('a carousel that is read at %s', async (baseIRI, eligible) => {
  expect((await reportOf('google', things.hotels, { baseIRI })).features).toMatchObject([{ eligible }]);
});
