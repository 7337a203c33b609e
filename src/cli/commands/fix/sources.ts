import type { Fixed } from '../../../fix/index.js';
import { OptionError } from '../../../model/options.js';
import { checkBatchOptions, sizeLimit, type BatchOptions } from '../../../node/batch-options.js';
import { causeOf } from '../../../node/cause.js';
import type { DocumentTask, Task } from '../../../node/task.js';
import type { Checker } from '../../../node/work/checker.js';
import { createExecutor } from '../../../node/work/executor.js';
import { runTask } from '../../../node/work/document.js';
import { fixerOf } from '../../../node/work/fix-executor.js';
import type { FixTask } from '../../../node/work/fixer.js';
import { outcomesOf } from '../../../node/work/outcomes.js';
import { STDIN, type SourceFailure, type SourceResult } from '../../../report/result.js';
import { plainFile, type Rewrite } from './files.js';

type Outcome = SourceResult | SourceFailure;

/** What a run of fixes needs beside its options. */
export interface Destination {
  /** All of standard input, if that is an input. */
  stdin: Uint8Array | undefined;
  /** Takes a fixed source. Returns false if the source has stayed as it was. */
  accept(rewrite: Rewrite): boolean;
}

const UNFIXABLE = 'It was not fixed: only a plain file that holds one document can be.';
const leftOut = (count: number): string =>
  count === 1
    ? '1 fix was left out, since the file would be worse with it.'
    : `${count} fixes were left out, since the file would be worse with them.`;

class SourceFixer {
  private lastTold: string | undefined;

  constructor(
    private readonly fix: (task: FixTask) => Promise<Fixed | undefined>,
    private readonly check: Checker,
    private readonly batch: BatchOptions,
    private readonly destination: Destination,
  ) {}

  async outcomeOf(task: Task): Promise<Outcome> {
    if ('failure' in task) return task;
    const { batch } = this;
    const { source } = task;
    const before = this.bytesOf(task);
    if (!before) return this.unfixed(task, UNFIXABLE);
    let result: Fixed | undefined;
    try {
      result = await this.fix({ ...task, content: before });
    } catch (error) {
      if (error instanceof OptionError) throw error;
      return { source, failure: causeOf(error) };
    }
    if (!result?.bytes) return this.unfixed(task);
    const { bytes: after, fixed, withheld, report } = result;
    if (withheld) batch.onNotice?.(source, leftOut(withheld));
    if (fixed && !this.destination.accept({ source, before, after })) return this.unfixed(task);
    // The findings that are left are shown in the text as it is now.
    const left = await runTask({ ...task, content: after }, async () => report, batch);
    return fixed ? { ...left, fixed } : left;
  }

  /** The bytes of a source, if the document of this task is all of them. */
  private bytesOf({ source, content, size, lines }: DocumentTask): Uint8Array | undefined {
    if (content === null || typeof content === 'string' || lines || size > sizeLimit(this.batch)) return undefined;
    const bytes = source === STDIN ? this.destination.stdin : plainFile(source, size);
    return bytes && content instanceof Uint8Array && Buffer.compare(bytes, content) !== 0 ? undefined : bytes;
  }

  /** Checks a source that stays as it is. Where it has findings with suggestions, the user is told why, once. */
  private async unfixed(task: DocumentTask, notice?: string): Promise<Outcome> {
    const { batch } = this;
    const [outcome] = (await this.check([{ ...task, options: { ...task.options, fixes: false } }])) as [Outcome];
    const isMissed = 'messages' in outcome && outcome.messages.some(({ suggestion }) => suggestion);
    if (notice && isMissed && task.source !== this.lastTold) batch.onNotice?.((this.lastTold = task.source), notice);
    return outcome;
  }
}

/** Fixes each source, and yields what is left of its findings. One thread does all, so no file is written twice at once. */
export async function* fixSources(
  inputs: string[],
  given: BatchOptions,
  destination: Destination,
): AsyncGenerator<Outcome> {
  checkBatchOptions(inputs, given);
  const { render, checkLinks, ...options } = given as BatchOptions & { render?: boolean };
  if (render || checkLinks)
    given.onNotice?.('fixes', 'Files are fixed and checked as they are written, without --render and --check-links.');
  const [executor, ending] = [await createExecutor(options), new AbortController()];
  const fixer = new SourceFixer(await fixerOf(options, ending.signal), executor.check, options, destination);
  async function check(tasks: Task[]): Promise<Outcome[]> {
    const outcomes = [];
    for (const task of tasks) if (!options.signal?.aborted) outcomes.push(await fixer.outcomeOf(task));
    return outcomes;
  }
  function close(): void {
    ending.abort();
    executor.close?.();
  }
  yield* outcomesOf(inputs, options, { check, close });
}
