import { choice, count, text, toggle } from '../kinds.js';
import { group } from './flag.js';
import type { OutputSettings } from './output.js';

/** What `explain`, `inspect`, `compare` and `lsp` take beside the flags of the other commands. */
export interface LookupSettings extends Pick<OutputSettings, 'format'> {
  type?: string;
  stdio?: boolean;
  /** The protocol recommends this flag, and the library of the server reads it from the command line itself. */
  clientProcessId?: number;
}

const explanations = choice(['text', 'json']);
const trees = choice(['text', 'json', 'jsonl', 'csv']);
const comparisons = choice(['text', 'markdown', 'html', 'json']);

/** The flags of those settings. */
// prettier-ignore
export const LOOKUP_FLAGS = group<LookupSettings>('Output', [])([
  ['-f, --format NAME', 'format', explanations, `${explanations.expected} (default: text)`, { commands: ['explain'] }],
  ['-f, --format NAME', 'format', trees, `${trees.expected} (default: text)`, { commands: ['inspect'] }],
  ['-f, --format NAME', 'format', comparisons, `${comparisons.expected} (default: by the extension of --output, or else text)`, { commands: ['compare'] }],
  ['--type CLASS', 'type', text, 'in csv, a row for each thing of this class', { commands: ['inspect'] }],
  ['--stdio', 'stdio', toggle, 'use standard input and output, as it always does', { commands: ['lsp'] }],
  ['--clientProcessId N', 'clientProcessId', count(1), "the editor's process, with which the server ends", { commands: ['lsp'] }],
]);
