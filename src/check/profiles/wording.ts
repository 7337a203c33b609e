import { SCHEMA } from '../../model/namespaces.js';
import { listOf } from '../../model/phrases.js';
import type { Rule } from '../../model/rule.js';
import { isError, pathsOf, type ProfileRule } from './model.js';

/** All that messages take from a rule. */
export interface Wording {
  /** Equal for rules that ask a node for the same. */
  key: string;
  /** What it asks for, from the node of the feature. */
  asksFor: string;
  /** What it means to break it, as the end of a sentence. */
  complaint: string;
  /** The rule as findings carry it, and as `explain` tells of it. */
  declaration: Rule;
}

/** For a rule that only a digest tells from another: its properties outside schema.org, which its labels do not show. */
function foreignProperties({ name, stem, digest, properties }: ProfileRule): string[] {
  const hasDigest = name !== stem && name.endsWith(`-${digest()}`);
  return hasDigest ? properties.filter((iri) => !iri.startsWith(SCHEMA)) : [];
}

/** What a broken rule means, as the end of a sentence about these properties. */
export function complaint(rule: ProfileRule, labels: string[]): string {
  const quoted = listOf(labels.map((label) => `"${label}"`));
  if (rule.message) return rule.retired ? rule.message.replace(/\bmust\b/g, 'should') : rule.message;
  const demand = isError(rule) ? 'required' : rule.required && !rule.retired ? 'needed' : 'recommended';
  const foreign = foreignProperties(rule).join(', ');
  return `${quoted}${foreign && ` (${foreign})`} is ${demand}, but has no value.`;
}

/** A message that names the profile and the features. */
export function sentence(profile: string, features: string[], ending: string): string {
  return `Profile ${profile}, ${listOf(features, 'and')}: ${ending}`;
}

const wordings = new WeakMap<ProfileRule, Wording>();

/** The wording of a rule, made on first use. */
export function wordingOf(rule: ProfileRule): Wording {
  let wording = wordings.get(rule);
  if (wording) return wording;
  const ending = complaint(rule, rule.labels);
  const under = rule.prefix ? `, under \`${rule.prefix.slice(0, -1)}\`` : '';
  const description = `${rule.feature}${under}: ${ending.replace(/\{"[^}]*\}|"([^"]*)"/g, (json, term?: string) => `\`${term ?? json}\``)}`;
  // It keeps its code, which users' settings and baselines know it by.
  const level = rule.retired && rule.code === 'profile-required' ? ({ level: 'warning' } as const) : {};
  wording = {
    key: [...rule.labels, ...foreignProperties(rule)].join(),
    asksFor: pathsOf(rule).join(' or '),
    complaint: ending,
    declaration: { name: rule.name, code: rule.code, description, ...level },
  };
  wordings.set(rule, wording);
  return wording;
}
