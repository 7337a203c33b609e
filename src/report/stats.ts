import { Blockers } from './blockers.js';
import { FindingGroups, type FindingGroup } from './groups.js';
import { serialize } from './json.js';
import type { Reporter } from './reporter.js';
import { holdsNoData, isUrl, pageUrlOf, type SourceFailure, type SourceResult } from './result.js';
import type { Totals } from './totals.js';

/** The version of the object that `stats` writes. */
const STATS_VERSION = 1;
/** Past this many names, a table counts the rest under one, so that memory has a bound. */
const MOST_NAMES = 10_000;
const OTHERS = '(others)';
const MOST_FAILURES = 20;
const MOST_CAUSES = 20;

/** Counts by name, each of which has a count of sources. */
class Table<Row extends { sources: number }> {
  private readonly rows = new Map<string, Row>();

  constructor(private readonly empty: Row) {}

  of(name: string): Row {
    const key = this.rows.size < MOST_NAMES || this.rows.has(name) ? name : OTHERS;
    let row = this.rows.get(key);
    // A slice of a string keeps its whole document alive; a copy does not.
    if (!row) this.rows.set(structuredClone(key), (row = { ...this.empty }));
    return row;
  }

  /** The most widespread first. */
  ranked(): [string, Row][] {
    return [...this.rows].sort(([, a], [, b]) => b.sources - a.sources);
  }
}

const hostOf = (url = ''): string | undefined => (isUrl(url) && URL.canParse(url) ? new URL(url).host : undefined);

function faultOf({ title, sources, findings, source, example }: FindingGroup): object {
  const { severity, code, rule, missing, message, suggestion, location } = example;
  const first = { source, line: location?.line, column: location?.column, message, suggestion };
  return { severity, code, rule, path: title || undefined, missing, sources, findings, example: first };
}

/** One entry a line, so that `grep` and `head` give whole entries. */
const block = (open: string, lines: string[], close: string): string =>
  lines.length ? `${open}\n${lines.join(',\n')}\n${close}` : open + close;
const list = (items: unknown[]): string => block('[', items.map(serialize), ']');
const members = (entries: [string, unknown][]): string =>
  block(
    '{',
    entries.map(([name, value]) => `${serialize(name)}:${serialize(value)}`),
    '}',
  );

class StatsReporter implements Reporter {
  private readonly groups = new FindingGroups();
  private readonly blockers = new Blockers();
  private readonly rules = new Table({ sources: 0, findings: 0 });
  private readonly types = new Table({ sources: 0, invalid: 0 });
  private readonly hosts = new Table({ sources: 0, invalid: 0, noData: 0, failures: 0, errors: 0, warnings: 0 });
  private readonly failures: SourceFailure[] = [];
  private invalid = 0;

  add(result: SourceResult): string {
    const { messages, types, valid } = result;
    this.groups.add(result);
    this.blockers.add(result);
    if (!valid) this.invalid++;
    for (const { rule } of messages) this.rules.of(rule).findings++;
    for (const row of new Set(messages.map(({ rule }) => this.rules.of(rule)))) row.sources++;
    const name = hostOf(pageUrlOf(result));
    const host = name ? this.hosts.of(name) : undefined;
    for (const row of new Set([host, ...types.map((type) => this.types.of(type))])) {
      if (row) row.sources++;
      if (row && !valid) row.invalid++;
    }
    if (host) {
      if (holdsNoData(result)) host.noData++;
      for (const { severity } of messages) if (severity !== 'info') host[`${severity}s`]++;
    }
    return '';
  }

  fail({ source, failure }: SourceFailure): string {
    if (this.failures.length < MOST_FAILURES) this.failures.push({ source, failure });
    const name = hostOf(source);
    if (name) this.hosts.of(name).failures++;
    return '';
  }

  end(totals: Totals): string {
    const { sources, emptySources: noData, failures, statements, errors, warnings, infos, accepted, stops } = totals;
    const counts = { sources, invalid: this.invalid, noData, failures, statements, errors, warnings, infos, accepted };
    const features = totals.rankedFeatures().map(([name, tally]): [string, object] => {
      const causes = this.blockers.of(name).slice(0, MOST_CAUSES);
      return [name, { ...tally, blockers: causes.length ? Object.fromEntries(causes) : undefined }];
    });
    const parts = {
      madeBy: serialize(totals.madeBy),
      complete: String(!failures && !stops.length && !totals.interrupted),
      totals: serialize(counts),
      stopped: list(stops),
      failures: list(this.failures),
      faults: list(this.groups.ranked().map(faultOf)),
      rules: members(this.rules.ranked()),
      types: members(this.types.ranked()),
      features: members(features),
      hosts: members(this.hosts.ranked()),
    };
    const lines = Object.entries(parts).map(([name, text]) => `"${name}":${text}`);
    return `{"stats":${STATS_VERSION},\n${lines.join(',\n')}}\n`;
  }
}

/** Short JSON: the totals, each fault once, and counts by rule, type, feature and host. */
export const statsReporter = (): Reporter => new StatsReporter();
