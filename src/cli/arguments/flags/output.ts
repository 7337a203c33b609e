import { REPORT_FORMATS, type ReportFormatName } from '../../../report/formats.js';
import { COMMANDS, READERS } from '../command-names.js';
import { choice, count, text, toggle } from '../kinds.js';
import { group, list, path, stored } from './flag.js';

/** Where the report goes, and what it shows. */
export interface OutputSettings {
  format?: ReportFormatName;
  output?: string;
  quiet?: boolean;
  excerpts?: boolean;
  keepData?: boolean;
  sources?: string[];
  maxWarnings?: number;
  color?: boolean;
  noColor?: boolean;
}

const reports = choice(Object.keys(REPORT_FORMATS));

/** The flags of those settings. */
// prettier-ignore
export const OUTPUT_FLAGS = group<OutputSettings>('Output', COMMANDS.filter((name) => name !== 'lsp'))([
  ['-f, --format NAME', 'format', reports, `${reports.expected} (default: by the extension of --output, or else text)`, { commands: ['validate', 'report'] }],
  ['-o, --output FILE', 'output', text, 'write to this file, not to standard output'],
  ['-q, --quiet', 'quiet', toggle, 'report errors only', { commands: [...READERS, 'report'] }],
  ['--excerpts', 'excerpts', toggle, 'keep the source line and the fix of each finding in json and jsonl', { stored, commands: ['validate'] }],
  ['--keep-data', 'keepData', toggle, "keep each source's things in json, jsonl and html", { stored, commands: ['validate'] }],
  ['--sources FOLDER', 'sources', text, 'report a fault of built pages in the template that wrote it', { stored, list, path, commands: ['validate', 'report'] }],
  ['--max-warnings N', 'maxWarnings', count(0), 'fail when there are more warnings than this', { stored, commands: [...READERS, 'report'] }],
  ['--color', 'color', toggle, 'use colour, also when not on a terminal'],
  ['--no-color', 'noColor', toggle, 'never use colour'],
]);
