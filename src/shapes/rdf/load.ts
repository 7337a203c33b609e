import type { Term as AnyTerm } from '@rdfjs/types';
import { canonicalIri } from '../../model/namespaces.js';
import { OptionError } from '../../model/options.js';
import { BlankNode, Literal, NamedNode, Quad, termKey, type Resource, type Term } from '../../model/terms.js';
import type { Source } from '../../setup/rdf-files.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { skippedIn } from './skipped.js';
import { typoIn } from './typos.js';
import type { Spelling } from './spelling.js';
import { ShapeStore } from './store.js';
import { unsupportedIn } from './unsupported.js';
import { illFormedIn } from './well-formed.js';

/** The files as one set of triples, with blank nodes kept apart. */
function merged(sources: Source[], spelling: Spelling): Quad[] {
  const distinct = new Map<string, Quad>();
  sources.forEach(({ quads }, file) => {
    const iri = ({ value }: AnyTerm): NamedNode => new NamedNode(spelling(value));
    const resource = (term: AnyTerm): Resource =>
      term.termType === 'BlankNode' ? new BlankNode(`shape${file}-${term.value}`) : iri(term);
    const value = (term: AnyTerm): Term =>
      term.termType === 'Literal' ? new Literal(term.value, iri(term.datatype), term.language) : resource(term);
    for (const { subject, predicate, object } of quads) {
      const quad = new Quad(resource(subject), iri(predicate), value(object));
      distinct.set(`${termKey(quad.subject)} ${quad.predicate.value} ${termKey(quad.object)}`, quad);
    }
  });
  return [...distinct.values()];
}

/** The error for shapes that cannot be run. `what` names them: "The shapes". */
export const unusable = (what: string, fault: string): OptionError =>
  new OptionError(`${what} cannot be used: ${fault.replace(/(?<!\?)$/, '.')}`);

/** Shapes files as one graph. Throws an `OptionError` for SHACL in them that is ill-formed or cannot be run. */
export function loadPublishedShapes(sources: Source[], vocabulary: Vocabulary, what: string, spelling: Spelling): ShapeStore {
  const store = new ShapeStore(merged(sources, spelling));
  const fault = unsupportedIn(store) ?? illFormedIn(store) ?? typoIn(store.quads, vocabulary);
  if (fault) throw unusable(what, fault);
  return store;
}

/** The same for shapes that were written for this validator, in which an unknown `sh:` term is an error too. */
export function loadShapes(sources: Source[], vocabulary: Vocabulary, what: string): ShapeStore {
  const store = loadPublishedShapes(sources, vocabulary, what, canonicalIri);
  const [skipped] = skippedIn(store);
  if (skipped) throw unusable(what, skipped.clause);
  return store;
}
