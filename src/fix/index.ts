import type { Edit } from '../model/edit.js';
import { LineIndex } from '../model/lines.js';
import { OptionError, type DocumentOptions, type Format } from '../model/options.js';
import type { Message, Report } from '../model/report.js';
import { Source } from '../model/source.js';
import { decodeDocument } from '../read/decode.js';
import { editOf } from './changes.js';
import { Draft } from './draft.js';
import { fixInRounds } from './rounds.js';
import type { Checked } from './worse.js';

/** The result of fixing a document. */
export interface Fixed {
  /** The fixed text. It keeps the byte-order mark of a string. */
  text: string;
  /** For bytes that were given: the fixed bytes, in the same encoding and with the same byte-order mark. */
  bytes?: Uint8Array;
  /** The edits that turn the given text into the fixed one, in order. */
  edits: Edit[];
  /** How many findings were fixed. */
  fixed: number;
  /** How many fixes were left out, since the document would have been worse with them. */
  withheld: number;
  /** The report for the fixed text. */
  report: Report;
}

/** Checks a document with the option `fixes`, in this format if one is given. */
export type Check = (input: string | Uint8Array | Source, format?: Format) => Promise<Checked>;

/** The bytes of a draft, unless they would be read as another text. */
async function bytesOf(
  { text, changes }: Draft,
  input: Uint8Array,
  encoding: string,
  options: DocumentOptions,
): Promise<Uint8Array | undefined> {
  if (changes.length === 0) return input;
  const bytes = (await import('./bytes.js')).changeBytes(input, encoding, changes);
  return (await decodeDocument(bytes, options.encoding, options.format)).text === text ? bytes : undefined;
}

/** Fixes a document until nothing is left that can be fixed. */
export async function fixDocument(
  input: string | Uint8Array,
  options: DocumentOptions & { unsafeFixes?: boolean },
  check: Check,
): Promise<Fixed> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new OptionError('fix takes the text or the bytes of a document. For an object, use JSON.stringify first.');
  const source = await decodeDocument(input, options.encoding, options.format);
  const first = new Draft(source.text, await check(input));
  const { format } = first.checked.document;
  const isWanted = ({ fix }: Message): boolean => fix !== undefined && (fix.safe || options.unsafeFixes === true);
  const last = await fixInRounds(
    first,
    (text) => check(new Source([text], source.encoding, source.isDamaged), format),
    isWanted,
  );

  const isText = typeof input === 'string';
  const bytes = isText ? undefined : await bytesOf(last, input, source.encoding as string, options);
  const { text, changes, fixed, checked } = isText || bytes ? last : first;
  // A report must not offer a fix that has been tried and left.
  const withheld = checked.report.messages.filter(isWanted);
  for (const message of withheld) delete message.fix;
  const lines = new LineIndex(source);
  return {
    text: isText ? input.slice(0, input.length - source.length) + text : text,
    ...(!isText && { bytes: bytes ?? input }),
    edits: changes.map((change) => editOf(change, lines)),
    fixed,
    withheld: withheld.length,
    report: checked.report,
  };
}
