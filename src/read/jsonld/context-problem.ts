import type { Finding } from '../../model/finding.js';
import { ruleOfCode } from '../../model/rule.js';

/** The way from a `@context` to a part of it. */
export type ContextPath = readonly (string | number)[];

/** A finding in a context, placed by its path, since the same context may be written in many places. */
export interface ContextProblem extends Pick<Finding, 'rule' | 'message' | 'suggestion' | 'replaces'> {
  path: ContextPath;
  /** Whether the fault is in the key at that path, not in its value. */
  inKey?: boolean;
}

/** A breach of the JSON-LD grammar, with the error code of the specification. */
export const invalid = (sentence: string, errorCode: string): Pick<Finding, 'rule' | 'message'> => ({
  rule: ruleOfCode('invalid-json-ld'),
  message: `${sentence} (${errorCode}).`,
});

/** A near miss of schema.org. The reading words it, once a block. */
export const misspelled = (written: string, meant: string, path: ContextPath): ContextProblem => ({
  rule: ruleOfCode('misspelled-namespace'),
  message: '',
  suggestion: meant,
  replaces: written,
  path,
});

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z0-9]{1,8})*$/i;

/** The finding for a language tag, if it is malformed. */
export function languageFault(tag: string): Omit<ContextProblem, 'path'> | undefined {
  if (LANGUAGE_TAG.test(tag)) return undefined;
  const corrected = tag.trim().replaceAll('_', '-');
  const message = `${JSON.stringify(tag.slice(0, 60))} is not a language tag such as en or pt-BR, so a JSON-LD reader drops the text that has it.`;
  return {
    rule: ruleOfCode('dropped-data'),
    message,
    ...(LANGUAGE_TAG.test(corrected) && { suggestion: corrected, replaces: tag }),
  };
}
