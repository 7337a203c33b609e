import type { Format } from '../../model/options.js';
import { unopenedArchive } from '../../read/binary.js';
import { decode } from '../../read/decode.js';
import { detectFormat } from '../../read/detect.js';
import { isUrl, STDIN } from '../../report/result.js';
import { sizeLimit, type BatchOptions, type SourceFormat } from '../batch-options.js';
import type { Origin, Task } from '../task.js';
import { LIST_NAME } from '../web/lists/detect.js';
import { peek, readUpTo, unpacked, type Chunks, type Peeked } from './bytes.js';
import { holdsData } from './containers.js';
import type { Hint } from './file-names.js';
import { dataTestOf, type DataTest } from './found.js';
import { isBinary, sniff } from './sniff.js';

/** What a source turned out to hold: tasks that are ready, a dump that is still to be read, or a sitemap's text. */
export type Content = { tasks: Task[] } | { dump: AsyncIterable<Task[]> } | { sitemap: string };

/** A source that is read as a stream. */
export interface Stream extends Origin {
  chunks: Chunks;
  hint?: Hint;
  /** True when the user did not name the file, so that it gives no tasks unless it is structured data. */
  found?: boolean;
}

const NO_LIST =
  'It has the name of a list of pages, but is no sitemap or feed, and has no column of URLs that start with http:// or https://.';
const SHORTEST_HEAD = 64 * 1024;
const LONGEST_HEAD = 4 * 1024 * 1024;
const LONGEST_SEARCH = 16 * 1024 * 1024;

/** Reads far enough to see a few whole lines. */
function peekLines(chunks: Chunks): Promise<Peeked> {
  let lineEnds = 0;
  function isEnough(size: number, chunk: Uint8Array): boolean {
    for (let at = -1; lineEnds < 3 && (at = chunk.indexOf(0x0a, at + 1)) >= 0;) lineEnds++;
    return size >= (lineEnds < 3 ? LONGEST_HEAD : SHORTEST_HEAD);
  }
  // The documents of a dump that come before some damage are still checked.
  return peek(chunks, isEnough, true);
}

/** Opens a file that lies inside a dump. */
export type Open = (stream: Stream) => Promise<Content>;

type Splitter = (chunks: Chunks, origin: Origin, batch: BatchOptions, open: Open) => AsyncIterable<Task[]>;

/** The formats that hold many documents. */
const DUMPS = {
  jsonl: async () => (await import('./json-lines.js')).jsonLinesTasks,
  nquads: async () => (await import('./n-quads.js')).nQuadsTasks,
  warc: async () => (await import('./warc/tasks.js')).warcTasks,
} satisfies Record<string, () => Promise<Splitter>>;

type Dump = keyof typeof DUMPS;

const isDump = (format: SourceFormat | undefined): format is Dump => format !== undefined && format in DUMPS;
const originOf = ({ source, options, finalUrl, folder }: Stream): Origin => ({ source, options, finalUrl, folder });

async function* dumpTasks(stream: Stream, format: Dump, batch: BatchOptions): AsyncIterable<Task[]> {
  // The offsets of a fix would count in the document, not in the dump.
  const origin = originOf({ ...stream, options: { ...stream.options, fixes: false } });
  const open: Open = (inner) => openContent(inner, { ...batch, format: undefined });
  let isEmpty = true;
  for await (const tasks of (await DUMPS[format]())(stream.chunks, origin, batch, open)) {
    isEmpty &&= !tasks.length;
    yield tasks;
  }
  if (!isEmpty) return;
  if (origin.source === STDIN && format !== 'warc') throw new Error('It is empty.');
  // An empty dump gets `no-data`, as an empty page does.
  yield [{ ...origin, options: { ...origin.options, format: 'nquads' }, content: '', size: 0 }];
}

async function read(stream: Stream, format: SourceFormat | undefined, batch: BatchOptions): Promise<Content> {
  const { source, options, chunks } = stream;
  // Merged graphs are one document, which is read whole.
  if (format === 'nquads' ? !(options.mergeGraphs ?? batch.mergeGraphs) : isDump(format))
    return { dump: dumpTasks(stream, format as Dump, batch) };
  const content = await readUpTo(chunks, sizeLimit(batch));
  if (source === STDIN && content?.length === 0) throw new Error('It is empty.');
  if (format !== 'sitemap')
    return {
      tasks: [
        {
          ...originOf(stream),
          options: { ...options, format: format as Format | undefined },
          content,
          size: content?.length ?? 0,
        },
      ],
    };
  if (!content) throw new Error('The sitemap is larger than the limit "documentSize".');
  return { sitemap: decode(content, options.encoding) };
}

/** Content shows only whether it is a page, JSON or one of the syntaxes that are kin to Turtle. */
const familyOf = (format: SourceFormat): string =>
  /^json/.exec(format)?.[0] ?? format.replace(/^(?:trig|ntriples|nquads)$/, 'turtle');

/** Reads a dump whose start shows no data, if some comes further on. */
async function readLateDump(
  stream: Stream,
  format: SourceFormat,
  isData: DataTest,
  batch: BatchOptions,
): Promise<Content | undefined> {
  let tail = '';
  let hasData = false;
  function isEnough(size: number, chunk: Uint8Array): boolean {
    const text = tail + Buffer.from(chunk).toString('latin1');
    tail = text.slice(-256);
    return (hasData = isData(text)) || size >= LONGEST_SEARCH;
  }
  const { head, chunks } = await peek(stream.chunks, isEnough, true);
  if (hasData) return read({ ...stream, chunks }, format, batch);
  const notice = `Skipped, since its first ${LONGEST_SEARCH / 2 ** 20} MB hold no JSON-LD. To check it, name it.`;
  if (head.length >= LONGEST_SEARCH) batch.onNotice?.(stream.source, notice);
  return undefined;
}

/** Reads a file that the user did not name, if it is structured data. */
async function readFound(stream: Stream, head: string, batch: BatchOptions): Promise<Content | undefined> {
  const { source, hint } = stream;
  if (!hint && isBinary(head) && !head.startsWith('WARC/')) return undefined;
  const sniffed = sniff(head, hint);
  if (batch.format && !hint && familyOf(sniffed ?? detectFormat(head)) !== familyOf(batch.format)) return undefined;
  const format = batch.format ?? sniffed;
  const isData = dataTestOf(source, head, hint, format);
  if (!isData) return undefined;
  if (isDump(format) && !isData(head)) return readLateDump(stream, format, isData, batch);
  const content = await read(stream, format, batch);
  const [task] = 'tasks' in content ? content.tasks : [];
  const bytes = task && 'content' in task && task.content;
  return isData(head) || (bytes instanceof Uint8Array && isData(decode(bytes))) ? content : undefined;
}

/** Unpacks a stream, tells its format, and reads it whole unless it is a dump. */
export async function openContent(given: Stream, batch: BatchOptions): Promise<Content> {
  const { source, hint, found, options } = given;
  const plain = await unpacked(given.chunks);
  const certain = batch.format ?? (hint === 'nquads' ? hint : undefined);
  if (certain && !found) return read({ ...given, chunks: plain }, certain, batch);

  const { head, chunks, close } = await peekLines(plain);
  const stream = { ...given, chunks };
  const finding = unopenedArchive(head.toString('latin1', 0, 512));
  if (finding) {
    const isReported = !found || (await holdsData(source, chunks));
    await close();
    return { tasks: isReported ? [{ ...originOf(stream), content: null, size: 0, findings: [finding] }] : [] };
  }
  const start = decode(head, options.encoding);
  if (found) return (await readFound(stream, start, batch)) ?? close().then(() => ({ tasks: [] }));
  const format = sniff(start, hint);
  const isNoList = !format && !isUrl(source) && LIST_NAME.test(source) && !start.includes('schema.org');
  if (!isNoList && (format || !isBinary(start))) return read(stream, format, batch);
  await close();
  throw new Error(isBinary(start) ? 'It is neither text nor gzip.' : NO_LIST);
}
