import type { Graph } from '../../model/graph.js';
import type { Finding } from '../../model/finding.js';
import { listOf, shorten, withArticle } from '../../model/phrases.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import { NamedNode } from '../../model/terms.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { Rule } from '../../model/rule.js';
import { sample } from './rule.js';

/** It changes the graph, and so runs before all others. */
export const WRONG_TOP_LEVEL_TYPE: Rule = {
  name: 'wrong-top-level-type',
  code: 'unexpected-class',
  description: 'With `--expect-type`: no top-level thing is of that type.',
  example: {
    wrong: sample('Book', { name: 'Lamp' }),
    right: sample('Product', { name: 'Lamp' }),
    options: { expectType: 'Product' },
  },
};

/** Gives the untyped top-level nodes of a graph the expected type, and reports a graph with no top-level node of it. */
export function expectType(graph: Graph, expected: string, vocabulary: Vocabulary, findings: Finding[]): void {
  const roots = graph.nodes.filter((node) => node.isTopLevel);
  // In a graph that is all cycles, the first node written stands for the top.
  if (roots.length === 0) roots.push(...graph.nodes.slice(0, 1));
  const predicate = new NamedNode(RDF_TYPE);
  const object = new NamedNode(expected);
  for (const node of roots.filter(({ types }) => types.length === 0)) {
    const { span, term: subject } = node;
    graph.add(node, RDF_TYPE, object, {
      subject,
      predicate,
      object,
      graph: graph.name,
      key: span,
      value: span,
      block: -1,
    });
  }
  // A misspelled type has its own message, and may well be the expected one.
  const mayFit = (type: string): boolean =>
    vocabulary.isA(type, expected) || (vocabulary.governs(type) && !vocabulary.classes.has(type));
  if (roots.some(({ types }) => types.some(mayFit))) return;

  const found = [...new Set(roots.flatMap(({ types }) => types))].map((type) => withArticle(shorten(localName(type))));
  const message = `Expected ${withArticle(localName(expected))} at the top level, but found ${found.length > 0 ? listOf(found, 'and') : 'no data'}.`;
  findings.push({ rule: WRONG_TOP_LEVEL_TYPE, message, node: roots[0], expected: [expected] });
}
