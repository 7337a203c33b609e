// The rules of the google profile as Markdown, for docs/google-rules.md.
import {
  isError,
  isNote,
  pathsOf,
  rulesOf,
  type Feature,
  type Profile,
  type ProfileRule,
} from '../src/check/profiles/model.js';
import { SH } from '../src/model/namespaces.js';
import { NamedNode } from '../src/model/terms.js';

const HEAD = `<!-- Generated from shapes/profiles/google by npm run generate. Do not edit. -->

# What Google asks for

These are the rules that \`sdo-validate --profile google\` checks, by feature. [Profiles](profiles.md#google) tells how to run them, and where they come from. The [reference](messages.md) has the name of each.

A missing required property is an error, and a missing recommended one a warning. A path such as \`author.name\` is asked of each \`author\` that there is. In the tables, † marks what ends eligibility without being an error, because the markup may be right for another purpose. "Under" is the property that leads to the thing that the rule is about. A rule with a "check" is [decided in code](own-rules.md#named-checks), and is not exported.`;
const LEVELS = ['error', 'warning †', 'note †', 'warning'];

function levelOf(rule: ProfileRule): string {
  if (isNote(rule)) return 'note †';
  return isError(rule) ? 'error' : rule.required && !rule.retired ? 'warning †' : 'warning';
}

const code = (text: string): string => `\`${text}\``;
const distinct = (items: string[]): string[] => [...new Set(items)];

/** The properties that must or should have a value, in one sentence for each level. */
function propertyLines(rules: ProfileRule[]): string[] {
  const titles = { error: 'Required', 'warning †': 'Needed to be eligible, with a warning', warning: 'Recommended' };
  return Object.entries(titles).flatMap(([level, title]) => {
    const paths = rules.filter((rule) => levelOf(rule) === level).map((rule) => pathsOf(rule).map(code).join(' or '));
    return paths.length > 0 ? `- **${title}:** ${distinct(paths).join(', ')}.` : [];
  });
}

/** A rule that applies in several places has one row. */
function ruleRows(rules: ProfileRule[]): string[] {
  const ranked = rules.toSorted((a, b) => LEVELS.indexOf(levelOf(a)) - LEVELS.indexOf(levelOf(b)));
  const rows = new Map<string, string[]>();
  for (const rule of ranked) {
    const words = (rule.message ?? '')
      .replace(/"([^"]*)"/g, '`$1`')
      .replace(/\.$/, '')
      .replace('*', '\\*');
    const marks = `${rule.searchConsole ? ' (Search Console)' : ''}${rule.check ? ` (check ${code(rule.check)})` : ''}`;
    const cells = `${words.replace(/^[a-z]/, (first) => first.toUpperCase())}${marks} | ${levelOf(rule)}`;
    rows.set(cells, [...(rows.get(cells) ?? []), ...(rule.prefix ? [code(rule.prefix.slice(0, -1))] : [])]);
  }
  return [...rows].map(([cells, places]) => `| ${cells} | ${distinct(places).join(', ')} |`);
}

/** Features of one name are one to the reader. */
function section(features: Feature[], { store }: Profile): string {
  const { name, documentation, retired } = features[0] as Feature;
  const scope = features.map(({ iri }) => store.object(new NamedNode(iri), `${SH}description`)?.value);
  const rules = features.flatMap(({ group }) => rulesOf(group));
  const rows = ruleRows(rules.filter(({ message }) => message));
  const blocks = [
    `## ${name}`,
    [...scope, retired, `See [Google's page](${documentation}).`].filter(Boolean).join(' '),
    propertyLines(rules.filter(({ message }) => !message)).join('\n'),
    rows.length > 0 ? ['| Rule | Level | Under |', '| --- | --- | --- |', ...rows].join('\n') : '',
  ];
  return blocks.filter(Boolean).join('\n\n');
}

/** The page of Google's rules. */
export function rulesPage(profile: Profile): string {
  const names = distinct(profile.features.map(({ name }) => name)).sort();
  const named = (name: string): Feature[] => profile.features.filter((each) => each.name === name);
  return `${[HEAD, ...names.map((name) => section(named(name), profile))].join('\n\n')}\n`;
}
