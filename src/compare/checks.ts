// What a side was checked with. Where two sides differ in that, a finding may be new though its page is not.
import type { DocumentOptions } from '../model/options.js';

/** Options that the command stores as it got them. */
const BY_VALUE = ['expectType', 'expectFeatures', 'mergeGraphs', 'snippet', 'plainShacl', 'checkLinks', 'render'];
/** The command stores these as paths, and the library gets their content. */
const BY_PRESENCE = ['shapes', 'extensions', 'vocabulary', 'contexts', 'remoteContexts', 'overrides'];

/** The checks of one run. */
export interface Checks {
  profiles: string[];
  rules: DocumentOptions['rules'];
  /** All else that decides the findings, as text, by the name that a user knows. */
  settings: Record<string, string>;
}

const isGiven = (value: unknown): boolean => Boolean(value) && !(Array.isArray(value) && !value.length);

/** @param options Those of the library, or the settings that stored results name. */
export function checksOf(version: string, profiles: string[], options: Record<string, unknown>): Checks {
  const given = (names: string[]): string[] => names.filter((name) => isGiven(options[name]));
  const settings = Object.fromEntries([
    ['the version of sdo-validate', version],
    ...given(BY_VALUE).map((name) => [name, String([options[name]].flat().sort())]),
    ...given(BY_PRESENCE).map((name) => [name, 'given']),
  ]);
  return { profiles, rules: options.rules as Checks['rules'], settings };
}

/** The names of the settings in which some runs differ. */
export function differingSettings(runs: Checks[]): string[] {
  const names = new Set(runs.flatMap(({ settings }) => Object.keys(settings)));
  return [...names].filter((name) => new Set(runs.map(({ settings }) => settings[name])).size > 1);
}

/** Whether some runs gave a rule different levels. */
export const differInLevel = (runs: Checks[], { rule, code }: { rule: string; code: string }): boolean =>
  new Set(runs.map(({ rules }) => rules?.[rule] ?? rules?.[code])).size > 1;
