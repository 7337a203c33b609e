import type { Term as AnyTerm } from '@rdfjs/types';
import { canonicalIri } from '../../model/namespaces.js';
import { OptionError } from '../../model/options.js';
import { BlankNode, Literal, NamedNode, Quad, termKey, type Resource, type Term } from '../../model/terms.js';
import type { Source } from '../../setup/rdf-files.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { ShapeQueries } from '../sparql/read.js';
import { skippedIn } from './skipped.js';
import { missingImports } from './imports.js';
import { typosIn } from './typos.js';
import type { Spelling } from './spelling.js';
import { ShapeStore } from './store.js';
import { sparqlIn, unsupportedIn } from './unsupported.js';
import { illFormedIn, undefinedShapesIn } from './well-formed.js';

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

/** The error for shapes that cannot be run, with each of their faults. `what` names them: "The shapes". */
export function unusable(what: string, faults: readonly string[]): OptionError {
  const sentences = [...new Set(faults)].map((fault) => fault.replace(/(?<!\?)$/, '.'));
  if (sentences.length === 1) return new OptionError(`${what} cannot be used: ${sentences[0]}`);
  return new OptionError([`${what} cannot be used, for ${sentences.length} reasons:`, ...sentences].join('\n- '));
}

/** Shapes files as one graph. */
export interface PublishedShapes {
  store: ShapeStore;
  queries: ShapeQueries;
  /** All in them that is ill-formed or cannot be run, as clauses. */
  faults: string[];
  /** What they refer to and do not have, as clauses. */
  lacks: string[];
}

/** Reads shapes files that may have been written for any SHACL engine. */
export function readPublishedShapes(sources: Source[], spelling: Spelling): PublishedShapes {
  const store = new ShapeStore(merged(sources, spelling));
  const queries = new ShapeQueries(store, spelling);
  return {
    store,
    queries,
    faults: [...unsupportedIn(store), ...illFormedIn(store), ...queries.faults],
    lacks: [...missingImports(sources.map(({ quads }) => quads)), ...undefinedShapesIn(store)],
  };
}

/** Reads the shapes of a profile. Throws an `OptionError` for all that is not SHACL Core, an unknown `sh:` term too. */
export function loadShapes(sources: Source[], vocabulary: Vocabulary, what: string): ShapeStore {
  const { store, queries, faults, lacks } = readPublishedShapes(sources, canonicalIri);
  const all = [
    ...sparqlIn(store),
    ...faults.filter((fault) => !queries.faults.includes(fault)),
    ...lacks,
    ...typosIn(store.active, vocabulary),
    ...skippedIn(store).map(({ clause }) => clause),
  ];
  if (all.length > 0) throw unusable(what, all);
  return store;
}
