// What a baseline remembers of a page beside its findings, and what the page has lost of that.
import { TypeLosses, type TypedThing } from '../../compare/lost-types.js';
import { propertiesOf, typesOf, type KeptThing } from '../../model/kept-data.js';
import { listOf } from '../../model/phrases.js';
import type { FeatureResult } from '../../model/report.js';
import { GRAVITY, levelOf, type Rule } from '../../model/rule.js';
import type { DocumentOptions } from '../../model/options.js';
import type { SourceMessage, SourceResult } from '../../report/result.js';
import { REGRESSION_RULES } from '../../rules/run/regressions.js';
import { bundledVocabulary } from '../../vocabulary/bundled.js';
import { isObject } from '../arguments/kinds.js';

/** What a page had when the baseline was written. */
export interface PageRecord {
  /** Its top-level types, each with how many things of it the page had at any depth. */
  types?: Record<string, number>;
  /** Its eligible features, by the name of their profile. */
  features?: Record<string, string[]>;
  /** The profiles of that run as they were given, where one was a file, which the name does not tell. */
  profiles?: string[];
}

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === 'string');
const isTableOf = (value: unknown, test: (each: unknown) => boolean): boolean =>
  value === undefined || (isObject(value) && Object.values(value).every(test));

export const isPageRecord = (item: unknown): item is PageRecord =>
  isObject(item) &&
  isTableOf(item.types, Number.isSafeInteger) &&
  isTableOf(item.features, isStrings) &&
  isStrings(item.profiles ?? []);

/** Whether a result shows what its page holds. A login page in its place does not, and nor does a part of it. */
export const showsPage = ({ messages }: SourceResult): boolean =>
  !messages.some(({ code, rule }) => code === 'limit-exceeded' || code === 'redirected' || rule === 'truncated-record');

function thingsIn(things: KeptThing[], isMain: boolean): TypedThing[] {
  return things.flatMap((thing) => {
    const parts = propertiesOf(thing).flatMap(([name, values]) =>
      thingsIn(
        values.filter((each) => typeof each !== 'string'),
        isMain && name === 'mainEntity',
      ),
    );
    return [{ isMain, types: typesOf(thing) }, ...parts];
  });
}

/** Takes the records of pages, and holds pages against them. */
export class PageGuard {
  private readonly losses = new TypeLosses(bundledVocabulary());

  /** @param profiles Those of the run, with files named from the baseline's folder. */
  constructor(private readonly profiles: string[]) {}

  /** A file that `--fix` has just changed comes without its things, and keeps the types of its old record. */
  recordOf({ data, features = [] }: SourceResult, old: PageRecord): PageRecord {
    const types = data ? this.losses.counts(thingsIn(data, true)) : new Map(Object.entries(old.types ?? {}));
    const eligible = features.filter((each) => each.eligible);
    const names = [...new Set(eligible.map(({ profile }) => profile))].sort();
    const featuresOf = (name: string): string[] =>
      [...new Set(eligible.flatMap(({ profile, feature }) => (profile === name ? feature : [])))].sort();
    // A slice of a string keeps its whole document alive; a copy does not.
    return structuredClone({
      ...(types.size > 0 && { types: Object.fromEntries([...types].sort(([a], [b]) => (a < b ? -1 : 1))) }),
      ...(names.length > 0 && { features: Object.fromEntries(names.map((name) => [name, featuresOf(name)])) }),
      ...(names.some((name) => !this.profiles.includes(name)) && { profiles: this.profiles }),
    });
  }

  /** The types of a record that a page no longer has. */
  lostTypes({ types = {} }: PageRecord, result: SourceResult): string[] {
    return result.data
      ? this.losses.amongCounts(new Map(Object.entries(types)), thingsIn(result.data, true))
      : this.losses.amongTypes(Object.keys(types), result.types);
  }

  /** The regressions of a page. A feature that went with its type is told with it. */
  regressions(record: PageRecord, result: SourceResult, levels: DocumentOptions['rules']): SourceMessage[] {
    const { 'lost-type': lostType, 'lost-feature': lostFeature } = REGRESSION_RULES;
    const told = (rule: Rule, message: string, use?: FeatureResult): SourceMessage[] => {
      const severity = levelOf(rule, levels);
      const location = use?.location ?? { line: 1, column: 1 };
      return severity === 'off' ? [] : [{ code: rule.code, rule: rule.name, severity, message, location }];
    };
    const types = this.lostTypes(record, result);
    const lost = levelOf(lostFeature, levels) === 'off' ? [] : this.lostFeatures(record, result);
    const folds = types.length > 0 && GRAVITY[levelOf(lostType, levels)] >= GRAVITY[levelOf(lostFeature, levels)];
    const folded = folds ? lost.flatMap(({ name, use }) => (use ? [] : name)) : [];
    const also = folded.length ? `, and so ${listOf(folded, 'and')}` : '';
    return [
      ...(types.length ? told(lostType, `Since the baseline, the page has lost ${listOf(types, 'and')}${also}.`) : []),
      ...lost.flatMap(({ name, use }) => {
        if (folded.includes(name)) return [];
        const causes = [...(use?.missingRequired ?? []), ...(use?.invalidRequired ?? [])];
        const cause = causes.length ? `; see to ${listOf(causes, 'and')}` : '';
        return told(lostFeature, `The page was eligible for ${name} in the baseline, and no longer is${cause}.`, use);
      }),
    ];
  }

  private lostFeatures(record: PageRecord, result: SourceResult): { name: string; use?: FeatureResult }[] {
    const hasAllProfiles = record.profiles?.every((each) => this.profiles.includes(each));
    return Object.entries(record.features ?? {})
      .filter(([profile]) => hasAllProfiles || this.profiles.includes(profile))
      .flatMap(([profile, names]) =>
        names.flatMap((name) => {
          const uses = result.features?.filter((use) => use.profile === profile && use.feature === name) ?? [];
          // A feature that its consumer has retired since is no loss of the page's.
          return uses.some(({ eligible, retired }) => eligible || retired) ? [] : { name, use: uses[0] };
        }),
      );
  }
}
