import { contextInLink } from '../../../values/headers.js';
import { isUrl } from '../../../report/result.js';
import { counted, grouped } from '../../../report/wording.js';
import { FETCH_RULES } from '../../../rules/run/sources.js';
import { sizeLimit, type BatchOptions } from '../../batch-options.js';
import { causeOf } from '../../cause.js';
import type { DocumentTask, Origin, Task } from '../../task.js';
import type { Chunks } from '../bytes.js';
import type { Open } from '../content.js';
import { hintOfMediaType } from '../file-names.js';
import { selectionOf, type Selection } from '../selection.js';
import { endsEarly, payloadOf, withoutOpenScript } from './payload.js';
import { LONGEST_HEAD, recordsOf, responseHeadOf, type WarcRecord } from './records.js';

/** Records about the crawl itself. */
const BOOKKEEPING = new Set(['warcinfo', 'request', 'metadata']);
const MEDIA = /^(?:image|audio|video|font)\/|\/(?:css|pdf)$|script$/;

/** Why a record is left out, as a noun. */
type Reason = 'error or redirect' | 'not a page' | 'ignored' | 'repeat of another record';

/** Reads what is not sent as a page as a file of a folder is read. */
async function otherTask(task: DocumentTask, type: string, body: Buffer, open: Open): Promise<Task | Reason> {
  async function* chunks(): Chunks {
    yield body;
  }
  const stream = { ...task, chunks: chunks(), hint: hintOfMediaType(type), found: true };
  const content = await open(stream);
  if ('dump' in content) {
    const message = 'It is a dump inside an archive, so it was not checked; take it out and check it by itself.';
    return { ...task, findings: [{ rule: FETCH_RULES['dump-in-archive'], message }] };
  }
  const [read] = 'tasks' in content ? content.tasks : [];
  return read ? { ...task, ...read } : 'not a page';
}

async function taskOf(
  record: WarcRecord,
  origin: Origin,
  batch: BatchOptions,
  selection: Selection,
  open: Open,
): Promise<Task | Reason> {
  const { fields, block, length } = record;
  const kind = fields.get('warc-type');
  if (kind === 'revisit') return 'repeat of another record';
  // The grammar of WARC 1.0 puts the URL in angle brackets.
  const uri = (fields.get('warc-target-uri') ?? '').replace(/^<|>$/g, '').replace(/(?<=^\w+:\/\/)[^/?#]*@/, '');
  const url = isUrl(uri) ? uri : undefined;
  if (kind !== 'resource' && !(kind === 'response' && url)) return 'not a page';
  // Any other name could be taken for that of a local file.
  const source = url ?? `${origin.source}#${uri}`;
  if (selection.ignores?.(source)) return 'ignored';
  const head = kind === 'response' ? responseHeadOf(block) : { firstLine: 'HTTP 200', fields, length: 0 };
  if (!head?.firstLine.startsWith('HTTP'))
    return { source, failure: `Its record in ${origin.source} holds no HTTP response.` };
  if (!/^\S+\s+20[03]\b/.test(head.firstLine)) return 'error or redirect';
  const contentType = head.fields.get('content-type')?.toLowerCase() ?? '';
  const type = /^[^\s;,]*/.exec(contentType)?.[0] ?? '';
  if (MEDIA.test(type)) return 'not a page';

  const encoding = batch.encoding ?? /charset\s*=\s*["']?([^\s"';,]+)/.exec(contentType)?.[1];
  const response = { url, headers: { 'x-robots-tag': head.fields.get('x-robots-tag'), link: head.fields.get('link') } };
  const options = {
    ...origin.options,
    ...selection.optionsFor(source),
    baseIRI: batch.baseIRI ?? url,
    encoding,
    response,
  };
  const task: DocumentTask = { source, archive: origin.source, options, content: null, size: 0 };
  const isPage = hintOfMediaType(type) === 'html';
  try {
    const linked = url && URL.canParse(url) ? contextInLink(type, head.fields.get('link'), new URL(url)) : undefined;
    if (linked) task.options = { ...options, contextUrl: batch.contextUrl ?? linked };
    const stored = block.subarray(head.length);
    const body = block.length < length ? null : payloadOf(stored, head.fields, sizeLimit(batch));
    if (!body) return isPage ? task : await otherTask(task, type, stored, open);
    const isCut = fields.has('warc-truncated') || fields.has('warc-segment-number') || endsEarly(stored, head.fields);
    const message = `The archive holds only the first ${grouped(body.length)} bytes, so any data after them was not checked.`;
    if (isCut) task.findings = [{ rule: FETCH_RULES['truncated-record'], message }];
    if (!isPage) return await otherTask(task, type, body, open);
    const content = isCut ? withoutOpenScript(body) : body;
    return {
      ...task,
      options: { ...options, format: 'html', xhtml: type !== 'text/html' },
      content,
      size: content.length,
    };
  } catch (error) {
    return { source, failure: `In ${origin.source}: ${causeOf(error)}` };
  }
}

/** One task for each page of an archive, under its own URL. A notice says how many records were left out. */
export async function* warcTasks(
  chunks: Chunks,
  origin: Origin,
  batch: BatchOptions,
  open: Open,
): AsyncIterable<Task[]> {
  const selection = await selectionOf(batch);
  const skipped = new Map<Reason, number>();
  for await (const record of recordsOf(chunks, sizeLimit(batch) + LONGEST_HEAD)) {
    if (BOOKKEEPING.has(record.fields.get('warc-type') ?? '')) continue;
    const task = await taskOf(record, origin, batch, selection, open);
    if (typeof task === 'string') skipped.set(task, (skipped.get(task) ?? 0) + 1);
    else yield [task];
  }
  if (!skipped.size) return;
  const total = [...skipped.values()].reduce((sum, count) => sum + count);
  const reasons = Array.from(skipped, ([reason, count]) => `${reason}: ${grouped(count)}`);
  batch.onNotice?.(origin.source, `Skipped ${counted(total, 'record')} (${reasons.join('; ')}).`);
}
