// What the HTML report embeds, and its script reads. Pages are arrays, since there may be a great many.
import type { KeptThing } from '../../model/kept-data.js';
import type { Severity } from '../../model/report.js';
import type { FeatureTally } from '../totals.js';

/** A text where it first occurs, and after that its number in the order of first occurrence. */
export type Text = string | number;

/** How a page stands. */
export type Status = 'error' | 'warning' | 'valid' | 'empty' | 'failed';

/** One finding. Its line and column are 0 where they are not known. */
export type FindingRow = [
  group: number,
  line: number,
  column: number,
  message: Text,
  path: Text,
  before: Text,
  marked: Text,
  after: Text,
  suggestion: Text | null,
  excerptLine?: number,
  block?: Text,
];

/** One use of a feature. */
export type FeatureRow = [name: Text, state: Text, line: number, documentation: Text, ...obstacles: Text[]];

/** One page. `detail` is the URL that it led to, or why it could not be checked. */
export type PageRow = [
  name: string,
  status: Status,
  detail: string,
  types: Text[],
  features: FeatureRow[],
  findings: FindingRow[],
  data?: KeptThing[],
];

/** A place in the sources that some of a fault's pages were built from. */
export interface OriginData {
  file: string;
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
  pages: number;
}

/** The findings of one rule and path, across all pages. */
export interface GroupData {
  id: number;
  severity: Severity;
  code: string;
  rule: string;
  path: string;
  message: string;
  /** The recommended property, if the fault is only that it has no value. */
  missing?: string;
  origins?: OriginData[];
  sources: number;
  findings: number;
}

/** What is known at the end of a run. */
export interface RunData {
  version: string;
  /** A sentence for each run that made the results. */
  madeBy: string[];
  /** As YYYY-MM-DD. */
  day: string;
  verdict: string;
  tone: 'error' | 'warning' | 'good';
  /** True if the report has errors only. */
  quiet: boolean;
  notices: string[];
  statuses: Record<Status, number>;
  /** Each with the number of its pages, the most frequent first. */
  types: [name: string, pages: number][];
  features: [name: string, tally: FeatureTally][];
  /** The gravest first, and of those the most widespread. */
  groups: GroupData[];
  /** What each rule that occurs is about. */
  descriptions: Record<string, string>;
}
