import type { KeptThing } from '../model/kept-data.js';
import type { Location, Message, Report } from '../model/report.js';
import type { Provenance } from './provenance.js';

/** The part of a source line around a finding, cut to a length that fits a terminal. An ellipsis marks each cut. */
export interface Excerpt {
  before: string;
  /** The text at fault. */
  marked: string;
  after: string;
  /** Its line, where the fault lies below the first line of the message's location. */
  line?: number;
}

/** The place in a template, a component or a file of content that a finding in a built page was traced to. */
export interface Origin {
  file: string;
  location: Location;
  excerpt?: Excerpt;
  /** True where the place has only the key or the type of what is at fault, and not the wrong text itself. */
  indirect?: true;
}

/** A message about a source. */
export interface SourceMessage extends Message {
  /** Present with the command's `--sources`, where one place fits. */
  origin?: Origin;
  /** In a report that gives a message at its origin, how many pages it stands for. */
  pages?: number;
  /** Present with the `excerpts` option. */
  excerpt?: Excerpt;
}

/** How far a crawl came that ended with URLs still to visit. */
export interface CrawlStop {
  /** The URL that it started from. */
  start: string;
  pages: number;
  /** How many URLs it knew of and did not visit. */
  unchecked: number;
  /** True when it met more than it could keep. */
  more?: true;
}

/** The report for a file, a URL, a line of JSON Lines, or a graph of N-Quads. */
export interface SourceResult extends Report {
  /** The path or URL, or `<stdin>`. */
  source: string;
  /** The URL that redirects led to, where it is not the source. */
  finalUrl?: string;
  /** True when a browser ran the page. Lines and columns then count in the rendered text. */
  rendered?: true;
  /** In a WARC file, whose pages are named by their URLs, the file that holds the page. */
  archive?: string;
  /** In JSON Lines and N-Quads, the line on which the document starts. */
  line?: number;
  /** In N-Quads, the graph's name. */
  graph?: string;
  /** In JSON Lines, the URL that the row gives for its data. */
  url?: string;
  messages: SourceMessage[];
  /** With the option `keepData`, the top-level things. */
  data?: KeptThing[];
  /** With the option `keepData`, the URL of the page's canonical link. */
  canonical?: string;
  /** How many more findings there were, which the command's baseline accepts. */
  accepted?: number;
  /** How many findings the command has fixed in this source. */
  fixed?: number;
  /** On the last outcome of a crawl that stopped early. */
  stopped?: CrawlStop;
}

/** A source that could not be read, or not to its end. */
export interface SourceFailure {
  source: string;
  /** The cause, as a sentence. */
  failure: string;
  /** On the last outcome of a crawl that stopped early. */
  stopped?: CrawlStop;
}

/** What a run gives for one source. */
export type Outcome = SourceResult | SourceFailure;

/** An outcome that may have been read from stored results, which say what made it. */
export type StoredOutcome = Outcome & { madeBy?: Provenance };

/** Whether a source was read and has no structured data. It holds with `no-data` turned off, too. */
export function holdsNoData({ statements, messages, valid, accepted }: Omit<SourceResult, 'source'>): boolean {
  return (!statements && valid && !accepted) || messages.some(({ code }) => code === 'no-data');
}

/** The `source` of standard input. */
export const STDIN = '<stdin>';

/** Whether a source or an input is an http or https URL. */
export function isUrl(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** The address of the page that a result is about, where it is known. Dumps name a graph after its page. */
export function pageUrlOf({ source, finalUrl, url, graph, line }: SourceResult): string | undefined {
  if (line === undefined) return finalUrl ?? (isUrl(source) ? source : undefined);
  return url ?? (graph !== undefined && isUrl(graph) ? graph : undefined);
}

/** Whether a result is of a whole file as it is stored, which the edits of its fixes apply to. */
export function isEditable({ source, line, rendered, archive }: SourceResult): boolean {
  return !isUrl(source) && !rendered && !archive && line === undefined;
}
