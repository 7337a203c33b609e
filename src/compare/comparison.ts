import type { Location, Severity } from '../model/report.js';

/** One of the two versions of a site. */
export type Side = 'old' | 'new';

/** A change as it shows on one page. */
export interface ChangeExample {
  /** The page's path under its root. */
  page: string;
  /** Its file or URL: in the new version, unless it is gone. */
  source: string;
  /** What was there. Long text is cut. */
  old?: string;
  /** What is there now, or the message of a finding. */
  new?: string;
  /** Where a new finding lies in the source. */
  location?: Location;
}

/** One change, with all the pages that have it. */
export interface Change {
  code: 'regression';
  rule: string;
  severity: Severity;
  /** One sentence, which begins with the number of pages. */
  message: string;
  /** What it is about: a type, a feature, or a path such as `Product.offers.price`. */
  subject?: string;
  example: ChangeExample;
  /** The paths of the pages under their root. */
  pages: string[];
}

/** A source of one side that could not be read, or not to its end. */
export interface SideFailure {
  side: Side;
  source: string;
  failure: string;
}

/** What changed between two versions of a site. */
export interface Comparison {
  /** The version of this format. */
  version: 1;
  /** Each side as it was named, the root that its pages' paths start at, and the number of its pages. */
  old: { input: string; root: string; pages: number };
  new: Comparison['old'];
  /** True when both sides were read whole, have a page in common, and no change is an error. */
  valid: boolean;
  /** The gravest first, and of those the most widespread. */
  changes: Change[];
  failures: SideFailure[];
  /** What could not be compared, and what else the reader should know. */
  notices: string[];
  /** How many pages both sides have, and how many of those changed. The levels count each page of each change. */
  summary: { compared: number; changed: number; errors: number; warnings: number; infos: number };
}
