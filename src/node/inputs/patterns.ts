import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { isUrl } from '../../report/result.js';
import { unescaped } from '../http/urls.js';

/** Tells whether a path or URL matches. `folder` is the input under which a path was found. */
export type Matcher = (source: string, folder?: string) => boolean;

const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** A pattern that matches a folder matches all that is in it. */
function compile(patterns: string[]): (path: string) => boolean {
  const all = patterns.flatMap((pattern) => [pattern, `${pattern}/**`]);
  // macOS and editors differ in whether they write an accent as a character of its own.
  const matches = picomatch(
    all.map((pattern) => pattern.normalize()),
    { dot: true, nonegate: true },
  );
  return (path) => matches(path.normalize());
}

/**
 * Compiles patterns. As in .gitignore, one without a slash matches a name at any depth. One with a slash matches from
 * the working folder, from the folder that was given as input, or from the root of a site.
 */
export function matcherOf(patterns: string[]): Matcher {
  const trimmed = patterns.map((pattern) => pattern.replace(/(?<=[^/])\/+$/, ''));
  const matchesWhole = compile(trimmed.filter((pattern) => isUrl(pattern) || isAbsolute(pattern)));
  const matchesPart = compile(
    trimmed
      .filter((pattern) => !isUrl(pattern))
      .map((pattern) => (pattern.includes('/') ? pattern.replace(/^\.?\/(?=.)/, '') : `**/${pattern}`)),
  );
  // The path of a home page is empty, which no glob matches.
  const matchesHome = trimmed.some((pattern) => /^\/?\*{0,2}$/.test(pattern));
  return (source, folder) => {
    if (isUrl(source)) {
      const fromRoot = source.replace(/^[^/]*\/\/[^/?#]*\/?|[?#].*/g, '');
      return matchesWhole(source) || (fromRoot ? matchesPart(fromRoot) : matchesHome);
    }
    const path = resolve(source);
    const from = (root: string): string => withSlashes(relative(root, path));
    const local = from('.');
    return (
      matchesWhole(withSlashes(path)) ||
      matchesPart(local) ||
      // No glob matches across `..`, so a file outside the working folder is matched by its name.
      matchesPart(folder === undefined ? (local.startsWith('../') ? from(resolve(path, '..')) : '') : from(folder))
    );
  };
}

/**
 * Compiles patterns that see the query of a URL too: after its path, by itself, or one parameter at a time. `/shop/*`
 * is about what lies in that folder, and does not match `/shop/?page=2`.
 */
export function queryMatcherOf(patterns: string[]): Matcher {
  const matches = matcherOf(patterns);
  const matchesQuery = compile(
    patterns
      .filter((pattern) => !isUrl(pattern) && !/(?:^|\/)\**$/.test(pattern))
      .map((pattern) => {
        // A star does not match a slash, which in a query is a character like any other.
        const flat = pattern.replace(/=.*/, (query) => query.replaceAll('/', '%2F'));
        return flat.includes('/') ? flat.replace(/^\.?\//, '') : `**/${flat}`;
      }),
  );
  return (source, folder) => {
    if (matches(source, folder)) return true;
    const [, path, written] = (isUrl(source) && /^[^/]*\/\/[^/?#]*\/?([^?#]*)\?([^#]+)/.exec(source)) || [];
    if (!written) return false;
    return [written, unescaped(written)].some((spelling) => {
      const query = spelling.replaceAll('/', '%2F');
      const names = [`?${query}`, ...query.split('&').filter((parameter) => parameter.includes('='))];
      return matchesQuery(`${path}?${query}`) || names.some((name) => matchesQuery(`?/${name}`));
    });
  };
}

/** A glob, as the folder where its matches lie and a test for paths from there. */
export interface Glob {
  base: string;
  /** How many levels of folders under the base can hold a match. */
  depth: number;
  /** Whether the pattern asks for a name that is otherwise skipped. */
  names(name: string): boolean;
  matches(path: string): boolean;
}

/** Splits a glob. It returns undefined for a plain path. */
export function parseGlob(input: string): Glob | undefined {
  const { base, glob, isGlob } = picomatch.scan(withSlashes(input), { nonegate: true, unescape: false });
  if (!isGlob) return undefined;
  const test = picomatch(glob, { nonegate: true });
  return {
    base: base.replace(/\\(.)/g, '$1') || '.',
    depth: glob.includes('**') ? Infinity : glob.split('/').length - 1,
    names: (name) => (name.startsWith('.') ? /(?:^|[/{,])\./.test(glob) : glob.includes(name)),
    matches: (path) => test(withSlashes(path)),
  };
}
