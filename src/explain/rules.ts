import { catalogue, type Code } from '../model/catalogue/index.js';
import type { Rule } from '../model/rule.js';
import { RULES } from '../rules/registry.js';
import type { CodeExplanation, RuleExplanation } from './explanation.js';
import type { Knowledge } from './knowledge.js';

/** A code, with its rules. */
export async function explainCode(name: Code, { profiles = [], vocabulary }: Knowledge): Promise<CodeExplanation> {
  const rules = [...RULES];
  for (const profile of profiles) {
    const { profileRules } = await import('../check/profiles/declarations.js');
    rules.push(...(await profileRules(profile, vocabulary)));
  }
  const names = rules.filter(({ code }) => code === name).map((rule) => rule.name);
  return { kind: 'code', name, ...catalogue[name], rules: [...new Set(names)] };
}

/** What a user may know of a rule. */
export function explainRule({ name, code, level, description, example, needsServer }: Rule): RuleExplanation {
  return {
    kind: 'rule',
    name,
    code,
    severity: level ?? catalogue[code].severity,
    description,
    ...(example && { example }),
    ...(needsServer && { needsServer }),
  };
}
