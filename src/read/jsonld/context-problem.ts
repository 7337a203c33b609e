import type { Finding } from '../../model/finding.js';
import { JSON_LD_RULES, type JsonLdRule } from '../../rules/reading/json-ld.js';
import { RDF_RULES } from '../../rules/reading/rdf.js';

/** The way from a `@context` to a part of it. */
export type ContextPath = readonly (string | number)[];

/** A finding in a context, placed by its path, since the same context may be written in many places. */
export interface ContextProblem extends Pick<Finding, 'rule' | 'message' | 'suggestion' | 'replaces'> {
  path: ContextPath;
  /** Whether the fault is in the key at that path, not in its value. */
  inKey?: boolean;
  /** Whether its message names the term in whose own context it lies. */
  namesScope?: boolean;
}

/** A violation of the JSON-LD grammar, with the error code of the specification. */
export const invalid = (rule: JsonLdRule, sentence: string, errorCode: string): Pick<Finding, 'rule' | 'message'> => ({
  rule: JSON_LD_RULES[rule],
  message: `${sentence} (${errorCode}).`,
});

/** A near miss of schema.org. The reading words it, once a block. */
export const misspelled = (written: string, meant: string, path: ContextPath): ContextProblem => ({
  rule: RDF_RULES['schema-namespace-typo'],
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
    rule: JSON_LD_RULES['malformed-language-tag'],
    message,
    ...(LANGUAGE_TAG.test(corrected) && { suggestion: corrected, replaces: tag }),
  };
}
