import type * as Rdf from '@rdfjs/types';
import { checkQuads } from '../setup/check-options.js';
import type { Dataset } from '../model/dataset.js';
import { BlankNode, NamedNode, Quad, type GraphName, type Resource, type Term } from '../model/terms.js';
import { createDatasetNow } from '../write/dataset.js';
import { InferredType, overruledIn } from './inferred.js';

/** Without a base, such an IRI names something in its own document: https://www.rfc-editor.org/rfc/rfc3986#section-4.4 */
const isSameDocument = (term: Rdf.Term): boolean => term.termType === 'NamedNode' && /^(?:[#?]|$)/.test(term.value);

/** The same-document references that more than one input uses. */
function clashesIn(inputs: Rdf.Quad[][]): Set<string> {
  const firstUsers = new Map<string, Rdf.Quad[]>();
  const clashes = new Set<string>();
  for (const quads of inputs) {
    for (const { value } of quads.flatMap(({ subject, object, graph }) =>
      [subject, object, graph].filter(isSameDocument),
    )) {
      if (!firstUsers.has(value)) firstUsers.set(value, quads);
      else if (firstUsers.get(value) !== quads) clashes.add(value);
    }
  }
  return clashes;
}

/**
 * Merges datasets into a new one. Nodes with the same IRI become one, and blank nodes stay apart.
 * @param names Of the inputs. Where several use a reference such as `#org`, each puts its name before it.
 */
export function mergeDatasets(datasets: Iterable<Iterable<Rdf.Quad>>, names: readonly string[] = []): Dataset {
  const inputs = Array.from(datasets, (dataset) => [
    ...checkQuads(dataset, 'Each dataset in the array given to mergeDatasets'),
  ]);
  const clashes = clashesIn(inputs);
  let blankNodes = 0;
  const relabelled = inputs.map((quads, index) => {
    const name = encodeURI(names[index] ?? `input-${index + 1}`).replaceAll('#', '%23');
    const labels = new Map<string, BlankNode>();
    const own = (term: Rdf.Term): Rdf.Term => {
      if (term.termType === 'NamedNode' && clashes.has(term.value)) return new NamedNode(name + term.value);
      if (term.termType !== 'BlankNode') return term;
      if (!labels.has(term.value)) labels.set(term.value, new BlankNode(`b${blankNodes++}`));
      return labels.get(term.value) as BlankNode;
    };
    return quads.map((quad) => {
      const Kind = quad instanceof InferredType ? InferredType : Quad;
      return new Kind(
        own(quad.subject) as Resource,
        quad.predicate as Rdf.NamedNode,
        own(quad.object) as Term,
        own(quad.graph) as GraphName,
      );
    });
  });
  const isOverruled = overruledIn(relabelled);
  return createDatasetNow(relabelled.flat().filter((quad) => !isOverruled(quad)));
}
