import type { Source, Stream } from '@rdfjs/types';
import { OptionError, type Input, type Limits } from '../model/options.js';
import { tooLarge, tooManyValues } from './reading.js';

/** An async iterable, or an RDF/JS stream, which need be no more than an event emitter: https://rdf.js.org/stream-spec/ */
type AnyStream = AsyncIterable<unknown> | Stream;

/** Whether an input gives its content over time. */
export function isStream(input: object): input is AnyStream {
  if (Symbol.iterator in input) return false;
  const { on, read } = input as Partial<Stream>;
  return Symbol.asyncIterator in input || (typeof on === 'function' && typeof read === 'function');
}

/** Whether an input is an RDF/JS Source, which gives its quads only when asked. */
export const isQuadSource = (input: object): input is Source =>
  !(Symbol.iterator in input) && typeof (input as Partial<Source>).match === 'function';

/** All the quads of a Source. Some libraries give a dataset or a promise in place of the stream. */
export async function quadsOf(source: Source, limits: Limits): Promise<Input> {
  const given: unknown = source.match(null, null, null, null);
  // A stream that is only an event emitter may not wait for its listeners.
  const quads = given instanceof Promise ? await given : given;
  if (typeof quads !== 'object' || quads === null || !(isStream(quads) || Symbol.iterator in quads))
    throw new OptionError(
      'The input has a method "match", as an RDF/JS Source does, but that gave no stream of quads.',
    );
  return isStream(quads) ? collect(quads, limits) : [...(quads as Iterable<unknown>)].values();
}

/** Hands on each item. It rejects as soon as the stream fails or `take` throws. */
async function drain(stream: AnyStream, take: (item: unknown) => void): Promise<void> {
  if (Symbol.asyncIterator in stream) {
    for await (const item of stream) take(item);
    return;
  }
  await new Promise((resolve, reject) => {
    const onData = (item: unknown): void => {
      try {
        take(item);
      } catch (error) {
        stream.removeListener('data', onData);
        reject(error as Error);
      }
    };
    stream.on('error', reject).on('end', resolve).on('data', onData);
  });
}

function joined(chunks: Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** All that a stream gives, as one input: its text, its bytes or its quads. It is not read past a limit. */
export async function collect(stream: AnyStream, { documentSize, values }: Limits): Promise<Input> {
  const [texts, chunks, quads] = [[] as string[], [] as Uint8Array[], [] as unknown[]];
  let length = 0;
  await drain(stream, (item) => {
    if (typeof item === 'string') texts.push(item);
    else if (ArrayBuffer.isView(item)) chunks.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    else if (quads.push(item) > values) throw tooManyValues(values);
    length += typeof item === 'string' ? item.length : ArrayBuffer.isView(item) ? item.byteLength : 0;
    if (length > documentSize) throw tooLarge(documentSize);
  });
  if ([texts, chunks, quads].filter((items) => items.length > 0).length > 1)
    throw new OptionError('A stream must give one of text, bytes and RDF/JS quads, not a mix of them.');
  if (texts.length > 0) return texts.join('');
  return chunks.length > 0 ? joined(chunks, length) : quads.values();
}
