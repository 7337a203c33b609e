// What two sides cannot be compared in, and the words for it.
import { listOf } from '../model/phrases.js';
import { counted } from '../report/wording.js';
import { differInLevel, differingSettings } from './checks.js';
import { hasData, type Pair } from './match-pages.js';
import type { Scope } from './page-changes.js';
import type { Version } from './version.js';

/** What both versions can be asked. */
export function scopeOf(old: Version, now: Version): Scope {
  const hasProfile = (name: string): boolean => [old, now].every(({ profiles }) => profiles?.includes(name) ?? true);
  const hasNone = [old, now].map(({ profiles }) => profiles?.length === 0);
  const named = [...(old.profiles ?? []), ...(now.profiles ?? [])];
  const runs = [...old.checks, ...now.checks];
  return {
    hasProfile,
    otherSettings: differingSettings(runs),
    hasOtherLevel: (fault) => differInLevel(runs, fault),
    unshared: hasNone[0] === hasNone[1] ? named.filter((name) => !hasProfile(name)) : 'all',
    spansReleases: old.isOfEarlyRelease || now.isOfEarlyRelease,
  };
}

/** A sentence for each thing that could not be compared. */
export function limitsOf(old: Version, now: Version, pairs: Pair[], { unshared, otherSettings }: Scope): string[] {
  const ofSides = (['old', 'new'] as const).flatMap((side) => {
    const pages = pairs.map((pair) => pair[side].page);
    const bare = pages.filter(({ data }) => data === undefined).length;
    const accepting = pages.filter(({ hasAccepted }) => hasAccepted).length;
    return [
      bare &&
        `The ${side} results hold no data for ${counted(bare, 'page')}, so values were not compared. Store them with --keep-data.`,
      accepting &&
        `A baseline took findings out of the ${side} results, so those of ${counted(accepting, 'page')} were not compared in full.`,
      (side === 'old' ? old : now).isOfEarlyRelease &&
        `The ${side} results are of an early release, so noindex and warnings were not compared, and an error or a feature may differ only because the checks do.`,
    ];
  });
  const sentences = [
    ...ofSides,
    otherSettings.length &&
      `The sides differ in ${listOf(otherSettings, 'and')}, so the findings of data that is the same were not compared.`,
    unshared === 'all'
      ? 'Only one side was checked with a profile, so features were not compared.'
      : unshared.length &&
        `Only one side was checked with ${listOf(unshared, 'and')}, whose features were not compared.`,
    pairs.length &&
      !old.failures.length &&
      !now.failures.length &&
      !pairs.some((pair) => hasData(pair.old.page) || hasData(pair.new.page)) &&
      'The pages in common have no structured data on either side. If scripts add it, try --render.',
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}
