import type { Violation } from '../../../model/finding.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { isList, listMembers } from '../../../model/lists.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { MainThing } from '../main-things.js';
import type { PageView } from '../shown/view.js';

/** What the page contradicts, at the statement that says otherwise. */
export type Mismatch = Violation & { edge: Edge };

/** Holds one main thing against its page. It reads the page only once the thing has something to compare. */
export type PageCheck = (thing: MainThing, view: PageView) => Mismatch | undefined;

/** The values of some properties, with the members of a list in its place. */
export const valuesOf = (node: GraphNode, ...properties: string[]): Edge[] =>
  properties
    .flatMap((name) => node.out(termIri(name)))
    .flatMap((edge) => (isList(edge.target) ? listMembers(edge.target) : edge));

/** The things among those values. */
export const thingsOf = (node: GraphNode, ...properties: string[]): GraphNode[] =>
  valuesOf(node, ...properties).flatMap(({ target }) => target ?? []);

/** The texts among them that are not blank. */
export const textsOf = (node: GraphNode, ...properties: string[]): Edge[] =>
  valuesOf(node, ...properties).filter(({ target, value }) => !target && value.value.trim());
