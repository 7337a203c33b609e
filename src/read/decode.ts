import type { Format } from '../model/options.js';
import { Source } from '../model/source.js';
import { startsAsPage } from './detect.js';
import {
  decodeUnicode,
  isUtf8,
  markedEncoding,
  mostlyUtf8,
  utf8Pieces,
  validUtf8,
  type Decoded,
} from './encoding/unicode.js';

const withoutMark = (text: string): string => (text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text);

/** Undefined if the platform does not know the label. */
function decodeAs(bytes: Uint8Array, label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    const decoder = new TextDecoder(label);
    // Node.js 20 decodes windows-1252 as ISO 8859-1 unless it streams, which loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/**
 * Decodes at once, with the decoders of the platform: for a look at the start of a file, and for files that declare
 * no encoding, such as lists and JSON. The byte-order mark is left off.
 */
export function decode(input: string | Uint8Array, encoding?: string): string {
  if (typeof input === 'string') return withoutMark(input);
  const text = decodeUnicode(input, encoding)?.text ?? decodeAs(input, encoding) ?? mostlyUtf8(input);
  return withoutMark(text ?? decodeAs(input, 'windows-1252') ?? '');
}

const PIECE = 8192;

/** Only a page is read piece by piece. The other readers take one string, and would join the pieces again. */
function isPage(bytes: Uint8Array, format: Format | undefined): boolean {
  return format ? format === 'html' : startsAsPage(String.fromCharCode(...bytes.subarray(0, 256)));
}

function sourceOf({ text, encoding }: Decoded, bytes: Uint8Array): Source {
  const isDamaged = encoding === 'utf-8' && text.includes('\ufffd') && validUtf8(bytes) === undefined;
  return new Source([withoutMark(text)], encoding, isDamaged);
}

/** The text of a document that needs no table of a legacy encoding, in pieces where that is faster. */
function unicodeSource(bytes: Uint8Array, stated: string | undefined, format: Format | undefined): Source | undefined {
  const isPlainPage =
    bytes.length > PIECE && isPage(bytes, format) && !markedEncoding(bytes) && (!stated || isUtf8(stated));
  const pieces = isPlainPage && utf8Pieces(bytes, PIECE);
  if (pieces) return new Source(pieces, 'utf-8');
  const decoded = decodeUnicode(bytes, stated);
  return decoded && sourceOf(decoded, bytes);
}

/**
 * Turns a document into the text that locations count in, without its byte-order mark. The mark decides first, then
 * the stated encoding. Bytes that are valid UTF-8 are read as that. The rest follow their `<meta charset>`, or else
 * are damaged UTF-8 or windows-1252. The bytes may be reused as soon as the call returns.
 */
export async function decodeDocument(input: string | Uint8Array, encoding?: string, format?: Format): Promise<Source> {
  if (typeof input === 'string') return new Source([withoutMark(input)]);
  const source = unicodeSource(input, encoding, format);
  if (source) return source;
  const bytes = new Uint8Array(input);
  const decoded = (await import('./encoding/legacy.js')).decodeLegacy(bytes, encoding);
  return sourceOf(decoded, bytes);
}
