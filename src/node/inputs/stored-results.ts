import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { causeOf } from '../cause.js';
import { withoutCredentials } from '../http/urls.js';
import { unpacked, type Chunks } from './bytes.js';
import { linesOf } from './lines.js';
import { isUrl, STDIN, type StoredOutcome } from '../../report/result.js';
import { parseStored } from '../../report/stored.js';

/** A string cannot be much longer. */
const LONGEST_LINE = 500_000_000;

/** What reading stored results needs of the run. */
interface Surroundings {
  stdin?: Chunks;
  signal: AbortSignal;
  onFile(path: string): void;
}

/** A folder stands for the files in it, less those that Spark and Hadoop keep beside their parts. */
function filesOf(input: string): string[] {
  if (!statSync(input).isDirectory()) return [input];
  const names = readdirSync(input).filter((name) => !/^[._]/.test(name));
  return names.sort().flatMap((name) => filesOf(join(input, name)));
}

/** A line that is no result fails its file, once, and the lines after it are still read. */
async function* outcomesIn(source: string, chunks: Chunks, signal: AbortSignal): AsyncGenerator<StoredOutcome> {
  let [number, hasFailed] = [0, false];
  try {
    for await (const lines of linesOf(await unpacked(chunks), LONGEST_LINE)) {
      signal.throwIfAborted();
      for (const line of lines) {
        number++;
        if (line?.trim() === '') continue;
        const outcome = parseStored(line ?? '');
        if (typeof outcome !== 'string') yield outcome;
        else if (!hasFailed) yield { source, failure: `Line ${number} ${outcome}.` };
        hasFailed ||= typeof outcome === 'string';
      }
    }
  } catch (error) {
    signal.throwIfAborted();
    yield { source, failure: causeOf(error) };
  }
}

async function* outcomesOfAll(
  inputs: string[],
  { stdin, signal, onFile }: Surroundings,
): AsyncGenerator<StoredOutcome> {
  const seen = new Set<string>();
  for (const input of inputs) {
    if (input === '-') {
      yield* outcomesIn(STDIN, stdin ?? addAbortSignal(signal, process.stdin), signal);
      continue;
    }
    let paths: string[] = [];
    try {
      paths = filesOf(input);
    } catch (error) {
      const failure = isUrl(input) ? 'It must be a file, so download it first.' : causeOf(error);
      yield { source: withoutCredentials(input), failure };
    }
    for (const path of paths) {
      if (seen.size === seen.add(resolve(path)).size) continue;
      onFile(path);
      yield* outcomesIn(path, createReadStream(path), signal);
    }
  }
}

/** The results and failures that `--format jsonl` wrote to files, which may be gzip, or to standard input. */
export async function* storedOutcomes(inputs: string[], surroundings: Surroundings): AsyncGenerator<StoredOutcome> {
  let isEmpty = true;
  for await (const outcome of outcomesOfAll(inputs, surroundings)) {
    isEmpty = false;
    yield outcome;
  }
  // One part of a run may be empty, but no run leaves nothing at all.
  if (isEmpty) yield { source: inputs.join(' '), failure: 'It holds no results.' };
}
