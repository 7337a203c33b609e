import { describe, expect, test } from 'vitest';
import { adviceOf } from '../../../src/check/profiles/advice/index.js';
import { profileRules } from '../../../src/check/profiles/declarations.js';
import { validate } from '../../../src/index.js';
import { PROFILES } from '../../../src/model/options.js';
import { levelOf } from '../../../src/model/rule.js';
import { bundledVocabulary } from '../../../src/vocabulary/bundled.js';
import { reportOf } from './outline.js';
import { changed, product, recipe, without } from './things.js';

const PREFIXES = `@prefix : <https://example.com/rules#> . @prefix schema: <https://schema.org/> .
  @prefix sdv: <urn:sdo-validate:> . @prefix sh: <http://www.w3.org/ns/shacl#> .`;
const own = (rules: string[], name = 'shop') => ({
  name,
  shapes: `${PREFIXES} :Book sh:targetClass schema:Book ; sh:property ${rules.join(', ')} .
    :shortTitle sh:path schema:name ; sh:maxLength 9 .`,
});
const namesOf = async (profile) => (await profileRules(profile, bundledVocabulary())).map(({ name }) => name).sort();
const said = ({ messages }) => messages.map(({ severity, rule }) => `${severity} ${rule}`);

test.each(PROFILES)('the names of %s are plain, and none needs a digest', async (profile) => {
  const form = new RegExp(`^${profile}(?:/[a-z0-9]+(?:-[a-z0-9]+)*){1,2}$`);
  const names = await namesOf(profile);
  expect(names.filter((name) => !form.test(name) || /-(?=[a-z]*\d)[a-z\d]{6,7}$/.test(name))).toEqual([]);
});

test.each(PROFILES)('no name of %s says a word twice in a row', async (profile) => {
  expect((await namesOf(profile)).filter((name) => /[/-]([a-z]+)-\1(?:-|$)/.test(name))).toEqual([]);
});

test.each(PROFILES)('only the errors of %s say "must" or "required"', async (profile) => {
  const others = (await profileRules(profile, bundledVocabulary())).filter((rule) => levelOf(rule) !== 'error');
  expect(others.map(({ description }) => description).filter((text) => /\bmust\b|is required/.test(text))).toEqual([]);
});

test.each(PROFILES.flatMap(adviceOf))('the example of $name breaks it and no other', async ({ name, example }) => {
  const rulesIn = async (text, rules = {}) =>
    (await validate(text, { ...example.options, rules })).messages.map(({ rule }) => rule);
  expect(await rulesIn(example.wrong)).toEqual([name]);
  expect([await rulesIn(example.right), await rulesIn(example.wrong, { [name]: 'off' })]).toEqual([[], []]);
});

test('a description keeps the JSON of its message whole', async () => {
  const rules = await profileRules('ro-crate', bundledVocabulary());
  expect(rules.find(({ name }) => name === 'ro-crate/metadata/references')!.description).toMatch(/`\{"@id": ".+"\}`/);
});

describe("a user's profile", () => {
  test('has names from its paths, constraints and named shapes', async () => {
    const rules = [
      '[ sh:path schema:isbn ; sh:minCount 1 ; sh:maxCount 1 ]',
      '[ sh:path schema:isbn ; sh:pattern "^9" ; sh:message "wrong." ]',
      '[ sh:path schema:author ; sh:property [ sh:path schema:familyName ; sh:minCount 1 ] ]',
      ':shortTitle',
    ];
    expect(await namesOf(own(rules, 'Bücher Shop'))).toEqual(
      ['book/author-family-name', 'book/isbn', 'book/isbn-max-count', 'book/isbn-pattern', 'book/short-title']
        .concat('unreadable-value')
        .map((name) => `bucher-shop/${name}`),
    );
  });

  test('has distinct names for like paths in different vocabularies, and each can be turned off alone', async () => {
    const paths = ['schema:description', '<http://purl.org/dc/terms/description>', '<https://example.com/description>'];
    const profiles = [own(paths.map((path) => `[ sh:path ${path} ; sh:minCount 1 ]`))];
    const broken = async (rules = {}) =>
      (await validate('[] a <https://schema.org/Book> .', { profiles, rules })).messages.map(({ rule }) => rule);
    const names = await broken();
    expect(new Set(names).size).toBe(3);
    expect(names).toContain('shop/book/description');
    for (const name of names) expect(await broken({ [name]: 'off' })).toEqual(names.filter((each) => each !== name));
  });

  test('has distinct names for rules that are alike, in any order and wording', async () => {
    const rule = (pattern, message, severity = 'Violation') =>
      `[ sh:path schema:isbn ; sh:pattern "${pattern}" ; sh:message "${message}" ; sh:severity sh:${severity} ]`;
    const nameFor = async (rules) =>
      said(
        await validate(
          { '@context': 'https://schema.org', '@type': 'Book', isbn: '9780306406157' },
          { profiles: [own(rules)] },
        ),
      );
    const first = [rule('^9', 'a.'), rule('0$', 'b.'), rule('^97', 'c.', 'Warning')];
    const second = [rule('^97', 'x.', 'Warning'), rule('0$', 'y.'), rule('^9', 'z.')];
    expect(await namesOf(own(first))).toHaveLength(4);
    expect(await namesOf(own(first))).toContain('shop/book/isbn-pattern-recommended');
    expect(await namesOf(own(second))).toEqual(await namesOf(own(first)));
    expect(await nameFor(second)).toEqual(await nameFor(first));
  });

  test('does not hide the rules of another profile with its name', async () => {
    const profiles = [own(['[ sh:path schema:isbn ; sh:minCount 1 ]'], 'google'), 'google'];
    const things = { '@context': 'https://schema.org', '@graph': [{ '@type': 'Book' }, without(recipe, 'name')] };
    const rules = { 'google/book/isbn': 'info', 'google/recipe/name': 'warning' };
    expect(said(await validate(things, { profiles, rules }))).toEqual([
      'info google/book/isbn',
      'warning google/recipe/name',
    ]);
  });

  test('can require what a graph rule checks', async () => {
    const shapes = `${PREFIXES} :Event sh:targetClass schema:Event ;
      sh:node [ sdv:check "end-before-start" ; sh:name "endDate" ; sh:message "it ends before it starts." ] .`;
    const event = {
      '@context': 'https://schema.org',
      '@type': 'Event',
      startDate: '2030-06-02',
      endDate: '2030-06-01',
    };
    const report = await validate(event, { profiles: [{ name: 'shop', shapes }], rules: { contradiction: 'off' } });
    expect([said(report), report.features![0]!.eligible]).toEqual([
      ['error shop/event/end-date-end-before-start'],
      false,
    ]);
  });
});

describe('levels', () => {
  const under = (thing, rules = {}) => reportOf('google', thing, { rules });

  test.each([
    ['off', []],
    ['info', ['info']],
    ['error', ['error']],
  ])('a message that features share follows the name that it shows: %s', async (level, severities) => {
    const thing = changed(product, 'offers.availability', undefined);
    const { messages } = await under(thing);
    expect(messages).toMatchObject([{ message: expect.stringContaining('Product snippet and Merchant listing') }]);
    const left = await under(thing, { [messages[0]!.rule]: level });
    expect(left.messages.map(({ severity }) => severity)).toEqual(severities);
  });

  test.each(['off', 'info', 'warning'])('an error stays when the warning about its value is %s', async (level) => {
    expect(said(await under(changed(product, 'offers.price', '€5'), { 'nonstandard-value': level }))).toEqual([
      'error google/product-snippet/offers-price-as-number',
    ]);
  });

  test('an error that is off leaves the warning about its value', async () => {
    const { messages } = await under(changed(product, 'offers.price', '€5'), { 'profile-required': 'off' });
    expect(messages).toMatchObject([{ code: 'nonstandard-value', severity: 'warning', suggestion: '5' }]);
  });

  test('a misspelled property hides the lack of the right one only while it is an error', async () => {
    const thing = { ...without(recipe, 'name'), nmae: 'Soup' };
    expect((await under(thing)).messages.map(({ code }) => code)).toEqual(['unknown-term']);
    expect(said(await under(thing, { 'unknown-term': 'off' }))).toEqual(['error google/recipe/name']);
  });

  test.each([
    ['error', ['error unknown-type']],
    ['info', ['info unknown-type']],
  ])('what only follows from a misspelled type does not end eligibility: %s', async (level, expected) => {
    const report = await under(changed(product, 'offers.@type', ['Ofer', 'Thing']), {
      'unknown-type': level,
      'profile-recommended': 'off',
    });
    expect([said(report), report.features![0]!.eligible]).toEqual([expected, true]);
  });

  test.each([
    ['warning', ['warning same-id-as-parent']],
    ['off', ['error value-of-wrong-type']],
  ])('nor does what follows from an identifier that a thing shares with its parent: %s', async (level, expected) => {
    const id = 'https://example.com/#review';
    const review = {
      '@type': 'Review',
      '@id': id,
      author: { '@id': id, name: 'Kim Vale' },
      itemReviewed: { '@type': 'Book', name: 'Tides' },
      reviewRating: { '@type': 'Rating', ratingValue: 4 },
    };
    const report = await under(review, { 'same-id-as-parent': level, 'profile-recommended': 'off' });
    expect([said(report), report.features!.map(({ eligible }) => eligible)]).toEqual([expected, [true]]);
  });

  test('eligibility does not depend on them', async () => {
    const thing = changed(recipe, 'image', { '@id': '#photo' });
    const quiet = await under(thing, { 'dangling-reference': 'off', 'profile-required': 'off' });
    expect(said(await under(thing, { 'dangling-reference': 'off' }))).toEqual(['error google/unreadable-value']);
    expect([quiet.messages, quiet.features]).toEqual([[], (await under(thing)).features]);
  });
});
