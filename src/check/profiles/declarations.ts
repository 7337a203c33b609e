import type { ProfileOption } from '../../model/options.js';
import type { Rule } from '../../model/rule.js';
import { IMAGE_RULES } from '../../rules/run/images.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { adviceOf } from './advice/index.js';
import { isNote, rulesOf } from './model.js';
import { loadProfile } from './sources.js';
import { wordingOf } from './wording.js';

/** The rules of a profile that can give a message, each name once. */
export async function profileRules(option: ProfileOption, vocabulary: Vocabulary): Promise<Rule[]> {
  const { features, unreadable } = await loadProfile(option, vocabulary);
  const rules: Rule[] = features.flatMap((feature) => [
    ...[feature.missingAtTop ?? feature.absent ?? []].flat(),
    ...rulesOf(feature.group).flatMap((rule) => (isNote(rule) ? [] : wordingOf(rule).declaration)),
  ]);
  if (features.some(({ group }) => rulesOf(group).some(({ required }) => required))) rules.push(unreadable);
  rules.push(...adviceOf(option));
  if (option === 'google') rules.push(...IMAGE_RULES);
  return [...new Map(rules.map((rule) => [rule.name, rule])).values()];
}
