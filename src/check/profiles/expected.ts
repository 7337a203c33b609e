// The option `expectFeatures`: features that each document must have, and be eligible for.
import type { RuleContext } from '../../rules/context.js';
import type { FeatureFinding } from '../../model/feature.js';
import { nearest } from '../../model/nearest.js';
import { OptionError, type ProfileOption } from '../../model/options.js';
import { listOf, quote } from '../../model/phrases.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { loadProfile } from './sources.js';
import { PROFILE_RULES } from '../../rules/profiles.js';

/** Checks the names of features, and gives the check of a document's results. Throws `OptionError` for a wrong name. */
export type Expect = (names: readonly string[]) => (context: RuleContext) => void;

/** `job-posting` and `JobPosting` both name the feature Job posting. */
const keyOf = (name: string): string => name.toLowerCase().replace(/\(retired\)|[^\p{L}\p{N}]/gu, '');

function unknown(name: string, known: string[]): OptionError {
  if (known.length === 0)
    return new OptionError(`The expected feature ${quote(name)} needs a profile that has it, such as google.`);
  const meant = nearest(name, known) ?? listOf(known.filter((each) => keyOf(each).includes(keyOf(name))));
  const advice = meant ? `did you mean ${meant}?` : `use ${listOf(known, 'or', Infinity)}.`;
  return new OptionError(`The profiles have no feature ${quote(name)}; ${advice}`);
}

function obstacles({ missingRequired, invalidRequired = [], notes = [] }: FeatureFinding): string {
  const listed = (label: string, paths: string[]): string[] => (paths[0] ? [`${label}: ${paths.join(', ')}.`] : []);
  return [...listed('Missing', missingRequired), ...listed('Invalid', invalidRequired), ...notes].join(' ');
}

function expectFeature(name: string, { features, findings }: RuleContext): void {
  const found = features.filter(({ feature }) => feature === name);
  if (found.some(({ eligible }) => eligible)) return;
  const [first] = found;
  const outcome = first ? `it is not eligible. ${obstacles(first)}` : 'found none.';
  const message = `Expected the feature ${name}, but ${outcome}`;
  findings.push({
    rule: PROFILE_RULES[first ? 'feature-not-eligible' : 'feature-not-found'],
    message,
    node: first?.node,
    typedBy: first?.typedBy,
    expected: [name],
  });
}

/** Sets up the check of expected features among those of these profiles. */
export async function loadExpect(options: readonly ProfileOption[], vocabulary: Vocabulary): Promise<Expect> {
  const profiles = await Promise.all(options.map((option) => loadProfile(option, vocabulary)));
  const known = [...new Set(profiles.flatMap(({ features }) => features.map(({ name }) => name)))];
  const byKey = new Map(known.map((name) => [keyOf(name), name]));
  const resolve = (name: string): string => {
    const found = known.includes(name) ? name : byKey.get(keyOf(name));
    if (found === undefined) throw unknown(name, known);
    return found;
  };
  return (names) => {
    const expected = new Set(names.map(resolve));
    return (context) => {
      for (const name of expected) expectFeature(name, context);
    };
  };
}
