import type { Browser, BrowserContext } from 'playwright-core';
import type { BatchOptions } from '../../batch-options.js';
import { launchBrowser } from './browser.js';
import { inTime } from './in-time.js';
import { intercept } from './interception.js';
import { makeScratch, removeScratch, removeScratchLast } from './scratch.js';
import { Tab } from './tab.js';

/** How long the browser may take over what no page has a part in, in milliseconds. After that it counts as dead. */
const LONGEST_CHORE = 15_000;

/** A running browser. None of its methods can hang. */
export class Chromium {
  isAlive = true;
  private readonly tabs = new Map<string | undefined, Tab>();
  private readonly onDeath = new Set<(error: Error) => void>();

  private constructor(
    private readonly browser: Browser,
    private readonly scratch: string,
    private readonly userAgent: string | undefined,
  ) {
    browser.on('disconnected', () => this.markDead());
  }

  /** Rejects with an OptionError that says what to install. */
  static async start(batch: BatchOptions): Promise<Chromium> {
    const scratch = makeScratch();
    let chromium: Chromium | undefined;
    try {
      chromium = new Chromium(await launchBrowser(batch, scratch), scratch, batch.userAgent);
      removeScratchLast();
      await chromium.chore(chromium.connect());
      return chromium;
    } catch (error) {
      await chromium?.close();
      removeScratch(scratch);
      throw error;
    }
  }

  async openTab(): Promise<{ context: BrowserContext; tab: Tab }> {
    const context = await this.chore(this.browser.newContext({ userAgent: this.userAgent, acceptDownloads: false }));
    const tab = await this.chore(Tab.open(context));
    this.tabs.set(tab.contextId, tab);
    return { context, tab };
  }

  async closeTab({ context, tab }: { context: BrowserContext; tab: Tab }): Promise<void> {
    this.tabs.delete(tab.contextId);
    await this.chore(context.close()).catch(() => undefined);
  }

  /** Rejects when the browser dies, which leaves some calls to it without an answer. */
  whileAlive<Value>(work: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.onDeath.add(reject);
      void work.then(resolve, reject).finally(() => this.onDeath.delete(reject));
      if (!this.isAlive) this.markDead();
    });
  }

  async close(): Promise<void> {
    // Playwright kills a browser that has not closed within 30 seconds.
    await this.browser.close().catch(() => undefined);
    removeScratch(this.scratch);
  }

  /** Service workers and shared workers belong to no tab, so their requests are taken from the browser as a whole. */
  private async connect(): Promise<void> {
    const session = await this.browser.newBrowserCDPSession();
    await intercept(session, async (request) => {
      const { targetInfo } = await session.send('Target.getTargetInfo', { targetId: request.frameId });
      return targetInfo.type.endsWith('worker')
        ? this.tabs.get(targetInfo.browserContextId)?.answer({ ...request, isOfWorker: true })
        : undefined;
    });
  }

  private async chore<Value>(work: Promise<Value>): Promise<Value> {
    try {
      return await inTime(this.whileAlive(work), LONGEST_CHORE);
    } catch (error) {
      this.markDead();
      throw error;
    }
  }

  private markDead(): void {
    this.isAlive = false;
    for (const reject of this.onDeath) reject(new Error('The browser stopped working.'));
    this.onDeath.clear();
  }
}
