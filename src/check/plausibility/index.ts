// Faults that fit the vocabulary: what templates and content systems do to data that is otherwise right.
import type { RuleContext } from '../../rules/context.js';
import type { EdgeGroup, Graph, GraphNode } from '../../model/graph.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { checkReferences } from './dangling-references.js';
import type { Comparison } from './implausible-values.js';
import { Inspection } from './inspection.js';
import { checkMerged } from './merged-nodes.js';
import { ValueCheck } from './values.js';

/** Adds the findings of a graph to the run. It comes after the schema check, whose faults get no second message. */
export function checkPlausibility(graph: Graph, context: RuleContext, vocabulary: Vocabulary): void {
  const inspection = new Inspection(context, vocabulary);
  const values = ValueCheck.of(vocabulary);
  // Values are compared with each other only once each has been judged alone.
  const waiting: [EdgeGroup, Comparison[]][] = [];
  const merged = new Set<GraphNode>();
  const undescribed: GraphNode[] = [];
  for (const node of graph.nodes) {
    const isNamed = node.term.termType === 'NamedNode';
    if (!node.outgoing) {
      if (isNamed && node.term.value.includes('#')) undescribed.push(node);
      continue;
    }
    for (const group of node.outgoing.groups) {
      const rules = values.rulesOf(group.predicate);
      if (rules) values.check(group, rules, inspection);
      if (rules?.comparisons) waiting.push([group, rules.comparisons]);
    }
    if (isNamed && checkMerged(node, inspection)) merged.add(node);
  }
  // The values of two things that became one disagree for that reason alone.
  for (const [{ edges }, comparisons] of waiting)
    if (!merged.has(edges[0].subject)) for (const compare of comparisons) compare(edges, inspection);
  if (undescribed.length > 0) checkReferences(undescribed, graph, inspection);
}
