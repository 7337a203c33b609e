import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { quote } from '../../model/phrases.js';
import { isGzip, peek, type Chunks } from '../inputs/bytes.js';
import { gunzipped } from './gzip.js';

const OPTIONS = { chunkSize: 64 * 1024 };
const MOST_CODINGS = 5;
/** Misconfigured servers put these in the header, and mean that nothing was done. */
const NO_CODING = /^(?:identity|none|binary|utf-?8)$/;

/** https://www.rfc-editor.org/rfc/rfc1950#section-2.2 */
const hasHeader = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x0f) === 8 && ((first << 8) | second) % 31 === 0;

const UNPACKERS = new Map<string, (head: Uint8Array) => Transform>([
  ['gzip', () => zlib.createUnzip(OPTIONS)],
  ['x-gzip', () => zlib.createUnzip(OPTIONS)],
  ['br', () => zlib.createBrotliDecompress(OPTIONS)],
  // Some servers leave out the header of zlib, and browsers accept that.
  ['deflate', (head) => (hasHeader(head) ? zlib.createUnzip(OPTIONS) : zlib.createInflateRaw(OPTIONS))],
]);

/** The Accept-Encoding header. */
export const ACCEPT_ENCODING = 'gzip, deflate, br';

async function* undone(stream: Chunks, coding: string): Chunks {
  const { head, chunks, close } = await peek(stream, (size) => size >= 2);
  if (!head.length) return;
  try {
    if (isGzip(head) && /gzip|deflate/.test(coding)) return yield* gunzipped(chunks);
    const unpacker = UNPACKERS.get(coding)?.(head);
    if (!unpacker) throw new Error(`The response has the content coding ${quote(coding)}, which cannot be undone.`);
    // An error of either side reaches the reader through the stream that is returned.
    yield* pipeline(chunks, unpacker, () => undefined);
  } catch (error) {
    const isBrotli = (error as NodeJS.ErrnoException).code?.startsWith('ERR__ERROR_');
    throw isBrotli ? new Error('The compressed data is damaged.') : error;
  } finally {
    void close();
  }
}

/** Undoes the codings that a Content-Encoding header lists, the last one first. It unpacks no further than it is read. */
export async function* decoded(body: Chunks, header = ''): Chunks {
  const codings = (header.toLowerCase().match(/[^\s,]+/g) ?? []).filter((coding) => !NO_CODING.test(coding));
  if (codings.length > MOST_CODINGS) throw new Error(`The response has more than ${MOST_CODINGS} content codings.`);
  yield* codings.reduceRight(undone, body);
}
