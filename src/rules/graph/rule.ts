import type { Violation } from '../../model/finding.js';
import type { GraphNode } from '../../model/graph.js';
import type { Example, Rule } from '../../model/rule.js';
import type { Range } from '../../vocabulary/range.js';
import type { RuleContext } from '../context.js';

/**
 * Finds faults at or around a thing, with its graph and its page at hand.
 * @param properties The IRIs of the properties that it is asked about: the one that called for it, or those that a profile gives.
 */
export type ThingCheck<Found = Violation> = (
  thing: GraphNode,
  context: RuleContext,
  properties: readonly string[],
) => Iterable<Found> | undefined;

/** A rule that needs more than the text of one value. */
export interface GraphRule extends Rule {
  example: Example;
  /** The properties that call for it: their names, or a test. Without any, it is asked about every thing with an identifier. */
  on?: readonly string[] | ((name: string, range: Range) => boolean);
  check: ThingCheck;
}
