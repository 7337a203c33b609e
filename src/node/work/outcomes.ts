import type { SourceFailure, SourceResult } from '../../report/result.js';
import type { BatchOptions } from '../batch-options.js';
import { plan } from '../inputs/plan.js';
import { selectionOf } from '../inputs/selection.js';
import type { Task } from '../task.js';
import { WebRun } from '../web/run.js';
import { judged, runRulesOf } from './run-rules.js';
import { withShapeFaultsOnce } from './said-once.js';
import { Schedule, type Executor } from './schedule.js';

/** Has an executor work through the inputs, until they end, the signal is aborted, or the caller leaves its loop. */
export async function* outcomesOf(
  inputs: string[],
  options: BatchOptions,
  executor: Executor,
): AsyncGenerator<SourceResult | SourceFailure> {
  const { signal } = options;
  signal?.throwIfAborted();
  const schedule = new Schedule(executor);
  // Requests that were sent ahead end with the run.
  const requests = new AbortController();
  function onAbort(): void {
    schedule.end(signal?.reason);
    requests.abort(signal?.reason);
  }
  signal?.addEventListener('abort', onAbort);
  const batch = { ...options, signal: requests.signal };
  const web = new WebRun(inputs, batch);
  try {
    const results = schedule.outcomes(web.before(plan(inputs, batch, web)));
    const checked = batch.shapes ? withShapeFaultsOnce(results) : results;
    const rules = runRulesOf(batch);
    yield* web.after(rules.length ? judged(web.noting(checked), rules, web, batch, inputs) : checked);
    for (const { files } of (await selectionOf(batch)).unusedOverrides?.() ?? [])
      batch.onNotice?.('overrides', `The one for ${JSON.stringify(files[0] ?? '')} matched no source of this run.`);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    requests.abort();
    await web.close();
  }
}

/** Reads all the tasks of some inputs, unless the signal is aborted first. */
export async function tasksOf(inputs: string[], options: BatchOptions): Promise<Task[]> {
  const tasks: Task[] = [];
  const keep = async (chunk: Task[]): Promise<never[]> => (tasks.push(...chunk), []);
  // With no outcomes to give, the run ends in its first step.
  await outcomesOf(inputs, options, { check: keep }).next();
  return tasks;
}
