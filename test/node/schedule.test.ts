import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import type { Task } from '../../src/node/task.js';
import { createExecutor } from '../../src/node/work/executor.js';
import { Schedule } from '../../src/node/work/schedule.js';

/** A checker that signs its outcomes, and takes some turns of the event loop over them. */
const checker = (name: string, turns: () => number) => async (tasks: Task[]) => {
  for (let left = turns(); left > 0; left--) await turn();
  return tasks.map(({ source }) => ({ source, failure: name }));
};

function setUp(count: number, hasWorkers = true) {
  const input = { read: 0, isClosed: false };
  async function* groups() {
    try {
      while (input.read < count) yield [{ source: String(input.read++), options: {}, content: '', size: 70_000 }];
    } finally {
      input.isClosed = true;
    }
  }
  let calls = 0;
  const pool = { capacity: 3, check: checker('worker', () => (calls++ * 7) % 5), close: vi.fn(async () => {}) };
  const executor = { check: checker('caller', () => 0), startWorkers: vi.fn(async () => pool) };
  const schedule = new Schedule(hasWorkers ? executor : { check: executor.check });
  return { input, pool, executor, schedule, run: schedule.outcomes(groups()) };
}

test('a long run shares its work, keeps the order, and closes its workers', async () => {
  const { run, pool } = setUp(300);
  const outcomes = [];
  for await (const outcome of run) outcomes.push(outcome as { source: string; failure: string });
  expect(outcomes.map(({ source }) => Number(source))).toEqual([...Array(300).keys()]);
  expect(new Set(outcomes.map(({ failure }) => failure))).toEqual(new Set(['caller', 'worker']));
  await turn();
  expect(pool.close).toHaveBeenCalledOnce();
});

test('a short run starts no workers', async () => {
  const { run, executor } = setUp(10);
  for await (const outcome of run) expect(outcome).toMatchObject({ failure: 'caller' });
  expect(executor.startWorkers).not.toHaveBeenCalled();
});

test('input is read only a bounded way ahead, and is closed when the caller leaves', async () => {
  const { run, input } = setUp(Infinity);
  await run.next();
  for (let turns = 0; turns < 500; turns++) await turn();
  expect(input.read).toBeLessThan(200);
  await run.return(undefined);
  await turn();
  expect(input.isClosed).toBe(true);
});

test('without workers, only a few documents wait', async () => {
  const { run, input } = setUp(Infinity, false);
  await run.next();
  for (let turns = 0; turns < 500; turns++) await turn();
  expect(input.read).toBeLessThan(10);
});

test('a run that is ended throws the reason', async () => {
  const { run, schedule } = setUp(Infinity);
  await run.next();
  schedule.end(new Error('enough'));
  await expect(run.next()).rejects.toThrow('enough');
});

test.each([
  ['one job', { jobs: 1 }],
  ['a document loader', { jobs: 2, documentLoader: () => ({ document: {} }) }],
  ['an object of a class', { jobs: 2, contexts: { 'https://example.com/': new Set() } }],
])('a run with %s stays on the calling thread', async (_, options) => {
  const onNotice = vi.fn();
  expect((await createExecutor({ ...options, onNotice })).startWorkers).toBeUndefined();
  expect(onNotice).not.toHaveBeenCalled();
});
