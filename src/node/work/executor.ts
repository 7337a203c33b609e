import { availableParallelism } from 'node:os';
import type { BatchOptions } from '../batch-options.js';
import { causeOf } from '../cause.js';
import { overrideProbes, type Checker } from './checker.js';
import { JOBS } from './jobs.js';
import { withRetry, withThreadLimits } from './thread-limits.js';
import type { Pool } from './pool.js';
import { cloneableOptions } from './cloneable.js';
import type { Executor } from './schedule.js';

const MOST_DEFAULT_JOBS = 8;

function jobsOf({ jobs }: BatchOptions): number {
  // V8's compiler and collector keep one processor busy for the first seconds of a run.
  return jobs ?? Math.max(1, Math.min(availableParallelism() - 1, MOST_DEFAULT_JOBS));
}

/** Who checks the documents of a run: the calling thread, workers for a long run, and processes for large documents. */
export async function createExecutor(batch: BatchOptions, job: 'check' | 'inspect' = 'check'): Promise<Executor> {
  const options = cloneableOptions(batch);
  const limited = options ? withThreadLimits(options) : batch;
  const check = await JOBS[job](limited);
  await check(overrideProbes(batch.overrides));
  if (!options) return { check };
  const jobs = jobsOf(batch);
  const ending = new AbortController();
  let large: Promise<Checker> | undefined;
  const startLarge = async (): Promise<Checker> =>
    (await import('./large.js')).largeChecker(job, options, jobs, ending.signal, check);
  const orLarge = (first: Checker): Checker =>
    withRetry(first, async (tasks) => (await (large ??= startLarge()))(tasks), options);

  async function startWorkers(): Promise<Pool | undefined> {
    try {
      const pool = await (await import('./pool.js')).startPool(jobs - 1, limited);
      return { ...pool, check: orLarge(pool.check) };
    } catch (error) {
      batch.onNotice?.('workers', `They did not start, so one thread does all the work. ${causeOf(error)}`);
      return undefined;
    }
  }

  return {
    check: orLarge(check),
    startWorkers: job === 'check' && jobs > 1 ? startWorkers : undefined,
    close: () => ending.abort(),
  };
}
