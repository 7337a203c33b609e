import { isUrl } from '../../report/result.js';
import type { BatchOptions } from '../batch-options.js';
import type { Reach } from '../http/address.js';
import { CHALLENGE, Client, MOST_REDIRECTS, type Response } from '../http/client.js';
import { RedirectsError, StatusError } from '../http/errors.js';
import { reachOfNamed } from '../http/guard.js';
import { inTurns } from '../http/turns.js';
import type { Content } from '../inputs/content.js';
import type { Selection } from '../inputs/selection.js';
import type { DocumentTask } from '../task.js';
import { DEFAULT_CONCURRENCY } from '../web-options.js';
import { isChallengePage } from './challenge.js';
import { finalUrlOf, htmlOf, openUrl, type Visit } from './page.js';
import { refreshTarget } from './refresh.js';
import type { Renderer } from './render/renderer.js';
import type { Rendering } from './render/rendering.js';

/** What a URL turned out to hold. */
export interface Visited {
  /** Where it ended, after redirects of every kind. */
  url: URL;
  content: Content;
  /** The text of a page, as it is checked. */
  html?: string;
}

/** Visits the URLs of one run as a browser would, a few at a time. */
export class Visitor {
  readonly client: Client;
  /** How many visits to start ahead of the one that is waited for. One slow page should not leave the rest idle. */
  readonly ahead: number;
  /** Set when pages are to be rendered. */
  renderer: Renderer | undefined;
  private readonly inTurn: ReturnType<typeof inTurns>;
  private readonly reaches = new Map<string, Promise<Reach>>();

  constructor(
    inputs: string[],
    readonly batch: BatchOptions,
    readonly selection: Selection,
  ) {
    const { concurrency = DEFAULT_CONCURRENCY } = batch;
    this.client = new Client(batch);
    this.inTurn = inTurns(concurrency);
    this.ahead = concurrency * 3;
    for (const input of inputs) if (isUrl(input) && URL.canParse(input)) this.client.sites.add(new URL(input));
  }

  /** The reach of a URL that the user named. */
  reachOfNamed(url: URL): Promise<Reach> {
    const reach = this.reaches.get(url.origin) ?? reachOfNamed(url);
    this.reaches.set(url.origin, reach);
    return reach;
  }

  /** The reach of the URLs in a source. */
  async reachFrom(source: string): Promise<Reach> {
    return (isUrl(source) && (await this.reaches.get(new URL(source).origin))) || 'public';
  }

  /** Tells the user what is neither a finding nor a failure. */
  notice(source: string, sentence: string): void {
    this.batch.onNotice?.(source, sentence);
  }

  /** Reads a URL. `format` stands in for that of the run. */
  visit(first: Visit, format: BatchOptions['format']): Promise<Visited> {
    const onWait = (seconds: number): void => this.notice(first.source, `The server asks for a wait of ${seconds} s.`);
    const options = this.selection.optionsFor(first.source);
    const batch = { ...this.batch, format };
    const follow = async (rendering?: Rendering): Promise<Visited> => {
      for (let visit = { ...first, onWait }, redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const { content, response } = await openUrl(visit, options, this.client, batch);
        const [task] = 'tasks' in content ? content.tasks : [];
        const ended = task && 'content' in task ? await this.settled(task, response, visit, rendering) : {};
        if (!(ended instanceof URL)) {
          if (ended.html && isChallengePage(ended.html)) throw new StatusError(response.status, CHALLENGE);
          return { url: response.url, content, ...ended };
        }
        visit.onRedirect?.(ended);
        visit = { ...visit, url: ended, tabCookies: rendering?.cookies };
      }
      throw new RedirectsError(MOST_REDIRECTS);
    };
    return this.inTurn(() => this.renderer?.withRendering(follow) ?? follow());
  }

  /** What a page is once a browser has had it, or the URL that it sends the browser to. */
  private async settled(
    task: DocumentTask,
    response: Response,
    visit: Visit,
    rendering: Rendering | undefined,
  ): Promise<Partial<Visited> | URL> {
    const html = await htmlOf(task);
    if (html === undefined) return {};
    const target = refreshTarget(html, response.headers.refresh, response.url);
    if (target || !rendering || visit.role === 'list') return target ?? { html };
    const { url, headers } = response;
    const rendered = await rendering.render(task, { url, headers, reach: visit.reach });
    if (rendered.goesTo) return rendered.goesTo;
    const tasks = [{ ...rendered.task, finalUrl: finalUrlOf(visit, rendered.url) }];
    return { url: rendered.url, html: rendered.task.content, content: { tasks } };
  }
}
