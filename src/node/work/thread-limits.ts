// A thread cannot be stopped in the middle of a document, and a full heap ends its whole process. So the threads of a
// run work under lower limits, and a document that is past them is checked again in a process of its own.
import { DEFAULT_LIMITS, inputsOf } from '../../model/options.js';
import type { SourceFailure, SourceResult } from '../../report/result.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';
import { sizeLimit, type BatchOptions } from '../batch-options.js';
import type { DocumentTask, Task } from '../task.js';
import type { Checker } from './checker.js';
import { levelFor } from './results.js';

/** A document within these takes well under a second, and a small part of a heap of `AMPLE_HEAP` megabytes. */
const THREAD_LIMITS = { documentSize: 2 * 1024 * 1024, values: 25_000 };
const AMPLE_HEAP = 512;
/** Users' shapes may take many times as long as the built-in checks. */
const SHARE_WITH_SHAPES = 1 / 8;

const LIMIT_RULES = Object.values(SOURCE_RULES).filter(({ code }) => code === 'limit-exceeded');

const HEAP_FLAG = /--max[-_]old[-_]space[-_]size[= ](\d+)/g;

/** The size of the heap in megabytes, if the process was given one. */
export function givenHeapSize(): number | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return Number([...flags.matchAll(HEAP_FLAG)].at(-1)?.[1]) || undefined;
}

/** The options of a run, under the limits of a thread. */
export function withThreadLimits(batch: BatchOptions): BatchOptions {
  const share = Math.min(
    inputsOf(batch.shapes).length ? SHARE_WITH_SHAPES : 1,
    (givenHeapSize() ?? Infinity) / AMPLE_HEAP,
  );
  const documentSize = Math.min(sizeLimit(batch), THREAD_LIMITS.documentSize * share);
  const values = Math.min(batch.limits?.values ?? DEFAULT_LIMITS.values, THREAD_LIMITS.values * share);
  return { ...batch, limits: { ...batch.limits, documentSize, values } };
}

const hasDocument = (task: Task): task is DocumentTask => 'content' in task && task.content !== null;

/** Whether the check of a document ended at a limit. */
export function isCutShort(outcome: SourceResult | SourceFailure | undefined): boolean {
  return (
    outcome !== undefined && 'messages' in outcome && outcome.messages.some(({ code }) => code === 'limit-exceeded')
  );
}

/** A task whose outcome shows that it met a limit, even if that rule is off. */
export function reportingLimits(task: Task, batch: BatchOptions): Task {
  if (!hasDocument(task)) return task;
  const off = LIMIT_RULES.filter((rule) => levelFor(rule, task.options, batch) === 'off');
  if (!off.length) return task;
  const rules = { ...task.options.rules };
  for (const { name } of off) rules[name] = 'error';
  return { ...task, options: { ...task.options, rules } };
}

/** A checker that tries `limited` first, and gives each document that is cut short there to `full`. */
export function withRetry(limited: Checker, full: Checker, batch: BatchOptions): Checker {
  return async (tasks) => {
    const outcomes = await limited(tasks.map((task) => reportingLimits(task, batch)));
    for (const [index, task] of tasks.entries())
      if (isCutShort(outcomes[index])) outcomes.splice(index, 1, ...(await full([task])));
    return outcomes;
  };
}
