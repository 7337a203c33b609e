/** A URL that a crawl is still to visit. */
export interface Lead {
  address: string;
  /** The page that links to it. Undefined for one that a sitemap lists. */
  from?: string;
  /** For a page that was seen before the one that it names as canonical, and has waited for that. */
  copy?: { canonical: string; digest: string };
}

/** Room for URLs that turn out to be redirects, copies, files or dead ends. */
export const SPARE = 1000;

/** First in, first out, in constant time. */
class Queue {
  private taken = 0;
  private leads: Lead[] = [];

  get size(): number {
    return this.leads.length - this.taken;
  }

  add(lead: Lead): void {
    this.leads.push(lead);
  }

  take(): Lead | undefined {
    if (this.taken > this.size) [this.leads, this.taken] = [this.leads.slice(this.taken), 0];
    return this.size ? this.leads[this.taken++] : undefined;
  }
}

/** The URLs that a crawl has yet to visit, the nearest first. It holds no more than the crawl could use. */
export class Frontier {
  /** True once a URL was turned away for lack of room. */
  hasOverflowed = false;
  private readonly plain = new Queue();
  /** Filters and sort orders multiply without end, so linked URLs with a query wait for all others. */
  private readonly withQuery = new Queue();

  constructor(private readonly maxPages: number) {}

  get size(): number {
    return this.plain.size + this.withQuery.size;
  }

  /** False when there is no room. */
  add(lead: Lead): boolean {
    const hasQuery = (lead.from && lead.address.includes('?')) || lead.copy?.canonical.includes('?');
    const queue = hasQuery ? this.withQuery : this.plain;
    const fits = queue.size < this.maxPages + SPARE;
    if (fits) queue.add(lead);
    else this.hasOverflowed = true;
    return fits;
  }

  /** `isIdle` says that no visit is under way, which could bring more URLs without a query. */
  take(isIdle: boolean): Lead | undefined {
    return this.plain.take() ?? (isIdle ? this.withQuery.take() : undefined);
  }
}
