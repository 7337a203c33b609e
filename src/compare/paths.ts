// The path of a page under its root, the same for a file and for the URL that serves it.
import { isUrl } from '../report/result.js';
import type { Version } from './version.js';

/** A file or a URL, as the names on its path and its query. */
export interface Address {
  origin: string;
  names: string[];
  query: string;
}

/** Text without its percent-encoding, where that is sound. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text).normalize();
  } catch {
    return text;
  }
}

/** The address of a source. That of a URL which ends in a slash has an empty last name. */
export function addressOf(source: string): Address {
  if (!isUrl(source) || !URL.canParse(source)) {
    const names = source.normalize().split(/[\\/]/);
    return { origin: names[0] ? '' : '/', names: names.filter((name) => name && name !== '.'), query: '' };
  }
  const { origin, pathname, searchParams } = new URL(source);
  searchParams.sort();
  const query = searchParams.toString();
  return { origin: `${origin}/`, names: pathname.slice(1).split('/').map(decoded), query: query && `?${query}` };
}

/** The path of a page, less the first `depth` names, which are its root's. */
export const pathOf = ({ names, query }: Address, depth: number): string => `/${names.slice(depth).join('/')}${query}`;

/** The same for `/a`, `/a/`, `/a.html` and `/a/index.html`, in any letter case. */
export function keyOf(path: string): string {
  const [, start = '', query = ''] = /^([^?]*)(.*)$/s.exec(path) ?? [];
  const bare = start.toLowerCase().replace(/(?:\/index)?\.(?:x?html?|php)(?:\.gz|\.br)?$/, '');
  return bare.replace(/\/$/, '') + query;
}

function sharedDepth(addresses: Address[]): number {
  const first = addresses[0]?.names ?? [];
  // `/blog` is the first page of the folder `/blog/`.
  let depth = first.length - Number(first.at(-1) === '' || /\.\w+$/.test(first.at(-1) ?? ''));
  for (const { names } of addresses)
    for (let index = 0; index < depth; index++) if (names[index] !== first[index]) depth = index;
  return Math.max(0, addresses.length > 1 ? depth : Math.min(depth, first.length - 1));
}

function depthsOf({ roots }: Version, addresses: Address[]): number[] {
  if (roots.kind === 'folder') return [addressOf(roots.path).names.length];
  const shared = sharedDepth(addresses);
  if (roots.kind === 'url' && addresses.length === 1) return [0];
  const most = roots.kind === 'url' ? Math.min(shared, addressOf(roots.url).names.length) : shared;
  return Array.from({ length: most + 1 }, (_, depth) => depth);
}

/**
 * How many names of each side's paths belong to its root. Neither stored results nor a site under `/blog/` say where
 * that is, so it is the root that gives the most pages in common.
 */
export function rootDepths(old: Version, now: Version): [old: number, now: number] {
  const [before = [], after = []] = [old, now].map((version) => {
    const addresses = version.pages.map(({ source }) => addressOf(source));
    const keysAt = (depth: number): Set<string> => new Set(addresses.map((each) => keyOf(pathOf(each, depth))));
    return depthsOf(version, addresses).map((depth) => ({ depth, keys: keysAt(depth) }));
  });
  let best = { depths: [0, 0] as [number, number], common: -1 };
  for (const a of before)
    for (const b of after) {
      let common = 0;
      for (const key of a.keys) if (b.keys.has(key)) common++;
      if (common > best.common) best = { depths: [a.depth, b.depth], common };
    }
  return best.depths;
}
