import { holdsNoData, isUrl, type Outcome, type SourceResult } from '../../report/result.js';
import { counted } from '../../report/wording.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';
import { FETCH_RULES } from '../../rules/run/sources.js';
import { isSamePage } from '../../values/addresses.js';
import { addressOf } from '../http/urls.js';
import type { SourceFinding } from '../task.js';
import { addFindings, emptyReport } from '../work/results.js';
import type { Visitor } from './visitor.js';

const leadsElsewhere = (source: string, end: string): boolean => !isSamePage(new URL(source), new URL(end));

/** Where a chain of redirects ends. Undefined for a loop. */
export function endOf(start: string, redirects: ReadonlyMap<string, string>): string | undefined {
  const passed = new Set([start]);
  for (const address of passed) {
    const next = redirects.get(address);
    if (!next) return address;
    passed.add(next);
  }
  return undefined;
}

/** Gives `redirected` to the results of one run. */
export class Redirects {
  /** The pages of a crawl that hold no data, each with its message about that. */
  private readonly empty = new Map<string, SourceFinding[]>();
  private readonly moves: { first?: { source: string; end: string }; count: number } = { count: 0 };

  constructor(private readonly visitor: Visitor) {}

  /** The result, with the finding if its URL leads to another page that holds no data. */
  judge(result: SourceResult): SourceResult {
    const { source, finalUrl, line, archive, messages } = result;
    if (line || archive || !isUrl(source)) return result;
    if (!holdsNoData(result)) {
      // The report names the final URL of a source that it shows.
      if (finalUrl && !messages.length) this.noteMove(source, finalUrl);
      return result;
    }
    if (this.visitor.batch.crawl)
      this.empty.set(
        finalUrl ?? addressOf(new URL(source)),
        messages
          .filter(({ code }) => code === 'no-data')
          .map(({ message }) => ({ rule: SOURCE_RULES['no-structured-data'], message })),
      );
    return finalUrl && leadsElsewhere(source, finalUrl) ? this.warned(result, []) : result;
  }

  /**
   * The outcomes of URLs that redirect to a page which a crawl checked under its own name. They need none, unless that
   * page holds no data: then each may be a page behind a login.
   */
  *ofAliases(aliases: ReadonlyMap<string, string>): Iterable<Outcome> {
    for (const source of aliases.keys()) {
      const finalUrl = endOf(source, aliases);
      const noData = this.empty.get(finalUrl ?? '');
      if (!finalUrl) yield { source, failure: 'Its redirects form a loop.' };
      else if (!noData) this.noteMove(source, finalUrl);
      else if (leadsElsewhere(source, finalUrl))
        yield this.warned({ source, finalUrl, ...emptyReport(this.visitor.batch) }, noData);
    }
  }

  /** Says which URLs led to another page that has data. A login page often has that of its site. */
  conclude(): void {
    const { first, count } = this.moves;
    if (!first) return;
    const more = count > 1 ? ` Redirects to other pages were followed for ${counted(count - 1, 'more URL')}.` : '';
    this.visitor.notice(first.source, `It redirects to ${first.end}, which was checked in its place.${more}`);
  }

  private noteMove(source: string, end: string): void {
    if (!leadsElsewhere(source, end)) return;
    this.moves.first ??= { source, end };
    this.moves.count++;
  }

  private warned(result: SourceResult, more: SourceFinding[]): SourceResult {
    const { source, finalUrl } = result;
    const { batch, selection } = this.visitor;
    const message = `The URL redirects to ${finalUrl}, which holds no schema.org data.`;
    const finding = { rule: FETCH_RULES['redirect-to-no-data'], message };
    addFindings(result, [finding, ...more], selection.optionsFor(source), batch);
    return result;
  }
}
