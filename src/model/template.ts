import type { Span } from './statement.js';

/** What the readers see in the place of a template's code. A value that holds it is not known. */
export const FILLER = '⋯';

/** A stretch of a template that its code decides. */
export interface Hole extends Span {
  /** Whether it was read as a value or a name. Otherwise it was left out, and may write commas, members or brackets. */
  isValue: boolean;
}

/** What is not known about a document that is a template. */
export interface Template {
  /** In order, and apart from each other. */
  holes: Hole[];
  /** The contents of the JSON-LD scripts. */
  scripts: Span[];
  /** Whether a condition chooses the type of some thing. */
  hasTypeByBranch: boolean;
}
