import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';
import { CONTEXTS } from './google-cases.js';
import { featuresOf, outline, reportOf } from './outline.js';
import { byTheLitre, changed, event, node, organization, recipe, rental, without } from './things.js';

test.each(Object.entries(CONTEXTS))('%s', async (_, [document, features, messages]) => {
  const report = await reportOf('google', document);
  expect([featuresOf(report), outline(report)]).toEqual([features.toSorted(), messages]);
});

test('a feature says what is missing, and where its page is', async () => {
  const steps = [node('HowToStep', { name: 'Steam' })];
  const report = await reportOf('google', {
    ...without(recipe, 'video', 'aggregateRating'),
    recipeInstructions: steps,
  });
  expect(report.features).toMatchObject([
    {
      profile: 'google',
      feature: 'Recipe',
      eligible: false,
      missingRequired: ['recipeInstructions.text or recipeInstructions.itemListElement'],
      missingRecommended: ['aggregateRating', 'video'],
      documentation: 'https://developers.google.com/search/docs/appearance/structured-data/recipe',
    },
  ]);
});

test('a message names the profile and the feature, at the node that lacks the property', async () => {
  const page = `<ol itemscope itemtype="http://schema.org/BreadcrumbList">
<li itemprop="itemListElement" itemscope itemtype="http://schema.org/ListItem"><b itemprop="name">Home</b><meta itemprop="position" content="1">
<li itemprop="itemListElement" itemscope itemtype="http://schema.org/ListItem"><b itemprop="name">Tides</b><meta itemprop="position" content="2">
</ol>`;
  expect((await reportOf('google', page)).messages).toMatchObject([
    {
      code: 'profile-required',
      message: 'Profile google, Breadcrumb: "item" is required on every breadcrumb but the last.',
      property: 'https://schema.org/item',
      missing: 'item',
      path: 'BreadcrumbList.itemListElement[0]',
      location: { line: 2, column: 1 },
    },
  ]);
});

test('a node under a property of another vocabulary is only mentioned', async () => {
  const report = await reportOf(
    'google',
    node('Book', { 'https://example.com/gift': node('Product', { name: 'Pen' }) }),
  );
  expect([featuresOf(report), outline(report)]).toEqual([[], []]);
});

test('each named graph has its own features and its own causes', async () => {
  const trig = `@prefix : <https://schema.org/> .
    <urn:a> { <urn:c> a :Course ; :name "Pilotage" ; :provider "Us" . }
    <urn:b> { <urn:c> a :Course ; :Name "Pilotage" ; :provider "Us" ; :description "Read a chart." . }`;
  const report = await reportOf('google', trig, { format: 'trig' });
  expect(featuresOf(report)).toEqual(['!Course', '!Course']);
  expect(outline(report)).toEqual(['error Course.description', 'unknown-term']);
});

test('a profile is off unless it is asked for', async () => {
  const report = await validate({ '@context': 'https://schema.org', '@type': 'Recipe' });
  expect([report.messages, report.features]).toEqual([[], undefined]);
});

test.each([
  ['http://data-vocabulary.org/Breadcrumb', 'use BreadcrumbList of schema.org in place of "Breadcrumb".'],
  ['https://data-vocabulary.org/Review-aggregate', 'use AggregateRating of schema.org in place of "Review-aggregate".'],
  ['http://rdf.data-vocabulary.org/#Nutrition', 'use schema.org in place of "Nutrition".'],
])('%s gets one warning that names its successor', async (type, advice) => {
  const item = `<div itemscope itemtype="${type}"><b itemprop="title">Home</b></div>`;
  const { messages } = await reportOf('google', `<!doctype html>\n${item}\n${item}`);
  expect(messages.filter(({ severity }) => severity !== 'info')).toMatchObject([
    { code: 'profile-recommended', message: expect.stringContaining(advice), location: { line: 2 } },
  ]);
});

test('a place that many events share is judged for each, and told of once', async () => {
  const location = node('Place', { '@id': 'https://example.com/#hall', name: 'The Hall' });
  const report = await reportOf('google', { '@graph': [1, 2, 3].map(() => ({ ...event, location })) });
  expect(report.features!.map(({ missingRequired }) => missingRequired)).toEqual(Array(3).fill(['location.address']));
  expect(outline(report)).toEqual(['error Event.location.address']);
});

test('a thing of two types is named by the one that is asked for more', async () => {
  const report = await reportOf('google', { ...without(organization, 'url'), '@type': ['Person', 'Organization'] });
  expect(report.messages).toMatchObject([{ missing: 'url', path: 'Organization', mergedPath: 'Person' }]);
});

test.each([
  [changed(rental, 'containsPlace.numberOfBathroomsTotal', 2.5), 'unexpected-value'],
  [changed(byTheLitre, 'offers.priceSpecification.referenceQuantity.unitCode', 'ml'), 'nonstandard-value'],
  [node('WebPage', { speakable: node('SpeakableSpecification', { xPath: '/html/head/title' }) }), 'unknown-term'],
])("what Google's pages write in their own way is a fault only without the profile: %#", async (thing, code) => {
  expect(outline(await reportOf('google', thing))).toEqual([]);
  expect(outline(await validate({ '@context': 'https://schema.org', ...thing }))).toEqual([code]);
});
