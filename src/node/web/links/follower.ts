import { isUrl, type SourceResult } from '../../../report/result.js';
import { grouped } from '../../../report/wording.js';
import type { Destination, FactSource } from '../../../rules/run/rule.js';
import { addressOf } from '../../http/urls.js';
import { DEFAULT_CONCURRENCY } from '../../web-options.js';
import type { Visitor } from '../visitor.js';
import { Asker, type Answer } from './ask.js';

/** Finds out for the rules of a run where the links in its data lead. */
export class LinkFollower {
  private readonly asker: Asker;
  /** The URLs that could not be told, by origin and cause. */
  private readonly untold = new Map<string, { cause: string; urls: Set<string> }>();

  /** @param allows Whether robots.txt lets a URL be asked for. */
  constructor(
    private readonly visitor: Visitor,
    private readonly allows: (url: URL) => boolean,
  ) {
    const { concurrency = DEFAULT_CONCURRENCY, profiles = [], followAll = false } = visitor.batch;
    this.asker = new Asker(visitor.client, concurrency, profiles.includes('google'), followAll);
  }

  /** Takes note of a result, so that a page which the run has fetched is not asked for again. */
  know({ source, finalUrl = source, archive, types }: SourceResult): void {
    if (isUrl(source) && !archive && types.length) this.asker.know(addressOf(new URL(finalUrl)));
  }

  /** Where a URL leads, unless it is ignored or that cannot be told. */
  async follow(written: string, { source, finalUrl }: FactSource): Promise<Destination | undefined> {
    const base = [this.visitor.batch.baseIRI, finalUrl, source].find((each) => isUrl(each ?? ''));
    const url = URL.canParse(written, base) ? new URL(written, base) : undefined;
    if (url ? this.visitor.selection.ignores?.(addressOf(url)) : isUrl(written)) return undefined;
    const answer = await this.answer(url, source);
    if (!('unknown' in answer)) return answer;
    this.note(url, written, answer.unknown);
    return undefined;
  }

  /** Says which URLs could not be told, a line for each server and cause. */
  conclude(): void {
    for (const [, { cause, urls }] of [...this.untold].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const [first = '', ...more] = [...urls].sort();
      const which = more.length ? `this link and ${grouped(more.length)} more like it work` : 'this link works';
      this.visitor.notice(first, `Could not tell whether ${which}. ${cause}`);
    }
  }

  private async answer(url: URL | undefined, source: string): Promise<Answer> {
    if (!url) return { unknown: 'It is relative; --base gives the address of the page.' };
    if (!this.allows(url)) return { unknown: 'The robots.txt of its site disallows it.' };
    return this.asker.ask(addressOf(url), await this.visitor.reachFrom(source));
  }

  private note(url: URL | undefined, written: string, cause: string): void {
    const key = `${url?.origin} ${cause}`;
    const group = this.untold.get(key) ?? { cause, urls: new Set() };
    this.untold.set(key, group);
    group.urls.add(url ? addressOf(url) : written);
  }
}
