import { traitsOf, type Code } from './catalogue/index.js';
import type { Message } from './report.js';

/** Whether a code is about a value, not about a term or the structure. */
export const isAboutAValue = (code: Code): boolean => traitsOf(code).about === 'value';

/** A path without its indexes, which change when an item is added, and without the IRI that names an untyped start. */
export function generalPath(path = ''): string {
  return path.replace(/^<[^>]*>/, '(untyped)').replace(/\[\d+\]/g, '');
}

/** Text in quotation marks, as messages write it. */
export const QUOTED = /"(?:[^"\\]|\\.)*"/g;

const CONTENT = new RegExp(`("@?[a-z]+")|${QUOTED.source}|\\bhttps?:\\S+|\\d+`, 'gi');

/** A sentence without what comes from the page's content: quoted text, numbers and URLs. A quoted word may be a key. */
export function patternOf({ code, message }: Message): string {
  return traitsOf(code).about === 'name' ? message : message.replace(CONTENT, isAboutAValue(code) ? '' : '$1');
}

/** A string that is equal for findings that one mistake in a template would give on different pages. */
export function faultKey(finding: Message): string {
  const { code, severity, path, property = '', missing } = finding;
  const key = `${severity} ${code} ${property} ${generalPath(path)}`;
  return isAboutAValue(code) ? key : `${key} ${missing ?? patternOf(finding)}`;
}
