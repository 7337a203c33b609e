import { dirname, relative, resolve, sep } from 'node:path';
import { version } from '../../../package.json';
import { withoutCredentials } from '../../node/http/urls.js';
import type { Provenance } from '../../report/provenance.js';
import { bundledFacts } from '../../vocabulary/bundled.js';
import type { Settings } from '../arguments/settings.js';

/** These change no finding. The parts of a spread-out run differ in some of them, and are still one run. */
const IMMATERIAL = new Set<string>([
  ...(['format', 'output', 'excerpts', 'sources', 'color', 'noColor', 'config', 'noConfig'] as const),
  ...(['jobs', 'concurrency', 'firstLine', 'browser'] as const),
] satisfies (keyof Settings)[]);
const HIDDEN = '(hidden)';

/** The query of a URL may be its key, as in a signed link. */
function withoutSecrets(text: string): string {
  const shown = withoutCredentials(text);
  return shown.includes('://') ? shown.replace(/(?<=[?&#;][^=?&#;]*=)[^&#;]*[^&#;*][^&#;]*/g, HIDDEN) : shown;
}

/** A copy of a JSON value with each of its keys and strings rewritten, less the strings that a list then repeats. */
function rewritten(value: unknown, rewrite: (text: string) => string): unknown {
  if (typeof value === 'string') return rewrite(value);
  if (Array.isArray(value)) return [...new Set(value.map((each) => rewritten(each, rewrite)))];
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [rewrite(key), rewritten(each, rewrite)]));
}

/** What makes the results of a run with these settings. */
export function provenanceOf(settings: Settings): Provenance {
  const { headers, userAgent, config, vocabulary } = settings;
  // A firewall may know its guests by a token in the User-Agent.
  const safe = {
    ...settings,
    headers: headers && Object.fromEntries(Object.keys(headers).map((name) => [name, HIDDEN])),
    userAgent: userAgent && HIDDEN,
  };
  const given = Object.entries(safe).filter(
    ([name, value]) => value !== undefined && JSON.stringify(value) !== '[]' && !IMMATERIAL.has(name),
  );
  // The configuration makes its paths absolute, and they would differ from one checkout to the next.
  const project = resolve(config ? dirname(config) : '.') + sep;
  const shown = (text: string): string =>
    withoutSecrets(text.startsWith(project) ? relative('.', text).replaceAll(sep, '/') : text);
  const options = rewritten(Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1))), shown);
  return {
    version,
    ...(!vocabulary && { schemaorg: bundledFacts.release }),
    options: options as Provenance['options'],
  };
}
