// Common Crawl stores a body decoded. wget and others store it as it was sent, in chunks and compressed.
import { brotliDecompressSync, constants, inflateRawSync, unzipSync } from 'node:zlib';
import { lengthWithoutOpenScript } from '../../../read/cut-off.js';
import { codeOf } from '../../cause.js';
import { headerLength } from '../../http/gzip.js';
import { isGzip } from '../bytes.js';

const CHUNK_HEAD = /^(?:\r?\n)?([\da-f]{1,8})[ \t]*(?:;.*)?\r?\n/i;

/** https://www.rfc-editor.org/rfc/rfc9112#section-7.1. A body that does not start with a chunk is already joined. */
function chunksOf(body: Buffer): { parts: Buffer[]; isWhole: boolean } {
  const parts: Buffer[] = [];
  for (let at = 0, head; (head = CHUNK_HEAD.exec(body.toString('latin1', at, at + 256)));) {
    const [line, size = ''] = head;
    const start = at + line.length;
    at = start + parseInt(size, 16);
    parts.push(body.subarray(start, at));
    if (at === start) return { parts, isWhole: true };
  }
  return parts.length ? { parts, isWhole: false } : { parts: [body], isWhole: true };
}

const isChunked = (fields: Map<string, string>): boolean => /chunked/i.test(fields.get('transfer-encoding') ?? '');

/** Whether a body ends before its response said that it would. wget stores such a one without a word. */
export function endsEarly(stored: Buffer, fields: Map<string, string>): boolean {
  return isChunked(fields) ? !chunksOf(stored).isWhole : stored.length < Number(fields.get('content-length'));
}

/** What can be unpacked of a body that was cut off is still given. */
function unpack(body: Buffer, coding: string, maxOutputLength: number): Buffer {
  if (coding === 'br')
    return brotliDecompressSync(body, { maxOutputLength, finishFlush: constants.BROTLI_OPERATION_FLUSH });
  if (!/^(?:x-)?gzip$|^deflate$/.test(coding)) throw new Error(`The content coding "${coding}" is not supported.`);
  const hasHeader = body[0] === 0x1f || ((body[0] ?? 0) & 0x0f) === 8;
  const options = { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH };
  try {
    return (hasHeader ? unzipSync : inflateRawSync)(body, options);
  } catch (error) {
    if (!isGzip(body) || codeOf(error) !== 'Z_DATA_ERROR') throw error;
    // Browsers do not mind what follows the packed data.
    return inflateRawSync(body.subarray(headerLength(body)), options);
  }
}

/** The body of an HTTP response, with its codings undone. Null if it unpacks to more than `limit` bytes. */
export function payloadOf(stored: Buffer, fields: Map<string, string>, limit: number): Buffer | null {
  let body = isChunked(fields) ? Buffer.concat(chunksOf(stored).parts) : stored;
  for (const coding of (
    fields
      .get('content-encoding')
      ?.toLowerCase()
      .match(/[\w-]+/g) ?? []
  ).reverse()) {
    // Older crawls keep the field although they have decoded the body, and servers put other things in it.
    if (coding === 'identity' || /^\ufeff?\s*(?:<[!?a-z]{2}|\{\s*"|\[\s*\{)/i.test(body.toString('utf8', 0, 1024)))
      continue;
    try {
      body = unpack(body, coding, Math.min(Math.ceil(limit), 2 ** 31));
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return null;
      throw error;
    }
  }
  return body;
}

/** What can be checked of a page that was cut off. */
export function withoutOpenScript(page: Buffer): Buffer {
  return page.subarray(0, lengthWithoutOpenScript(page.toString('latin1')));
}
