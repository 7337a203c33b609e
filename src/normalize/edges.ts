import type { Edge, Graph, GraphNode } from '../model/graph.js';
import { RDF_FIRST, RDF_REST } from '../model/namespaces.js';

/** All statements of a graph, node by node. */
export function* edgesOf(graph: Graph): Generator<Edge> {
  for (const node of graph.nodes) for (const { edges } of node.groups) yield* edges;
}

/** The statements that have a node as their value. */
export const edgesTo = (node: GraphNode): Edge[] => node.references.flatMap(({ edges }) => edges);

/** Whether a node is a cell of a list, which one statement refers to and nothing else describes. */
function isPlainCell(node: GraphNode | undefined): node is GraphNode {
  if (node?.term.termType !== 'BlankNode' || node.groups.length !== 2) return false;
  return (
    node.out(RDF_FIRST).length === 1 &&
    node.out(RDF_REST).length === 1 &&
    node.references.reduce((sum, { edges }) => sum + edges.length, 0) === 1
  );
}

/** For each `rdf:first` of a plain list, the statement whose value the list is. Its members are values of that property. */
export function listOwners(graph: Graph): Map<Edge, Edge> {
  const owners = new Map<Edge, Edge>();
  for (const owner of edgesOf(graph)) {
    if (owner.predicate === RDF_FIRST || owner.predicate === RDF_REST || !isPlainCell(owner.target)) continue;
    const cells = [owner.target];
    for (const cell of cells) {
      const first = cell.out(RDF_FIRST)[0];
      const rest = cell.out(RDF_REST)[0];
      if (first) owners.set(first, owner);
      cells.push(...[first?.target, rest?.target].filter(isPlainCell));
    }
  }
  return owners;
}
