import { DEFAULT_LIMITS } from '../../model/options.js';
import { merged } from '../../model/merged.js';
import { isUrl } from '../../report/result.js';
import { sizeLimit, type BatchOptions } from '../batch-options.js';
import type { Origin, Task } from '../task.js';
import type { Chunks } from './bytes.js';
import { linesOf } from './lines.js';
import { unwrapped } from './wrapped-row.js';

/** One task for each line that is not blank. */
export async function* jsonLinesTasks(chunks: Chunks, origin: Origin, batch: BatchOptions): AsyncIterable<Task[]> {
  const options = { ...origin.options, format: 'jsonld' as const };
  const limits = { ...DEFAULT_LIMITS, ...batch.limits };
  let number = (batch.firstLine ?? 1) - 1;
  for await (const lines of linesOf(chunks, sizeLimit(batch), options.encoding)) {
    const tasks: Task[] = [];
    for (const content of lines) {
      number++;
      if (content !== null && !/\S/.test(content)) continue;
      const task = merged(origin, { options, content, size: content?.length ?? 0, lines: [number] });
      const inner = content && unwrapped(content, limits);
      if (!inner) tasks.push(task);
      else {
        const { url, format } = inner;
        const baseIRI = url && isUrl(url) && URL.canParse(url) ? new URL(url).href : options.baseIRI;
        tasks.push({ ...task, url, content: inner.content, options: { ...options, format, baseIRI } });
      }
    }
    if (tasks.length) yield tasks;
  }
}
