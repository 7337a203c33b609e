import { SDV, XSD } from '../../model/namespaces.js';
import { BlankNode, literal, NamedNode, termKey, XSD_STRING, type Literal, type Term } from '../../model/terms.js';
import type { Query } from '../../shapes/sparql/query.js';
import { textOf, variableOf, withDepths, type Token } from '../../shapes/sparql/tokens.js';
import { forKeptLiterals, kept, ownDatatype } from './kept-literals.js';
import { closeStore, loadInto, openStore, runQuery, type JsonTerm } from './oxigraph.js';

/** A subject, a predicate and an object, and the name of their graph if it has one. */
export type Row = readonly Term[];

/** The values of a query's variables. */
export type Solution = ReadonlyMap<string, Term>;

/**
 * A query cannot name a blank node or a relative IRI. So each term that is to be bound is the value of a numbered handle
 * in this graph, where the query looks it up.
 */
const HANDLES = `<${SDV}handles>`;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
// eslint-disable-next-line no-control-regex -- N-Quads takes them only as escapes.
const iriSyntax = (iri: string): string => `<${iri.replace(/[\x00-\x20<>"{}|^`\\]/g, escaped)}>`;

function syntaxOf(term: Term): string {
  if (term.termType !== 'Literal') return iriSyntax(term.value);
  const text = JSON.stringify(term.value.replace(/\p{Surrogate}/gu, '\ufffd'));
  return term.language ? `${text}@${term.language}` : `${text}^^${iriSyntax(term.datatype.value)}`;
}

/** After GROUP BY a variable has no value unless it was grouped by, so expressions there get the value itself. */
function withConstants(tokens: Token[], { constants }: Query, stored: (term: Term) => string): string {
  const texts = withDepths(tokens, '()').map(([token, depth]) => {
    const term = depth > 0 ? constants.get(variableOf(token) ?? '') : undefined;
    return term && term.termType !== 'BlankNode' ? `COALESCE(${token.text}, ${stored(term)})` : token.text;
  });
  return texts.map((text, index) => (isTested(tokens, index) ? tokens[index]?.text : text)).join('');
}

/** BOUND takes nothing but a variable. */
const isTested = (tokens: Token[], index: number): boolean =>
  /\bbound\s*\(\s*$/i.test(textOf(tokens.slice(Math.max(index - 4, 0), index)));

const hasValue = (term: Term): term is Literal =>
  term.termType === 'Literal' && term.datatype.value.startsWith(XSD) && !term.datatype.equals(XSD_STRING);

/** Those of some literals that oxigraph gives back in another form. */
function changedByStore(literals: Literal[]): Literal[] {
  const store = openStore();
  try {
    loadInto(store, literals.map((each, index) => `<${SDV}${index}> ${HANDLES} ${syntaxOf(each)} .`).join('\n'));
    return runQuery(store, 'SELECT * { ?handle ?is ?term }', Infinity).flatMap(({ handle, term }) => {
      const given = literals[Number(handle?.value.slice(SDV.length))] as Literal;
      return given.value === term?.value && given.datatype.value === term.datatype ? [] : given;
    });
  } finally {
    closeStore(store);
  }
}

/** Statements in a store of oxigraph, with our own terms going in and coming out. */
export class QueryDataset {
  private readonly store = openStore();
  private readonly handles = new Map<string, number>();
  /** The terms of blank nodes, by the labels that the store gave them. */
  private readonly blanks = new Map<string, Term>();
  /** The form in the store of each typed literal that has been met, by its `termKey`. */
  private readonly forms = new Map<string, Literal>();
  /** The queries as they run on kept literals. Undefined until there is such a literal. */
  private rewritten: Map<Query, Token[][]> | undefined;

  /** @param timeout How many milliseconds one query may take. */
  constructor(private readonly timeout: number) {}

  /** Adds all the statements. Blank nodes are the same only within one call, so there is only one. */
  fill(rows: readonly Row[]): void {
    this.meet(rows.flat());
    const blanks: Term[] = [];
    const lines: string[] = [];
    const write = (term: Term): string => {
      if (term.termType !== 'BlankNode') return this.stored(term);
      if (!this.handles.has(termKey(term))) lines.push(this.newHandle(term, `_:b${blanks.push(term) - 1}`));
      return `_:b${this.handles.get(termKey(term))}`;
    };
    for (const row of rows) lines.push(`${row.map(write).join(' ')} .`);
    loadInto(this.store, lines.join('\n'));
    const all = `SELECT * { GRAPH ${HANDLES} { ?handle ?is ?node } }`;
    for (const { handle, node } of blanks.length > 0 ? runQuery(this.store, all, Infinity) : [])
      if (handle && node) this.blanks.set(node.value, blanks[Number(handle.value.slice(SDV.length))] as Term);
  }

  /** Runs a query with some variables pre-bound. LATERAL puts their values into every part of its pattern. */
  run(query: Query, bound: Solution = new Map()): Solution[] {
    const lookUps = [...query.constants, ...bound]
      .filter(([name]) => query.variables.has(name))
      .map(([name, term]) => `GRAPH ${HANDLES} { <${SDV}${this.handleOf(term)}> ${HANDLES} ?${name} }`);
    const [head, pattern, tail] = this.partsOf(query);
    const where = lookUps.length > 0 ? `{ ${lookUps.join(' ')} LATERAL ${textOf(pattern)} }` : textOf(pattern);
    const text = withConstants(head, query, this.stored) + where + withConstants(tail, query, this.stored);
    const rows = runQuery(this.store, text, this.timeout);
    return rows.map((row) => new Map(Object.entries(row).map(([name, term]) => [name, this.termOf(term)])));
  }

  close(): void {
    closeStore(this.store);
  }

  /** Finds out, all at once, which literals need to be kept. */
  private meet(terms: Term[]): void {
    const unmet = terms
      .filter(hasValue)
      .filter((term) => !this.forms.has(termKey(term)) && this.forms.set(termKey(term), term));
    for (const term of unmet.length > 0 ? changedByStore(unmet) : []) {
      this.forms.set(termKey(term), kept(term));
      this.rewritten ??= new Map();
    }
  }

  private readonly stored = (term: Term): string => {
    if (!hasValue(term)) return syntaxOf(term);
    this.meet([term]);
    return syntaxOf(this.forms.get(termKey(term)) as Literal);
  };

  private partsOf(query: Query): Query['parts'] {
    if (this.rewritten?.has(query) === false) this.rewritten.set(query, forKeptLiterals(query.parts, this.stored));
    return (this.rewritten?.get(query) ?? query.parts) as Query['parts'];
  }

  private newHandle(term: Term, syntax: string): string {
    const number = this.handles.size;
    this.handles.set(termKey(term), number);
    return `<${SDV}${number}> ${HANDLES} ${syntax} ${HANDLES} .`;
  }

  private handleOf(term: Term): number {
    if (!this.handles.has(termKey(term)))
      loadInto(this.store, this.newHandle(term, term.termType === 'BlankNode' ? '_:b' : this.stored(term)));
    return this.handles.get(termKey(term)) as number;
  }

  private termOf({ type, value, datatype, 'xml:lang': language }: JsonTerm): Term {
    if (type === 'uri') return new NamedNode(value);
    if (type === 'bnode') return this.blanks.get(value) ?? new BlankNode(value);
    return literal(String(value), language ?? (datatype && new NamedNode(ownDatatype(datatype))));
  }
}
