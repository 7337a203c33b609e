// https://www.rfc-editor.org/rfc/rfc1952#section-2.3
import { createInflateRaw } from 'node:zlib';
import { isGzip, type Chunks } from '../inputs/bytes.js';

const FLAGS = { check: 2, extra: 4, name: 8, comment: 16 };
const LONGEST_HEADER = 128 * 1024;
const TRAILER = 8;

/** Where the packed data of gzip begins. Infinity if the bytes end before that. */
export function headerLength(bytes: Buffer): number {
  const flags = bytes[3] ?? 0;
  let at = 10;
  if (flags & FLAGS.extra) at += bytes.length < 12 ? Infinity : 2 + bytes.readUInt16LE(10);
  for (const text of [FLAGS.name, FLAGS.comment]) if (flags & text) at = bytes.indexOf(0, at) + 1 || Infinity;
  if (flags & FLAGS.check) at += 2;
  return at > bytes.length ? Infinity : at;
}

/**
 * Unpacks gzip as browsers do. The packed data must be whole, but its checksum may be missing, and anything may follow,
 * such as the comment of a caching plugin. zlib refuses both.
 */
export async function* gunzipped(stream: Chunks): Chunks {
  const iterator = stream[Symbol.asyncIterator]();
  /** What was taken from the stream and is not used yet. */
  let rest: Buffer = Buffer.alloc(0);
  async function takeMore(): Promise<boolean> {
    const step = await iterator.next();
    if (!step.done) rest = Buffer.concat([rest, step.value]);
    return !step.done;
  }

  async function* member(): Chunks {
    const inflater = createInflateRaw({ chunkSize: 64 * 1024 });
    async function feed(): Promise<void> {
      for (;;) {
        if (!rest.length && !(await takeMore())) return void inflater.end();
        const before = inflater.bytesWritten;
        await new Promise((written) => inflater.write(rest, written));
        rest = rest.subarray(inflater.bytesWritten - before);
        if (rest.length || inflater.destroyed) return;
      }
    }
    const feeding = feed().catch((error: Error) => void inflater.destroy(error));
    yield* inflater;
    await feeding;
  }

  do {
    while (headerLength(rest) === Infinity)
      if (rest.length > LONGEST_HEADER || !(await takeMore())) throw new Error('The compressed data is damaged.');
    rest = rest.subarray(headerLength(rest));
    yield* member();
    while (rest.length < TRAILER + 2 && (await takeMore()));
    rest = rest.subarray(TRAILER);
  } while (isGzip(rest));
}
