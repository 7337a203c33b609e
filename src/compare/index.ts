// Compares two versions of a site. docs/compare.md says by what rules.
import type { DocumentOptions } from '../model/options.js';
import { counted } from '../report/wording.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { Changes } from './changes.js';
import type { Comparison, SideFailure } from './comparison.js';
import { differencesOf, pathsOf } from './differences.js';
import { formsOn } from './forms.js';
import { hostOf, ownHosts } from './hosts.js';
import { TypeLosses } from './lost-types.js';
import { hasData, matchPages, type Matching, type Placed } from './match-pages.js';
import { judgePage, type Scope } from './page-changes.js';
import { limitsOf, scopeOf } from './scope.js';
import { graphOf, type Thing } from './things.js';
import { judgeValues, type PlacedDifference } from './value-changes.js';
import { thingsOf, type Version } from './version.js';

/** What a comparison needs beside the two versions. */
export interface CompareSettings {
  vocabulary: Vocabulary;
  baseIRI: string | undefined;
  /** The user's levels for a source. */
  levelsFor(source: string): DocumentOptions['rules'];
  /** What reading the sides had to tell. */
  notices: string[];
}

/** Notes the changes of the pages that both sides have. */
function judgePairs({ pairs }: Matching, scope: Scope, settings: CompareSettings, changes: Changes): void {
  const losses = new TypeLosses(settings.vocabulary);
  let hosts: Set<string> | undefined;
  function graphOn({ page, path }: Placed, other: Placed): Thing[] {
    // A file's relative URLs start where the other side serves it.
    const address = [page, other.page].map(({ finalUrl, source }) => finalUrl ?? source).find(hostOf) ?? path;
    return graphOf(thingsOf(page), formsOn(address, (hosts ??= ownHosts(pairs, settings.baseIRI))));
  }
  const differences: PlacedDifference[] = [];
  for (const pair of pairs) {
    const [old, now] = [pair.old.page, pair.new.page];
    if (old.data === undefined || now.data === undefined) {
      judgePage(pair, { types: losses.amongTypes(old.types, now.types), paths: [] }, scope, changes);
      continue;
    }
    const [before, after] =
      old.data === now.data ? [[], []] : [graphOn(pair.old, pair.new), graphOn(pair.new, pair.old)];
    const lostTypes = losses.amongThings(before, after);
    const own = before.length || after.length ? differencesOf(before, after) : [];
    const paths = own.flatMap(({ kind, path }) => (kind === 'gone' ? path : []));
    const told = judgePage(pair, { types: lostTypes, paths }, scope, changes);
    const isLost = (type: string): boolean =>
      lostTypes.includes(type) && changes.hides('lost-type', 'removed-value', pair.new);
    for (const difference of own) {
      const { kind, property, types } = difference;
      if (kind === 'removed' && !property && types.some(isLost)) continue;
      differences.push({ ...difference, place: pair.new, isTold: kind === 'gone' && told.has(property) });
    }
  }
  let holders: Map<string, Placed[]> | undefined;
  function pagesWith(path: string): Placed[] {
    if (!holders) {
      holders = new Map();
      for (const pair of pairs)
        for (const each of pathsOf(graphOf(thingsOf(pair.old.page), () => '')))
          if (!holders.get(each)?.push(pair.new)) holders.set(each, [pair.new]);
    }
    return holders.get(path) ?? [];
  }
  judgeValues(differences, pagesWith, changes);
}

/** Notes the pages that only one side has. Returns why some could not be judged. */
function judgeOthers(matching: Matching, old: Version, now: Version, changes: Changes): string[] {
  const notices: string[] = [];
  function areAbsent(pages: Placed[], side: string, { failures, roots, pages: read, input }: Version): boolean {
    const isOnePage = read.length === 1 && read[0]?.source === input && roots.kind === 'url' && !roots.isCrawled;
    if (!pages.length || (!failures.length && !isOnePage)) return true;
    const reason = failures.length ? 'was not read whole' : 'is one page. For the whole site, use --crawl';
    notices.push(`Not compared: ${counted(pages.length, 'page')} of the other side, since the ${side} side ${reason}.`);
    return false;
  }
  const gone = matching.gone.filter(({ page }) => hasData(page));
  for (const place of areAbsent(gone, 'new', now) ? gone : []) {
    const end = matching.redirects.get(place.key);
    const predicate = end ? 'with data turned into a redirect to another page' : 'with data went missing';
    changes.add(place, { rule: 'lost-page', predicate, old: place.page.types.join(', '), new: end });
  }
  for (const place of areAbsent(matching.added, 'old', old) ? matching.added : []) {
    const error = place.page.faults.find(({ severity }) => severity === 'error');
    const predicate = error ? 'appeared, with errors' : 'appeared';
    changes.add(place, {
      rule: 'new-page',
      predicate,
      new: error?.message ?? place.page.types.join(', '),
      location: error?.location,
    });
  }
  return notices;
}

/** What changed from one version of a site to the next. */
export function compareVersions(old: Version, now: Version, settings: CompareSettings): Comparison {
  const matching = matchPages(old, now);
  const { pairs, roots, barred } = matching;
  const failures: SideFailure[] = [
    ...old.failures.map((failure) => ({ side: 'old' as const, ...failure })),
    ...now.failures.map((failure) => ({ side: 'new' as const, ...failure })),
    ...barred.map(({ source, finalUrl }) => ({
      side: 'new' as const,
      source,
      failure: `It redirects to ${finalUrl}, which holds no data, as a login page does.`,
    })),
  ];
  const scope = scopeOf(old, now);
  const changes = new Changes(settings.levelsFor);
  judgePairs(matching, scope, settings, changes);
  const changed = new Set(changes.ranked().flatMap(({ pages }) => pages)).size;
  // Sides with nothing in common were named wrongly, and have not lost all their pages.
  const unjudged = pairs.length ? judgeOthers(matching, old, now, changes) : [];
  const ranked = changes.ranked();
  const count = (level: string): number =>
    ranked.reduce((sum, { severity, pages }) => sum + (severity === level ? pages.length : 0), 0);
  return {
    version: 1,
    old: { input: old.input, root: roots[0], pages: old.pages.length },
    new: { input: now.input, root: roots[1], pages: now.pages.length },
    valid: pairs.length > 0 && !failures.length && !count('error'),
    changes: ranked,
    failures,
    notices: [...limitsOf(old, now, pairs, scope), ...unjudged, ...settings.notices],
    summary: {
      compared: pairs.length,
      changed,
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
    },
  };
}
