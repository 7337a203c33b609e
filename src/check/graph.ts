// Runs the graph rules. One walk finds the things that call for each rule, so a rule with nothing to judge costs nothing.
import type { Edge, Graph, GraphNode } from '../model/graph.js';
import { intern } from '../model/intern.js';
import { localName, RDF_TYPE, SCHEMA } from '../model/namespaces.js';
import { oncePer } from '../model/once.js';
import type { RuleContext } from '../rules/context.js';
import { GRAPH_RULES } from '../rules/graph/index.js';
import type { GraphRule } from '../rules/graph/rule.js';
import { rangeOf } from '../vocabulary/range.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

/** What a property calls for. */
interface Call {
  properties: readonly [string];
  /** Indexes of `GRAPH_RULES`. */
  rules: number[];
}

const NO_PROPERTIES: readonly string[] = [];
const callsOf = oncePer<Vocabulary, [], Map<string, Call>>(() => new Map());

function callOf(predicate: string, vocabulary: Vocabulary, calls: Map<string, Call>): Call | undefined {
  const range = rangeOf(vocabulary, predicate);
  if (!range) return undefined;
  const name = predicate.startsWith(SCHEMA) ? localName(predicate) : predicate;
  const isCalled = ({ on }: GraphRule): boolean | undefined =>
    typeof on === 'function' ? on(name, range) : on?.includes(name);
  const call: Call = {
    properties: [intern(predicate)],
    rules: GRAPH_RULES.flatMap((rule, index) => (isCalled(rule) ? index : [])),
  };
  calls.set(call.properties[0], call);
  return call;
}

function run(rule: GraphRule, thing: GraphNode, properties: readonly string[], context: RuleContext): void {
  const violations = rule.check(thing, context, properties);
  if (!violations) return;
  for (const violation of violations) {
    if (violation.edge) context.reportValue(violation.edge, { rule, ...violation });
    else context.findings.push({ rule, node: thing, ...violation });
  }
}

const isOn = (rule: GraphRule, context: RuleContext): boolean => context.runs(rule) && (rule.when?.(context) ?? true);

/** Adds the findings of the graph rules to the context. */
export function checkGraph(graph: Graph, context: RuleContext): void {
  const { vocabulary } = context;
  const calls = callsOf(vocabulary);
  /** For each rule that was called for: the first statement of each property that called, or false if it is not to run. */
  const queues: (Edge[] | false | undefined)[] = GRAPH_RULES.map(() => undefined);
  for (const thing of graph.nodes) {
    if (!thing.outgoing) continue;
    for (const edge of thing.outgoing.groups) {
      const { predicate } = edge;
      if (predicate === RDF_TYPE) continue;
      const call = calls.get(predicate) ?? callOf(predicate, vocabulary, calls);
      if (!call) continue;
      for (const index of call.rules) {
        const queue = (queues[index] ??= isOn(GRAPH_RULES[index] as GraphRule, context) && []);
        if (queue) queue.push(edge);
      }
    }
  }
  GRAPH_RULES.forEach((rule, index) => {
    const queue = queues[index];
    for (const { subject, predicate } of queue || [])
      run(rule, subject, (calls.get(predicate) as Call).properties, context);
    if (rule.on || !isOn(rule, context)) return;
    for (const thing of graph.nodes) if (thing.term.termType === 'NamedNode') run(rule, thing, NO_PROPERTIES, context);
  });
}
