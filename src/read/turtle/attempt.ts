import type * as Rdf from '@rdfjs/types';
import { Parser } from 'n3';
import { quote } from '../../model/phrases.js';
import { isAbsoluteIri, resolveLink } from '../../model/iri.js';
import { BlankNode, DEFAULT_GRAPH, literal, NamedNode, Quad, type GraphName } from '../../model/terms.js';
import type { LineIndex } from '../../model/lines.js';
import type { Span } from '../../model/statement.js';
import { checkStem, tooManyValues, type Reading } from '../reading.js';
import { PlacedStatement, type Origin, type SharedIris } from './statements.js';
import { RDF_RULES } from '../../rules/reading/rdf.js';

/** A token of the `n3` lexer. Lines count from 1, and columns from 0. */
export interface Token {
  type: string;
  value: string;
  prefix: string;
  line: number;
  endLine?: number;
  start: number;
  end: number;
}

/** An error of the `n3` parser, with its place. */
export interface Failure {
  message: string;
  /** Undefined where the lexer failed. */
  token: Token | undefined;
  span: Span;
}

/** What outlasts a syntax error. */
export interface TurtleState {
  reading: Reading;
  lines: LineIndex;
  format: string;
  mostValues: number;
  base: string | undefined;
  prefixes: Map<string, string>;
  iris: SharedIris;
  /** The graph whose braces are open. */
  graph: GraphName | undefined;
  anonymous(): BlankNode;
}

/** Takes a relative IRI through the parser as an absolute one. */
const RELATIVE = 'x-relative-reference:';
const FIRST_CHUNK = 256;
const LARGEST_CHUNK = 1 << 16;

/** One run of the parser, from the start of a line to the end of the text or to an error. */
export class Attempt {
  private spans = new Map<unknown, Span>();
  private token: Span;
  /** The first token of the statement that is being read. */
  private opening: Span | undefined;
  private previousType = '';
  private literal: Span | undefined;
  private keyword: Span | undefined;
  private lastNode: GraphName = DEFAULT_GRAPH;
  private origin: Origin | undefined;
  private failure: Failure | undefined;
  private readonly lineOffset: number;
  /** Whether it began inside a graph, which the parser knows only as the default one. */
  private resumed: boolean;

  constructor(
    private readonly state: TurtleState,
    private readonly from: number,
  ) {
    this.resumed = state.graph !== undefined;
    this.token = { start: from, end: from };
    this.lineOffset = state.lines.lineAt(from) - (this.resumed ? 2 : 1);
  }

  /** Feeds the parser in chunks, as a stream would but at once, so that little is read past an error. */
  run(): Failure | undefined {
    const { reading, format, prefixes } = this.state;
    const text = reading.text ?? '';
    const listeners: Record<string, (chunk?: string) => void> = {};
    const callbacks = {
      onToken: (token: Token) => this.onToken(token),
      onQuad: (error: Error | null, quad: Quad | null) => (error ? this.onError(error) : quad && this.onQuad(quad)),
      onPrefix: (prefix: string, iri: Rdf.Term) => prefixes.set(prefix, iri.value),
    };
    const parser = new Parser({ format, blankNodePrefix: '', factory: this.factory() });
    parser.parse(
      { on: (event: string, listener: () => void) => (listeners[event] = listener) } as never,
      callbacks as never,
    );
    if (this.resumed) listeners.data?.('{\n');
    for (
      let at = this.from, size = FIRST_CHUNK;
      at < text.length && !this.failure;
      at += size, size = Math.min(2 * size, LARGEST_CHUNK)
    ) {
      listeners.data?.(text.slice(at, at + size));
      if (reading.statements.length + reading.findings.length > this.state.mostValues)
        throw tooManyValues(this.state.mostValues, this.token);
    }
    if (!this.failure) listeners.end?.();
    return this.failure;
  }

  /** The first token of the statement that failed, if it lies before this position. */
  unfinishedBefore(position: number): Span | undefined {
    return this.opening && this.opening.start < position ? this.opening : undefined;
  }

  private factory(): Rdf.DataFactory {
    const placed = <T>(term: T, span = this.token): T => (this.spans.set(term, span), term);
    return {
      namedNode: (iri: string) =>
        (this.lastNode = placed(new NamedNode(iri.startsWith(RELATIVE) ? iri.slice(RELATIVE.length) : iri))),
      blankNode: (label?: string) =>
        (this.lastNode = placed(label === undefined ? this.state.anonymous() : new BlankNode(label))),
      literal: (value: string, tagOrType?: string | Rdf.NamedNode) => placed(literal(value, tagOrType), this.literal),
      defaultGraph: () => DEFAULT_GRAPH,
      quad: (...terms: ConstructorParameters<typeof Quad>) => new Quad(...terms),
    } as unknown as Rdf.DataFactory;
  }

  private onToken(token: Token): void {
    const { state } = this;
    if (this.failure) return;
    const start = state.lines.startOf(token.line + this.lineOffset) + token.start;
    const end = state.lines.startOf((token.endLine ?? token.line) + this.lineOffset) + token.end;
    this.token = { start, end };
    // A map that is cleared stays in the old heap, and would draw all its entries there.
    if (!this.opening) this.spans = new Map();
    this.opening = token.type === '.' ? undefined : (this.opening ?? this.token);
    const { type } = token;
    if (type === 'literal') this.literal = { start, end };
    else if (type === 'abbreviation') this.keyword = this.token;
    else if (type === '{' && !this.resumed)
      state.graph = /^(?:IRI|prefixed|blank|\])$/.test(this.previousType) ? this.lastNode : DEFAULT_GRAPH;
    else if (type === 'prefixed' || type === 'type') this.expand(token);
    if ((token.type === 'IRI' || token.type === 'typeIRI') && !state.format.startsWith('N-')) this.resolve(token);
    if (this.previousType === '}') [state.graph, this.resumed] = [type === '{' ? DEFAULT_GRAPH : undefined, false];
    this.previousType = type;
  }

  /** Resolves IRIs here, since the parser mangles relative ones when there is no base. */
  private resolve(token: Token): void {
    const iri = resolveLink(token.value, this.state.base);
    if (/^@?base$/i.test(this.previousType)) this.state.base = iri;
    if (/^(?:@?base|prefix)$/i.test(this.previousType)) checkStem(iri, this.token);
    token.value = isAbsoluteIri(iri) ? iri : RELATIVE + iri;
  }

  /** Expands prefixes here, so that they outlast an error, and so that an undefined one does not end its statement. */
  private expand(token: Token): void {
    const { prefixes, reading } = this.state;
    if (!prefixes.has(token.prefix)) {
      const message = `The prefix ${quote(`${token.prefix}:`)} is not declared; add a @prefix line for it.`;
      reading.findings.push({ rule: RDF_RULES['turtle-undeclared-prefix'], message, span: this.token });
      prefixes.set(
        token.prefix,
        /^(?:schema|sdo)$/.test(token.prefix) ? 'https://schema.org/' : `undeclared:${token.prefix}:`,
      );
    }
    Object.assign(token, {
      type: token.type === 'type' ? 'typeIRI' : 'IRI',
      value: prefixes.get(token.prefix) + token.value,
    });
  }

  private onQuad({ subject, predicate, object, graph }: Quad): void {
    const { reading, iris } = this.state;
    const value = this.spans.get(object) ?? this.token;
    const key = this.spans.get(predicate) ?? (predicate.value.endsWith('#type') ? this.keyword : undefined) ?? value;
    if ((object as Rdf.Term).termType === 'Quad' || (subject as Rdf.Term).termType === 'Quad') {
      return void reading.findings.push({
        rule: RDF_RULES['unsupported-rdf-term'],
        message: 'A triple term of RDF 1.2 is not read, so this statement was not checked.',
        span: value,
      });
    }
    const typeSpan = object.termType === 'Literal' ? this.spans.get(object.datatype) : undefined;
    if (typeSpan) reading.datatypeSpans.set(object, typeSpan);
    const [property, shared] = [iris.of(predicate), object.termType === 'NamedNode' ? iris.of(object) : object];
    const name = (this.resumed && this.state.graph) || graph;
    if (!this.origin?.graph.equals(name)) this.origin = { graph: name, block: reading.block };
    reading.statements.push(new PlacedStatement(subject, property, shared, key, value, this.origin));
  }

  private onError(error: Error & { context?: { token?: Token; line?: number } }): void {
    const token = error.context?.token;
    const lineStart = this.state.lines.startOf((error.context?.line ?? 1) + this.lineOffset);
    const start = Math.max(lineStart, this.token.end);
    this.failure ??= { message: error.message, token, span: token ? this.token : { start, end: start } };
  }
}
