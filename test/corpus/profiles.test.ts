import { expect, test } from 'vitest';
import { createValidator } from '../../src/index.js';
import { PROFILES } from '../../src/model/options.js';
import { readStrictly } from '../../src/read/strict.js';
import { bothEngines } from '../check/profiles/both-engines.js';
import { blocks, pages } from './data.js';

const documents = [
  ...pages().map(({ id, bytes }) => ({ id, input: bytes })),
  ...blocks().map(({ id, text }) => ({ id, input: text })),
];
const NEEDED = / Profile \S+ needs this value for .*/;
const isProfiles = ({ code }) => code.startsWith('profile-') || code === 'best-practice';

test('profiles keep the findings of the vocabulary, restate some, and place their own', async () => {
  const [plain, profiled] = await Promise.all([createValidator(), createValidator({ profiles: [...PROFILES] })]);
  for (const { id, input } of documents) {
    const { messages } = await profiled.validate(input);
    const told = ({ message, path, location }) => [message.replace(NEEDED, ''), path, location];
    const kept = messages.filter((each) => !isProfiles(each) || NEEDED.test(each.message));
    // A profile's word that a property has no value stands in for the note that it is blank.
    const isReplaced = (note) =>
      note.rule === 'empty-optional-value' &&
      !kept.some(({ path }) => path === note.path) &&
      messages.some(({ code, focus }) => code.startsWith('profile-') && focus === note.focus);
    const own = (await plain.validate(input)).messages.filter((each) => !isReplaced(each));
    expect(kept.map(told), id).toEqual(own.map(told));
    expect(
      messages.filter(({ location }) => !location?.line),
      id,
    ).toEqual([]);
  }
});

test('the google errors on the pages are those that were read and found true', async () => {
  const validator = await createValidator({ profiles: ['google'] });
  const errors: string[] = [];
  for (const { id, bytes } of pages()) {
    for (const { code, shape, message } of (await validator.validate(bytes)).messages) {
      if (code === 'profile-required' && !NEEDED.test(message)) errors.push(`${id} ${shape!.replace(/.*:/, '')}`);
    }
  }
  expect([...new Set(errors)]).toEqual([
    '001.html Review.reviewRating',
    '007.html Breadcrumb.itemListElement',
    '030.html Breadcrumb.itemListElement',
    '058.html Breadcrumb.itemListElement.crumbAsAddress',
    '058.html Video.uploadDate',
    '059.html Recipe.image',
    '079.html Recipe.image',
    '088.html Recipe.image',
  ]);
});

test.each([
  ['google', 5],
  ['best-practice', 25],
])('the exported %s profile gives our verdicts on one block in %i', async (profile, step) => {
  const verdicts = await bothEngines(profile);
  let withFaults = 0;
  for (const { id, text } of blocks().filter((_, index) => index % step === 0)) {
    // A broken block has no quads of its own to compare on.
    const quads = await readStrictly(text, id).catch(() => []);
    const { ours, theirs } = await verdicts(quads);
    expect(theirs, id).toEqual(ours);
    if (ours.length > 0) withFaults++;
  }
  expect(withFaults).toBeGreaterThan(10);
});
