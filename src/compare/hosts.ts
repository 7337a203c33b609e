// Which hosts are the site's own. A folder does not say where it will be served, but its data mostly does.
import { propertiesOf, type KeptThing } from '../model/kept-data.js';
import type { Pair, Placed } from './match-pages.js';
import { addressOf, keyOf, pathOf } from './paths.js';
import { thingsOf } from './version.js';

/** So many pages are enough to tell. */
const SAMPLE = 200;
const ADDRESSES = ['@id', 'url', 'mainEntityOfPage', 'item'];

/** The host of a web URL with its port, and without `www`. */
export const hostOf = (url: string): string | undefined =>
  /^(?:https?:)?\/\/(?:www\.)?([^/?#\s]+)/i.exec(url)?.[1]?.toLowerCase();

const addressesOf = (thing: KeptThing): string[] =>
  ADDRESSES.flatMap((name) => thing[name] ?? []).filter((value) => typeof value === 'string');

const withParts = (thing: KeptThing): KeptThing[] => [
  thing,
  ...propertiesOf(thing).flatMap(([, values]) =>
    values.flatMap((each) => (typeof each === 'string' ? [] : withParts(each))),
  ),
];

/** The hosts that serve some pages or that their data gives for them, and those of the things that most of them describe. */
function hostsOf(pages: Placed[]): { sure: Set<string>; likely: string[] } {
  const sure = new Set<string>();
  const counts = new Map<string, number>();
  for (const { page, key } of pages) {
    const things = thingsOf(page);
    const isOwn = (url: string): boolean => key !== '' && keyOf(pathOf(addressOf(url), 0)).endsWith(key);
    const own = [page.source, page.finalUrl ?? '', ...things.flatMap(withParts).flatMap(addressesOf).filter(isOwn)];
    for (const host of own.map(hostOf)) if (host) sure.add(host);
    for (const host of new Set(things.flatMap(addressesOf).map(hostOf)))
      if (host) counts.set(host, (counts.get(host) ?? 0) + 1);
  }
  return { sure, likely: [...counts].flatMap(([host, count]) => (count * 2 >= pages.length ? host : [])) };
}

/** The hosts under which either version of a site knows itself. */
export function ownHosts(pairs: Pair[], base: string | undefined): Set<string> {
  const withData = pairs.filter((pair) => (pair.old.page.data ?? '[]') !== '[]');
  const step = Math.ceil(withData.length / SAMPLE);
  const sample = withData.filter((_, index) => index % step === 0);
  const sides = [sample.map((pair) => pair.old), sample.map((pair) => pair.new)];
  const hosts = sides.flatMap((pages, index) => {
    const { sure, likely } = hostsOf(pages);
    // A likely host that the other side names too has not been replaced, so a URL that leaves it has changed.
    const isNamed = (host: string): boolean =>
      Boolean(sides[1 - index]?.some(({ page }) => page.data?.includes(`/${host}/`)));
    return [...sure, ...likely.filter((host) => !isNamed(host))];
  });
  return new Set([...hosts, ...[hostOf(base ?? '') ?? []].flat()]);
}
