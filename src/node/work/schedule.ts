import type { SourceFailure, SourceResult } from '../../report/result.js';
import type { Task } from '../task.js';
import type { Checker } from './checker.js';
import { chunksOf, type TaskChunk } from './task-chunks.js';
import type { Pool } from './pool.js';

/** Input is read this many chunks ahead of the output, and no further. */
const WINDOW = 48;
/** The same for a run without workers, where a page that waits only takes up memory. */
const WINDOW_ALONE = 4;
/** With less than this waiting, the calling thread is done before a worker is warm. */
const WORTH_WORKERS = 32;

/** Who does the work of a run. */
export interface Executor {
  /** The calling thread. */
  check: Checker;
  startWorkers?(): Promise<Pool | undefined>;
  /** Ends any work that goes on outside the threads. */
  close?(): void;
}

/** Shares tasks between the calling thread and the workers, and gives their outcomes in the order of the tasks. */
export class Schedule {
  /** Every chunk that is read and not yet given out. */
  private readonly window: TaskChunk[] = [];
  /** Those that nobody has taken. */
  private readonly waiting: TaskChunk[] = [];
  private windowWeight = 0;
  private starting: Promise<Pool | undefined> | undefined;
  private pool: Pool | undefined;
  private withWorkers = 0;
  private isBusy = false;
  private isRead = false;
  private ended: { reason: unknown } | undefined;
  private sleepers: (() => void)[] = [];

  constructor(private readonly executor: Executor) {}

  /** Runs the tasks. It reads and works only a bounded way ahead of its caller. */
  async *outcomes(groups: AsyncIterable<Task[]>): AsyncGenerator<SourceResult | SourceFailure> {
    this.read(groups).catch((error) => this.end(error));
    try {
      while (!this.isRead || this.window.length) {
        if (this.ended) throw this.ended.reason;
        this.shareOut();
        const [first] = this.window;
        if (!first?.outcomes) {
          await this.change();
          continue;
        }
        this.window.shift();
        this.windowWeight -= first.weight;
        this.wake();
        for (const outcome of first.outcomes) if (!this.ended) yield outcome;
      }
      if (this.ended) throw this.ended.reason;
    } finally {
      this.end(undefined);
    }
  }

  /** Stops all work, and makes `outcomes` throw the reason. */
  end(reason: unknown): void {
    if (this.ended) return;
    this.ended = { reason };
    void this.starting?.then((pool) => pool?.close());
    this.executor.close?.();
    this.wake();
  }

  private async read(groups: AsyncIterable<Task[]>): Promise<void> {
    for await (const tasks of groups) {
      for (const chunk of chunksOf(tasks)) {
        this.window.push(chunk);
        this.waiting.push(chunk);
        this.windowWeight += chunk.weight;
        this.wake();
        while (this.isFull() && !this.ended) await this.change();
      }
      if (this.ended) return;
    }
    this.isRead = true;
    this.wake();
  }

  private isFull(): boolean {
    const capacity = this.pool?.capacity ?? 0;
    const most = this.executor.startWorkers ? WINDOW + 2 * capacity : WINDOW_ALONE;
    // Large documents weigh more than the window, yet each thread needs one.
    return this.windowWeight >= most && this.window.length > 1 + capacity / 2;
  }

  private shareOut(): void {
    const { waiting, pool } = this;
    if (!this.isBusy && waiting.length) {
      this.isBusy = true;
      // Validation never waits, so this is when input, output, workers and signals get their turn.
      setImmediate(() => this.work(this.executor.check, () => (this.isBusy = false)));
    }
    if (!this.starting && waiting.length > 1 && this.windowWeight >= WORTH_WORKERS)
      this.starting = this.executor.startWorkers?.().then((started) => (this.pool = started));
    // The last chunks are spread thinly, so that no thread ends with several while another has none.
    while (pool && this.withWorkers < Math.min(pool.capacity, waiting.length - 1)) {
      this.withWorkers++;
      this.work(pool.check, () => this.withWorkers--);
    }
  }

  private work(check: Checker, release: () => unknown): void {
    const chunk = this.ended ? undefined : this.waiting.shift();
    if (!chunk) return;
    check(chunk.tasks.splice(0)).then(
      (outcomes) => {
        chunk.outcomes = outcomes;
        release();
        this.wake();
      },
      (error) => this.end(error),
    );
  }

  private change(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.sleepers.splice(0)) resolve();
  }
}
