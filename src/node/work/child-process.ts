import { fork, type ChildProcess } from 'node:child_process';
import { deserialize, getHeapStatistics, serialize } from 'node:v8';
import { OptionError } from '../../model/options.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';
import type { Task } from '../task.js';
import { JOBS, type Job, type JobName, type Reply, type Request, type Setup } from './jobs.js';
import { givenHeapSize } from './thread-limits.js';

/** How many times its own size a reply takes, as objects and then as the text of a report. */
const REPORT_GROWTH = 6;

/** Thrown when work does not fit in memory. */
export class OutOfMemory extends Error {
  constructor(what = 'The document does not fit in memory, so it was not checked; split it') {
    super(`${what}, or give Node.js more megabytes with NODE_OPTIONS=--max-old-space-size=N.`);
  }
}

/** The task that reports a document as too large for the memory. */
export function outOfMemoryTask(task: Task): Task {
  return {
    ...task,
    content: null,
    findings: [{ rule: SOURCE_RULES['document-too-large'], message: new OutOfMemory().message }],
  };
}

/** V8 aborts when one allocation does not fit, and the system kills the largest process when it has no memory left. */
const isOutOfMemory = (code: number | null, signal: string | null): boolean =>
  code === 134 || signal === 'SIGABRT' || signal === 'SIGTRAP' || signal === 'SIGKILL';

/** Resolves to the next message of a process, and rejects if the process ends first. */
function nextMessage(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null, signal: string | null): void =>
      reject(
        isOutOfMemory(code, signal)
          ? new OutOfMemory()
          : new Error(`The process that checked it ended with ${signal ?? `status ${code}`}.`),
      );
    child.once('exit', onExit).once('error', reject);
    child.once('message', (message) => {
      child.off('exit', onExit).off('error', reject);
      resolve(message);
    });
  });
}

/** Starts a process with this one's heap size. Undefined if it cannot start, as in a sandbox or a bundled application. */
async function start(signal: AbortSignal | undefined): Promise<ChildProcess | undefined> {
  const heap = givenHeapSize();
  try {
    const child = fork(new URL('./child.js', import.meta.url), {
      // Options such as --inspect or --test are for the caller's own entry point.
      execArgv: heap ? [`--max-old-space-size=${heap}`] : [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      killSignal: 'SIGKILL',
      signal,
    });
    await nextMessage(child.on('error', () => undefined));
    return child;
  } catch {
    signal?.throwIfAborted();
    return undefined;
  }
}

/** A reply with very many findings may fit the heap that made it, and not the one that has to write its report. */
function unpacked<Name extends JobName>(bytes: Uint8Array): Reply<Name> {
  const heap = Math.min((givenHeapSize() ?? Infinity) * 2 ** 20, getHeapStatistics().heap_size_limit);
  return bytes.length * REPORT_GROWTH > heap ? { outOfMemory: true } : (deserialize(bytes) as Reply<Name>);
}

/** An idle process must not keep this one alive. It ends by itself when this one does. */
function hold(child: ChildProcess, method: 'ref' | 'unref'): void {
  child[method]();
  child.channel?.[method]();
}

/**
 * Returns a function that does a job in a process of its own, which is kept for the next call until `signal` is aborted.
 * It rejects with `OutOfMemory` for work that does not fit. Where no process can start, the job is done in this thread.
 */
export function inChildProcess<Name extends JobName>(name: Name, setup: Setup<Name>, signal?: AbortSignal): Job<Name> {
  const idle: ChildProcess[] = [];
  let here: Promise<Job<Name>> | undefined;
  return async (tasks) => {
    let child = idle.pop();
    if (!child?.connected) child = here ? undefined : await start(signal);
    if (!child) return (await (here ??= JOBS[name](setup)))(tasks);
    hold(child, 'ref');
    child.send(serialize({ name, setup, tasks } satisfies Request<Name>));
    const reply = unpacked<Name>((await nextMessage(child)) as Uint8Array);
    if ('outOfMemory' in reply) {
      child.kill('SIGKILL');
      throw new OutOfMemory();
    }
    hold(child, 'unref');
    idle.push(child);
    if ('value' in reply) return reply.value;
    throw new (reply.isOptionError ? OptionError : Error)(reply.error);
  };
}
