import { isAbsolute, relative, sep } from 'node:path';
import { oncePer } from '../../model/once.js';
import { isUrl } from '../../report/result.js';
import type { BatchOptions, Override } from '../batch-options.js';
import type { Matcher } from './patterns.js';

type OwnOptions = Omit<Override, 'files'>;

/** What the options `ignore` and `overrides` say about each source. */
export interface Selection {
  ignores?: Matcher;
  /** In a crawl, the patterns of `ignore` that have matched nothing so far. */
  unmatched?(): string[];
  /** After a run over a folder or a site, the overrides that matched nothing. A few named files say nothing of that. */
  unusedOverrides?(): Override[];
  optionsFor(source: string, folder?: string): OwnOptions;
}

function laidOver(under: OwnOptions, { rules, expectType, expectFeatures }: Override): OwnOptions {
  return {
    rules: { ...under.rules, ...rules },
    expectType: expectType ?? under.expectType,
    expectFeatures: expectFeatures ?? under.expectFeatures,
  };
}

/** The input that is a folder above a file. */
export function folderOf(source: string, inputs: readonly string[]): string | undefined {
  const holds = (input: string): boolean => {
    const path = relative(input, source);
    return path !== '' && path.split(sep)[0] !== '..' && !isAbsolute(path);
  };
  return isUrl(source) ? undefined : inputs.find(holds);
}

/** The compiled patterns of a run, which all its parts share. One without any does not load the matcher. */
export const selectionOf = oncePer(compile);

async function compile({ ignore = [], overrides = [], crawl }: BatchOptions): Promise<Selection> {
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
  const unused = new Set(overrides);
  let isWide = Boolean(crawl);
  return {
    unusedOverrides: () => (isWide ? [...unused] : []),
    ignores: matchesAny && ignores,
    unmatched: () => [...unmatched.keys()],
    optionsFor(source, folder) {
      isWide ||= folder !== undefined;
      const matching = compiled.flatMap(({ matches, override }) => (matches(source, folder) ? override : []));
      for (const override of matching) unused.delete(override);
      return matching.reduce<OwnOptions>(laidOver, {});
    },
  };
}
