import type * as Rdf from '@rdfjs/types';
import { isAbsoluteIri } from '../model/iri.js';
import { RDF_TYPE, SDV } from '../model/namespaces.js';
import {
  BlankNode,
  DEFAULT_GRAPH,
  literal,
  NamedNode,
  Quad,
  XSD_STRING,
  type Resource,
  type Term,
} from '../model/terms.js';

/** Takes a sentence about something that could not be written as it is. */
export type Warn = (sentence: string) => void;

/** Where a form allows relative IRIs. JSON-LD would read one that names a property or type as a term of `@vocab`. */
export type RelativeIris = 'anywhere' | 'nodes' | 'nowhere';

/** Put before a relative IRI. Resolving against a made-up base instead would make one node of `../a` and `/a`. */
const RELATIVE = `${SDV}relative:`;

// eslint-disable-next-line no-control-regex -- RFC 3987 forbids them.
const FORBIDDEN = /[\x00-\x20\x7f-\x9f<>"{}|\\^`\s]/g;
/** The start of a relative IRI that would be read as a scheme, a blank node or a JSON-LD keyword. */
const MISLEADING_START = /^[^/?#]*:|^@(?=[a-z]+$)/i;
const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z0-9]{1,8})*$/i;

const WARNINGS = {
  malformed: (first: string) => `Characters that a URL may not have were percent-encoded, first in ${first}.`,
  relative: (first: string) =>
    `Relative URLs such as ${first} cannot be written in this form, so they got ${RELATIVE} in front; give a base URL to resolve them.`,
  language: (first: string) => `Malformed language tags such as ${first} were left out.`,
};

function remembered<T>(make: (text: string, count: number) => T): (text: string) => T {
  const made = new Map<string, T>();
  return (text) => {
    let value = made.get(text);
    if (value === undefined) made.set(text, (value = make(text, made.size)));
    return value;
  };
}

/**
 * Copies quads into ones that a writer can put down as they are: with legal IRIs and language tags, and blank nodes
 * numbered in order. Equal IRIs and equal blank nodes become the same object.
 */
export function wellFormed(quads: Iterable<Rdf.Quad>, relativeIris: RelativeIris, warn: Warn): Quad[] {
  const warned = new Set<string>();
  const warnOnce = (kind: keyof typeof WARNINGS, text: string): void => {
    if (warned.has(kind)) return;
    warned.add(kind);
    warn(WARNINGS[kind](JSON.stringify(text.slice(0, 80))));
  };
  const blank = remembered((_, count) => new BlankNode(`b${count}`));
  const shared = remembered((iri) => new NamedNode(iri));
  const legal = remembered((written) => {
    let iri = written.replace(FORBIDDEN, encodeURIComponent);
    if (!isAbsoluteIri(iri)) iri = iri.replace(MISLEADING_START, (start) => start.replace(/[:@]/g, encodeURIComponent));
    if (iri !== written) warnOnce('malformed', written);
    return shared(iri);
  });
  const absolute = remembered((written) => {
    const iri = legal(written);
    if (isAbsoluteIri(iri.value)) return iri;
    warnOnce('relative', written);
    return shared(RELATIVE + iri.value);
  });
  const nodeIri = relativeIris === 'nowhere' ? absolute : legal;
  const termIri = relativeIris === 'anywhere' ? legal : absolute;

  const resource = (term: Rdf.Term, iri = nodeIri): Resource => {
    if (term.termType === 'NamedNode') return iri(term.value);
    if (term.termType === 'BlankNode') return blank(term.value);
    throw new TypeError(`A ${term.termType} cannot be written as a node of an RDF 1.1 graph.`);
  };
  const object = ({ predicate, object: term }: Rdf.Quad): Term => {
    if (term.termType !== 'Literal') return resource(term, predicate.value === RDF_TYPE ? termIri : nodeIri);
    if (!term.language) return literal(term.value, termIri(term.datatype.value));
    if (LANGUAGE_TAG.test(term.language)) return literal(term.value, term.language);
    warnOnce('language', term.language);
    return literal(term.value, XSD_STRING);
  };
  return Array.from(quads, (quad) => {
    const graph = quad.graph.termType === 'DefaultGraph' ? DEFAULT_GRAPH : resource(quad.graph);
    return new Quad(resource(quad.subject), termIri(quad.predicate.value), object(quad), graph);
  });
}
