import type { Location } from '../../model/report.js';
import { merged } from '../../model/merged.js';
import { OptionError } from '../../model/options.js';
import { decodeDocument } from '../../read/decode.js';
import { tooLarge } from '../../read/reading.js';
import type { Source } from '../../model/source.js';
import { excerptsOf } from '../../report/excerpt.js';
import type { Excerpt, SourceFailure, SourceMessage, SourceResult } from '../../report/result.js';
import { sizeLimit, type BatchOptions } from '../batch-options.js';
import { causeOf } from '../cause.js';
import { fileChunks, isGzip, readUpTo, unpacked } from '../inputs/bytes.js';
import { borrowFile } from '../inputs/borrow-file.js';
import type { DocumentTask, Task } from '../task.js';
import { addFindings, emptyReport, identityOf } from './results.js';
import type { WithFacts } from './verdicts.js';

/** Validates one document. */
export type ValidateTask = (input: Source, task: DocumentTask) => Promise<WithFacts>;

/** The text of a task, decoded once for the validator and for excerpts. Null if it has none, or too much. */
async function textOf({ content, size, options }: DocumentTask, batch: BatchOptions): Promise<Source | null> {
  const limit = sizeLimit(batch);
  const decoded = (given: string | Uint8Array | null): Promise<Source> | null =>
    given === null || given.length > limit
      ? null
      : decodeDocument(given, options.encoding ?? batch.encoding, options.format);
  if (content === null || typeof content === 'string' || content instanceof Uint8Array) return decoded(content);
  if (size > limit) return null;
  // Nothing may wait between here and the decoder, or another task could take the bytes back.
  const bytes = borrowFile(content.path, size);
  return decoded(isGzip(bytes) ? await readUpTo(await unpacked(fileChunks(content.path)), limit) : bytes);
}

function addExcerpts(messages: SourceMessage[], source: Source): void {
  const excerptAt = excerptsOf(source);
  for (const message of messages) if (message.location) message.excerpt = excerptAt(message);
}

/** Makes lines count in the dump, not in the document that was taken from it. */
export function relocate(items: Iterable<{ location?: Location; excerpt?: Excerpt }>, lines: number[]): void {
  const inDump = (line = 1): number | undefined => lines[line - 1] ?? lines.at(-1);
  for (const item of items) {
    const location: Location = { ...item.location, line: inDump(item.location?.line) };
    location.column ??= 1;
    if (location.endLine) location.endLine = inDump(location.endLine);
    item.location = location;
    if (item.excerpt?.line) item.excerpt.line = inDump(item.excerpt.line);
  }
}

/** Reads and validates the document of a task. Whatever goes wrong with it, short of a bad option, is its own failure. */
export async function runTask(
  task: Task,
  validate: ValidateTask,
  batch: BatchOptions,
): Promise<SourceResult | SourceFailure> {
  if ('failure' in task) return task;
  const { source, lines, findings = [] } = task;
  try {
    const text = await textOf(task, batch);
    const report: WithFacts = text ? await validate(text, task) : emptyReport(batch);
    const drafts = report.facts?.map(({ draft }) => draft) ?? [];
    if (batch.excerpts && text && (report.messages.length || drafts.length))
      addExcerpts([...report.messages, ...drafts], text);
    const isTooLarge = !text && (task.content !== null || !findings.length);
    if (isTooLarge || findings.length)
      addFindings(report, isTooLarge ? [tooLarge(sizeLimit(batch)), ...findings] : findings, task.options, batch);
    if (lines) relocate([...report.messages, ...drafts, ...(report.features ?? [])], lines);
    return merged(identityOf(merged(task, { line: lines?.[0] })), report);
  } catch (error) {
    if (error instanceof OptionError) throw error;
    return { source, failure: lines ? `At line ${lines[0]}: ${causeOf(error)}` : causeOf(error) };
  }
}
