import type { Outcome } from '../../report/result.js';
import type { BatchOptions } from '../batch-options.js';
import { causeOf, codeOf } from '../cause.js';
import type { Task } from '../task.js';
import type { Checker } from './checker.js';

/** A worker has parcels in hand for the time in which the calling thread is busy with its own. */
const PARCELS_IN_HAND = 3;

/** Worker threads. */
export interface Pool {
  /** How many parcels they take at once. */
  capacity: number;
  check: Checker;
  close(): Promise<void>;
}

/** The outcome of a task whose worker died. One that ran out of memory counts as cut short, so that it is tried again. */
function lostWith(error: unknown, { source }: Task): Outcome {
  const message = `A worker stopped: ${causeOf(error)}`;
  if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') return { source, failure: message };
  const messages = [{ code: 'limit-exceeded', rule: 'limit-exceeded', severity: 'error', message } as const];
  return { source, valid: false, statements: 0, types: [], messages };
}

/** Starts worker threads, and resolves when they have their validators. `options` must be plain data. */
export async function startPool(threads: number, options: BatchOptions): Promise<Pool> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: PARCELS_IN_HAND,
    workerData: options,
    // Half of V8's default, which a worker reaches early, so that its memory is flat from then on.
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
    // A worker that sleeps on an atomic would not serve the sockets of its document loader.
    useAtomics: false,
    // Options such as --input-type or --test are for the caller's own entry point.
    execArgv: [],
  });
  // The parcels of a worker that dies are rejected, and an idle one is replaced.
  pool.on('error', () => undefined);
  const close = (): Promise<void> => pool.destroy().catch(() => undefined);
  try {
    await Promise.all(Array.from({ length: threads }, () => pool.run([])));
  } catch (error) {
    await close();
    throw error;
  }
  const check: Checker = (tasks) => pool.run(tasks).catch((error) => tasks.map((task) => lostWith(error, task)));
  return { capacity: threads * PARCELS_IN_HAND, check, close };
}
