import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from 'playwright-core';

/** All in milliseconds. */
const POLL = 100;
const QUIET = 400;
const LONGEST_AWAITED_TIMER = 3000;
/** How long a page gets to settle once it has loaded. */
const PATIENCE = 10_000;

/**
 * Runs in each page before its own scripts, to tell whether a short timer is still to fire. Timers that are set by timers
 * may never end, so only two generations count, and an interval counts only at its start. It is text, since a bundler
 * would rewrite a function.
 */
export const WATCHER = `(() => {
  const { setTimeout, setInterval, clearTimeout } = window;
  const awaited = new Set();
  let generation = 0;
  const watched = (set, repeats) => (work, delay, ...rest) => {
    const own = generation + 1;
    const end = Date.now() + ${LONGEST_AWAITED_TIMER};
    const id = set(() => {
      if (!repeats || Date.now() + (Number(delay) || 0) > end) awaited.delete(id);
      generation = own;
      try { typeof work === 'function' ? work.apply(window, rest) : setTimeout(work); } finally { generation = 0; }
    }, delay);
    if (own <= 2 && !(delay > ${LONGEST_AWAITED_TIMER})) awaited.add(id);
    return id;
  };
  window.setTimeout = watched(setTimeout, false);
  window.setInterval = watched(setInterval, true);
  window.clearTimeout = window.clearInterval = (id) => void (awaited.delete(id), clearTimeout(id));
  Object.defineProperty(window, 'sdoValidateHasTimers', { get: () => awaited.size > 0 });
})()`;

/** A page as far as checking and crawling go. The names of forms and their fields hide the properties of the DOM. */
const STATE = `(() => {
  const all = (selector) => [...Document.prototype.querySelectorAll.call(document, selector)];
  const written = (element) => {
    const isItem = Element.prototype.matches.call(element, '[itemscope], [typeof]');
    return Reflect.get(Element.prototype, 'outerHTML', isItem ? Node.prototype.cloneNode.call(element) : element);
  };
  const marked = all('script[type*="json" i], [itemscope], [itemprop], [typeof], [property]');
  return {
    isLoading: Reflect.get(Document.prototype, 'readyState', document) !== 'complete',
    markup: all('a[href], area[href]').length + marked.map(written).join(''),
  };
})()`;

interface State {
  isLoading: boolean;
  hasTimers: boolean;
  markup: string;
}

/** What the browser's side knows of a page's work. */
export interface Activity {
  /** How many of its requests are open. */
  requests: number;
  /** When the last of them was answered. */
  lastAnswer: number;
  /** Set when it tries to go to another page. */
  goesTo?: URL;
}

const REPLACED: State = { isLoading: true, hasTimers: false, markup: '' };

/** It is asked in a world of its own, since a page may replace `eval` or the methods of arrays. */
async function stateOf(session: CDPSession, frameId: string): Promise<State> {
  try {
    const world = await session.send('Page.createIsolatedWorld', { frameId, worldName: 'sdo-validate' });
    const [state, timers] = await Promise.all([
      session.send('Runtime.evaluate', { expression: STATE, contextId: world.executionContextId, returnByValue: true }),
      session.send('Runtime.evaluate', { expression: 'sdoValidateHasTimers' }),
    ]);
    if (state.exceptionDetails) throw new Error(state.exceptionDetails.exception?.description);
    return { ...(state.result.value as State), hasTimers: timers.result.value === true };
  } catch (error) {
    // A script may replace the document while it is being asked.
    if (!/context was destroyed|Cannot find (?:default execution )?context|target navigated/.test(String(error)))
      throw error;
    return REPLACED;
  }
}

/** Waits until a page has loaded and its markup has stopped changing. False if it has not by the deadline. */
export async function settle(
  session: CDPSession,
  frameId: string,
  activity: Activity,
  deadline: number,
): Promise<boolean> {
  let last = '';
  let loading = Date.now();
  let active = loading;
  while (!activity.goesTo) {
    const { isLoading, hasTimers, markup } = await stateOf(session, frameId);
    const now = Date.now();
    if (isLoading) loading = now;
    const awaitsTimer = hasTimers && now < loading + 2 * LONGEST_AWAITED_TIMER;
    if (isLoading || markup !== last || activity.requests || awaitsTimer) active = now;
    if (now - Math.max(active, activity.lastAnswer) >= QUIET) return true;
    if (now >= Math.min(deadline, loading + PATIENCE)) return false;
    last = markup;
    await sleep(POLL);
  }
  return true;
}
