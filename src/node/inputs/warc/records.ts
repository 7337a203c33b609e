// https://iipc.github.io/warc-specifications/specifications/warc-format/warc-1.1/
import type { Chunks } from '../bytes.js';

/** The first line and the fields of a WARC record, or of the HTTP message in one. Names are in lower case. */
export interface Head {
  firstLine: string;
  fields: Map<string, string>;
  /** In bytes, with the blank line that ends it. */
  length: number;
}

/** One record of an archive. */
export interface WarcRecord {
  fields: Map<string, string>;
  /** The start of the content. It is shorter than `length` only past the size that was asked for. */
  block: Buffer;
  length: number;
}

/** The longest head of a record or of an HTTP response. */
export const LONGEST_HEAD = 256 * 1024;

/** The fields of which every value counts, a line each. Of any other, the last does. */
const REPEATABLE = new Set(['link', 'x-robots-tag']);

const LF = 0x0a;
const CR = 0x0d;

/** Reads the head at the start of some bytes. Undefined if its blank line is not there. Some servers end lines with LF. */
export function headOf(bytes: Buffer): Head | undefined {
  let end = bytes.indexOf(LF);
  while (end >= 0 && bytes[end + (bytes[end + 1] === CR ? 2 : 1)] !== LF) end = bytes.indexOf(LF, end + 1);
  if (end < 0 || end > LONGEST_HEAD) return undefined;
  const [firstLine = '', ...lines] = bytes.toString('utf8', 0, end).split(/\n(?![ \t])/);
  const fields = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    if (colon <= 0) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    const earlier = REPEATABLE.has(name) && fields.has(name) ? `${fields.get(name)}\n` : '';
    fields.set(name, earlier + line.slice(colon + 1).trim());
  }
  return { firstLine, fields, length: bytes.indexOf(LF, end + 1) + 1 };
}

/** The head of the final response in a record. wget stores interim ones before it, such as 103 Early Hints. */
export function responseHeadOf(block: Buffer): Head | undefined {
  for (let at = 0, head; (head = headOf(block.subarray(at))); at += head.length)
    if (!/^HTTP\S*\s+1(?!01)\d\d\b/.test(head.firstLine)) return { ...head, length: at + head.length };
  return undefined;
}

/** Yields the records of an archive, with up to `most` bytes of each. It throws where the archive is damaged. */
export async function* recordsOf(chunks: Chunks, most: number): AsyncIterable<WarcRecord> {
  let count = 0;
  let rest: Buffer = Buffer.alloc(0);
  let open: WarcRecord | undefined;
  let filled = 0;
  const damage = (what: string): Error => new Error(`Record ${count + 1} of the archive ${what}.`);

  for await (const chunk of chunks) {
    rest = rest.length ? Buffer.concat([rest, chunk]) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (;;) {
      if (!open) {
        while (rest[0] === CR || rest[0] === LF) rest = rest.subarray(1);
        if (!'WARC/'.startsWith(rest.toString('latin1', 0, 5))) throw damage('does not start with "WARC/"');
        const head = headOf(rest);
        if (!head && rest.length > LONGEST_HEAD) throw damage('has a head without an end');
        if (!head) break;
        const written = head.fields.get('content-length') ?? '';
        if (!/^\d+$/.test(written)) throw damage('has no Content-Length');
        const length = Number(written);
        // Memory of its own, since all that lies behind a buffer goes with it to another thread.
        open = { fields: head.fields, length, block: Buffer.allocUnsafeSlow(Math.min(length, most)) };
        [rest, filled] = [rest.subarray(head.length), 0];
      }
      const part = rest.subarray(0, open.length - filled);
      if (filled < open.block.length) part.copy(open.block, filled);
      filled += part.length;
      rest = rest.subarray(part.length);
      if (filled < open.length) break;
      yield open;
      open = undefined;
      count++;
    }
  }
  if (open || rest.length) throw damage('ends too early');
}
