import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { isAboutAValue } from '../../model/fault.js';
import { OptionError } from '../../model/options.js';
import type { Message } from '../../model/report.js';
import { isUrl, STDIN, type Outcome, type SourceResult } from '../../report/result.js';
import { isObject } from '../arguments/kinds.js';
import { Entries, entryOf, type Entry } from './baseline-entries.js';
import { checkVersion, readJsonFile } from './json-file.js';

const VERSION = 2;

const isPath = (source: string): boolean => !isUrl(source) && source !== STDIN;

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

/** The findings that a project has accepted. */
export class Baseline {
  /** The findings of this run. It is kept only for an update. */
  private readonly recorded = new Map<string, Entries>();

  private constructor(
    private readonly folder: string,
    private readonly stored: Map<string, Entries>,
    private readonly updating: boolean,
  ) {}

  /** Reads a baseline. For an update the file may be missing or empty, but it may not be some other file. */
  static async read(path: string, updating: boolean): Promise<Baseline> {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats && !updating)
      throw new OptionError(`The baseline ${path} does not exist. Write it with --update-baseline.`);
    const content =
      updating && !stats?.size ? { findings: {}, version: VERSION } : await readJsonFile(path, 'baseline');
    checkVersion(content, `baseline ${path}`, VERSION);
    const { findings, version } = content;
    if (!isObject(findings)) throw new OptionError(`${path} is not a baseline: it has no object "findings".`);
    const stored = new Map<string, Entries>();
    for (const [source, entries] of Object.entries(findings)) {
      if (!Array.isArray(entries) || !entries.every(isEntry))
        throw new OptionError(
          `In the baseline ${path}, each finding of ${source} needs "code" and "count", and its other members must be strings.`,
        );
      const known = new Entries();
      for (const entry of entries) known.add(version === 1 ? fromVersion1(entry) : entry);
      stored.set(source.normalize(), known);
    }
    return new Baseline(dirname(path), stored, updating);
  }

  /** The outcomes without the findings that are accepted. During an update, those are all errors and warnings. */
  async *filter(outcomes: AsyncIterable<Outcome>): AsyncGenerator<Outcome> {
    for await (const outcome of outcomes) yield 'failure' in outcome ? outcome : this.withoutAccepted(outcome);
  }

  private withoutAccepted(result: SourceResult): SourceResult {
    const { source } = result;
    const name = (isPath(source) ? relative(this.folder, source).replaceAll(sep, '/') : source).normalize();
    const findings = result.messages.filter(({ severity }) => severity !== 'info');
    const accepted = this.updating ? this.record(name, findings) : this.stored.get(name)?.take(findings);
    // What a release stored as a warning may be a note now. Notes get only the entries that are left.
    const notes = result.messages.filter(({ severity }) => severity === 'info');
    if (!this.updating) for (const note of this.stored.get(name)?.take(notes) ?? []) accepted?.add(note);
    if (!accepted?.size) return result;
    const messages = result.messages.filter((message) => !accepted.has(message));
    const valid = messages.every(({ severity }) => severity !== 'error');
    return { ...result, valid, messages, accepted: accepted.size };
  }

  private record(name: string, findings: Message[]): Set<Message> {
    const entries = this.recorded.get(name) ?? new Entries();
    this.recorded.set(name, entries);
    // A slice of a string keeps its whole document alive; a copy does not.
    for (const finding of findings) entries.add(structuredClone(entryOf(finding)));
    return new Set(findings);
  }

  /** The file after an update. Sources that this run did not check keep their entries, unless they are gone. */
  text(): string {
    const exists = (name: string): boolean =>
      ['NFC', 'NFD'].some((form) => existsSync(resolve(this.folder, name.normalize(form))));
    const kept = [...this.stored].filter(([name]) => !isPath(name) || exists(name));
    const sources = [...new Map([...kept, ...this.recorded])].sort(([a], [b]) => (a < b ? -1 : 1));
    const members = sources.flatMap(([name, entries]) => {
      const lines = entries.sorted().map((entry) => `\n      ${JSON.stringify(entry)}`);
      return lines.length ? `\n    ${JSON.stringify(name)}: [${lines.join(',')}\n    ]` : [];
    });
    return `{\n  "version": ${VERSION},\n  "findings": {${members.join(',')}\n  }\n}\n`;
  }
}
