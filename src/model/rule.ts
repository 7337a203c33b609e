import { catalogue, type Code } from './catalogue/index.js';
import type { DocumentOptions, Options, RuleLevel } from './options.js';
import type { Severity } from './report.js';

/** A document that breaks a rule and no other, and the same document fixed. */
export interface Example {
  wrong: string;
  right: string;
  options?: Options;
}

/** What can show that a fix says what the author meant. src/fix/safety.ts has the test of each. */
export type Proof =
  | 'only-reading'
  | 'same-name'
  | 'same-namespace'
  | 'same-code'
  | 'same-identifier'
  | 'same-unit'
  | 'same-url'
  | 'same-text'
  | 'same-hours'
  | 'same-value'
  | 'context-key'
  | 'script-type';

/** A fix for what is missing, where there is no text for a suggestion to replace. */
export type Addition = 'context' | 'itemscope' | 'prefix';

/** One check that a user can name. The reference is generated from these declarations, and their examples are tests. */
export interface Rule {
  /** Lower-case words with hyphens, after the profile's name and a slash for a profile's rule. It is never a code. */
  readonly name: string;
  /** The category of its findings. */
  readonly code: Code;
  /** Its default level, where that is not the code's. */
  readonly level?: Severity;
  /** Its default level on a rendered page, where that leaves less doubt. */
  readonly levelIfRendered?: Severity;
  /** What it finds, in a sentence or two of Markdown. */
  readonly description: string;
  /** Only the rules of profiles may lack one. */
  readonly example?: Example;
  /** One document cannot show it: it takes a server, or another page or version. Its example is then in words. */
  readonly needsServer?: true;
  /** Its fix is safe where one of these holds. Without any, a fix is a guess. */
  readonly safeIf?: readonly Proof[];
  /** What its fix adds, where a finding has no suggestion. */
  readonly adds?: Addition;
}

/** The level of a rule: the user's for its name, or else for its code, or else its default. */
export function levelOf({ name, code, level }: Rule, levels?: DocumentOptions['rules']): RuleLevel {
  return levels?.[name] ?? levels?.[code] ?? level ?? catalogue[code].severity;
}

/** Levels as numbers, which rise with gravity. */
export const GRAVITY: Readonly<Record<RuleLevel, number>> = { off: 0, info: 1, warning: 2, error: 3 };

/** Declares rules by their names, for code that reports them as it comes upon them. */
export function declareRules<Name extends string>(
  declarations: Record<Name, Omit<Rule, 'name'> & { example: Example }>,
): Readonly<Record<Name, Rule>> {
  const rules = {} as Record<Name, Rule>;
  for (const name in declarations) rules[name] = { name, ...declarations[name] };
  return rules;
}
