import { isUrl, type Outcome } from '../../report/result.js';
import type { BatchOptions } from '../batch-options.js';
import type { Selection } from '../inputs/selection.js';
import type { Task } from '../task.js';
import type { Crawler } from './crawl/index.js';
import { LinkFollower } from './links/follower.js';
import { Listings } from './listings.js';
import { Redirects } from './redirected.js';
import { Renderer } from './render/renderer.js';
import { Visitor } from './visitor.js';

/** The parts that work on the web in one run, around one client. */
export class Session {
  readonly links: LinkFollower;
  private readonly visitor: Visitor;
  private readonly listings: Listings;
  private readonly redirects: Redirects;
  private crawler: Crawler | undefined;

  /** Throws an OptionError for a header that cannot be sent. */
  constructor(
    private readonly inputs: string[],
    private readonly batch: BatchOptions,
    selection: Selection,
  ) {
    this.visitor = new Visitor(inputs, batch, selection);
    if (batch.render) this.visitor.renderer = new Renderer(this.visitor.client, batch);
    this.listings = new Listings(this.visitor);
    this.redirects = new Redirects(this.visitor);
    this.links = new LinkFollower(this.visitor, (url) => this.crawler?.robots.get(url.origin)?.allows(url) ?? true);
  }

  /** The tasks of URLs that the user gave. */
  async *named(urls: string[]): AsyncIterable<Task[]> {
    await this.visitor.renderer?.start();
    if (this.batch.crawl) {
      this.crawler ??= new (await import('./crawl/index.js')).Crawler(this.visitor);
      return yield* this.crawler.sites(urls);
    }
    for await (const tasks of this.listings.all(urls, { reach: 'named', level: 0 })) {
      if (this.inputs.length === 1) this.mentionCrawl(tasks);
      yield tasks;
    }
  }

  /** The tasks of a list of pages that was not fetched. */
  async *listed(source: string, text: string): AsyncIterable<Task[]> {
    await this.visitor.renderer?.start();
    if (this.batch.crawl && !this.inputs.some(isUrl))
      this.visitor.notice(source, 'Only the pages that it lists are checked. A crawl starts from a URL.');
    yield* this.listings.local(source, text);
  }

  /** The same tasks, with the pages among the files as a browser leaves them. */
  async *withFilesRendered(groups: AsyncIterable<Task[]>): AsyncIterable<Task[]> {
    const { renderer } = this.visitor;
    yield* renderer ? (await import('./render/files.js')).renderFiles(groups, renderer, this.batch) : groups;
  }

  /** An outcome with what its redirects mean. */
  judge(outcome: Outcome): Outcome {
    return 'failure' in outcome ? outcome : this.redirects.judge(outcome);
  }

  /** The outcomes that are known only when all pages are checked. */
  *lastOutcomes(): Iterable<Outcome> {
    this.links.conclude();
    if (this.crawler) yield* this.redirects.ofAliases(this.crawler.aliases);
    this.redirects.conclude();
    // Beside files, a pattern may be meant for those.
    for (const pattern of (this.inputs.every(isUrl) && this.visitor.selection.unmatched?.()) || [])
      this.visitor.notice('--ignore', `The pattern ${JSON.stringify(pattern)} matched no URL of the crawl.`);
  }

  async close(): Promise<void> {
    await Promise.all([this.visitor.renderer?.close(), this.visitor.client.close()]);
  }

  private mentionCrawl([task]: Task[]): void {
    if (!task || 'failure' in task || task.options.format !== 'html' || this.batch.crawl === false) return;
    const { source } = task;
    // The pages of a sitemap at the root come this way too.
    if (/^\w+:\/\/[^/?#]*\/?$/.test(source) && this.inputs[0]?.endsWith(source.replace(/^\w+:\/\//, '')))
      this.visitor.notice(source, 'Only this page is checked. Add --crawl to check the whole site.');
  }
}
