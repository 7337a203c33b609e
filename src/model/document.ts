import type { Code } from './catalogue/index.js';
import type { Finding } from './finding.js';
import type { Graph } from './graph.js';
import type { JsonNode } from './json-tree.js';
import type { LineIndex } from './lines.js';
import type { Format } from './options.js';
import type { Page } from './page.js';
import type { Source } from './source.js';
import type { Span } from './statement.js';
import type { Template } from './template.js';
import type { Term } from './terms.js';

/** Whether statements come one a line, or in a dataset, so that nothing tells one description from the next. */
export const isFlat = ({ format }: ParsedDocument): boolean =>
  format === undefined || format === 'ntriples' || format === 'nquads';

/** A JSON-LD script, from its start tag to the end of its content, with its `id` or else its class. */
export interface NamedScript extends Span {
  name: string;
}

/** A document that has been read: all that the later stages know of the input. */
export interface ParsedDocument {
  /** The decoded text, which spans point into. Undefined for objects and datasets. */
  readonly source: Source | undefined;
  /** The lines of the source. */
  readonly lines: LineIndex;
  /** Undefined for a dataset. */
  readonly format: Format | undefined;
  /** What relative URLs were resolved against: a page's `<base>`, or else the option `baseIRI`. */
  readonly base: string | undefined;
  /** What the page says beside its data. Undefined unless the source is HTML or MHTML. */
  readonly page: Page | undefined;
  /** Undefined unless the source is HTML with the code of a template in it. */
  readonly template: Template | undefined;
  /** In the order of the source. */
  readonly namedScripts: readonly NamedScript[];
  /** The graphs that are judged apart, with schema.org in its https namespace. There is always one at least. */
  readonly graphs: readonly Graph[];
  /** The graphs as they were written: those of `graphs`, with the named graphs of JSON-LD kept apart. */
  writtenGraphs(): readonly Graph[];
  /** What reading found. */
  readonly findings: readonly Finding[];
  /** The JSON-LD blocks as they were written. */
  readonly jsonBlocks: readonly JsonNode[];
  /** Where the data type of a literal was written, in syntaxes that write it apart from the text. */
  readonly datatypeSpans: ReadonlyMap<Term, Span>;
  /** The terms that schema.org's published context makes of some values. Empty unless there are users' shapes. */
  readonly coercions: ReadonlyMap<Term, Term>;
  /** The blocks with a context that could not be read, and that might have defined any of their terms. */
  readonly uncertainBlocks: ReadonlySet<number>;
  /** The blocks that were read as they were meant, but that other readers refuse or do not take for schema.org. */
  readonly brokenBlocks: ReadonlySet<number>;
  /** The values with a finding of reading, and the code that would only follow from it. */
  readonly foreseen: ReadonlyMap<Span, { cause: Finding; code: Code }>;
}
