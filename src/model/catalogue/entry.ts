import type { Options } from '../options.js';
import type { Severity } from '../report.js';
import type { Example } from '../rule.js';

/** What is known about a code. docs/messages.md is generated from these entries, and their examples run as tests. */
export interface CodeEntry {
  title: string;
  severity: Severity;
  /** When the code is given. */
  description: string;
  /** A document that gives this code and no other, and the same document fixed. */
  example: Example;
  /** One document cannot show it: it takes a server, or another page or version. Its example is then in words. */
  needsServer?: true;
}

/** What the program needs to know of all the findings of a code. */
export interface Traits {
  /** A value, which a template fills in anew on each page; or a term or a context, which the template itself holds. */
  about?: 'value' | 'name';
  /** What it means for a profile that needs the value: that it is not there, may be misread, or cannot be read. */
  verdict?: 'absent' | 'doubtful' | 'unreadable';
  /** It says that a property, a type or a description is not there, which may only lie past a limit. */
  lack?: true;
  /** Data is lost. No fix may add such a finding, even where its rule is off. */
  loss?: true;
  /** It is what a profile or a user's shape asks for, which a fix can bring to light but not cause. */
  demand?: true;
  /**
   * What its suggestion replaces, where that is not a whole value or name: source text as it stands, text without the
   * space around it, a key in an action's shorthand, or a namespace, which a prefix may hold.
   */
  corrects?: 'source' | 'text' | 'shorthand-key' | 'namespace';
  /** Its fix puts another kind of value in place, which in a link would send the people who click somewhere else. */
  movesLinks?: true;
  /** In an example or a piece of a template, it is meant. */
  meantInExamples?: true;
}

/** A code as it is declared. */
export interface CodeDeclaration extends CodeEntry {
  traits?: Traits;
}

/** A JSON-LD document with these members. */
export const block = (members: string): string => `{ "@context": "https://schema.org", ${members} }`;

/** An example in which one piece of text is the fault. */
export function withFix(wrong: string, fault: string, fix: string, options?: Options): Example {
  return { wrong, right: wrong.replace(fault, fix), options };
}
