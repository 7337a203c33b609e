import type { Outcome } from '../../report/result.js';
import type { Destination, FactSource, Run } from '../../rules/run/rule.js';
import type { BatchOptions } from '../batch-options.js';
import { withoutCredentials } from '../http/urls.js';
import { folderOf, selectionOf, type Selection } from '../inputs/selection.js';
import type { Task } from '../task.js';
import type { Session } from './session.js';

const LONGEST_URL = 200;

/** All that one run does on the web. It loads nothing until the run needs it. */
export class WebRun implements Run {
  private opening: Promise<Session> | undefined;
  private session: Session | undefined;

  constructor(
    private readonly inputs: string[],
    private readonly batch: BatchOptions,
  ) {}

  /** The tasks of URLs that the user gave. */
  async *named(urls: string[], selection: Selection): AsyncIterable<Task[]> {
    yield* (await this.open(selection)).named(urls);
  }

  /** The tasks of a list of pages that came from a file or from standard input. */
  async *listed(source: string, text: string, selection: Selection): AsyncIterable<Task[]> {
    yield* (await this.open(selection)).listed(source, text);
  }

  /** The stage between planning and checking, which renders files. */
  before(groups: AsyncIterable<Task[]>): AsyncIterable<Task[]> {
    return this.batch.render ? this.rendered(groups) : groups;
  }

  /** The same outcomes. Their pages need no second request when a link leads to them. */
  async *noting(outcomes: AsyncIterable<Outcome>): AsyncIterable<Outcome> {
    for await (const outcome of outcomes) {
      if (this.batch.checkLinks && !('failure' in outcome)) this.session?.links.know(outcome);
      yield outcome;
    }
  }

  async follow(url: string, from: FactSource): Promise<Destination | undefined> {
    return (await this.open()).links.follow(url, from);
  }

  quoteUrl(url: string): string {
    return JSON.stringify(withoutCredentials(url).slice(0, LONGEST_URL));
  }

  folderOf({ source }: FactSource): string | undefined {
    return folderOf(source, this.inputs);
  }

  /** The last stage, which judges redirects. */
  async *after(outcomes: AsyncIterable<Outcome>): AsyncIterable<Outcome> {
    // A header that cannot be sent throws before the first result, not at the first link.
    if (this.batch.checkLinks) await this.open();
    for await (const outcome of outcomes) yield this.session?.judge(outcome) ?? outcome;
    yield* this.session?.lastOutcomes() ?? [];
  }

  /** Closes the connections and the browser. */
  async close(): Promise<void> {
    await (await this.opening?.catch(() => undefined))?.close();
  }

  private async *rendered(groups: AsyncIterable<Task[]>): AsyncIterable<Task[]> {
    yield* (await this.open()).withFilesRendered(groups);
  }

  private open(selection?: Selection): Promise<Session> {
    return (this.opening ??= import('./session.js').then(
      async ({ Session }) =>
        (this.session = new Session(this.inputs, this.batch, selection ?? (await selectionOf(this.batch)))),
    ));
  }
}
