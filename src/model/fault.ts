import { traitsOf, type Code } from './catalogue/index.js';
import type { Message } from './report.js';

/** Whether a code is about a value, not about a term or the structure. */
export const isAboutAValue = (code: Code): boolean => traitsOf(code).about === 'value';

/** A path without its indexes, which change when an item is added, and without the IRI that names an untyped start. */
export function generalPath(path = ''): string {
  return path.replace(/^<[^>]*>/, '(untyped)').replace(/\[\d+\]/g, '');
}

/** Ends the message of a result that plain SHACL does not give. A baseline knows the finding without it. */
export const NOT_IN_PLAIN_SHACL = ' (Not found with --plain-shacl, which reads the data as other SHACL tools do.)';

/** Text in quotation marks, as messages write it. */
export const QUOTED = /"(?:[^"\\]|\\.)*"/g;

/** A string that is equal for findings of one rule and path, as one mistake in a template gives on different pages. */
export function groupKey(finding: Message): string {
  const { code, rule, severity, path, property, missing, shape, constraint, message } = finding;
  // Each wrong name is a mistake of its own, and results that were stored without rules have only their sentences.
  const sentence = traitsOf(code).about === 'name' || (rule === code && !isAboutAValue(code)) ? message : '';
  return [severity, code, rule, property, generalPath(path), missing ?? sentence, shape, constraint].join(' ');
}
