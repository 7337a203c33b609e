import type { Dispatcher } from 'undici';
import { codeOf } from '../cause.js';
import type { Chunks } from '../inputs/bytes.js';
import { explained, TimeoutError } from './errors.js';
import { headersOf, inBytes } from './header-bytes.js';

/** One request and its response. */
export interface Exchange {
  status: number;
  /** By name in lower case. The values of a repeated header are joined by commas. */
  headers: Record<string, string | undefined>;
  /** The Set-Cookie headers. */
  cookies: string[];
  /** The X-Robots-Tag headers, apart, since each may be for another crawler. */
  robots: string[];
  /** The bytes as they were sent. */
  body: Chunks;
  /** From now on the time-out holds for each chunk, not for the whole body. A dump can take hours. */
  takeTime(): void;
  /** Drops a body that will not be read. */
  cancel(): void;
}

/** What a request needs beside its URL. */
export interface ExchangeSettings {
  dispatcher: Dispatcher;
  method: string;
  headers: Record<string, string>;
  body?: Uint8Array;
  timeout: number;
  signal?: AbortSignal;
}

/** The longest time that a timer can be set for. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** Sends one request. Only time spent waiting for the server counts toward the time-out, so a slow reader is no fault. */
export async function exchange(url: URL, settings: ExchangeSettings, mayRepeat = true): Promise<Exchange> {
  const { dispatcher, method, headers, body, timeout, signal } = settings;
  signal?.throwIfAborted();
  const ending = new AbortController();
  let [left, renews, isOver] = [timeout, false, false];
  let giveUp: ((reason: unknown) => void) | undefined;

  function cancel(): void {
    signal?.removeEventListener('abort', cancel);
    if (isOver) return;
    ending.abort();
    // The client hears of it only once it has a connection.
    giveUp?.(ending.signal.reason);
  }
  signal?.addEventListener('abort', cancel);

  async function inTime<Value>(work: Promise<Value>): Promise<Value> {
    const started = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      giveUp = reject;
      timer = setTimeout(() => reject(new TimeoutError(timeout)), Math.min(Math.max(left, 1), LONGEST_TIMER));
    });
    try {
      return await Promise.race([late, work]);
    } finally {
      clearTimeout(timer);
      left = renews ? timeout : left - (performance.now() - started);
    }
  }

  async function* bodyOf(stream: Chunks): Chunks {
    const chunks = stream[Symbol.asyncIterator]();
    try {
      for (let step; !(step = await inTime(chunks.next())).done;) yield step.value;
      isOver = true;
    } catch (error) {
      throw explained(error, timeout);
    } finally {
      cancel();
    }
  }

  try {
    const target = { origin: url.origin, path: url.pathname + url.search, method: method as Dispatcher.HttpMethod };
    let received = new Map<string, string[]>();
    const watched = watchingHeaders(dispatcher, (raw) => (received = headersOf(raw)));
    const reply = await inTime(watched.request({ ...target, headers: inBytes(headers), body, signal: ending.signal }));
    // A body that is dropped ends with an error, which nobody is left to hear.
    reply.body.on('error', () => undefined);
    return {
      status: reply.statusCode,
      headers: Object.fromEntries(Array.from(received, ([name, values]) => [name, joined(name, values)])),
      cookies: received.get('set-cookie') ?? [],
      robots: [reply.headers['x-robots-tag'] ?? []].flat(),
      body: bodyOf(reply.body),
      takeTime: () => void ([renews, left] = [true, timeout]),
      cancel,
    };
  } catch (error) {
    cancel();
    // The server may have closed an idle connection just as it was used again.
    const wasReset = ['UND_ERR_SOCKET', 'ECONNRESET'].includes(codeOf(error) ?? '');
    if (wasReset && mayRepeat && method === 'GET') return exchange(url, settings, false);
    throw explained(error, timeout);
  }
}

function joined(name: string, values: string[]): string | undefined {
  return /^(?:location|retry-after)$/.test(name) ? values[0] : values.join(', ');
}

/** Shows the bytes of a response's headers, which undici would read as UTF-8 whatever they are. */
function watchingHeaders(dispatcher: Dispatcher, see: (raw: Buffer[]) => void): Dispatcher {
  return dispatcher.compose((dispatch) => (options, handler) => {
    const onHeaders = handler.onHeaders?.bind(handler);
    handler.onHeaders = (status, raw, ...rest) => (see(raw), onHeaders?.(status, raw, ...rest) ?? true);
    return dispatch(options, handler);
  });
}
