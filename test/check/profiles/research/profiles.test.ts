import { describe, expect, test } from 'vitest';
import { rulesOf } from '../../../../src/check/profiles/model.js';
import { loadProfile } from '../../../../src/check/profiles/sources.js';
import { createValidator, normalize } from '../../../../src/index.js';
import { bundledVocabulary } from '../../../../src/vocabulary/bundled.js';
import { outline, reportOf } from '../outline.js';
import { RESEARCH_CASES } from './all-cases.js';
import { RO_CRATE } from './ro-crate-cases.js';

const BASE = { baseIRI: 'https://example.com/data/ro-crate-metadata.json' };
const textOf = (document) => JSON.stringify({ '@context': 'https://schema.org', ...document }, null, 2);
/** Rules whose fault has a finding of the vocabulary or of reading, which they only make an error. */
const RAISING = ['Root.isoDate', 'Metadata.encoding'];

describe.each(RESEARCH_CASES)('%s', (profile, { passing, failing }) => {
  /** The messages of a document as an object with no base, and as text with one. */
  const outlines = async (document) =>
    (await Promise.all([reportOf(profile, document), reportOf(profile, textOf(document), BASE)])).map(outline);

  test.each(Object.entries(passing))('passes: %s', async (_, document) => {
    expect(await outlines(document)).toEqual([[], []]);
  });

  test.each(failing)('finds: %s', async (_, document, ...messages) => {
    expect(await outlines(document)).toEqual([messages.toSorted(), messages.toSorted()]);
  });

  test('passes as statements, which have no JSON to judge', async () => {
    const { dataset } = await normalize(textOf(Object.values(passing)[0]), BASE);
    expect(outline(await (await createValidator({ profiles: [profile] })).validate(dataset))).toEqual([]);
  });

  test('has a failing case for every rule', async () => {
    const { features } = await loadProfile(profile, bundledVocabulary());
    const tested = new Set([
      ...RAISING,
      ...failing.flatMap(([, , ...messages]) => messages.map((each) => each.replace(/.* /, ''))),
    ]);
    const rules = features.flatMap(({ group }) => rulesOf(group)).map(({ iri }) => iri.replace(/.*:/, ''));
    expect(rules.filter((rule) => !tested.has(rule))).toEqual([]);
  });
});

describe('a crate', () => {
  const crate = textOf(RO_CRATE.passing['version 1.2']);

  test('must have a date in the strict form, which is only a warning otherwise', async () => {
    const { messages } = await reportOf('ro-crate', crate.replace('2030-06-01', '2030-06-01 08:00:00'));
    expect(messages.map(({ severity, code }) => [severity, code])).toEqual([['error', 'profile-required']]);
  });

  test('must be UTF-8, which is only a warning otherwise', async () => {
    const validator = await createValidator({ profiles: ['ro-crate'] });
    const saved = async (encoding) =>
      outline(await validator.validate(Buffer.from(crate.replace('Tides', 'Marées'), encoding)));
    expect([await saved('utf8'), await saved('latin1')]).toEqual([[], ['error Metadata.encoding']]);
  });

  test.each([
    ['"@id": "#tool",\n      "@type"', '"@id": "#lab",\n      "@type"', 'Metadata.distinctIds'],
    ['"@type": "Organization",', '"@type": "Organization", "location": { "name": "Quay" },', 'Metadata.flattened'],
  ])('has a fault of its JSON shown where it was written: %#', async (right, wrong, rule) => {
    const text = crate.replace(right, wrong);
    const { messages } = await reportOf('ro-crate', text);
    const lines = messages.filter(({ shape }) => shape?.endsWith(rule)).map(({ location }) => location?.line);
    expect(lines).toEqual([text.slice(0, text.lastIndexOf(wrong)).split('\n').length]);
  });

  test('is checked in a page, and the other blocks of the page are no entities of it', async () => {
    const other = textOf({ '@type': 'WebSite', publisher: { '@type': 'Organization', name: 'Host' } });
    const page = [other, crate].map((block) => `<script type="application/ld+json">${block}</script>`).join('\n');
    expect(outline(await reportOf('ro-crate', `<!doctype html>${page}`, BASE))).toEqual([]);
  });
});
