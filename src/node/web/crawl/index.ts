import { causeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { addressOf, isSameSite, parseUrl, withoutCredentials } from '../../http/urls.js';
import type { Task } from '../../task.js';
import { tasksIn } from '../listings.js';
import type { Visitor } from '../visitor.js';
import { Addresses } from './addresses.js';
import { CheckedPages } from './copies.js';
import { Crawl, type Crawls } from './crawl.js';
import { linksOf, type Link } from './page-links.js';
import { readRobots, type Robots } from './robots.js';
import { Scope } from './scope.js';
import { Sitemaps } from './sitemaps.js';

/** Checks the sites of the URLs that the user named. A page that two of them share is checked once. */
export class Crawler implements Crawls {
  readonly met = new Addresses();
  readonly aliases = new Map<string, string>();
  readonly checked = new CheckedPages();
  readonly outside = new Map<string, { link: Link; from: string }>();
  /** By origin. */
  readonly robots = new Map<string, Robots>();

  constructor(readonly visitor: Visitor) {}

  /** The tasks of the site of each URL. */
  async *sites(urls: string[]): AsyncIterable<Task[]> {
    for (const written of urls) {
      const source = withoutCredentials(written);
      try {
        if (!this.visitor.selection.ignores?.(source)) yield* this.site(parseUrl(written), source);
      } catch (error) {
        yield [{ source, failure: causeOf(error) }];
      }
    }
  }

  private async *site(start: URL, source: string): AsyncIterable<Task[]> {
    const { visitor, met } = this;
    if (met.has(addressOf(start))) return;
    met.add(addressOf(start));
    const reach = await visitor.reachOfNamed(start);
    if (!(await this.robotsOf(start, reach)).allows(start))
      throw new Error('Its robots.txt disallows crawling it. On your own site, use --ignore-robots.');
    const first = await visitor.visit({ url: start, source, reach, role: 'input' }, undefined);
    const { url: end, content, html = '' } = first;
    if (!isSameSite(start, end)) {
      if (!('sitemap' in content)) yield* tasksIn(source, content);
      throw new Error(`It leads to another site, which was not crawled. To crawl that, name ${addressOf(end)}.`);
    }
    met.add(addressOf(end));
    const robots = await this.robotsOf(end, reach);
    const scope = new Scope(
      start,
      end,
      linksOf(html, end).map(({ url }) => url),
      robots,
      visitor.selection.ignores,
    );
    const crawl = new Crawl(this, scope, reach);
    const sitemaps = new Sitemaps(visitor, crawl, end, reach);
    // Sitemaps come before links, since a page that they list must be there.
    if ('sitemap' in content) yield* sitemaps.given(source, content.sitemap);
    else yield* sitemaps.found(robots);
    yield* crawl.tasks(source, 'sitemap' in content ? undefined : first);
    for (const sentence of crawl.sentences()) visitor.notice(source, sentence);
  }

  private async robotsOf(url: URL, reach: Reach): Promise<Robots> {
    const robots = this.robots.get(url.origin) ?? (await readRobots(url, reach, this.visitor));
    this.robots.set(url.origin, robots);
    return robots;
  }
}
