import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { keyOf } from '../../compare/paths.js';
import type { Message } from '../../model/report.js';
import type { BatchOptions } from '../../node/batch-options.js';
import { folderOf, selectionOf, type Selection } from '../../node/inputs/selection.js';
import { isUrl, STDIN, type Outcome, type SourceResult } from '../../report/result.js';
import type { Invocation } from '../arguments/settings.js';
import { Entries, entryOf, templateKey } from './baseline-entries.js';
import { baselineText, readBaseline, type BaselineContent } from './baseline-file.js';
import { PageGuard, showsPage } from './baseline-pages.js';
import { neighbourhoodOf, originOf, Sites } from './baseline-sites.js';

const isPath = (source: string): boolean => !isUrl(source) && source !== STDIN;
const isNote = ({ severity }: Message): boolean => severity === 'info';

/** A source of this run. The rows of a dump share one. */
interface Checked {
  /** Its name in the baseline. */
  name: string;
  /** Its entries that no finding has used up. */
  left: Entries | undefined;
  /** In a dump, the origin of the graphs that may stand for those of the entries. */
  graphOrigin?: string;
}

/** The findings that a project has accepted, and what its pages had then. */
export class Baseline {
  /** What this run has found. It is kept only for an update. */
  private readonly recorded: BaselineContent = { findings: new Map(), pages: new Map(), sites: [] };
  private readonly checked = new Map<string, Checked>();
  private readonly folder: string;
  private readonly guard: PageGuard;
  private readonly sites: Sites;
  private readonly renamed = new Set<string>();
  private hasMetAPage = false;
  private goneByKey: Map<string, string> | undefined;
  private faultsNearby: Map<string, Set<string>> | undefined;

  private constructor(
    path: string,
    private readonly stored: BaselineContent,
    private readonly invocation: Invocation,
    private readonly options: BatchOptions,
    private readonly selection: Selection,
  ) {
    this.folder = dirname(path);
    const { inputs, settings } = invocation;
    this.guard = new PageGuard((settings.profiles ?? []).map((each) => (/[./]/.test(each) ? this.nameOf(each) : each)));
    this.sites = new Sites(stored.pages.keys(), stored.sites, inputs);
  }

  static async read(path: string, invocation: Invocation, options: BatchOptions): Promise<Baseline> {
    const stored = await readBaseline(path, Boolean(invocation.settings.updateBaseline));
    return new Baseline(path, stored, invocation, options, await selectionOf(options));
  }

  /** Whether the run must keep each source's things, which tell its top-level types. */
  get needsData(): boolean {
    return this.invocation.settings.updateBaseline || [...this.stored.pages.values()].some(({ types }) => types);
  }

  /** The outcomes with their regressions, and without the accepted findings: in an update, all errors and warnings. */
  async *filter(outcomes: AsyncIterable<Outcome>): AsyncGenerator<Outcome> {
    for await (const outcome of outcomes) {
      if ('failure' in outcome) yield outcome;
      else {
        const result = this.invocation.settings.updateBaseline ? this.record(outcome) : this.judge(outcome);
        if (!this.options.keepData) {
          delete result.data;
          delete result.canonical;
        }
        yield result;
      }
    }
  }

  /** How many accepted findings no longer occur, in the sources that were checked and the files that are gone. */
  unused(): number {
    const gone = [...this.stored.findings].flatMap(([name, entries]) =>
      this.isGone(name) && !this.renamed.has(name) ? entries : [],
    );
    const left = Array.from(this.checked.values(), (source) => source.left);
    return [...gone, ...left].reduce((sum, entries) => sum + (entries?.size ?? 0), 0);
  }

  /** Whether it knows pages, and none of them was among the sources, so that it could show no loss. */
  get guardedNothing(): boolean {
    return this.stored.pages.size > 0 && !this.hasMetAPage;
  }

  /** The pages that had data, and whose files are gone. They have no result that could tell of it. */
  lostPages(): string[] {
    return this.gonePages().filter((name) => this.stored.pages.get(name)?.types);
  }

  /** The file after an update. Sources that this run did not check keep their entries, unless they are gone. */
  text(): string {
    const { stored, recorded } = this;
    const merged = <Value>(old: Map<string, Value>, now: Map<string, Value>): Map<string, Value> =>
      new Map([...[...old].filter(([name]) => !now.has(name) && !this.isGone(name)), ...now]);
    return baselineText({
      findings: merged(stored.findings, recorded.findings),
      pages: merged(stored.pages, recorded.pages),
      sites: [...new Set([...stored.sites, ...this.invocation.inputs.filter(isUrl).map(originOf)])],
    });
  }

  private nameOf(source: string): string {
    return (isPath(source) ? relative(this.folder, source).replaceAll(sep, '/') : source).normalize();
  }

  private isGone(name: string): boolean {
    return isPath(name) && !['NFC', 'NFD'].some((form) => existsSync(resolve(this.folder, name.normalize(form))));
  }

  private record(result: SourceResult): SourceResult {
    const { findings, pages } = this.recorded;
    const name = this.nameOf(result.source);
    // What a page that did not load still has is unknown, so it keeps what was accepted.
    const kept = result.line || showsPage(result) ? undefined : this.stored.findings.get(name)?.copy();
    const entries = findings.get(name) ?? kept ?? new Entries();
    findings.set(name, entries);
    const accepted = result.messages.filter((message) => !isNote(message));
    // A slice of a string keeps its whole document alive; a copy does not.
    const known = kept?.copy().take(accepted);
    for (const finding of accepted) if (!known?.has(finding)) entries.add(structuredClone(entryOf(finding)));
    // The rows of a dump are no pages, and a page that did not load keeps its record.
    const old = this.stored.pages.get(name) ?? {};
    pages.set(name, !result.line && showsPage(result) ? this.guard.recordOf(result, old) : old);
    return withChanges(result, new Set(accepted), []);
  }

  private judge(result: SourceResult): SourceResult {
    const { inputs, settings } = this.invocation;
    const source = this.checkedOf(result);
    const record = this.stored.pages.get(source.name);
    if (record) this.hasMetAPage = true;
    const findings = result.messages.filter((message) => !isNote(message));
    const accepted = source.left?.take(findings) ?? new Set<Message>();
    const open = (): Message[] => findings.filter((finding) => !accepted.has(finding));
    if (record && source.left && this.mayHaveMoved(source, result))
      for (const finding of source.left.takeOnAnyHost(open())) accepted.add(finding);
    // What a release stored as a warning may be a note now. Notes get only the entries that are left.
    for (const note of source.left?.take(result.messages.filter(isNote)) ?? []) accepted.add(note);
    if (settings.acceptRepeats && !record && !this.stored.findings.has(source.name)) {
      const known = this.faultsNear(source.name);
      for (const finding of open()) if (known?.has(templateKey(entryOf(finding)))) accepted.add(finding);
    }
    // What a page that did not load still has is unknown.
    if (!showsPage(result) && !result.line) source.left = undefined;
    if (!record || result.line || !showsPage(result)) return withChanges(result, accepted, []);
    const { rules } = this.selection.optionsFor(result.source, folderOf(result.source, inputs));
    return withChanges(result, accepted, this.guard.regressions(record, result, { ...this.options.rules, ...rules }));
  }

  private checkedOf(result: SourceResult): Checked {
    const own = this.nameOf(result.source);
    let source = this.checked.get(own);
    if (source) return source;
    const { findings, pages } = this.stored;
    // An archive holds many sites, none of which is the preview of another.
    const isPlain = result.archive || pages.has(own) || findings.has(own);
    const name = isPlain
      ? own
      : isUrl(own)
        ? this.sites.nameOf(own, (each) => this.fit(each, result))
        : this.formerName(own);
    source = { name, left: findings.get(name)?.copy() };
    if (source.left) this.checked.set(own, source);
    return source;
  }

  /** The file of the baseline that served the same page, as `a.html` did for `a/index.html`. Else the same name. */
  private formerName(name: string): string {
    this.goneByKey ??= new Map(this.gonePages().map((each) => [keyOf(each), each]));
    const former = this.goneByKey.get(keyOf(name)) ?? name;
    if (former !== name) this.renamed.add(former);
    return former;
  }

  /** The pages whose files are gone, and that no other file has been found to serve. */
  private gonePages(): string[] {
    return [...this.stored.pages.keys()].filter((name) => this.isGone(name) && !this.renamed.has(name));
  }

  /** Zero for a page that has just the findings and the types of one in the baseline, and less for each difference. */
  private fit(name: string, result: SourceResult): number {
    const entries = this.stored.findings.get(name)?.copy() ?? new Entries();
    const findings = result.messages.filter((message) => !isNote(message));
    const fresh = findings.length - entries.takeOnAnyHost(findings).length;
    return -(fresh + entries.size + this.guard.lostTypes(this.stored.pages.get(name) ?? {}, result).length);
  }

  /** Whether the data of a source may name its site by another host than it did. */
  private mayHaveMoved(source: Checked, { source: own, graph }: SourceResult): boolean {
    if (isUrl(own)) return originOf(own) !== originOf(source.name);
    if (!graph || !isUrl(graph)) return true;
    // In a dump of several sites, the host is what tells them apart.
    const originsOf = (entries?: Entries): Set<string> =>
      new Set(entries?.sorted().map((entry) => originOf(entry.graph ?? '')));
    source.graphOrigin ??= originsOf(this.stored.findings.get(source.name)).size === 1 ? originOf(graph) : '';
    return source.graphOrigin === originOf(graph);
  }

  private faultsNear(name: string): Set<string> | undefined {
    if (!this.faultsNearby) {
      this.faultsNearby = new Map();
      for (const [each, entries] of this.stored.findings) {
        const faults = this.faultsNearby.get(neighbourhoodOf(each)) ?? new Set();
        this.faultsNearby.set(neighbourhoodOf(each), faults);
        for (const entry of entries.sorted()) faults.add(templateKey(entry));
      }
    }
    return this.faultsNearby.get(neighbourhoodOf(name));
  }
}

function withChanges(result: SourceResult, accepted: Set<Message>, regressions: Message[]): SourceResult {
  if (!accepted.size && !regressions.length) return result;
  const messages = [...regressions, ...result.messages.filter((message) => !accepted.has(message))];
  messages.sort((a, b) => (a.location?.line ?? 0) - (b.location?.line ?? 0));
  const valid = messages.every(({ severity }) => severity !== 'error');
  return { ...result, valid, messages, ...(accepted.size > 0 && { accepted: accepted.size }) };
}
