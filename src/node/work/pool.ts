import type { Outcome } from '../../report/result.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';
import type { BatchOptions } from '../batch-options.js';
import { causeOf, codeOf } from '../cause.js';
import type { Task } from '../task.js';
import type { Checker } from './checker.js';

/** A worker has chunks queued for the time in which the calling thread is busy with its own. */
const CHUNKS_PER_WORKER = 3;

/** Worker threads. */
export interface Pool {
  /** How many chunks they take at once. */
  capacity: number;
  check: Checker;
  close(): Promise<void>;
}

/** The outcome of a task whose worker died. One that ran out of memory counts as cut short, so that it is tried again. */
function lostWith(error: unknown, { source }: Task): Outcome {
  const message = `A worker stopped: ${causeOf(error)}`;
  if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') return { source, failure: message };
  const { code, name } = SOURCE_RULES['document-too-large'];
  const messages = [{ code, rule: name, severity: 'error', message } as const];
  return { source, valid: false, statements: 0, types: [], messages };
}

/** Starts worker threads, and resolves when they have their validators. `options` must be plain data. */
export async function startPool(threads: number, options: BatchOptions): Promise<Pool> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: CHUNKS_PER_WORKER,
    workerData: options,
    // Half of V8's default, which a worker reaches early, so that its memory is flat from then on.
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
    // A worker that sleeps on an atomic would not serve the sockets of its document loader.
    useAtomics: false,
    // Options such as --input-type or --test are for the caller's own entry point.
    execArgv: [],
  });
  // The chunks of a worker that dies are rejected, and an idle one is replaced.
  pool.on('error', () => undefined);
  const close = (): Promise<void> => pool.destroy().catch(() => undefined);
  try {
    await Promise.all(Array.from({ length: threads }, () => pool.run([])));
  } catch (error) {
    await close();
    throw error;
  }
  const check: Checker = (tasks) => pool.run(tasks).catch((error) => tasks.map((task) => lostWith(error, task)));
  return { capacity: threads * CHUNKS_PER_WORKER, check, close };
}
