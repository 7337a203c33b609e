import type { Clues, Fix } from './edit.js';
import type { Edge, GraphNode } from './graph.js';
import type { Path } from './path.js';
import type { Rule } from './rule.js';
import type { Span } from './statement.js';
import type { Term } from './terms.js';

/** What a rule says of one place. */
export interface Violation extends Clues {
  message: string;
  /** Where it was written. The default is the edge's value, or else the node. */
  span?: Span;
  /** The focus. The default is the edge's subject. */
  node?: GraphNode;
  /** The statement at fault, which gives the property and the end of the path. */
  edge?: Edge;
  /** The type of the focus that it is about. Of things that share an identifier, it tells which one is meant. */
  typedBy?: Edge;
  /** The property, where there is no edge. */
  property?: string;
  /** The path of a user's shape, where that is more than one property. */
  propertyPath?: Path;
  value?: Term;
  expected?: string[];
  missing?: string;
  suggestion?: string;
  replaces?: string;
  shape?: string;
  constraint?: string;
  /** What would explain it: other findings, or statements. It stands only if none of those is, or has, a finding that is on. */
  follows?: readonly (Finding | Edge)[];
  /** Earlier findings that tell of the same fault. Of such findings the gravest stands, and of equals the first. */
  overlaps?: readonly Finding[];
}

/** A message as the readers and rules make it, before it is known to stand, and has a level, a line and a path. */
export interface Finding extends Violation {
  rule: Rule;
  /** The rule that made its suggestion, where that is not its own. */
  correctedBy?: Rule;
  fix?: Fix;
}
