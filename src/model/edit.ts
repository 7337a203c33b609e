import type { Location } from './location.js';
import type { Span } from './statement.js';

/** A replacement in the text. Offsets count UTF-16 units, without a byte-order mark; the end is exclusive. */
export interface Change {
  start: number;
  end: number;
  /** The new text, escaped for its place. */
  text: string;
}

/** A replacement in the text, with its lines and columns. */
export interface Edit extends Change {
  location: Location;
}

/** The edits that fix one finding. They are in order, do not overlap, and belong together. */
export interface Fix {
  /** Whether the meaning is certain. An unsafe fix is a likely guess. */
  safe: boolean;
  edits: Edit[];
}

/** What a reader knows about the fix of a finding, beyond its suggestion. */
export interface Clues {
  /** The changes that make the text say what the reader took it to mean. */
  repair?: Change[];
  /** The JSON that the repair lies in. The findings of one block share the object. */
  block?: Span;
  /** The later places with the same fault, which get no message of their own. */
  repeats?: { span: Span | undefined; replaces: string; suggestion: string }[];
}
