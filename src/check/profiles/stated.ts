// What a node states for a property, as the conventions of a profile see it.
import type { Edge, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { localName, RDF_NIL } from '../../model/namespaces.js';
import type { Term } from '../../model/terms.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { Place } from './model.js';

/** A value as the place at fault. */
export const placeOf = (edge: Edge): Place => ({ node: edge.subject, edge });

/** Whether a value makes its property present, as blank text and an empty list do not. */
export const isFilled = ({ value }: { value: Term }): boolean => /\S/.test(value.value) && value.value !== RDF_NIL;

/** The values of a property that are not blank, with the members of a list in its place. */
export function statedBy(node: GraphNode | undefined, property: string): Edge[] {
  const edges = node?.out(property) ?? [];
  const hasLists = edges.some(({ target }) => isList(target));
  return (hasLists ? edges.flatMap((edge) => (isList(edge.target) ? listMembers(edge.target) : edge)) : edges).filter(
    isFilled,
  );
}

/** Whether a node has a value at the end of a label, such as `priceSpecification.price`. */
export function hasValueAt(node: GraphNode | undefined, label: string): boolean {
  const [name, ...rest] = label.split('.');
  const leadsOn = ({ target }: Edge): boolean => rest.length === 0 || hasValueAt(target, rest.join('.'));
  return !!node?.groups.some(
    ({ predicate }) => localName(predicate) === name && statedBy(node, predicate).some(leadsOn),
  );
}

/** The text of a value, without the space around it. */
export const textOf = ({ value }: Edge): string => value.value.trim();

/** The nodes that lead to a node by a property of schema.org. */
export const subjectsOf = (node: GraphNode, name: string): GraphNode[] =>
  node.in(termIri(name)).map(({ subject }) => subject);

/** The values at the end of these properties. */
export function along(nodes: (GraphNode | undefined)[], name: string, ...rest: string[]): Edge[] {
  const edges = nodes.flatMap((node) => statedBy(node, termIri(name)));
  const [next, ...others] = rest;
  return next === undefined
    ? edges
    : along(
        edges.map(({ target }) => target),
        next,
        ...others,
      );
}
