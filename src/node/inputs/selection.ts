import type { BatchOptions, Override } from '../batch-options.js';
import type { Matcher } from './patterns.js';

type OwnOptions = Omit<Override, 'files'>;

/** What the options `ignore` and `overrides` say about each source. */
export interface Selection {
  ignores?: Matcher;
  /** In a crawl, the patterns of `ignore` that have matched nothing so far. */
  unmatched?(): string[];
  optionsFor(source: string, folder?: string): OwnOptions;
}

function laidOver(under: OwnOptions, { rules, expectType, expectFeatures }: Override): OwnOptions {
  return {
    rules: { ...under.rules, ...rules },
    expectType: expectType ?? under.expectType,
    expectFeatures: expectFeatures ?? under.expectFeatures,
  };
}

/** Compiles the patterns of a run. One without any does not load the matcher. */
export async function selectionOf({ ignore = [], overrides = [], crawl }: BatchOptions): Promise<Selection> {
  if (!ignore.length && !overrides.length) return { optionsFor: () => ({}) };
  const { matcherOf, queryMatcherOf } = await import('./patterns.js');
  const compiled = overrides.map((override) => ({ matches: matcherOf(override.files), override }));
  const matchesAny = ignore.length ? queryMatcherOf(ignore) : undefined;
  const unmatched = new Map(crawl ? ignore.map((pattern) => [pattern, queryMatcherOf([pattern])]) : []);
  const ignores: Matcher = (source, folder) => {
    if (!matchesAny?.(source, folder)) return false;
    for (const [pattern, matches] of unmatched) if (matches(source, folder)) unmatched.delete(pattern);
    return true;
  };
  return {
    ignores: matchesAny && ignores,
    unmatched: () => [...unmatched.keys()],
    optionsFor: (source, folder) =>
      compiled.reduce<OwnOptions>(
        (own, { matches, override }) => (matches(source, folder) ? laidOver(own, override) : own),
        {},
      ),
  };
}
