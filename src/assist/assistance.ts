// Offsets count UTF-16 units in the text that was given. An end is exclusive.

/** One thing that may be written at the cursor. */
export interface Completion {
  kind: 'class' | 'property' | 'member' | 'keyword';
  /** What the user's typing is matched against. */
  label: string;
  /** What replaces the stretch, with the quotes and the colon that are still missing. */
  text: string;
  /** A few words to show beside the label: what a property takes, or what a class or member belongs to. */
  detail: string;
  /** What a profile that is on says of a property here. */
  need?: 'required' | 'recommended';
  /** The first paragraph of the term's description, in plain text. */
  description?: string;
  /** The page that describes the term. */
  documentation?: string;
}

/** All that may be written at the cursor, the most useful first. The editor narrows it by what has been typed. */
export interface Completions {
  start: number;
  end: number;
  items: Completion[];
}

/** A short account of the term at the cursor. */
export interface Hover {
  start: number;
  end: number;
  /** The name of the term. */
  title: string;
  /** What it means, in plain text, with a line for each paragraph or item of a list. */
  description?: string;
  /** Sentences in plain text. */
  facts: string[];
  documentation?: string;
}
