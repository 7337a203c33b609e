import type { Format, Severity } from '../../src/index.js';

/** The severities, gravest first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

/** What people call each severity. */
export const SEVERITY_NAMES: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

/** What people call each syntax. */
export const FORMAT_NAMES: Record<Format, string> = {
  jsonld: 'JSON-LD',
  html: 'HTML',
  turtle: 'Turtle',
  trig: 'TriG',
  ntriples: 'N-Triples',
  nquads: 'N-Quads',
  markdown: 'Markdown',
  mhtml: 'MHTML',
  rdfxml: 'RDF/XML',
  yamlld: 'YAML-LD',
};

const PROFILE_NAMES: Partial<Record<string, string>> = {
  google: 'Google rich results',
  'best-practice': 'Best practice',
  'psych-ds': 'Psych-DS',
  'ro-crate': 'RO-Crate',
  croissant: 'Croissant',
  codemeta: 'CodeMeta',
  'science-on-schema': 'Science on Schema.org',
};

/** What people call a profile. */
export const profileName = (profile: string): string => PROFILE_NAMES[profile] ?? profile;

/** A number, with its noun if one is given: "1,200 errors". */
export function count(number: number, noun?: string): string {
  return number.toLocaleString('en') + (noun ? ` ${noun}${number === 1 ? '' : 's'}` : '');
}
