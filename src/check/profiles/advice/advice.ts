import type { Violation } from '../../../model/finding.js';
import type { Graph } from '../../../model/graph.js';
import type { Example, Rule } from '../../../model/rule.js';
import type { RuleContext } from '../../../rules/context.js';

/** A rule of a built-in profile that no shape can state, since it is about how a document is written. */
export interface Advice extends Rule {
  example: Example;
  /** What its messages name in place of a feature. */
  topic: string;
  /** The message of each violation is the end of a sentence. */
  check(graph: Graph, context: RuleContext): Violation[];
}
