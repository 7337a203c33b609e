// Tells stored results from a site, and reads them.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredOutcome } from '../../report/result.js';
import { parseStored } from '../../report/stored.js';
import type { BatchOptions } from '../batch-options.js';
import { causeOf } from '../cause.js';
import { fileChunks, unpacked } from '../inputs/bytes.js';
import { storedOutcomes } from '../inputs/stored-results.js';

const LINES = /^\{(?:"version":\d+,|"source":)/;
const WHOLE = /^\s*\{[^[]*(?:\[[^\]]*\][^[]*)*?"results"\s*:\s*\[\s*(?:\]|\{\s*"source")/;

async function textOf(path: string, most = Infinity): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of await unpacked(fileChunks(path))) {
    chunks.push(chunk.slice());
    if ((size += chunk.length) >= most) break;
  }
  return Buffer.concat(chunks).toString('utf8', 0, Math.min(size, most));
}

/** The format of the results that a file holds, or all the files of a folder. Undefined for anything else. */
export async function storedFormatOf(input: string): Promise<'json' | 'jsonl' | undefined> {
  if (input === '-') return 'jsonl';
  try {
    const stats = statSync(input);
    if (stats.isDirectory()) {
      const parts = readdirSync(input, { withFileTypes: true }).filter(({ name }) => !/^[._]/.test(name));
      for (const part of parts)
        if (!part.isFile() || (await storedFormatOf(join(input, part.name))) !== 'jsonl') return undefined;
      return parts.length ? 'jsonl' : undefined;
    }
    // A pipe can be read only once.
    if (!stats.isFile()) return 'jsonl';
    const head = await textOf(input, 4000);
    return WHOLE.test(head) ? 'json' : LINES.test(head) && head.includes('"source":') ? 'jsonl' : undefined;
  } catch {
    // The run names the cause.
    return undefined;
  }
}

async function* outcomesOfJson(source: string): AsyncGenerator<StoredOutcome> {
  try {
    const { results, failures = [], madeBy } = JSON.parse(await textOf(source));
    // A report names its runs once, and not the results of each. All that counts is which there were.
    const runs = Array.isArray(madeBy) ? madeBy : [];
    for (const [index, each] of [...results, ...failures].entries()) {
      const outcome = parseStored(JSON.stringify({ ...each, madeBy: runs[index] }));
      if (typeof outcome === 'string') throw new SyntaxError();
      yield outcome;
    }
  } catch (error) {
    yield {
      source,
      failure: error instanceof SyntaxError ? 'It is not a whole report of --format json.' : causeOf(error),
    };
  }
}

/** The outcomes of stored results. */
export function outcomesOfStored(
  input: string,
  format: 'json' | 'jsonl',
  options: BatchOptions,
): AsyncIterable<StoredOutcome> {
  const { stdin, signal = new AbortController().signal, onFile = (): void => {} } = options;
  return format === 'json' ? outcomesOfJson(input) : storedOutcomes([input], { stdin, signal, onFile });
}
