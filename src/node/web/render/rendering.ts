import type { BrowserContext } from 'playwright-core';
import { decodeDocument } from '../../../read/decode.js';
import { sizeLimit, type BatchOptions } from '../../batch-options.js';
import type { Client } from '../../http/client.js';
import type { Cookies } from '../../http/cookies.js';
import type { DocumentTask } from '../../task.js';
import { browserCause } from './browser.js';
import type { Chromium } from './chromium.js';
import { cookiesAfter, lendCookies } from './cookies.js';
import { inTime } from './in-time.js';
import type { Resources } from './resources.js';
import type { Tab } from './tab.js';
import { Traffic, type Draft } from './traffic.js';

/** What all the pages of a run share. */
export interface Services {
  client: Client;
  batch: BatchOptions;
  resources: Resources;
  start(): Promise<Chromium>;
  tellLost(source: string, url: string, cause: string): void;
}

/** Where a page is from. */
export type Provenance = Omit<Draft, 'bytes' | 'encoding'>;

/** A page as a browser left it. */
export interface Rendered {
  task: DocumentTask & { content: string };
  /** Its address by then, which a script may have changed. */
  url: URL;
  /** Set when it tried to go to another page. */
  goesTo?: URL;
}

/** The rendering of one source: its page, and those that scripts send the browser on to, in one fresh tab. */
export class Rendering {
  /** Those for the request of the next page, once a script has asked for one. */
  cookies: Cookies | undefined;
  private opened: { chromium: Chromium; context: BrowserContext; tab: Tab } | undefined;
  private readonly lent = new Set<string>();
  private traffic: Traffic | undefined;

  constructor(private readonly services: Services) {}

  /** Runs a page, whose content is bytes, for no longer than the time-out. It gets a second try if the browser dies. */
  async render(task: DocumentTask, provenance: Provenance, mayRepeat = true): Promise<Rendered> {
    const bytes = task.content as Uint8Array;
    const { encoding = 'utf-8', text: served } = await decodeDocument(bytes, task.options.encoding);
    const chromium = this.opened?.chromium ?? (await this.services.start());
    try {
      const opened = (this.opened ??= { chromium, ...(await chromium.openTab()) });
      const running = this.run(
        opened,
        { ...task, options: { ...task.options, served } },
        { ...provenance, bytes, encoding },
      );
      return await inTime(chromium.whileAlive(running), this.services.client.timeout);
    } catch (error) {
      await this.close();
      if (!chromium.isAlive && mayRepeat) return this.render(task, provenance, false);
      const cause = chromium.isAlive ? browserCause(error) : 'The browser stopped working on it twice.';
      throw new Error(`The page could not be rendered. ${cause}`, { cause: error });
    }
  }

  async close(): Promise<void> {
    const { opened } = this;
    this.traffic?.end();
    this.opened = this.traffic = undefined;
    await opened?.chromium.closeTab(opened);
  }

  private async run(
    { context, tab }: { context: BrowserContext; tab: Tab },
    task: DocumentTask,
    draft: Draft,
  ): Promise<Rendered> {
    const { services, lent } = this;
    const { client, batch } = services;
    // A part of the time is kept for taking what there is from a page that never rests.
    const deadline = Date.now() + client.timeout * 0.8;
    for (const pair of await lendCookies(client.cookies, context, draft.url)) lent.add(pair);
    if (this.cookies) await lendCookies(this.cookies, context, draft.url);
    const traffic = new Traffic(draft, services.resources, lent, (url, cause) =>
      services.tellLost(task.source, url, cause),
    );
    this.traffic = traffic;
    const { html: content, url, isSettled } = await tab.run(draft.url, traffic, deadline, sizeLimit(batch));
    traffic.end();
    const { goesTo } = traffic;
    if (goesTo) this.cookies = await cookiesAfter(context, draft.url);
    if (!isSettled)
      batch.onNotice?.(task.source, 'The page was still loading or changing, and is checked as it was by then.');
    // The offsets of a fix would count in a text that no file holds.
    const options = { ...task.options, format: 'html' as const, fixes: false, xhtml: false };
    return { task: { ...task, options, content, size: content.length, rendered: true }, url, goesTo };
  }
}
