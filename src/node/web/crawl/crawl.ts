import type { CrawlStop } from '../../../report/result.js';
import { grouped, stopInWords } from '../../../report/wording.js';
import { causeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { isNotFound } from '../../http/errors.js';
import { addressOf } from '../../http/urls.js';
import type { Task, TaskGroups } from '../../task.js';
import { tasksIn } from '../listings.js';
import { parseList } from '../lists/index.js';
import { MediaTypeError } from '../page.js';
import type { Visited, Visitor } from '../visitor.js';
import { endOf } from '../redirected.js';
import { isAction } from './actions.js';
import type { Addresses } from './addresses.js';
import { digestOf, type CheckedPages } from './copies.js';
import { Frontier, SPARE, type Lead } from './frontier.js';
import { LeftOut } from './left-out.js';
import { linksOf, resolved, type Link } from './page-links.js';
import type { Scope } from './scope.js';

const DEFAULT_MAX_PAGES = 1000;
const MOST_OUTSIDE = 100_000;

/** Stops a visit at a redirect that is not to be followed. */
class Diverted extends Error {
  constructor(readonly target: URL) {
    super();
  }
}

/** What the crawls of one run share. */
export interface Crawls {
  visitor: Visitor;
  /** The addresses that were visited, or are waiting for it. */
  met: Addresses;
  /** The addresses that redirect to a page which is checked under its own name, each with where it leads. */
  aliases: Map<string, string>;
  checked: CheckedPages;
  /** Links that lead out of one crawl, by address. A later start may cover them. */
  outside: Map<string, { link: Link; from: string }>;
}

/** Works through the pages of one site. The order of its tasks does not depend on which response comes first. */
export class Crawl {
  private readonly leftOut = new LeftOut();
  private readonly maxPages: number;
  private readonly frontier: Frontier;
  /** The URLs that redirect to another of this crawl, and the error of each URL that gave no page. */
  private readonly redirecting: Lead[] = [];
  private readonly errors = new Map<string, Error>();
  private pages = 0;
  /** Copies and sitemaps. They count as no pages, and may lead on without end, so they have a limit of their own. */
  private passed = 0;
  private stop: CrawlStop | undefined;

  constructor(
    private readonly shared: Crawls,
    private readonly scope: Scope,
    private readonly reach: Reach,
  ) {
    this.maxPages = shared.visitor.batch.maxPages ?? DEFAULT_MAX_PAGES;
    this.frontier = new Frontier(this.maxPages);
  }

  /** Takes in the URLs of a sitemap. False when there is no room for more. */
  addListed(locations: string[], base: URL | undefined): boolean {
    for (const location of locations) {
      const [url] = resolved([location], base);
      if (!url) this.leftOut.add('invalid', location.slice(0, 200).replace(/\/\/.*@/, '//'));
      else if (this.add(url) === 'origin') this.leftOut.add('listed', addressOf(url));
    }
    return !this.frontier.hasOverflowed;
  }

  /** The tasks of the first page, of all that is known and of all that it leads to, up to the limit. */
  async *tasks(start: string, first: Visited | undefined): AsyncIterable<Task[]> {
    // The last task says that the crawl stopped, so one waits while a stop is in sight.
    let held: Task[] = [];
    for await (const tasks of this.visited(start, first)) {
      if (!tasks.length) continue;
      yield held;
      held = tasks;
      if (this.pages < this.maxPages && !this.frontier.hasOverflowed) yield held.splice(0);
    }
    const { size: unchecked, hasOverflowed } = this.frontier;
    if (unchecked || hasOverflowed)
      this.stop = { start, pages: this.pages, unchecked, ...(hasOverflowed && { more: true }) };
    // Another start may still check them.
    for (let lead; (lead = this.frontier.take(true));) this.shared.met.delete(lead.address);
    yield held.map((task) => (this.stop && task === held.at(-1) ? { ...task, stopped: this.stop } : task));
  }

  /** What the user should know at the end. */
  sentences(): string[] {
    const advice = `Raise --max-pages, now ${grouped(this.maxPages)}, or leave parts out with --ignore.`;
    return [...this.leftOut.sentences(), ...(this.stop ? [`${stopInWords(this.stop)} ${advice}`] : [])];
  }

  private async *visited(start: string, first: Visited | undefined): AsyncIterable<Task[]> {
    const { visitor, outside } = this.shared;
    const taken = first ? await this.take({ address: start }, first, false) : [];
    for (const { link, from } of outside.values()) this.follow(link, from);
    yield* taken;
    const window: { lead: Lead; visiting?: Promise<Visited | Error> }[] = [];
    const hasRoom = (): boolean => window.length < Math.min(visitor.ahead, this.maxPages - this.pages);
    const isIdle = (): boolean => window.every(({ lead }) => lead.address.includes('?'));
    for (;;) {
      for (let lead; hasRoom() && (lead = this.frontier.take(isIdle()));)
        window.push({ lead, visiting: lead.copy ? undefined : this.visit(lead) });
      const { lead, visiting } = window.shift() ?? {};
      if (!lead) break;
      // A copy that has waited was not kept, and is fetched again only if its data is its own.
      if (!this.skipsAsCopy(lead.address, lead.copy))
        yield* await this.conclude(lead, await (visiting ?? this.visit(lead)));
    }
    yield this.brokenRedirects();
  }

  /** The tasks of a page that was visited. Its links join the crawl. */
  private async take(lead: Lead, { url, content, html }: Visited, mayBeCopy: boolean): Promise<TaskGroups> {
    const { visitor, checked, met } = this.shared;
    const source = lead.address;
    const mayPass = this.passed < this.maxPages + SPARE;
    if ('sitemap' in content) {
      this.passed++;
      if (mayPass) this.addListed((await parseList(content.sitemap, source)).locations, url);
      else this.leftOut.add('file', source);
      return [];
    }
    if (html !== undefined) {
      const links = linksOf(html, url);
      for (const link of links) this.follow(link, source);
      const address = addressOf(url);
      const canonical = addressOf(this.scope.spelled(links.find(({ isCanonical }) => isCanonical)?.url ?? url));
      const digest = await digestOf(html, canonical, visitor.selection.optionsFor(source));
      if (mayBeCopy && mayPass && met.hasOther(canonical, address)) {
        const copy = { canonical, digest };
        const waits = !checked.has(canonical) && this.frontier.add({ ...lead, address, copy });
        if (waits || this.skipsAsCopy(source, copy)) {
          this.passed++;
          return [];
        }
      }
      checked.add(address, digest);
    }
    this.pages++;
    return tasksIn(source, content);
  }

  private skipsAsCopy(address: string, copy: Lead['copy']): boolean {
    if (!copy || !this.shared.checked.has(copy.canonical, copy.digest)) return false;
    this.leftOut.add('copy', address);
    return true;
  }

  private follow(link: Link, from: string): void {
    const { visitor, outside } = this.shared;
    const bar = this.add(link.url, from, visitor.batch.followAll ? undefined : link.caution);
    const isOnNamedSite = bar === 'folder' || (bar === 'origin' && visitor.client.sites.headersFor(link.url));
    const address = addressOf(link.url);
    const isNew = !outside.has(address) || outside.get(address)?.link.caution;
    if (isOnNamedSite && isNew && outside.size < MOST_OUTSIDE) outside.set(address, { link, from });
  }

  private add(given: URL, from?: string, caution?: Link['caution']): ReturnType<Scope['bars']> {
    const url = this.scope.spelled(given);
    const address = addressOf(url);
    if (this.shared.met.has(address)) return undefined;
    const bar = this.scope.bars(url);
    if (bar === 'robots') this.leftOut.add(bar, address);
    if (bar) return bar;
    if (caution) this.leftOut.add(caution, address);
    else if (this.frontier.add({ address, from })) {
      this.shared.met.add(address);
      this.leftOut.forget(address);
    }
    return undefined;
  }

  private visit({ address, from }: Lead): Promise<Visited | Error> {
    const { visitor, met } = this.shared;
    const onRedirect = (target: URL): void => {
      // A site that tests for cookies sends its visitor back to the same URL.
      const isKnown = met.hasOther(addressOf(target), address);
      const acts = !visitor.batch.followAll && isAction(target) && !isAction(new URL(address));
      if (isKnown || acts || this.scope.bars(target)) throw new Diverted(target);
    };
    const visit = { url: new URL(address), source: address, reach: this.reach, onRedirect };
    return visitor.visit({ ...visit, role: from ? 'link' : 'entry' }, undefined).catch((error: Error) => error);
  }

  private async conclude(lead: Lead, visited: Visited | Error): Promise<TaskGroups> {
    const { met, aliases } = this.shared;
    const { address } = lead;
    const target = visited instanceof Diverted ? visited.target : visited instanceof Error ? undefined : visited.url;
    const end = target ? addressOf(target) : address;
    if (met.hasOther(end, address)) {
      aliases.set(address, end);
      this.redirecting.push(lead);
      return [];
    }
    if (!(visited instanceof Error)) {
      met.add(end);
      return this.take(lead, visited, !lead.copy);
    }
    this.errors.set(address, visited);
    const failures = this.failuresOf(lead, visited);
    this.pages += failures.length;
    return [failures];
  }

  /** None for what is only left out. */
  private failuresOf({ address, from }: Lead, error: Error): Task[] {
    if (error instanceof Diverted) {
      const isBarred = this.scope.bars(error.target);
      this.leftOut.add(isBarred ? 'leaves' : 'action', `${address} (to ${addressOf(error.target)})`);
    } else if (error instanceof MediaTypeError) this.leftOut.add('file', address);
    else if (from && isNotFound(error)) this.leftOut.add('dead', `${address} (on ${from})`);
    else return [{ source: address, failure: causeOf(error) + (from ? ` It is linked from ${from}.` : '') }];
    return [];
  }

  /** A URL that redirects to one which gave no page fares as if it had given that answer itself. */
  private brokenRedirects(): Task[] {
    const { aliases } = this.shared;
    const broken = this.redirecting.flatMap((lead) => {
      const error = this.errors.get(endOf(lead.address, aliases) ?? '');
      return error ? { lead, error } : [];
    });
    for (const { lead } of broken) aliases.delete(lead.address);
    return broken.flatMap(({ lead, error }) => this.failuresOf(lead, error));
  }
}
