import type { BrowserContext, CDPSession, Page } from 'playwright-core';
import { addressOf } from '../../http/urls.js';
import { intercept, type PausedRequest } from './interception.js';
import type { Resource } from './resources.js';
import { settle, WATCHER } from './settle.js';
import { snapshot } from './snapshot.js';
import { NO_CONTENT, type Traffic } from './traffic.js';

/** A page as it was when it came to rest, or when its time was up. */
export interface Capture {
  html: string;
  url: URL;
  isSettled: boolean;
}

/** A tab with storage and cookies of its own. */
export class Tab {
  private traffic: Traffic | undefined;

  private constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly frameId: string,
    /** The browser's name for the tab's storage, which its workers share. */
    readonly contextId: string | undefined,
  ) {}

  static async open(context: BrowserContext): Promise<Tab> {
    await context.addInitScript(WATCHER);
    const page = await context.newPage();
    context.on('page', (popup) => void popup.close().catch(() => undefined));
    const session = await context.newCDPSession(page);
    const { targetInfo } = await session.send('Target.getTargetInfo');
    const tab = new Tab(page, session, targetInfo.targetId, targetInfo.browserContextId);
    await intercept(session, (request) => tab.answer(request));
    return tab;
  }

  async answer(request: PausedRequest): Promise<Resource | undefined> {
    if (request.type !== 'Document' || request.frameId !== this.frameId) return this.traffic?.load(request);
    return this.traffic?.navigate(request.url) ?? NO_CONTENT;
  }

  /** Runs a page until it rests, or until the deadline. */
  async run(url: URL, traffic: Traffic, deadline: number, sizeLimit: number): Promise<Capture> {
    const { page, session } = this;
    if (this.traffic) {
      // The last page must not go on, and its service worker must not answer in place of the next.
      this.traffic = undefined;
      await page.goto('about:blank', { timeout: 0 });
      await session.send('Network.enable');
      await session.send('Network.setBypassServiceWorker', { bypass: true });
    }
    this.traffic = traffic;
    await page.goto(addressOf(url) + url.hash, { waitUntil: 'commit', timeout: 0 });
    const isSettled = await settle(session, this.frameId, traffic, deadline);
    const html = await snapshot(session, this.frameId, sizeLimit);
    const end = new URL(page.url());
    if (!/^https?:$/.test(end.protocol))
      throw new Error(`A script sends the browser to ${end.protocol === 'about:' ? end.href : 'what is no web page'}.`);
    return { html, url: end, isSettled };
  }
}
