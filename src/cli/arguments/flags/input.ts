import { DEFAULT_LIMITS } from '../../../model/options.js';
import { SOURCE_FORMATS, type BatchOptions, type SourceFormat } from '../../../node/batch-options.js';
import { READERS } from '../command-names.js';
import { choice, count, encoding, size, text, toggle, url } from '../kinds.js';
import { group, list, path, stored } from './flag.js';

/** How the inputs are read. */
export interface InputSettings extends Pick<
  BatchOptions,
  'ignore' | 'encoding' | 'limits' | 'firstLine' | 'jobs' | 'mergeGraphs'
> {
  inputFormat?: SourceFormat;
  base?: string;
  contexts?: Record<string, string>;
}

const sources = choice(SOURCE_FORMATS);
const limits = Object.keys(DEFAULT_LIMITS);

/** The flags of those settings. */
// prettier-ignore
export const INPUT_FLAGS = group<InputSettings>('Input', READERS)([
  ['--input-format NAME', 'inputFormat', sources, `${sources.expected} (default: detected)`],
  ['--ignore PATTERN', 'ignore', text, 'skip these paths or URLs', { stored, list }],
  ['--base URL', 'base', url, 'the base for relative URLs', { stored }],
  ['--encoding NAME', 'encoding', encoding, 'the encoding of the input (default: detected)', { stored }],
  ['--context URL=FILE', 'contexts', text, 'supply a JSON-LD context', { stored, path, keys: text }],
  ['--merge-graphs', 'mergeGraphs', toggle, 'judge the named graphs of a source as one', { stored }],
  ['--limit NAME=N', 'limits', size, `change ${choice(limits).expected}`, { stored, keys: limits }],
  ['--first-line N', 'firstLine', count(1), 'the number of the first line, for a part of a dump'],
  ['-j, --jobs N', 'jobs', count(1), 'the most threads (default: processors - 1, up to 8)', { stored, commands: ['validate', 'compare'] }],
]);
