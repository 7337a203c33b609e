// https://git-scm.com/docs/gitignore. The files are read here, since a build may run where there is no git.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';

interface Pattern {
  folder: string;
  isNegated: boolean;
  isForFolders: boolean;
  matches(path: string): boolean;
}

function patternsIn(file: string, folder: string): Pattern[] {
  let text = '';
  try {
    text = readFileSync(file, 'utf8');
  } catch {
    // Most folders have no such file.
  }
  return text.split('\n').flatMap((line) => {
    const [, negation, name, slash] = /^\ufeff?(?!#)(!?)(.*?)(\/?)$/.exec(line.trimEnd()) ?? [];
    if (!name) return [];
    const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
    const options = { dot: true, nobrace: true, noextglob: true, nonegate: true };
    const matches = picomatch(glob.replace(/(?<!\\)[()|]/g, '\\$&') || '.', options);
    return { folder, isNegated: negation === '!', isForFolders: slash === '/', matches };
  });
}

/** Returns a test of whether git ignores a file or folder by its own name. The folders above it are not asked about. */
export function gitIgnoring(): (path: string, isFolder: () => boolean) => boolean {
  const known = new Map<string, Pattern[]>();
  function patternsFor(folder: string): Pattern[] {
    const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
    const above = isTop ? patternsIn(join(folder, '.git/info/exclude'), folder) : cached(dirname(folder));
    return [...above, ...patternsIn(join(folder, '.gitignore'), folder)];
  }
  function cached(folder: string): Pattern[] {
    if (!known.has(folder)) known.set(folder, patternsFor(folder));
    return known.get(folder) as Pattern[];
  }
  return (given, isFolder) => {
    const path = resolve(given);
    const last = cached(dirname(path)).findLast(
      ({ folder, matches, isForFolders }) =>
        matches(relative(folder, path).replaceAll(sep, '/')) && (!isForFolders || isFolder()),
    );
    return last !== undefined && !last.isNegated;
  };
}
