import type { Fixed } from '../../fix/index.js';
import type { BatchOptions } from '../batch-options.js';
import type { DocumentTask, Task } from '../task.js';
import { validatorFor } from './checker.js';

/** A task that holds the bytes of a whole file. */
export type FixTask = DocumentTask & { content: Uint8Array };

/** Sets up the fixes of one thread. */
export async function createFixJob(batch: BatchOptions): Promise<(tasks: Task[]) => Promise<Fixed>> {
  const validator = await validatorFor(batch);
  return ([task]) => validator.fix((task as FixTask).content, (task as FixTask).options);
}
