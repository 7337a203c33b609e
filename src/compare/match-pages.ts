import { groupBy } from '../model/group-by.js';
import { addressOf, keyOf, pathOf, rootDepths } from './paths.js';
import type { Snapshot, Version } from './version.js';

/** A page at its place under the root. */
export interface Placed {
  page: Snapshot;
  path: string;
  key: string;
  /** The key of the other page that it redirects to. */
  leadsTo: string | undefined;
}

/** The two versions of one page. */
export interface Pair {
  old: Placed;
  new: Placed;
}

/** The pages of two versions, by what became of them. */
export interface Matching {
  roots: [old: string, now: string];
  pairs: Pair[];
  gone: Placed[];
  added: Placed[];
  /** The URLs of the new version that lead to a page without data in place of one with, as a login does. */
  barred: Snapshot[];
  /** The URL that each redirect of the new version leads to, by its key. */
  redirects: Map<string, string>;
}

const byPath = (a: Placed, b: Placed): number => (a.path < b.path ? -1 : Number(a.path > b.path));

function placed({ pages }: Version, depth: number): Placed[] {
  const all = pages.map((page) => {
    const part = page.part && `#${page.part}`;
    const path = pathOf(addressOf(page.source), depth);
    const key = keyOf(path) + part;
    const end = page.finalUrl && keyOf(pathOf(addressOf(page.finalUrl), depth)) + part;
    return { page, path: path + part, key, leadsTo: end === key ? undefined : end };
  });
  return all.sort(byPath);
}

function rootOf({ pages: [first], input }: Version, depth: number): string {
  if (!first) return input;
  const { origin, names } = addressOf(first.source);
  return origin + names.slice(0, depth).join('/') || '.';
}

/** Whether a page has structured data, or had. */
export const hasData = ({ data }: Snapshot): boolean => data !== '[]';

/** A login on another host may have the same path. */
const leadsAway = ({ leadsTo, page }: Placed): boolean =>
  leadsTo !== undefined || page.faults.some(({ code }) => code === 'redirected');

/** Matches the pages of two versions by their paths, and then by where their redirects lead. */
export function matchPages(old: Version, now: Version): Matching {
  const depths = rootDepths(old, now);
  const [before, after] = [placed(old, depths[0]), placed(now, depths[1])];
  const pairs: Pair[] = [];
  const matched = new Set<Placed>();
  function match(oldKey: (each: Placed) => string | undefined, newKey = oldKey): void {
    const open = after.filter((each) => !matched.has(each) && newKey(each) !== undefined);
    const waiting = new Map(groupBy(open, newKey).map((group) => [newKey(group[0]), group.reverse()]));
    for (const each of before) {
      const partner = matched.has(each) ? undefined : waiting.get(oldKey(each))?.pop();
      if (!partner) continue;
      pairs.push({ old: each, new: partner });
      matched.add(each).add(partner);
    }
  }

  const oldKeys = new Set(before.flatMap(({ key, leadsTo }) => (leadsTo === undefined ? key : [])));
  const oldWithData = new Set(before.flatMap(({ key, page }) => (hasData(page) ? key : [])));
  const isDiverted = ({ leadsTo }: Placed): boolean => leadsTo !== undefined && oldKeys.has(leadsTo);
  const barred = after.filter((each) => leadsAway(each) && !hasData(each.page) && oldWithData.has(each.key));
  const barredKeys = new Set(barred.map(({ key }) => key));
  for (const each of [...before, ...after]) if (barredKeys.has(each.key)) matched.add(each);

  const own = (each: Placed): string | undefined => (each.leadsTo === undefined ? each.key : undefined);
  const end = ({ key, leadsTo }: Placed): string => leadsTo ?? key;
  // One folder may hold both `a.html` and `a/index.html`.
  match((each) => (each.leadsTo === undefined ? each.path : undefined));
  match(own);
  match((each) => `${each.key} ${each.leadsTo}`);
  // A page that has moved is the same page. One that leads to a page which was there already is gone.
  match(
    ({ key }) => key,
    (each) => (isDiverted(each) ? undefined : each.key),
  );
  match(end);
  const isSingle = (version: Version): boolean =>
    version.pages.length === 1 && version.pages[0]?.source === version.input;
  if (isSingle(old) && isSingle(now)) match(() => '');

  const reached = new Set(pairs.flatMap((pair) => [end(pair.old), end(pair.new)]));
  const left = (side: Placed[]): Placed[] => side.filter((each) => !matched.has(each));
  const movedTo = new Set(pairs.map((pair) => pair.new.leadsTo));
  return {
    roots: [rootOf(old, depths[0]), rootOf(now, depths[1])],
    pairs: pairs.sort((a, b) => byPath(a.new, b.new)),
    gone: left(before).filter(({ leadsTo }) => leadsTo === undefined || !reached.has(leadsTo)),
    added: left(after).filter(({ key, leadsTo }) =>
      leadsTo === undefined ? !movedTo.has(key) : !reached.has(leadsTo),
    ),
    barred: barred.map(({ page }) => page),
    redirects: new Map(
      after.flatMap(({ key, leadsTo, page }) => (leadsTo === undefined ? [] : [[key, page.finalUrl ?? '']])),
    ),
  };
}
