import type { SourceFailure, SourceResult } from '../report/result.js';
import { checkBatchOptions, type BatchOptions } from './batch-options.js';
import { createExecutor } from './work/executor.js';
import { outcomesOf } from './work/outcomes.js';

/**
 * Validates files, folders, globs, URLs, sitemaps and standard input (`-`), and yields a result for each document in
 * input order. A source that cannot be read yields a failure, and the rest go on. Only a bad option throws.
 */
export async function* validateSources(
  inputs: string | string[],
  options: BatchOptions = {},
): AsyncGenerator<SourceResult | SourceFailure> {
  const list = typeof inputs === 'string' ? [inputs] : inputs;
  checkBatchOptions(list, options);
  yield* outcomesOf(list, options, await createExecutor(options));
}
