import type { SourceFailure, SourceResult } from '../../report/result.js';
import type { Extend } from '../../pipeline.js';
import { validatorWith, type Validator } from '../../validator.js';
import { validatorOptions, type BatchOptions, type Override } from '../batch-options.js';
import { createDocumentLoader } from '../document-loader.js';
import type { Task } from '../task.js';
import { runTask, type ValidateTask } from './document.js';
import { runRulesOf, withFacts } from './run-rules.js';

/** Turns tasks into one outcome each, in order. */
export type Checker = (tasks: Task[]) => Promise<(SourceResult | SourceFailure)[]>;

/** An empty document for each override, so that a wrong name in one throws before the run and not at its first file. */
export function overrideProbes(overrides: Override[] = []): Task[] {
  return overrides.map(({ files, ...options }) => ({ source: String(files), options, content: '', size: 0 }));
}

/** The validator of one thread of a run. */
export function validatorFor(batch: BatchOptions, extend?: Extend): Promise<Validator> {
  const documentLoader = batch.documentLoader ?? (batch.remoteContexts ? createDocumentLoader(batch) : undefined);
  return validatorWith({ ...validatorOptions(batch), documentLoader }, extend);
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
  const rules = runRulesOf(batch);
  const keep = batch.keepData ? (await import('../../inspect/kept-data.js')).keptDataOf : undefined;
  const validator = await validatorFor(batch, (report, context) => {
    const extended = rules.length ? withFacts(report, context, rules) : report;
    if (!keep) return extended;
    const canonical = context.document.page?.canonical?.value;
    return { ...extended, data: keep(context), ...(canonical && { canonical }) };
  });
  // The files of a folder share one base, which is therefore the address of none.
  return checkerOf(batch, (input, { options, folder }) =>
    validator.validate(input, batch.baseIRI && folder !== undefined ? { response: {}, ...options } : options),
  );
}
