import type { Dataset } from '../model/dataset.js';
import type { Graph } from '../model/graph.js';
import type { DocumentOptions } from '../model/options.js';
import { RDF_TYPE } from '../model/namespaces.js';
import { BlankNode, NamedNode, Quad } from '../model/terms.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { newlyContradicting } from './contradictions.js';
import { createDataset } from '../write/dataset.js';
import { edgesOf } from './edges.js';
import { withoutEmptyValues } from './empty-values.js';
import { inferTypes } from './infer-type.js';
import { InferredType } from './inferred.js';
import type { Settings } from './step.js';
import { loadTelephoneReader } from './steps/telephone.js';
import { withUnresolvedTerms } from './unresolved.js';
import { withNormalValues } from './values.js';

/** Makes blank nodes that are in none of these graphs. */
function blankNodeMaker(graphs: readonly Graph[]): () => BlankNode {
  const taken = new Set<string>();
  for (const { name, nodes } of graphs) {
    taken.add(name.value);
    for (const { term } of nodes) if (term.termType === 'BlankNode') taken.add(term.value);
  }
  let count = 0;
  return () => {
    while (taken.has(`n${count}`)) count++;
    return new BlankNode(`n${count++}`);
  };
}

/** Normalization adds no error, so values whose normal forms would contradict each other stay as written. */
function rewritten(graph: Graph, settings: Settings): Graph {
  const normal = withNormalValues(withoutEmptyValues(graph, settings), settings);
  const added = [...newlyContradicting(graph, normal)].filter((statement) => !settings.kept.has(statement));
  for (const statement of added) settings.kept.add(statement);
  return added.length > 0 ? rewritten(graph, settings) : normal;
}

/**
 * The graphs of a document in their normal form, as a new dataset. The graphs stay as they are.
 * @param uncertainBlocks The blocks of the document whose context could not be loaded.
 */
export async function normalizeGraphs(
  graphs: readonly Graph[],
  vocabulary: Vocabulary,
  { defaultRegion, baseIRI }: Pick<DocumentOptions, 'defaultRegion' | 'baseIRI'> = {},
  uncertainBlocks: ReadonlySet<number> = new Set(),
): Promise<Dataset> {
  const readTelephone = await loadTelephoneReader(graphs, defaultRegion);
  const settings: Settings = { vocabulary, baseIRI, readTelephone, kept: new Set(), blankNode: blankNodeMaker(graphs) };
  const dataset = await createDataset();
  for (const graph of graphs) {
    const normal = rewritten(graph, settings);
    const inferred = inferTypes(normal, vocabulary);
    for (const edge of edgesOf(normal)) {
      const { predicate, value } = uncertainBlocks.has(edge.statement.block)
        ? withUnresolvedTerms(edge, vocabulary)
        : edge;
      const Kind = predicate === RDF_TYPE && inferred.has(edge.subject) ? InferredType : Quad;
      dataset.add(new Kind(edge.subject.term, new NamedNode(predicate), value, graph.name));
    }
  }
  return dataset;
}
