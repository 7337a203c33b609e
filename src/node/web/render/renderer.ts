import type { BatchOptions } from '../../batch-options.js';
import type { Client } from '../../http/client.js';
import { Chromium } from './chromium.js';
import { Rendering, type Services } from './rendering.js';
import { Resources } from './resources.js';

const MOST_TOLD = 20;

/** Runs the pages of one run in one browser, which is started again if it dies. */
export class Renderer implements Services {
  readonly resources: Resources;
  private chromium: Promise<Chromium> | undefined;
  private isClosed = false;
  private readonly told = new Set<string>();

  constructor(
    readonly client: Client,
    readonly batch: BatchOptions,
  ) {
    this.resources = new Resources(client);
  }

  /** Starts the browser, unless it runs. It rejects with an OptionError that says what to install. */
  async start(): Promise<Chromium> {
    const known = this.chromium;
    const running = await known;
    // A browser that starts after the run has ended would never be closed.
    this.batch.signal?.throwIfAborted();
    if (this.isClosed) throw new Error('The run has ended.');
    if (running?.isAlive) return running;
    if (this.chromium && this.chromium !== known) return this.chromium;
    return (this.chromium = this.launch(running));
  }

  /** Does the work of one source, whose pages share storage and cookies with each other and with no others. */
  async withRendering<Value>(work: (rendering: Rendering) => Promise<Value>): Promise<Value> {
    const rendering = new Rendering(this);
    try {
      return await work(rendering);
    } finally {
      await rendering.close();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.chromium?.then((chromium) => chromium.close()).catch(() => undefined);
  }

  tellLost(source: string, url: string, cause: string): void {
    const address = url.replace(/\?.*/, '');
    if (this.told.size > MOST_TOLD || this.told.has(address)) return;
    this.told.add(address);
    const sentence =
      this.told.size > MOST_TOLD
        ? 'More requests of pages failed, and are not listed.'
        : `It did not get ${address}, so some of its markup may be missing. ${cause}`;
    this.batch.onNotice?.(source, sentence);
  }

  private async launch(dead: Chromium | undefined): Promise<Chromium> {
    await dead?.close();
    const chromium = await Chromium.start(this.batch);
    const sentence = dead
      ? 'The browser stopped working, and was started again.'
      : 'Lines and columns count in the rendered text of a page, not in its source.';
    this.batch.onNotice?.('--render', sentence);
    return chromium;
  }
}
