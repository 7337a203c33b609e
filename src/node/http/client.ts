import { setMaxListeners } from 'node:events';
import { version } from '../../../package.json';
import type { WebOptions } from '../web-options.js';
import type { Reach } from './address.js';
import { ACCEPT_ENCODING, decoded } from './codings.js';
import { Connections } from './connections.js';
import { Cookies, laidOver } from './cookies.js';
import { RedirectsError, StatusError } from './errors.js';
import { exchange, LONGEST_TIMER, type Exchange } from './exchange.js';
import { parseMediaType, retryDelay } from './headers.js';
import { Pacing } from './pacing.js';
import { Sites } from './sites.js';
import { addressOf, basicCredentials, parseUrl } from './urls.js';

const DEFAULT_TIMEOUT = 30_000;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_RETRIES = 3;
const NOTICEABLE_WAIT = 5000;
const LONGEST_WAIT = 120_000;

/** The most redirects that one URL may go through. */
export const MOST_REDIRECTS = 10;
/** The name under which requests are made, and by which robots.txt can address them. */
export const PRODUCT = 'sdo-validate';

/** How the sentence about a status goes on when the response is a test for bots. */
export const CHALLENGE = ' with a challenge for bots, in place of the page';

/** How to fetch one URL. */
export interface Request {
  accept: string;
  reach: Reach;
  /** Sees where each redirect leads, and throws to stop there. */
  onRedirect?: (target: URL) => void;
  /** Is told the length of a wait that would look like a hang, in seconds. */
  onWait?: (seconds: number) => void;
  /**
   * For what a page in a browser asks for. It is sent at once, whatever the crawl delay is. The browser keeps its
   * cookies, and follows its redirects.
   */
  fromPage?: { page: URL; method: string; headers: Record<string, string>; body?: Uint8Array };
  /** For a page that a script leads to, the cookies that the browser has by then. They are laid over the run's. */
  tabCookies?: Cookies;
}

/** A response whose body is still to be read, and is unpacked as it is. */
export interface Response extends Exchange {
  /** The URL after redirects. */
  url: URL;
  /** The media type in lower case, or the empty string. */
  type: string;
  charset: string | undefined;
}

/** Cloudflare and AWS mark their challenges. */
const isChallenge = ({ headers }: Response): boolean =>
  Boolean(headers['cf-mitigated'] ?? headers['x-amzn-waf-action']);

/** Whether a response is the whole of what was asked for. */
export const isServed = (response: Response): boolean => [200, 203].includes(response.status) && !isChallenge(response);

/** Makes the requests of one run, which share connections, cookies, credentials and the waits that servers ask for. */
export class Client {
  readonly timeout: number;
  readonly sites: Sites;
  readonly cookies = new Cookies();
  readonly pacing = new Pacing();
  private readonly connections: Connections;

  constructor(private readonly options: WebOptions & { signal?: AbortSignal }) {
    this.timeout = Math.min(options.timeout ?? DEFAULT_TIMEOUT, LONGEST_TIMER);
    this.sites = new Sites(options);
    this.connections = new Connections(this.timeout);
    if (options.signal) setMaxListeners(0, options.signal);
  }

  /** Fetches what is at a URL. It tries again when the server asks for that, and rejects for any other answer. */
  async get(start: URL, request: Request): Promise<Response> {
    for (let url = start, retries = 0; ; retries++) {
      const response = await this.ask(url, request);
      const { status, headers } = response;
      if (isServed(response)) return response;
      response.cancel();
      url = response.url;
      const asked = status === 429 || status === 503 ? retryDelay(headers['retry-after']) : undefined;
      const delay = asked ?? (status === 429 ? 1000 * 2 ** retries : undefined);
      if (isChallenge(response)) throw new StatusError(status, CHALLENGE);
      if (delay === undefined || retries === MOST_RETRIES) throw new StatusError(status, this.remark(start, response));
      if (delay > LONGEST_WAIT) throw new StatusError(status, `, and asks for a wait of ${Math.ceil(delay / 1000)} s`);
      if (delay >= NOTICEABLE_WAIT) request.onWait?.(Math.ceil(delay / 1000));
      this.pacing.pause(url.origin, delay);
    }
  }

  /** The answer for a URL, whatever its status. Redirects are followed, each within reach. */
  async ask(start: URL, request: Request): Promise<Response> {
    for (let url = start, redirects = 0; ; redirects++) {
      const reply = await this.send(url, request);
      const { status, headers } = reply;
      if (request.fromPage || !REDIRECTS.has(status) || !headers.location) {
        const { type, parameters } = parseMediaType(headers['content-type']);
        const body = decoded(reply.body, headers['content-encoding']);
        return { ...reply, url, type, charset: parameters.get('charset'), body };
      }
      reply.cancel();
      if (redirects === MOST_REDIRECTS) throw new RedirectsError(MOST_REDIRECTS);
      const target = parseUrl(headers.location, url);
      request.onRedirect?.(target);
      url = target;
    }
  }

  close(): Promise<void> {
    return this.connections.close();
  }

  private async send(url: URL, { accept, reach, fromPage, tabCookies }: Request): Promise<Exchange> {
    const { allowPrivate, signal } = this.options;
    const dispatcher = await this.connections.to(url, allowPrivate ? 'any' : reach);
    if (!fromPage) await this.pacing.turn(url.origin, signal);
    // A script of another site gets no use of the credentials.
    const isOwn = fromPage?.page.origin === url.origin;
    const isTrusted = !fromPage || isOwn || this.sites.headersFor(fromPage.page);
    const users = isTrusted ? this.sites.headersFor(url) : undefined;
    const { cookie: pageCookie, ...pageHeaders } = fromPage?.headers ?? {};
    const own = {
      accept,
      'user-agent': `${PRODUCT}/${version}`,
      ...pageHeaders,
      'accept-encoding': ACCEPT_ENCODING,
    };
    const authorization = basicCredentials(url);
    const jars = fromPage ? [] : [this.cookies, ...(tabCookies ? [tabCookies] : [])];
    let cookie = laidOver(users?.cookie, pageCookie);
    for (const jar of jars) cookie = await jar.header(url, cookie);
    const headers = { ...own, ...users, ...(authorization && { authorization }), ...(cookie && { cookie }) };
    const { method = 'GET', body } = fromPage ?? {};
    const reply = await exchange(url, { dispatcher, method, headers, body, timeout: this.timeout, signal });
    for (const jar of jars) await jar.keep(url, reply.cookies);
    return reply;
  }

  /** What helps to understand a status. */
  private remark(start: URL, { status, url }: Response): string {
    if (status < 300) return ', which is not the page';
    const isWithheld = Object.keys(this.sites.headersFor(start) ?? {}).length && !this.sites.headersFor(url);
    if (isWithheld && (status === 401 || status === 403))
      return ` at ${url.origin}, which gets none of your headers or credentials unless you name it`;
    return url.href === start.href ? '' : ` at ${addressOf(url)}`;
  }
}
