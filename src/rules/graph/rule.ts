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
  /** Whether it has anything to judge in a document. It is asked once for each graph, and only where it is called for. */
  when?: (context: RuleContext) => boolean;
  check: ThingCheck;
}

/** A thing of a type in JSON-LD, for examples. */
export const sample = (type: string, members: object): string =>
  JSON.stringify({ '@context': 'https://schema.org', '@type': type, ...members });

/** An example whose right document differs from the wrong one in some members. */
export const exampleOf = (type: string, wrong: object, corrected: object): Example => ({
  wrong: sample(type, wrong),
  right: sample(type, { ...wrong, ...corrected }),
});
