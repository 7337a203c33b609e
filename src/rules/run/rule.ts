import type { Violation } from '../../model/finding.js';
import type { Message } from '../../model/report.js';
import type { Example, Rule } from '../../model/rule.js';
import type { RuleContext } from '../context.js';

/** The document that a fact comes from. */
export interface FactSource {
  /** Its path or URL. */
  source: string;
  /** The URL that redirects led to, where it is not the source. */
  finalUrl?: string;
  /** The WARC file that holds it. */
  archive?: string;
}

/** What a rule has collected from a document. It holds nothing of that document, and so can be kept for long. */
export interface Fact<Data = unknown> {
  data: Data;
  from: FactSource;
  /** Its message if it proves to be a fault, complete but for the sentence. */
  draft: Message;
}

/** A fact that is at fault, and the sentence that says why. */
export interface Verdict {
  fact: Fact;
  message: string;
}

/** In pixels, as the image is shown. */
export interface ImageSize {
  width: number;
  height: number;
}

/** What the first bytes of an image tell. A drawing has no size. */
export interface ImageFile {
  /** Such as `JPEG` or `WebP`. */
  format: string;
  size?: ImageSize;
}

/** What a server answered for a URL. `notImage` says what it is, when it is plainly no image. */
export type Destination = { notImage?: string; image?: ImageFile } | { broken: string };

/** What a run can find out for its rules. */
export interface Run {
  /**
   * Where a URL in a document leads. Each is asked for once, whichever rules want to know. Undefined if the user
   * ignores it, or if it could not be told, which the run says itself.
   */
  follow(url: string, from: FactSource): Promise<Destination | undefined>;
  /** A URL as a message may show it: in quotes, short, and without a password. */
  quoteUrl(url: string): string;
  /** The input that is a folder above a file. */
  folderOf(from: FactSource): string | undefined;
}

/** Judges the facts of each document by themselves, and may take its time, as for the answer of a server. */
export interface Judge<Data> {
  document(facts: Fact<Data>[]): Verdict[] | Promise<Verdict[]>;
}

/**
 * Judges facts against those of other documents, and bounds what it keeps of them. It is called in the order of the
 * input, whatever the number of jobs. A result waits for a number of later ones before its facts are concluded.
 */
export interface Reviewer<Data> {
  note(fact: Fact<Data>): void;
  /** Whether a fact may be at fault by what is known so far. Its result then waits far longer. */
  suspects(fact: Fact<Data>): boolean;
  /** Whether later documents will hardly change the verdict on a fact. The result of a fetched page then goes out. */
  isSettled?(fact: Fact<Data>): boolean;
  /** Is called once for each fact. With `isWholeRun`, all documents are noted, and none failed or was left unvisited. */
  conclude(fact: Fact<Data>, isWholeRun: boolean): Verdict | undefined;
}

/** A rule that needs more than one document: other pages, or the answer of a server. */
export interface RunRule<Data = unknown> extends Rule {
  example: Example;
  /** The option without which it does not run. */
  needsOption?: 'checkLinks' | 'crawl';
  /**
   * Picks facts from a document in which the rule is on, each with the place that a message would point at. It may run
   * in another thread or process, so `data` must be small and fit for `structuredClone`.
   */
  collect(context: RuleContext): Iterable<Omit<Violation, 'message' | 'follows' | 'overlaps'> & { data: Data }>;
  /** Starts to judge a run, in the thread that called for it. */
  start(run: Run): Judge<Data> | Reviewer<Data>;
}
