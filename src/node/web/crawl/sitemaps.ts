import { causeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { isNotFound } from '../../http/errors.js';
import { addressOf, isSameSite } from '../../http/urls.js';
import type { Task } from '../../task.js';
import { Listings, type Listing } from '../listings.js';
import type { Visitor } from '../visitor.js';
import type { Crawl } from './crawl.js';
import { resolved } from './page-links.js';
import type { Robots } from './robots.js';

/** Gives a crawl the pages that the sitemaps of its site list. The tasks that it yields are failures of sitemaps. */
export class Sitemaps {
  private readonly listings: Listings;
  private readonly listing: Listing;

  constructor(
    private readonly visitor: Visitor,
    private readonly crawl: Crawl,
    private readonly site: URL,
    private readonly reach: Reach,
  ) {
    this.listings = new Listings(visitor);
    this.listing = { reach, level: 1, base: site, takePages: (...listed) => crawl.addListed(...listed) };
  }

  /** Follows the sitemap that the crawl started from. */
  given(source: string, text: string): AsyncIterable<Task[]> {
    return this.listings.list(source, text, this.listing);
  }

  /** Follows the sitemaps that robots.txt names, or else the one in the usual place. */
  async *found(robots: Robots): AsyncIterable<Task[]> {
    const named = resolved(robots.sitemaps, this.site);
    const own = named.filter((url) => isSameSite(url, this.site));
    const usual = new URL('/sitemap.xml', this.site.origin);
    if (own.length) yield* this.listings.all(own.map(addressOf), { ...this.listing, kind: 'index' });
    else if (robots.allows(usual)) yield* this.tried(usual, false);
    for (const url of named) if (!own.includes(url)) yield* this.tried(url, true);
  }

  /**
   * A sitemap whose absence is no failure. Nothing says that there is one in the usual place, and a staging site often
   * names that of the live site, which may be out of reach.
   */
  private async *tried(url: URL, isNamed: boolean): AsyncIterable<Task[]> {
    const source = addressOf(url);
    try {
      const { content } = await this.visitor.visit({ url, source, reach: this.reach, role: 'list' }, undefined);
      if ('sitemap' in content) yield* this.listings.list(source, content.sitemap, { ...this.listing, level: 2 });
      else if (isNamed) throw new Error('The response is not a sitemap.');
    } catch (error) {
      if (isNamed || !isNotFound(error)) this.visitor.notice(source, `The crawl goes on without it. ${causeOf(error)}`);
    }
  }
}
