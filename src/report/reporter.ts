import type { Provenance } from './provenance.js';
import type { SourceFailure, SourceResult } from './result.js';
import type { Totals } from './totals.js';

/** Turns a run into text, piece by piece, so that no report has to hold its results. */
export interface Reporter {
  start?(): string;
  add(result: SourceResult, madeBy?: Provenance): string;
  fail(failure: SourceFailure, madeBy?: Provenance): string;
  end(totals: Totals): string;
}

/** What a reporter knows about where its text goes. */
export interface ReportSettings {
  colour: boolean;
  /** Says nothing about a run without errors. */
  quiet: boolean;
  /** The report goes to a file, so its reader will not see the failures on standard error. */
  standalone?: boolean;
  /** The version of this package. */
  version: string;
  /** For a report that is made in one piece, what made it. */
  madeBy?: Provenance;
  /** Turns the path of a file into the one that CI systems know it by: from the checkout's root, with `/`. */
  repositoryPath(source: string): string;
  /** Tells whoever runs the command what a report had to leave out. */
  remark?(sentence: string): void;
}
