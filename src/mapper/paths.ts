import type { Edge, GraphNode } from '../model/graph.js';
import { oncePer } from '../model/once.js';
import { shorten } from '../model/phrases.js';
import { localName, RDF_FIRST, RDF_REST, RDF_TYPE } from '../model/namespaces.js';

/** A longer path keeps its end. */
const MOST_STEPS = 12;

/** A list's cell: the first cell of the list, and how far from it this one is. */
interface Cell {
  head: GraphNode;
  index: number;
}

const cells = new WeakMap<GraphNode, Cell>();

function cellOf(node: GraphNode): Cell {
  const trail = new Set<GraphNode>();
  let at = node;
  for (; !cells.has(at) && at.parent?.predicate === RDF_REST && !trail.has(at); at = at.parent.subject) trail.add(at);
  let cell = cells.get(at) ?? { head: at, index: 0 };
  for (const each of [...trail].reverse()) cells.set(each, (cell = { head: cell.head, index: cell.index + 1 }));
  return cell;
}

function stepOf({ subject, predicate, index }: Edge, indexed: boolean): string {
  const name = predicate === RDF_TYPE ? '@type' : shorten(localName(predicate));
  return indexed && subject.out(predicate).length > 1 ? `.${name}[${index}]` : `.${name}`;
}

function labelOf({ types, term }: GraphNode, type = types[0]): string {
  const name = localName(type ?? '');
  if (name) return shorten(name);
  return term.termType === 'NamedNode' ? `<${shorten(term.value)}>` : '(untyped)';
}

/** One of several things that share an identifier, as it was written. */
interface Description {
  type: Edge;
  /** The statement whose value it is. */
  parent?: Edge;
}

const descriptionsOf = oncePer((node: GraphNode) => {
  const descriptions = new Map<unknown, Description>();
  for (const type of node.out(RDF_TYPE))
    if (!descriptions.has(type.statement.subject)) descriptions.set(type.statement.subject, { type });
  for (const { edges } of descriptions.size > 1 ? node.references : [])
    for (const edge of edges) {
      const description = descriptions.get(edge.statement.object);
      if (description) description.parent ??= edge;
    }
  return descriptions;
});

/** The description that made a statement, where its subject has several with types of their own. */
export function descriptionOf({ subject, statement }: Edge): Description | undefined {
  const descriptions = subject.types.length > 1 ? descriptionsOf(subject) : undefined;
  return descriptions && descriptions.size > 1 ? descriptions.get(statement.subject) : undefined;
}

/** Where a path ends. */
export interface PathEnd {
  node: GraphNode;
  edge?: Edge;
  /** Whether it ends at the edge's property as a whole, and not at its value. */
  atProperty?: boolean;
  /** Which of the node's types is meant. Without an edge, it also picks one of the node's descriptions. */
  typedBy?: Edge;
}

/**
 * The way from a top-level node to a node, or to one of its statements: `Product.offers[1].availability`.
 * @param asWritten Whether things that share an identifier are told apart. Otherwise the first stands for all.
 */
export function pathTo({ node, edge: last, atProperty, typedBy }: PathEnd, asWritten: boolean): string {
  const passed: unknown[] = [];
  let path = '';
  let at = last?.subject ?? node;
  let description = asWritten && typedBy && !last ? descriptionOf(typedBy) : undefined;
  const next = (): Edge | undefined => (description ? description.parent : at.rootSpan ? undefined : at.parent);
  for (let edge = last ?? next(); edge; edge = next()) {
    const writer = asWritten ? descriptionOf(edge) : undefined;
    if (passed.includes(writer ?? edge.subject)) break;
    if (passed.push(writer ?? edge.subject) > MOST_STEPS) return `…${path}`;
    const cell = edge.predicate === RDF_FIRST ? cellOf(edge.subject) : undefined;
    path = (cell ? `[${cell.index}]` : stepOf(edge, !atProperty || edge !== last)) + path;
    at = cell?.head ?? edge.subject;
    description = writer;
  }
  const type = description?.type ?? (asWritten && typedBy?.subject === at ? typedBy : undefined);
  return labelOf(at, type?.value.value) + path;
}
