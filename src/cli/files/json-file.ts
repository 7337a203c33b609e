import { DEFAULT_LIMITS, OptionError } from '../../model/options.js';
import { decode } from '../../read/decode.js';
import { LineIndex } from '../../model/lines.js';
import { Source } from '../../model/source.js';
import { isObject } from '../arguments/kinds.js';
import { readOptionFile } from './option-file.js';

/** The place and cause of a syntax error. Those of JSON.parse differ between versions of Node.js, and give no advice. */
async function syntaxFault(text: string, path: string, error: Error): Promise<string> {
  const { parseJson } = await import('../../read/json/parse.js');
  const { faults, fatal } = parseJson(text, 0, { ...DEFAULT_LIMITS, used: 0 });
  const fault = faults.find(({ rule }) => rule.code === 'invalid-syntax');
  if (!fault) return `${path}: ${error.message}`;
  const lines = new LineIndex(new Source([text]));
  const start = fault.span?.start ?? 0;
  const line = lines.lineAt(start);
  const cause = fault === fatal?.finding ? `${fatal.message}.` : fault.message;
  return `${path}:${line}:${start - lines.startOf(line) + 1}: ${cause}`;
}

/** Reads a JSON file that an option names. */
export async function readJsonFile(path: string, what: string): Promise<unknown> {
  const text = decode(await readOptionFile(path, what));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new OptionError(`Cannot read the ${what} ${await syntaxFault(text, path, error as Error)}`);
  }
}

/** Throws unless stored content is an object of a version from 1 to the newest. `label` names it: `baseline a.json`. */
export function checkVersion(
  content: unknown,
  label: string,
  newest: number,
): asserts content is Record<string, unknown> {
  const version = isObject(content) ? content.version : undefined;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new OptionError(`The ${label} must be a JSON object with "version": ${newest}.`);
  if (version > newest) throw new OptionError(`The ${label} has version ${version}, which needs a newer sdo-validate.`);
}

/** Reads a JSON object with a `version`, and returns its other members. */
export async function readVersioned(path: string, what: string, newest: number): Promise<Record<string, unknown>> {
  const content = await readJsonFile(path, what);
  checkVersion(content, `${what} ${path}`, newest);
  delete content.version;
  return content;
}
