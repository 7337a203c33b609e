import type { Reach } from '../../http/address.js';
import type { Client } from '../../http/client.js';
import { readUpTo } from '../../inputs/bytes.js';

const LARGEST = 32 * 1024 * 1024;
const MOST_KEPT_BYTES = 64 * 1024 * 1024;
/** They describe the bytes as they were sent, or would have the browser act by itself. */
const NOT_PASSED_ON =
  /^(?:content-(?:encoding|length|disposition)|transfer-encoding|connection|keep-alive|set-cookie|refresh)$/;
/** The client has its own. */
const NOT_SENT_ON = /^(?::|sec-ch-|(?:host|connection|content-length|user-agent)$)/;

/** What a page asks for. */
export interface PageRequest {
  url: string;
  method: string;
  /** By name in lower case. */
  headers: Record<string, string>;
  body: Buffer | undefined;
  /** As the DevTools protocol names it, such as `Script`. */
  type: string;
  /** Whether a service worker or a shared worker asks. */
  isOfWorker?: boolean;
}

/** What the browser is given for a request. */
export interface Resource {
  status: number;
  headers: Record<string, string>;
  /** The Set-Cookie headers. */
  cookies?: string[];
  body: Buffer;
}

/** The headers of a response that the browser may see. */
export function passedOn(headers: Record<string, string | undefined> = {}): Resource['headers'] {
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, value]) => (value && !NOT_PASSED_ON.test(name) ? [[name, value]] : [])),
  );
}

/** Whether the answer to one page also holds for another. */
const isShared = ({ status, headers, cookies }: Resource): boolean =>
  status < 400 &&
  !cookies?.length &&
  !/no-store|private/i.test(headers['cache-control'] ?? '') &&
  !/cookie|referer|\*/i.test(headers.vary ?? '');

/** Fetches what pages ask for, through the run's client. The scripts and styles that they share are fetched once. */
export class Resources {
  private readonly kept = new Map<string, Promise<Resource | undefined>>();
  private keptBytes = 0;

  constructor(private readonly client: Client) {}

  /** The answer to a request of a page. A redirect is an answer too: the browser follows it, and asks again. */
  async load(request: PageRequest, page: URL, reach: Reach): Promise<Resource> {
    const { url, method, type, headers, isOfWorker } = request;
    const isCode = /^(?:Script|Stylesheet)$/.test(type);
    // With fresh storage, a service worker would download all that it keeps for offline use again with each page.
    if (!isCode && !(isOfWorker && method === 'GET')) return this.fetch(request, page, reach);
    // Credentials, reach and the headers of CORS depend on who asks.
    const key = JSON.stringify([url, page.origin, reach, isCode ? headers.origin : headers]);
    const known = this.kept.get(key);
    if (known) return (await known) ?? this.fetch(request, page, reach);
    if (this.keptBytes > MOST_KEPT_BYTES) {
      this.kept.clear();
      this.keptBytes = 0;
    }
    const loading = this.fetch(request, page, reach);
    const shared = loading.catch(() => undefined).then((resource) => this.keep(key, resource));
    this.kept.set(key, shared);
    return loading;
  }

  private keep(key: string, resource: Resource | undefined): Resource | undefined {
    if (!resource || !isShared(resource)) return void this.kept.delete(key);
    this.keptBytes += resource.body.length;
    return resource;
  }

  private async fetch({ url, method, headers, body }: PageRequest, page: URL, reach: Reach): Promise<Resource> {
    const sent = Object.entries(headers).filter(([name]) => !NOT_SENT_ON.test(name));
    const fromPage = { page, method, headers: Object.fromEntries(sent), body };
    const response = await this.client.ask(new URL(url), { accept: '*/*', reach, fromPage });
    const bytes = await readUpTo(response.body, LARGEST).finally(response.cancel);
    if (!bytes) throw new Error(`The response is larger than ${LARGEST / 1024 / 1024} MB.`);
    return { status: response.status, headers: passedOn(response.headers), cookies: response.cookies, body: bytes };
  }
}
