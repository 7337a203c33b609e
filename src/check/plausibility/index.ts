import type { Graph } from '../../model/graph.js';
import type { RuleContext } from '../../rules/context.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { ValueCheck } from './values.js';

/** Holds the values of a graph to the rules about their text. */
export function checkPlausibility(graph: Graph, context: RuleContext, vocabulary: Vocabulary): void {
  const values = ValueCheck.of(vocabulary);
  const inspection = { context, listCells: new Set<Graph['nodes'][number]>() };
  for (const node of graph.nodes)
    for (const group of node.groups) {
      const rules = values.rulesOf(group.predicate);
      if (rules) values.check(group, rules, inspection);
    }
}
