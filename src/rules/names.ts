import { catalogue } from '../model/catalogue/index.js';
import { nearest } from '../model/nearest.js';
import { OptionError, PROFILES, profileSource, type ProfileOption } from '../model/options.js';
import { quote } from '../model/phrases.js';
import type { Rule } from '../model/rule.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { RULES } from './registry.js';

/** The rules among which a name is looked for: those of the profiles that it begins with, or else all others. */
export async function rulesAround(
  name: string,
  profiles: readonly ProfileOption[],
  vocabulary: Vocabulary,
): Promise<readonly Rule[]> {
  const prefix = name.slice(0, name.indexOf('/') + 1);
  if (!prefix) return RULES;
  const { profileRules } = await import('../check/profiles/declarations.js');
  const { prefixOf } = await import('../check/profiles/names.js');
  // A built-in profile's rule may be named while the profile is off, as in a configuration that several runs share.
  // A user's own profile may have the name of another.
  const named = [...new Set([...profiles, ...PROFILES])].filter(
    (each) => prefixOf(profileSource(each).name) === prefix,
  );
  return (await Promise.all(named.map((each) => profileRules(each, vocabulary)))).flat();
}

/** Throws `OptionError` unless a name is that of a rule, since a misspelled one would change nothing in silence. */
export async function checkRuleName(
  name: string,
  profiles: readonly ProfileOption[],
  vocabulary: Vocabulary,
): Promise<void> {
  const names = (await rulesAround(name, profiles, vocabulary)).map((rule) => rule.name);
  if (names.includes(name)) return;
  const meant = nearest(name, [...Object.keys(catalogue), ...names]);
  const advice = meant ? `did you mean ${meant}?` : 'each message gives the name of its rule.';
  throw new OptionError(`There is no rule or code ${quote(name)}; ${advice}`);
}
