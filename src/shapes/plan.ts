import type { GraphNode } from '../model/graph.js';
import type { Term } from '../model/terms.js';
import type { FormatRule } from '../rules/value/formats.js';
import type { Range } from '../vocabulary/range.js';
import type { TermInfo } from '../vocabulary/vocabulary.js';
import type { ShapeRule } from './shape.js';

/** Those of some rules that a term breaks, if any. `node` is the term's node, unless it is a literal. */
export type Test = (term: Term, node?: GraphNode) => [ShapeRule, ...ShapeRule[]] | undefined;

/** How the statements of one predicate are judged. */
export interface Plan {
  /** `unknown` is a predicate that a judged namespace does not define, and `foreign` one of any other. */
  kind: 'type' | 'property' | 'annotation' | 'unknown' | 'foreign';
  property: TermInfo | undefined;
  range: Range | undefined;
  format: FormatRule | undefined;
  /** The rules that hold for the values of any predicate. */
  common: readonly ShapeRule[];
  value: Test;
  /** The rules that `value` does not hold placeholders to. */
  placeholder: Test;
  role: Test | undefined;
  domain: Test | undefined;
  superseded: Test | undefined;
}
