import type { SourceFailure, SourceResult } from '../../report/result.js';
import type { Task } from '../task.js';

/** Tasks that one thread does in one go. */
export interface TaskChunk {
  tasks: Task[];
  /** How much work they are, in full chunks. */
  weight: number;
  outcomes?: (SourceResult | SourceFailure)[];
}

/** Some milliseconds of work: enough to hide the cost of a message to a worker, and little enough to share out evenly. */
const FULL_CHUNK = 64 * 1024;
const COST_OF_A_TASK = 500;
/** Most of a page is not structured data. */
const COST_OF_A_PAGE_BYTE = 1 / 8;

function weightOf(task: Task): number {
  const size = 'failure' in task ? 0 : task.size * (task.options.format === 'html' ? COST_OF_A_PAGE_BYTE : 1);
  return (COST_OF_A_TASK + size) / FULL_CHUNK;
}

/** Packs tasks into chunks, in order. */
export function* chunksOf(tasks: Task[]): Iterable<TaskChunk> {
  let chunk: TaskChunk = { tasks: [], weight: 0 };
  for (const task of tasks) {
    chunk.tasks.push(task);
    chunk.weight += weightOf(task);
    if (chunk.weight < 1) continue;
    yield chunk;
    chunk = { tasks: [], weight: 0 };
  }
  if (chunk.tasks.length) yield chunk;
}
