import { PROFILES } from '../../../model/options.js';
import type { BatchOptions } from '../../../node/batch-options.js';
import { READERS } from '../command-names.js';
import { choice, text, toggle, type Kind } from '../kinds.js';
import { group, list, path, stored } from './flag.js';

/** Whether the value of `--profile` is the path of a file, and not a name. */
export const isProfileFile = (value: string): boolean => /[./\\]/.test(value);

/** What is checked. */
export interface ChecksSettings extends Pick<
  BatchOptions,
  'rules' | 'expectType' | 'expectFeatures' | 'today' | 'snippet' | 'plainShacl' | 'overrides'
> {
  profiles?: string[];
  vocabulary?: string;
  extensions?: string[];
  shapes?: string[];
}

const names = choice(PROFILES);
const profiles: Kind = {
  expected: `${names.expected}, or a file such as rules.ttl`,
  accepts: (value) => names.accepts(value) || (typeof value === 'string' && isProfileFile(value)),
  parse: String,
};
const levels = choice(['off', 'info', 'warning', 'error']);
const day: Kind = {
  expected: 'a date such as 2030-06-21',
  accepts: (value) => typeof value === 'string' && new Date(value).toJSON()?.slice(0, 10) === value,
  parse: String,
};
const commands = [...READERS, 'export', 'explain', 'lsp'] as const;

/** The flags of those settings. */
// prettier-ignore
export const CHECKS_FLAGS = group<Omit<ChecksSettings, 'overrides'>>('Checks', READERS)([
  ['-p, --profile NAME', 'profiles', profiles, profiles.expected, { stored, list, commands }],
  ['--rule NAME=LEVEL', 'rules', levels, `set a rule or code to ${levels.expected}`, { stored, keys: text }],
  ['--expect-type CLASS', 'expectType', text, 'a top-level node must be of this class', { stored }],
  ['--expect-feature NAME', 'expectFeatures', text, 'this feature of a profile must be there and eligible', { stored, list }],
  ['--today DATE', 'today', day, 'the day that decides which dates have passed', { stored }],
  ['--snippet', 'snippet', toggle, 'read JSON as documentation shows it, with no @context', { stored }],
  ['--vocabulary FILE', 'vocabulary', text, 'another schema.org release', { stored, path, commands }],
  ['--extension FILE', 'extensions', text, 'one more vocabulary', { stored, list, path, commands }],
  ['--shapes FILE', 'shapes', text, 'your own SHACL shapes', { stored, list, path }],
  ['--plain-shacl', 'plainShacl', toggle, 'run those shapes exactly as any SHACL engine does', { stored }],
]);
