import type { Fixed } from '../../fix/index.js';
import type { BatchOptions } from '../batch-options.js';
import { inChildProcess, OutOfMemory } from './child-process.js';
import { cloneableOptions } from './cloneable.js';
import { createFixJob, type FixTask } from './fixer.js';
import { isCutShort, reportingLimits, withThreadLimits } from './thread-limits.js';

/**
 * Returns a function that fixes a small document in this thread, and a large one in a process of its own, which ends
 * when `signal` is aborted. It gives undefined for a document that does not fit in memory.
 */
export async function fixerOf(
  batch: BatchOptions,
  signal: AbortSignal,
): Promise<(task: FixTask) => Promise<Fixed | undefined>> {
  const options = cloneableOptions(batch);
  const here = await createFixJob(options ? withThreadLimits(options) : batch);
  const large = options && inChildProcess('fix', options, signal);
  return async (task) => {
    if (!large) return here([task]);
    const first = await here([reportingLimits(task, batch)]);
    if (!isCutShort({ source: task.source, ...first.report })) return first;
    return large([task]).catch((error) => {
      if (error instanceof OutOfMemory) return undefined;
      throw error;
    });
  };
}
