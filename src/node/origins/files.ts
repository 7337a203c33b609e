// The files that a site may have been built from.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { OptionError } from '../../model/options.js';
import { causeOf } from '../cause.js';
import { walk } from '../inputs/walk.js';
import { gitIgnoring } from './gitignore.js';
import { withoutInert } from './inert.js';

/** A template, a component or a file of content. */
export interface SourceFile {
  path: string;
  /** Without links, so that one file has one. */
  realPath: string;
  text: string;
  /** The text that is searched, at the same offsets. */
  code: string;
  /** Whether it shows signs of writing structured data. */
  writesData: boolean;
}

/** What is larger was not written by a person. */
const LARGEST_FILE = 2 ** 20;
const MOST_CHARACTERS = 200 * 2 ** 20;
const NEVER_SOURCES = /^(?:node_modules|\.(?:git|hg|svn))$|\.(?:map|min\.js|sarif|log|lock|png|jpe?g|webp|gif|mp4)$/i;
/** These tell of the data, and no page is built from them. */
const BESIDE_THE_SITE =
  /^(?:__(?:tests|mocks|snapshots|fixtures)__|tests?|e2e|cypress)$|[._](?:test|spec|stories|cy)\.(?!md|html)\w+$|\.(?:d\.[cm]?ts|snap)$|^(?:README|CHANGELOG)\.md$/;
const WRITES_DATA = /@type|@context|ld\+json|\bitem(?:prop|type)\b|\btypeof=|schema\.org/i;
/** Our reports and baselines quote the faults that they tell of. */
const OUR_OUTPUT = /^\{"(?:results":\[|version":\d+,"source")|content="sdo-validate |^<!-- sdo-validate /;

/** The path without links, or else as it was given. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function textOf(path: string): string | undefined {
  try {
    const bytes = statSync(path).size <= LARGEST_FILE && readFileSync(path);
    return bytes && !bytes.includes(0) ? new TextDecoder().decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}

function checkFolder(folder: string): void {
  try {
    if (statSync(folder).isDirectory()) return;
  } catch (error) {
    throw new OptionError(`Cannot search ${folder} for --sources: ${causeOf(error)}`);
  }
  throw new OptionError(`--sources takes a folder, and ${folder} is a file.`);
}

/**
 * Reads the text files under some folders.
 * @param built The paths and globs of what was built or written by the run, which are left out.
 */
export function readSourceFiles(folders: string[], built: string[]): SourceFile[] {
  const left = new Set(built.flatMap((path) => [path, picomatch.scan(path.replaceAll(sep, '/')).base]).map(realPathOf));
  const isIgnored = gitIgnoring();
  const skips = (path: string, name: string): boolean =>
    NEVER_SOURCES.test(name) ||
    BESIDE_THE_SITE.test(name) ||
    left.has(realPathOf(path)) ||
    isIgnored(path, () => isFolder(path));
  const files = new Map<string, SourceFile>();
  let characters = 0;
  for (const folder of folders) {
    checkFolder(folder);
    for (const path of walk(folder, { depth: Infinity, skips, onSkip() {} })) {
      const text = typeof path === 'string' && textOf(path);
      if (!text || OUR_OUTPUT.test(text.slice(0, 1000))) continue;
      if ((characters += text.length) > MOST_CHARACTERS)
        throw new OptionError(`${folder} holds too much text for --sources; name the folder of the templates.`);
      const realPath = realPathOf(path);
      if (files.has(realPath)) continue;
      files.set(realPath, { path, realPath, text, code: withoutInert(text), writesData: WRITES_DATA.test(text) });
    }
  }
  return [...files.values()];
}
