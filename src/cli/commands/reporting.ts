import { withoutCredentials } from '../../node/http/urls.js';
import type { ReportFormat } from '../../report/formats.js';
import { printable } from '../../report/printable.js';
import { madeBySentences, type Provenance } from '../../report/provenance.js';
import type { Reporter } from '../../report/reporter.js';
import type { SourceResult, StoredOutcome } from '../../report/result.js';
import { closingLine } from '../../report/verdict.js';
import type { Invocation } from '../arguments/settings.js';
import { Interruption } from '../exit-status.js';
import type { Replacement } from '../files/replacement.js';
import { collectSooner, isOfLongRun } from '../heap.js';
import type { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { NOTHING_CHECKED, reportSettings, tally, tellFailure } from './checking.js';
import { provenanceOf } from './provenance.js';

const UNKNOWN_RUN: Provenance = {};

type Tracer = (result: SourceResult) => SourceResult;

async function tracerFor({ inputs, settings: { sources, output, baseline, config } }: Invocation): Promise<Tracer> {
  if (!sources?.length) return (result) => result;
  const own = [...inputs, output, baseline, config].filter((path) => path !== undefined);
  return (await import('../../node/origins/index.js')).createTracer(sources, own);
}

/** Writes the outcomes of a run as a report. */
export class Reporting {
  private isStarted = false;
  /** What makes the results, unless they were stored and say so themselves. */
  private readonly own: Provenance | undefined;

  private constructor(
    private readonly format: ReportFormat,
    private readonly reporter: Reporter,
    private readonly invocation: Invocation,
    private readonly terminal: Terminal,
    private readonly output: Output,
    private readonly trace: Tracer,
  ) {
    this.own = invocation.command === 'report' ? undefined : provenanceOf(invocation.settings);
    if (this.own) output.totals.addRun(this.own);
  }

  static async open(
    format: ReportFormat,
    invocation: Invocation,
    terminal: Terminal,
    output: Output,
  ): Promise<Reporting> {
    const reporter = await format.create({
      ...reportSettings(output.sink, invocation.settings, terminal),
      standalone: output.sink !== terminal.out,
      remark: (sentence) => output.remark(sentence),
    });
    return new Reporting(format, reporter, invocation, terminal, output, await tracerFor(invocation));
  }

  /** Reports each outcome as it comes, and then the end. */
  async write(outcomes: AsyncIterable<StoredOutcome>): Promise<void> {
    const { reporter, terminal, output } = this;
    const { totals } = output;
    let collecting: Promise<void> | undefined;
    try {
      for await (const { madeBy = this.own, ...outcome } of outcomes) {
        if (madeBy || !('failure' in outcome)) totals.addRun(madeBy ?? UNKNOWN_RUN);
        if ('failure' in outcome) {
          tellFailure(outcome, output);
          this.put(reporter.fail(outcome, madeBy));
        } else {
          if (!totals.sources) terminal.catchSignals();
          this.put(reporter.add(this.trace(tally(outcome, this.invocation.settings, output)), madeBy));
          if (isOfLongRun(outcome, totals.sources)) collecting ??= collectSooner();
        }
      }
    } catch (error) {
      if (error instanceof Interruption) this.breakOff(error);
      throw error;
    }
    if (!totals.sources && !totals.failures) this.failAsAWhole(NOTHING_CHECKED);
    this.end();
  }

  /** Puts the report and these other files in their places. A report in a file has its verdict on standard error too. */
  commit(...others: Replacement[]): void {
    const { invocation, terminal, output } = this;
    output.commit(...others);
    if (output.sink !== terminal.out)
      output.tell(closingLine(output.totals, reportSettings(terminal.err, invocation.settings, terminal)));
  }

  /** People can use a part of a report, and a crawl may have no other end. A program must not take it for the whole. */
  private breakOff({ message }: Interruption): void {
    const { totals } = this.output;
    const { crawl } = this.invocation.settings;
    totals.interrupted = true;
    if (!this.format.forPeople) this.failAsAWhole(message);
    if (this.format.forPeople || crawl) this.end();
    if (crawl) this.commit();
  }

  /** Text on a terminal stands under its command line, and text in a file does not. The verdict stays the last line. */
  private end(): void {
    const { sink, totals } = this.output;
    if (this.format.isPlainText && sink !== this.terminal.out && !this.invocation.settings.quiet)
      for (const sentence of madeBySentences(totals.madeBy)) this.put(`${printable(sentence)}\n`);
    this.put(this.reporter.end(totals));
  }

  private failAsAWhole(failure: string): void {
    this.put(
      this.reporter.fail({ source: this.invocation.inputs.map(withoutCredentials).join(' '), failure }, this.own),
    );
  }

  /** The start waits for the first outcome, so that a bad option leaves standard output empty. */
  private put(text: string): void {
    this.output.write(this.isStarted ? text : (this.reporter.start?.() ?? '') + text);
    this.isStarted = true;
  }
}
