// A thread cannot be stopped in the middle of a document, and a full heap ends its whole process. So the threads of a
// run work under modest limits, and a document that is past them is checked again in a process of its own.
import { DEFAULT_LIMITS, inputsOf } from '../../model/options.js';
import type { SourceFailure, SourceResult } from '../../report/result.js';
import { sizeLimit, type BatchOptions } from '../batch-options.js';
import type { DocumentTask, Task } from '../task.js';
import type { Checker } from './checker.js';
import { levelOf, ruleOfCode } from '../../model/rule.js';

/** A document within these takes well under a second, and a small part of a heap of `ROOMY_HEAP` megabytes. */
const MODEST = { documentSize: 2 * 1024 * 1024, values: 25_000 };
const ROOMY_HEAP = 512;
/** Users' shapes may take many times as long as the built-in checks. */
const SHARE_WITH_SHAPES = 1 / 8;

const HEAP_FLAG = /--max[-_]old[-_]space[-_]size[= ](\d+)/g;

/** The size of the heap in megabytes, if the process was given one. */
export function givenHeapSize(): number | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return Number([...flags.matchAll(HEAP_FLAG)].at(-1)?.[1]) || undefined;
}

/** The options of a run, under the modest limits. */
export function modestOptions(batch: BatchOptions): BatchOptions {
  const share = Math.min(
    inputsOf(batch.shapes).length ? SHARE_WITH_SHAPES : 1,
    (givenHeapSize() ?? Infinity) / ROOMY_HEAP,
  );
  const documentSize = Math.min(sizeLimit(batch), MODEST.documentSize * share);
  const values = Math.min(batch.limits?.values ?? DEFAULT_LIMITS.values, MODEST.values * share);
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
export function showingLimits(task: Task, batch: BatchOptions): Task {
  if (!hasDocument(task) || levelOf(ruleOfCode('limit-exceeded'), { ...batch.rules, ...task.options.rules }) !== 'off')
    return task;
  return { ...task, options: { ...task.options, rules: { ...task.options.rules, 'limit-exceeded': 'error' } } };
}

/** A checker that tries `modest` first, and gives each document that is cut short there to `full`. */
export function inTwoTries(modest: Checker, full: Checker, batch: BatchOptions): Checker {
  return async (tasks) => {
    const outcomes = await modest(tasks.map((task) => showingLimits(task, batch)));
    for (const [index, task] of tasks.entries())
      if (isCutShort(outcomes[index])) outcomes.splice(index, 1, ...(await full([task])));
    return outcomes;
  };
}
