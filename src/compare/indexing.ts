// Whether a page has left search. A file has no address to hold its canonical link against, but it has a path.
import { isUrl } from '../report/result.js';
import type { Pair, Placed } from './match-pages.js';
import { addressOf, keyOf, pathOf } from './paths.js';

const STAND_IN = 'https://site.invalid';

/** The key of the page that a page's canonical link names. */
function targetOf({ page: { canonical }, path }: Placed): string | undefined {
  if (canonical === undefined || !URL.canParse(canonical, STAND_IN + path)) return undefined;
  return keyOf(pathOf({ ...addressOf(new URL(canonical, STAND_IN + path).href), query: '' }, 0));
}

/** The site may be served under a folder, and the side may hold the site in one. */
function isOwn(target: string, { key }: Placed): boolean {
  const own = key.replace(/[?#].*/s, '');
  return target.endsWith(own) || (target !== '' && own.endsWith(target));
}

/** Whether search engines could index a page, and now it bars them or names another page as canonical. */
export function turnedUnindexable({ old, new: now }: Pair): boolean {
  if (old.page.indexable === false) return false;
  const [before, after] = [targetOf(old), targetOf(now)];
  const namedOther = before !== undefined && !isOwn(before, old);
  // Only its server showed what the file had said all along.
  if (now.page.indexable === false) return !(namedOther && !isUrl(old.page.source) && isUrl(now.page.source));
  // Results without data have no links.
  if (isUrl(now.page.source) || old.page.data === undefined || after === undefined || after === before) return false;
  // A file may be served under any name, so its link must have left that name, or lead to the home page.
  return !isOwn(after, now) && (after === '' || (before !== undefined && !namedOther));
}
