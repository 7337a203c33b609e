import { checkBatchOptions, sizeLimit } from './batch-options.js';
import type { Task } from './task.js';
import { overrideProbes } from './work/checker.js';
import { isCutShort, withThreadLimits, reportingLimits } from './work/thread-limits.js';
import { createNormalizer, type NormalizedTasks, type NormalizerOptions } from './work/normalizer.js';
import { tasksOf } from './work/outcomes.js';
import { cloneableOptions } from './work/cloneable.js';

const sizeOf = (task: Task): number => ('content' in task && task.content !== null ? task.size : 0);
const totalSize = (tasks: Task[]): number => tasks.reduce((sum, task) => sum + sizeOf(task), 0);

/** When the memory runs out, a document that is most of the input is reported and left out. */
async function normalizeInChildProcess(
  tasks: Task[],
  options: NormalizerOptions,
  signal?: AbortSignal,
): Promise<NormalizedTasks> {
  const { inChildProcess, OutOfMemory, outOfMemoryTask } = await import('./work/child-process.js');
  try {
    return await inChildProcess('normalize', options, signal)(tasks);
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof OutOfMemory)) throw error;
    const half = totalSize(tasks) / 2;
    const largest = tasks.find((task) => sizeOf(task) > half);
    if (!largest) throw new OutOfMemory('The inputs do not fit in memory as one graph; normalize fewer at a time');
    return normalizeInChildProcess(tasks.with(tasks.indexOf(largest), outOfMemoryTask(largest)), options, signal);
  }
}

/** Normalizes all the documents of some inputs, and writes them as one graph. Large work goes to another process. */
export async function normalizeSources(inputs: string[], options: NormalizerOptions): Promise<NormalizedTasks> {
  const { batch } = options;
  checkBatchOptions(inputs, batch);
  const cloneable = cloneableOptions(batch);
  const limited = cloneable ? withThreadLimits(cloneable) : batch;
  const normalize = await createNormalizer({ ...options, batch: limited });
  if (batch.overrides) await normalize(overrideProbes(batch.overrides.map(({ files, rules }) => ({ files, rules }))));
  const tasks = await tasksOf(inputs, batch);
  if (!cloneable) return normalize(tasks);
  if (totalSize(tasks) <= sizeLimit(limited)) {
    const normalized = await normalize(tasks.map((task) => reportingLimits(task, batch)));
    if (!normalized.outcomes.some(isCutShort)) return normalized;
  }
  return normalizeInChildProcess(tasks, { ...options, batch: cloneable }, batch.signal);
}
