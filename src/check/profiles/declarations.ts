import type { ProfileOption } from '../../model/options.js';
import { ruleOfCode, type Rule } from '../../model/rule.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { rulesOf } from './model.js';
import { loadProfile } from './sources.js';

/** What the names of a profile's rules begin with. */
export const prefixOf = (profile: string): string => `${profile}/`;

/** The rules of a profile. */
export async function profileRules(option: ProfileOption, vocabulary: Vocabulary): Promise<Rule[]> {
  const { features } = await loadProfile(option, vocabulary);
  return [...new Set(features.flatMap(({ group }) => rulesOf(group)).map(({ code }) => ruleOfCode(code)))];
}
