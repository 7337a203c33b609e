import type { SourceResult } from '../report/result.js';

const MANY_RESULTS = 2000;

/** Whether a result, the `count`th of its run, shows that the run may be long. */
export function isOfLongRun({ line, archive }: SourceResult, count: number): boolean {
  return line !== undefined || archive !== undefined || count >= MANY_RESULTS;
}

/**
 * V8 lets a heap grow to four times its live size before it collects, so the memory of a long run would creep up
 * although the run holds on to nothing. The setting is for the whole process, so the library leaves it alone.
 * @param percent By how much the heap may grow between two collections.
 */
export async function collectSooner(percent = 30): Promise<void> {
  (await import('node:v8')).setFlagsFromString(`--heap-growing-percent=${percent}`);
}
