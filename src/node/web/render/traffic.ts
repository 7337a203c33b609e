import { causeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { StatusError } from '../../http/errors.js';
import { parseMediaType } from '../../http/headers.js';
import { inTurns } from '../../http/turns.js';
import { addressOf } from '../../http/urls.js';
import { passedOn, type PageRequest, type Resource, type Resources } from './resources.js';
import type { Activity } from './settle.js';

/** What can change a page's markup. Images, fonts, media, frames and beacons cannot. Workers are of the type `Other`. */
const NEEDED = /^(?:Script|Stylesheet|XHR|Fetch|Preflight|Other)$/;
/** Those types also cover icons, streams that never end, and what is fetched for the next page. */
const isNeeded = ({ type, headers }: PageRequest): boolean =>
  NEEDED.test(type) &&
  !/^(?:image\/|text\/event-stream$)/.test(headers.accept ?? '') &&
  !(headers['sec-purpose'] ?? headers.purpose)?.startsWith('prefetch');

/** As many requests as Chromium has open to one server. */
const MOST_AT_ONCE = 6;

/** A response with no content leaves the page as it is. */
export const NO_CONTENT: Resource = { status: 204, headers: {}, body: Buffer.alloc(0) };

/** A page that has been read, and is to be run. */
export interface Draft {
  url: URL;
  bytes: Uint8Array;
  /** That in which the bytes are read without a browser. The page's scripts and styles inherit it. */
  encoding: string;
  /** Those of its response. */
  headers?: Record<string, string | undefined>;
  reach: Reach;
  /** For a file, answers the requests to the page's own origin. */
  serve?: (url: URL) => Promise<Resource>;
}

/** Answers all the requests of one page. */
export class Traffic implements Activity {
  requests = 0;
  lastAnswer = 0;
  goesTo: URL | undefined;
  private hasStarted = false;
  private isOver = false;
  private readonly turns = new Map<string, ReturnType<typeof inTurns>>();

  /**
   * @param lent The cookies that the page has from the run, as `name=value`.
   * @param onLost Is told of a script or of data that the page did not get.
   */
  constructor(
    private readonly draft: Draft,
    private readonly resources: Resources,
    private readonly lent: Set<string>,
    private readonly onLost: (url: string, cause: string) => void,
  ) {}

  /** The first navigation gets the page. A later one is only noted. */
  navigate(url: string): Resource {
    const { bytes, encoding, headers } = this.draft;
    if (this.hasStarted) {
      this.goesTo = new URL(url);
      return NO_CONTENT;
    }
    this.hasStarted = true;
    const isXml = parseMediaType(headers?.['content-type']).type === 'application/xhtml+xml';
    const type = `${isXml ? 'application/xhtml+xml' : 'text/html'}; charset=${encoding}`;
    return { status: 200, headers: { ...passedOn(headers), 'content-type': type }, body: Buffer.from(bytes) };
  }

  async load(request: PageRequest): Promise<Resource | undefined> {
    if (this.goesTo || !isNeeded(request)) return undefined;
    const url = new URL(request.url);
    const tell = (error: unknown): undefined => {
      if (request.type !== 'Stylesheet' && !this.isOver) this.onLost(addressOf(url), causeOf(error));
    };
    const inTurn = this.turns.get(url.origin) ?? inTurns(MOST_AT_ONCE);
    this.turns.set(url.origin, inTurn);
    this.requests++;
    const resource = await inTurn(() => this.fetch(request, url)).catch(tell);
    this.requests--;
    this.lastAnswer = Date.now();
    if (resource && resource.status >= 400) tell(new StatusError(resource.status));
    return resource;
  }

  /** Drops the requests that still wait for their turn. */
  end(): void {
    this.isOver = true;
  }

  private async fetch(request: PageRequest, url: URL): Promise<Resource | undefined> {
    const { url: page, reach, serve } = this.draft;
    if (this.isOver) return undefined;
    if (serve && url.origin === page.origin) return serve(url);
    return this.resources.load(url.port === page.port ? request : this.withoutLentCookies(request), page, reach);
  }

  /** A browser sends a host's cookies to all of its ports, which may have other owners. */
  private withoutLentCookies(request: PageRequest): PageRequest {
    const { cookie: all = '', ...headers } = request.headers;
    const cookie = all
      .split('; ')
      .filter((pair) => !this.lent.has(pair))
      .join('; ');
    return { ...request, headers: { ...headers, ...(cookie && { cookie }) } };
  }
}
