// The process that works on large documents. The work is done in a thread, so that a full heap nearly always ends as an
// error instead of a crash, and so that the main thread is free to see its parent go.
import { deserialize, serialize } from 'node:v8';
import { parentPort, Worker, type MessagePort } from 'node:worker_threads';
import { OptionError } from '../model/options.js';
import { causeOf, codeOf } from './cause.js';
import { JOBS, type Job, type JobName, type Reply, type Request } from './work/jobs.js';

const packed = (reply: Reply<JobName>): Uint8Array => serialize(reply);

function relay(): void {
  const send = (message: Uint8Array | 'ready'): unknown => process.send?.(message);
  // Nearly all that a large document makes is kept, so more room for young objects would only add to the peak.
  const worker = new Worker(process.argv[1] ?? '', { resourceLimits: { maxYoungGenerationSizeMb: 16 } });
  worker.on('message', send).on('error', (error) => {
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    send(packed({ outOfMemory: true }));
  });
  process.on('message', (request) => worker.postMessage(request));
  // An exit would wait for the thread, which may be in a long collection.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl-C reaches every process of a terminal, and it is the parent's to answer.
  for (const name of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(name, () => undefined);
}

function work(port: MessagePort): void {
  let job: Promise<Job<JobName>> | undefined;
  async function answer<Name extends JobName>({ name, setup, tasks }: Request<Name>): Promise<Reply<JobName>> {
    try {
      return { value: await (await (job ??= JOBS[name](setup)))(tasks) };
    } catch (error) {
      return { error: causeOf(error), isOptionError: error instanceof OptionError };
    }
  }
  port.on('message', (request: Uint8Array) => {
    void answer(deserialize(request) as Request<JobName>).then((reply) => port.postMessage(packed(reply)));
  });
  port.postMessage('ready');
}

if (parentPort) work(parentPort);
else relay();
