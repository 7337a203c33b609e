import type { GraphCheck } from '../../rules/context.js';
import type { SourceFailure, SourceResult } from '../../report/result.js';
import { validatorWith, type Validator } from '../../validator.js';
import { validatorOptions, type BatchOptions } from '../batch-options.js';
import { createDocumentLoader } from '../document-loader.js';
import type { Task } from '../task.js';
import { runTask, type ValidateTask } from './document.js';

/** Turns tasks into one outcome each, in order. */
export type Checker = (tasks: Task[]) => Promise<(SourceResult | SourceFailure)[]>;

/** The validator of one thread of a run. */
export function validatorFor(batch: BatchOptions, extraChecks: GraphCheck[] = []): Promise<Validator> {
  const documentLoader = batch.documentLoader ?? (batch.remoteContexts ? createDocumentLoader(batch) : undefined);
  return validatorWith({ ...validatorOptions(batch), documentLoader }, extraChecks);
}

/** A checker that gives each document to `validate`. */
export function checkerOf(batch: BatchOptions, validate: ValidateTask): Checker {
  return async (tasks) => {
    const outcomes = [];
    for (const task of tasks) outcomes.push(await runTask(task, validate, batch));
    return outcomes;
  };
}

/** Sets up the checker of one thread. It throws an OptionError for a bad option. */
export async function createChecker(batch: BatchOptions): Promise<Checker> {
  const extraChecks = batch.checkLinks ? [(await import('../web/links/collect.js')).collectLinks] : [];
  const validator = await validatorFor(batch, extraChecks);
  return checkerOf(batch, (input, { options }) => validator.validate(input, options));
}
