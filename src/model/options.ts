import type { Quad } from '@rdfjs/types';
import type { Code } from './catalogue/index.js';
import type { Severity } from './report.js';

/** Document text or bytes, a JSON-LD object or array, RDF/JS quads, or a stream of quads, bytes or text. */
export type Input = string | Uint8Array | Iterable<Quad> | AsyncIterable<Quad | Uint8Array | string> | object;

/** The syntaxes of a document. */
export const FORMATS = [
  'jsonld',
  'html',
  'turtle',
  'trig',
  'ntriples',
  'nquads',
  'markdown',
  'mhtml',
  'rdfxml',
  'yamlld',
] as const;
/** The syntax of a document. */
export type Format = (typeof FORMATS)[number];

/** The built-in profiles. */
export const PROFILES = [
  'google',
  'psych-ds',
  'best-practice',
  'ro-crate',
  'croissant',
  'codemeta',
  'science-on-schema',
] as const;
/** The name of a built-in profile. */
export type ProfileName = (typeof PROFILES)[number];

/** A profile of your own. */
export interface OwnProfile {
  /** What messages and features call it. */
  name: string;
  /** Its shapes, as Turtle or in any other syntax of a document. */
  shapes: Input;
}

/** A built-in profile's name, a profile of your own, or the text or bytes of one, which is then called `custom`. */
export type ProfileOption = ProfileName | OwnProfile | Uint8Array | (string & {});

/** The name of a profile, and its shapes unless it is built in. Text without white space is a name. */
export function profileSource(option: ProfileOption): { name: string; shapes?: Input } {
  if (typeof option === 'string' && !/\s/.test(option)) return { name: option };
  return typeof option === 'string' || ArrayBuffer.isView(option) ? { name: 'custom', shapes: option } : option;
}

/** The level that the `rules` option can give a code or a rule. */
export type RuleLevel = Severity | 'off';

/** What a JSON-LD document loader returns. */
export interface RemoteDocument {
  /** Parsed JSON, or its text. */
  document: unknown;
  /** The final URL after redirects: the base for the references in the document. */
  documentUrl?: string;
  /** The context that an HTTP Link header named. */
  contextUrl?: string | null;
}

/** Where a document was served, and with which headers. */
export interface ResponseFacts {
  /** Its address after redirects, if that is known. */
  url?: string;
  /** `X-Robots-Tag` and `Link` are read. A repeated header is an array. */
  headers?: Record<string, string | string[] | undefined>;
}

/** Loads a JSON-LD context. A rejection becomes an `unresolved-context` message. */
export type DocumentLoader = (url: string) => Promise<RemoteDocument> | RemoteDocument;

/** Bounds on one document. Past one, the document gets `limit-exceeded`. */
export interface Limits {
  /** Bytes, or UTF-16 units for text. */
  documentSize: number;
  /** JSON values, or statements of Turtle and its kin. Memory grows with these, not with bytes. */
  values: number;
  /** Nesting of JSON objects and arrays. */
  jsonDepth: number;
  /** Nesting of HTML elements. */
  htmlDepth: number;
  /** Distinct JSON-LD contexts that are processed or loaded. */
  contexts: number;
  /** Elements that `itemref` and `rdfa:copy` bring in. */
  references: number;
  /** Milliseconds that one SPARQL query of your shapes may run. */
  queryTime: number;
}

/** The limits that hold unless the `limits` option changes them. */
export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  documentSize: 64 * 1024 * 1024,
  values: 3_000_000,
  jsonDepth: 500,
  htmlDepth: 5000,
  contexts: 1000,
  references: 200_000,
  queryTime: 10_000,
});

/** Options that may differ from one document to the next on the same validator. */
export interface DocumentOptions {
  /** Detected from the content when absent. */
  format?: Format;
  /** The base for relative IRIs. Without one they stay relative. */
  baseIRI?: string;
  /** The encoding of bytes, as an HTTP response states it. A byte-order mark wins over it. */
  encoding?: string;
  /** A context that applies before those of the JSON-LD document, as an HTTP Link header names it. */
  contextUrl?: string;
  /** The response that a page came in, which tells whether it is `indexable`. Without it, `baseIRI` is its address. */
  response?: ResponseFacts;
  /** For a page that was taken from a browser, its HTML as it was served. The main values of the two are compared. */
  served?: string;
  /** Reads a page as XML, as a browser reads application/xhtml+xml. A page with an XML declaration always is. */
  xhtml?: boolean;
  /** Reads JSON as documentation shows it: the schema.org context is implied, and undefined prefixes pass. */
  snippet?: boolean;
  /** Judges the named graphs of N-Quads, TriG or a dataset as one graph. */
  mergeGraphs?: boolean;
  /** A top-level node must be of this class. An untyped one is checked as if it were. */
  expectType?: string;
  /** Each of these features of the profiles must be there, and eligible. */
  expectFeatures?: string[];
  /** The day that decides which dates have passed, as YYYY-MM-DD. The default is the current day in UTC. */
  today?: string;
  /** Gives each message that can be fixed its `fix`. */
  fixes?: boolean;
  /** Lets `fix` also make the fixes that are likely guesses. */
  unsafeFixes?: boolean;
  /** Levels by code or by a rule's name, which wins over its code. Those of a document are laid over those of the validator. */
  rules?: Partial<Record<Code | (string & {}), RuleLevel>>;
  /** The region for national telephone numbers in normalization, as an ISO 3166-1 code such as `US`. */
  defaultRegion?: string;
}

/** The options of a validator. */
export interface Options extends DocumentOptions {
  /** Context documents by URL. */
  contexts?: Record<string, unknown> | Map<string, unknown>;
  /** Loads other contexts. By default nothing is fetched. */
  documentLoader?: DocumentLoader;
  /** Another schema.org release: the content of any of its official RDF files. */
  vocabulary?: Input;
  /** More vocabularies, in RDFS with `domainIncludes` and `rangeIncludes`. */
  extensions?: Input | Input[];
  /** Your own SHACL shapes. */
  shapes?: Input | Input[];
  /** Runs `shapes` as any SHACL engine does: on the RDF that a JSON-LD processor makes, with no knowledge of schema.org. */
  plainShacl?: boolean;
  /** The rules of consumers, such as `google`. */
  profiles?: ProfileOption[];
  limits?: Partial<Limits>;
}

/** The inputs of an option that takes one or many. An array of quads or of expanded JSON-LD nodes is one input. */
export function inputsOf(option: Input | Input[] | undefined): Input[] {
  if (option === undefined) return [];
  const isPart = (item: unknown): boolean =>
    typeof item === 'object' && item !== null && ('predicate' in item || ('@id' in item && !('@context' in item)));
  return Array.isArray(option) && !option.some(isPart) ? option : [option];
}

/** Thrown for a bad option. Bad data never throws. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
}
