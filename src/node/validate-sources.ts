import { statSync } from 'node:fs';
import type { SourceFailure, SourceResult } from '../report/result.js';
import { checkBatchOptions, type BatchOptions } from './batch-options.js';
import { createExecutor } from './work/executor.js';
import { outcomesOf } from './work/outcomes.js';

/** Whether the inputs are one file of one page, which has no other to be in conflict with. */
function isOnePage([input = '', ...others]: string[], { format }: BatchOptions): boolean {
  if (others.length || (format ?? 'html') !== 'html' || !/\.html?$/i.test(input)) return false;
  try {
    return statSync(input).isFile();
  } catch {
    return false;
  }
}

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
  const batch: BatchOptions = isOnePage(list, options)
    ? { ...options, rules: { ...options.rules, 'site-conflict': 'off' } }
    : options;
  yield* outcomesOf(list, batch, await createExecutor(batch));
}
