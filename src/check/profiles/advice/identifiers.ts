import type { RuleContext } from '../../../rules/context.js';
import type { Graph } from '../../../model/graph.js';
import { advice } from './advice.js';

/** Advises on top-level nodes without an identifier. https://w3c.github.io/json-ld-bp/#use-ids */
export function adviseOnIdentifiers({ nodes }: Graph, { findings }: RuleContext): void {
  const ending = 'this top-level node has no identifier; give it an "@id", so that other data can refer to it.';
  for (const node of nodes) {
    if (node.isTopLevel && node.outgoing && node.term.termType === 'BlankNode')
      findings.push(advice('Identifiers', ending, { node }));
  }
}
