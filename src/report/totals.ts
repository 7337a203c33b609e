import type { Provenance } from './provenance.js';
import { holdsNoData, isEditable, type CrawlStop, type SourceResult } from './result.js';
import { featureName } from './wording.js';

const MOST_NOTICES = 100;
const MOST_RUNS = 100;

/** How often a feature was found, and how often it was eligible. */
export interface FeatureTally {
  found: number;
  eligible: number;
  /** How many of the eligible ones are on pages that are not indexable. */
  unindexable?: number;
  retired?: true;
}

/** The counts of a run. */
export class Totals {
  sources = 0;
  /** Sources with an error or a warning. */
  faultySources = 0;
  /** Sources that held no data. */
  emptySources = 0;
  /** Sources that have a feature, and are not indexable. */
  unindexableSources = 0;
  /** Sources that were read as templates. */
  templates = 0;
  statements = 0;
  errors = 0;
  warnings = 0;
  infos = 0;
  /** Findings in files that a safe fix would remove, and that an unsafe one would. */
  readonly fixable = { safe: 0, unsafe: 0 };
  /** Findings that this run has fixed, and in how many sources. */
  readonly fixed = { findings: 0, sources: 0 };
  /** Sources that could not be read. */
  failures = 0;
  /** Findings that the baseline accepted. They are in no other count. */
  accepted = 0;
  /** Whether a signal ended the run early. */
  interrupted = false;
  /** The crawls that stopped early. */
  readonly stops: CrawlStop[] = [];
  /** By profile and feature. */
  readonly features = new Map<string, FeatureTally>();
  /** The first of the run's remarks that are neither findings nor failures. */
  readonly notices: string[] = [];
  /** What made the results. Stored ones may come from several runs. */
  readonly madeBy: Provenance[] = [];
  private readonly runs = new Set<string>();
  private lastRun: Provenance | undefined;

  add(result: SourceResult): void {
    const { statements, messages, features = [], accepted = 0, fixed = 0 } = result;
    const before = this.errors + this.warnings;
    for (const { severity, fix } of messages) {
      this[`${severity}s`]++;
      if (fix && isEditable(result)) this.fixable[fix.safe ? 'safe' : 'unsafe']++;
    }
    if (this.errors + this.warnings > before) this.faultySources++;
    if (holdsNoData(result)) this.emptySources++;
    const isUnindexable = result.indexable === false;
    if (isUnindexable && features.length > 0) this.unindexableSources++;
    if (result.template) this.templates++;
    if (result.stopped) this.stops.push(result.stopped);
    this.sources++;
    this.statements += statements;
    this.accepted += accepted;
    this.fixed.findings += fixed;
    if (fixed) this.fixed.sources++;
    for (const feature of features) {
      const name = featureName(feature);
      const tally = this.features.get(name) ?? { found: 0, eligible: 0, retired: feature.retired };
      this.features.set(name, tally);
      tally.found++;
      if (feature.eligible) tally.eligible++;
      if (feature.eligible && isUnindexable) tally.unindexable = (tally.unindexable ?? 0) + 1;
    }
  }

  addRun(run: Provenance): void {
    if (run === this.lastRun || this.runs.size >= MOST_RUNS) return;
    this.lastRun = run;
    const key = JSON.stringify(run);
    if (!this.runs.has(key)) this.madeBy.push(run);
    this.runs.add(key);
  }

  addNotice(sentence: string): void {
    if (this.notices.length < MOST_NOTICES) this.notices.push(sentence);
  }

  /** The features, the most frequent first and the retired ones last. */
  rankedFeatures(): [name: string, tally: FeatureTally][] {
    return [...this.features].sort(([, a], [, b]) => Number(!b.retired) - Number(!a.retired) || b.found - a.found);
  }
}
