// What the rules share that hold one value against others.
import { subjectOf } from '../../mapper/sentences.js';
import type { Violation } from '../../model/finding.js';
import type { Edge } from '../../model/graph.js';
import { intern } from '../../model/intern.js';
import { localName } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import { termText } from '../../model/terms.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { mergesOf } from './merged-nodes.js';
import type { ThingCheck } from './rule.js';

/** A value at fault, and the rest of the sentence about it. */
export type Doubt = [edge: Edge, fault: string];

/** Judges the values that a thing has for one property. */
export type Comparison = (edges: readonly [Edge, ...Edge[]], context: RuleContext) => Doubt[] | undefined;

/** The text of a value, without the space around it. */
export const textOf = ({ value }: Edge): string => termText(value).trim();
/** A statement in a sentence: `price "20"`. */
export const stated = (edge: Edge): string => `${localName(edge.predicate)} ${quote(textOf(edge))}`;

/** The check that words what a comparison doubts. */
export const comparing =
  (compare: Comparison): ThingCheck =>
  (thing, context, [property = '']) => {
    const doubts = compare(thing.out(property) as [Edge, ...Edge[]], context);
    // The values of two things that became one disagree for that reason alone.
    const follows = doubts?.length ? mergesOf(thing, context) : undefined;
    return doubts?.map(([edge, fault]): Violation => ({
      message: `${subjectOf(edge.predicate, edge.value)} ${fault}.`,
      edge,
      follows,
    }));
  };

/** The IRIs of terms of schema.org. */
export const iris = (...names: string[]): string[] => names.map((name) => intern(termIri(name)));

/** Whether a thing is of one of these classes, or of one under them. */
export const isAnyOf = ({ types }: Edge['subject'], classes: readonly string[], { vocabulary }: RuleContext): boolean =>
  types.some((type) => classes.some((each) => vocabulary.isA(type, each)));
