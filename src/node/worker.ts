import { workerData } from 'node:worker_threads';
import type { BatchOptions } from './batch-options.js';
import { createChecker, type Checker } from './work/checker.js';

// Tinypool puts its own data first.
const [, options] = workerData as [unknown, BatchOptions];
let checker: Promise<Checker> | undefined;

/** What a worker thread does with a chunk of tasks. */
const check: Checker = async (tasks) => (await (checker ??= createChecker(options)))(tasks);

export default check;
