import { OptionError } from '../../model/options.js';
import type { BatchOptions } from '../batch-options.js';
import { causeOf } from '../cause.js';
import { inTurns } from '../http/turns.js';
import { inChildProcess, OutOfMemory, outOfMemoryTask } from './child-process.js';
import type { Checker } from './checker.js';

/**
 * Checks documents under the limits of the run, in up to `jobs` other processes, until `signal` is aborted.
 * @param here Makes the report of a document that does not fit.
 */
export function largeChecker(
  job: 'check' | 'inspect',
  options: BatchOptions,
  jobs: number,
  signal: AbortSignal,
  here: Checker,
): Checker {
  const check = inChildProcess(job, options, signal);
  const inTurn = inTurns(jobs);
  return (tasks) =>
    inTurn(() => check(tasks)).catch((error) => {
      if (error instanceof OptionError) throw error;
      if (error instanceof OutOfMemory) return here(tasks.map(outOfMemoryTask));
      return tasks.map(({ source }) => ({ source, failure: causeOf(error) }));
    });
}
