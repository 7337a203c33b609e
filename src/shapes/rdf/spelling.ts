import type { Quad } from '@rdfjs/types';
import { canonicalIri, RDF_FIRST, SCHEMA_HTTP, SH } from '../../model/namespaces.js';

/** Gives an IRI the form in which shapes and data are compared. By default, schema.org is in its https namespace. */
export type Spelling = (iri: string) => string;

/** The terms that the shapes of one file name in both namespaces, by their http IRIs. */
function namedTwice(quads: readonly Quad[]): string[] {
  const ofShapes = quads.filter(({ predicate }) => predicate.value.startsWith(SH) || predicate.value === RDF_FIRST);
  const terms = ofShapes.flatMap(({ subject, object }) => [subject, object]);
  const named = new Set(terms.filter(({ termType }) => termType === 'NamedNode').map(({ value }) => value));
  return [...named].filter((iri) => iri.startsWith(SCHEMA_HTTP) && named.has(canonicalIri(iri)));
}

/**
 * A file that names a term in both namespaces of schema.org means to tell the two apart, so such a term stays as it
 * was written. Two files that each keep to one namespace do not. Undefined if no term is told apart.
 */
export function spellingOf(files: (readonly Quad[])[]): Spelling | undefined {
  const inBoth = new Set(files.flatMap(namedTwice));
  return inBoth.size > 0 ? (iri) => (inBoth.has(iri) ? iri : canonicalIri(iri)) : undefined;
}
