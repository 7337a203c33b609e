import type * as Rdf from '@rdfjs/types';
import { intern } from './intern.js';
import { RDF, XSD } from './namespaces.js';

/** An RDF/JS named node. Where a document has no base, its IRI may be relative. */
export class NamedNode implements Rdf.NamedNode {
  readonly termType = 'NamedNode';
  constructor(readonly value: string) {}
  equals(other?: Rdf.Term | null): boolean {
    return other?.termType === 'NamedNode' && other.value === this.value;
  }
}

/** An IRI in a namespace that a context misspells. Other readers take it as it was written. */
export class CorrectedIri extends NamedNode {
  constructor(
    value: string,
    readonly written: string,
  ) {
    super(value);
  }
}

/** An RDF/JS blank node. */
export class BlankNode implements Rdf.BlankNode {
  readonly termType = 'BlankNode';
  constructor(readonly value: string) {}
  equals(other?: Rdf.Term | null): boolean {
    return other?.termType === 'BlankNode' && other.value === this.value;
  }
}

export const XSD_STRING = new NamedNode(intern(`${XSD}string`));
export const XSD_BOOLEAN = new NamedNode(`${XSD}boolean`);
export const XSD_INTEGER = new NamedNode(`${XSD}integer`);
export const XSD_DOUBLE = new NamedNode(`${XSD}double`);
export const LANG_STRING = new NamedNode(`${RDF}langString`);

/** An RDF/JS literal. */
export class Literal implements Rdf.Literal {
  readonly termType = 'Literal';
  constructor(
    readonly value: string,
    readonly datatype: Rdf.NamedNode = XSD_STRING,
    readonly language = '',
  ) {}
  equals(other?: Rdf.Term | null): boolean {
    return (
      other?.termType === 'Literal' &&
      other.value === this.value &&
      other.language === this.language &&
      other.datatype.value === this.datatype.value
    );
  }
}

/** The RDF/JS default graph. */
export const DEFAULT_GRAPH: Rdf.DefaultGraph = {
  termType: 'DefaultGraph',
  value: '',
  equals: (other) => other?.termType === 'DefaultGraph',
};

/** A term that can be a subject. */
export type Resource = Rdf.NamedNode | Rdf.BlankNode;
/** A term that can be an object. */
export type Term = Resource | Rdf.Literal;
/** A term that can name a graph. */
export type GraphName = Resource | Rdf.DefaultGraph;

/** An RDF/JS quad. */
export class Quad implements Rdf.Quad {
  readonly termType = 'Quad';
  readonly value = '';
  constructor(
    readonly subject: Resource,
    readonly predicate: Rdf.NamedNode,
    readonly object: Term,
    readonly graph: GraphName = DEFAULT_GRAPH,
  ) {}
  equals(other?: Rdf.Term | null): boolean {
    return (
      other?.termType === 'Quad' &&
      this.subject.equals(other.subject) &&
      this.predicate.equals(other.predicate) &&
      this.object.equals(other.object) &&
      this.graph.equals(other.graph)
    );
  }
}

/** A literal with the arguments of the RDF/JS data factory. */
export function literal(value: string, tagOrType?: string | Rdf.NamedNode | { language: string }): Literal {
  if (!tagOrType) return new Literal(value);
  if (typeof tagOrType === 'string') return new Literal(value, LANG_STRING, tagOrType.toLowerCase());
  return 'termType' in tagOrType ? new Literal(value, tagOrType) : literal(value, tagOrType.language);
}

/** A string that is equal for equal terms and for no others. */
export function termKey(term: Rdf.Term): string {
  if (term.termType === 'Literal') return `"${term.language}^${term.datatype.value} ${term.value}`;
  return (term.termType === 'BlankNode' ? '_' : '<') + term.value;
}

/** A term as its author would write it. JSON-LD turns 12.5 into `1.25E1`, which nobody would recognise. */
export function termText(term: Rdf.Term): string {
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  const isDouble = term.termType === 'Literal' && term.datatype.value === XSD_DOUBLE.value;
  return isDouble && /^-?\d\.\d+E-?\d{1,2}$/.test(term.value) ? String(Number(term.value)) : term.value;
}
