import type { Code } from '../model/catalogue/index.js';
import type { NamedScript } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import { RDF_TYPE } from '../model/namespaces.js';
import { quote } from '../model/phrases.js';
import type { DocumentOptions, Format, Limits, Options } from '../model/options.js';
import type { Span, Statement } from '../model/statement.js';
import type { Template } from '../model/template.js';
import { BlankNode, type Resource, type Term } from '../model/terms.js';
import type { JsonBudget } from './json/parser.js';
import type { JsonNode } from '../model/json-tree.js';
import type { ContextSource } from './jsonld/context-source.js';
import type { DocumentContexts } from './jsonld/document-contexts.js';
import { LineIndex } from '../model/lines.js';
import type { Page } from '../model/page.js';
import { Source } from '../model/source.js';
import { levelOf, type Rule } from '../model/rule.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';
import { RDF_RULES } from '../rules/reading/rdf.js';

/** What the readers need to know. */
export interface ReadSettings extends Pick<
  DocumentOptions,
  | 'format'
  | 'baseIRI'
  | 'encoding'
  | 'contextUrl'
  | 'snippet'
  | 'expectType'
  | 'xhtml'
  | 'mergeGraphs'
  | 'response'
  | 'served'
> {
  limits: Limits;
  contexts: ContextSource;
  /** Users' shapes, for which coercions are noted. */
  shapes?: Options['shapes'];
}

/** The working state of the readers for one document. The fields without a comment become those of `ParsedDocument`. */
export class Reading {
  source: Source | undefined;
  format: Format | undefined;
  base: string | undefined;
  page: Page | undefined;
  template: Template | undefined;
  readonly namedScripts: NamedScript[] = [];
  readonly statements: Statement[] = [];
  readonly findings: Finding[] = [];
  /** The nodes that were written at the top level, in syntaxes that have one. */
  readonly roots: { term: Resource; span: Span; block: number }[] = [];
  readonly jsonBlocks: JsonNode[] = [];
  readonly datatypeSpans = new Map<Term, Span>();
  readonly coercions = new Map<Term, Term>();
  /** Whether anything will read `coercions`. */
  notesCoercions = false;
  readonly uncertainBlocks = new Set<number>();
  readonly brokenBlocks = new Set<number>();
  readonly foreseen = new Map<Span, { cause: Finding; code: Code }>();
  /** What the JSON of the document may still use, once it has a block. */
  jsonBudget: JsonBudget | undefined;
  /** The JSON-LD contexts of the document, once it has a block. */
  contexts: DocumentContexts | undefined;
  /** The prefixes that Turtle declared. */
  readonly prefixes = new Map<string, string>();
  /** The number of the block that is being read. */
  block = 0;
  /** The one `misspelled-namespace` of each block that has it. */
  private readonly misspelledBlocks = new Map<number, Finding>();
  private blankNodes = 0;
  private lineIndex: LineIndex | undefined;

  /** The source as one string. */
  get text(): string | undefined {
    return this.source?.text;
  }

  /** The lines of the source. */
  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.source ?? new Source([])));
  }

  set lines(lines: LineIndex) {
    this.lineIndex = lines;
  }

  /** Whether nothing of schema.org has been read, and no error says why. */
  get passesEmpty(): boolean {
    const isOurs = ({ predicate, object }: Statement): boolean =>
      (predicate.value === RDF_TYPE ? object : predicate).value.includes('schema.org');
    return !this.statements.some(isOurs) && this.findings.every(({ rule }) => levelOf(rule) !== 'error');
  }

  /** A blank node that no other in the document equals. */
  blankNode(): BlankNode {
    return new BlankNode(`b${this.blankNodes++}`);
  }

  /** Returns a function that takes back all that is read from now on. */
  checkpoint(): () => void {
    const lists = [this.statements, this.findings, this.roots];
    const [lengths, blankNodes] = [lists.map(({ length }) => length), this.blankNodes];
    const sets = [this.misspelledBlocks, this.uncertainBlocks, this.brokenBlocks].filter(
      (blocks) => !blocks.has(this.block),
    );
    return () => {
      lists.forEach((list, index) => (list.length = lengths[index] ?? 0));
      for (const blocks of sets) blocks.delete(this.block);
      this.blankNodes = blankNodes;
    };
  }

  /** Reports a near miss of schema.org, unless the block has one already. */
  misspelled(written: string, meant: string, span: Span | undefined, block = this.block): void {
    const first = this.misspelledBlocks.get(block);
    if (first) return void (first.repeats ??= []).push({ span, replaces: written, suggestion: meant });
    let fault = /^https?:\/\/schema\.org$/.test(written) ? 'lacks the slash that ends' : 'misspells';
    if (/^https?:\/\/schema\.org\/\w/.test(written)) fault = 'names a term instead of';
    const message = `${quote(written)} ${fault} the namespace of schema.org, so other readers may not recognise the data.`;
    const finding: Finding = {
      rule: RDF_RULES['schema-namespace-typo'],
      message,
      span,
      suggestion: meant,
      replaces: written,
    };
    this.findings.push(finding);
    this.misspelledBlocks.set(block, finding);
  }
}

type ReadingLimit = Exclude<keyof Limits, 'queryTime'>;

const RULE_OF_LIMIT: Record<ReadingLimit, Rule> = {
  documentSize: SOURCE_RULES['document-too-large'],
  values: SOURCE_RULES['too-many-values'],
  jsonDepth: SOURCE_RULES['nested-too-deep'],
  htmlDepth: SOURCE_RULES['nested-too-deep'],
  contexts: SOURCE_RULES['too-many-contexts'],
  references: SOURCE_RULES['too-many-references'],
};

/** Ends the reading of a document or block at one of its limits. */
export class LimitError extends Error {
  readonly rule: Rule;

  /** @param limit The option that sets the limit, or the rule of one that cannot be raised. */
  constructor(
    what: string,
    limit: ReadingLimit | Rule,
    readonly span?: Span,
  ) {
    const isOption = typeof limit === 'string';
    super(`${what}, so it was not checked in full${isOption ? `; raise the limit "${limit}" to read it` : ''}.`);
    this.rule = isOption ? RULE_OF_LIMIT[limit] : limit;
  }
}

/** The error for the limit on size. */
export const tooLarge = (most: number): LimitError =>
  new LimitError(`The document is larger than ${most} bytes`, 'documentSize');

/** The error for the limit on values. */
export const tooManyValues = (most: number, span?: Span): LimitError =>
  new LimitError(`The document has more than ${most} values`, 'values', span);

/** A base or prefix is repeated in every IRI that uses it, so a long one would take memory out of all proportion. */
const LONGEST_STEM = 2048;

/** Ends the reading at a base, vocabulary or prefix that is too long. */
export function checkStem(iri: string | null | undefined, span?: Span): void {
  if (iri && iri.length > LONGEST_STEM)
    throw new LimitError(
      `A base or prefix is longer than ${LONGEST_STEM} characters`,
      SOURCE_RULES['prefix-too-long'],
      span,
    );
}

/** Turns a limit that was hit into a finding. Any other error is a bug, and is thrown on. */
export function reportLimit(error: unknown, reading: Reading): void {
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return void reading.findings.push({
      rule: SOURCE_RULES['nested-too-deep'],
      message: 'The document is nested deeper than the call stack allows, so it was not checked in full.',
    });
  }
  if (!(error instanceof LimitError)) throw error;
  reading.findings.push({ rule: error.rule, message: error.message, span: error.span });
}
