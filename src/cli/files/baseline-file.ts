// The stored form of a baseline. docs/ci.md describes it.
import { statSync } from 'node:fs';
import { isAboutAValue } from '../../model/fault.js';
import { OptionError } from '../../model/options.js';
import { isObject } from '../arguments/kinds.js';
import { Entries, type Entry } from './baseline-entries.js';
import { isPageRecord, type PageRecord } from './baseline-pages.js';
import { checkVersion, readJsonFile } from './json-file.js';

const VERSION = 3;

/** What a baseline holds, by the names of sources. Before version 3 it has only findings. */
export interface BaselineContent {
  findings: Map<string, Entries>;
  pages: Map<string, PageRecord>;
  /** The origins that its runs were given, in their order. */
  sites: string[];
}

const isEntry = (item: unknown): item is Entry =>
  isObject(item) &&
  typeof item.code === 'string' &&
  Number.isSafeInteger(item.count) &&
  [item.path, item.graph, item.about, item.sentence].every((text) => text === undefined || typeof text === 'string');

/** In version 1, `about` is the message of each finding that is not about a value. */
function fromVersion1(entry: Entry): Entry {
  const { code, path, graph, about, count } = entry;
  return isAboutAValue(code) ? entry : { code, path, graph, sentence: about, count };
}

/** Reads a baseline. For an update the file may be missing or empty, but it may not be some other file. */
export async function readBaseline(path: string, updating: boolean): Promise<BaselineContent> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats && !updating)
    throw new OptionError(`The baseline ${path} does not exist. Write it with --update-baseline.`);
  const stored = updating && !stats?.size ? { findings: {}, version: VERSION } : await readJsonFile(path, 'baseline');
  checkVersion(stored, `baseline ${path}`, VERSION);
  const { findings, version, pages = {}, sites = [] } = stored;
  if (!isObject(findings)) throw new OptionError(`${path} is not a baseline: it has no object "findings".`);
  if (!isObject(pages) || !Array.isArray(sites))
    throw new OptionError(`In the baseline ${path}, "pages" must be an object, and "sites" an array.`);
  const content: BaselineContent = { findings: new Map(), pages: new Map(), sites: sites.map(String) };
  for (const [source, entries] of Object.entries(findings)) {
    if (!Array.isArray(entries) || !entries.every(isEntry))
      throw new OptionError(
        `In the baseline ${path}, each finding of ${source} needs "code" and "count", and its other members must be strings.`,
      );
    const known = new Entries(version !== VERSION);
    for (const entry of entries) known.add(version === 1 ? fromVersion1(entry) : entry);
    content.findings.set(source.normalize(), known);
  }
  for (const [source, page] of Object.entries(pages)) {
    if (!isPageRecord(page))
      throw new OptionError(
        `In the baseline ${path}, the page ${source} must be an object, with counts in "types" and arrays of names in "features".`,
      );
    content.pages.set(source.normalize(), page);
  }
  return content;
}

function member<Value>(name: string, table: Map<string, Value>, textOf: (value: Value) => string): string {
  const rows = [...table]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([source, value]) => `\n    ${JSON.stringify(source)}: ${textOf(value)}`);
  return `"${name}": {${rows.join(',')}\n  }`;
}

const listOfEntries = (entries: Entries): string =>
  `[${entries
    .sorted()
    .map((entry) => `\n      ${JSON.stringify(entry)}`)
    .join(',')}\n    ]`;

/** The text of a baseline, with a line for each entry and page, so that a change to it is easy to review. */
export function baselineText({ findings, pages, sites }: BaselineContent): string {
  const members = [
    `"version": ${VERSION}`,
    ...(sites.length > 1 ? [`"sites": ${JSON.stringify(sites)}`] : []),
    member('findings', new Map([...findings].filter(([, { size }]) => size > 0)), listOfEntries),
    member('pages', pages, (page) => JSON.stringify(page)),
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}
