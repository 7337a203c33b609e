import { OptionError } from '../../model/options.js';
import type { BatchOptions } from '../../node/batch-options.js';
import { validateSources } from '../../node/validate-sources.js';
import { formatFor, type ReportFormat } from '../../report/formats.js';
import { isUrl, type Outcome } from '../../report/result.js';
import type { Totals } from '../../report/totals.js';
import { counted } from '../../report/wording.js';
import type { Invocation } from '../arguments/settings.js';
import type { Baseline } from '../files/baseline.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { conclude, runOptions } from './checking.js';
import { Reporting } from './reporting.js';

/** Gives the outcomes of a run. */
type Check = (inputs: string[], options: BatchOptions) => AsyncIterable<Outcome>;

async function baselineOf(invocation: Invocation, options: BatchOptions): Promise<Baseline | undefined> {
  const { baseline, updateBaseline, acceptRepeats } = invocation.settings;
  if (baseline) return (await import('../files/baseline.js')).Baseline.read(baseline, invocation, options);
  if (updateBaseline) throw new OptionError('--update-baseline needs --baseline FILE.');
  if (acceptRepeats) throw new OptionError('--accept-repeats needs --baseline FILE.');
  return undefined;
}

/** The options that give a format what it shows, and keep its last report from being read as input. */
async function optionsFor(format: ReportFormat, { inputs, settings }: Invocation): Promise<BatchOptions> {
  const { output, ignore = [], excerpts } = settings;
  const own =
    output &&
    !inputs.every(isUrl) &&
    format.signature &&
    (await import('../files/own-report.js')).patternOfOwn(output, format.signature);
  return {
    excerpts: excerpts ?? format.forPeople,
    fixes: excerpts || format.showsFixes,
    ...(own && { ignore: [...ignore, own] }),
  };
}

/** What a user of the flags for sites may have expected, and did not get. */
function webHints({ inputs, settings: { crawl, maxPages, render } }: Invocation, totals: Totals): string[] {
  const hasUrl = inputs.some(isUrl);
  return [
    inputs[0] === 'compare' &&
      inputs.length === 3 &&
      'A file or folder here is named compare, so all three were checked. To compare two, run in another folder.',
    maxPages && !crawl && '--max-pages limits only a crawl, and this run has no --crawl.',
    hasUrl && !render && totals.emptySources === totals.sources && 'If scripts add the markup, try --render.',
  ].filter((hint) => typeof hint === 'string');
}

async function validate(
  invocation: Invocation,
  terminal: Terminal,
  output: Output,
  outcomesOf: Check,
): Promise<number> {
  const { inputs, settings } = invocation;
  const { totals } = output;
  const format = formatFor(settings);
  const options = { ...(await runOptions(settings, terminal, output)), ...(await optionsFor(format, invocation)) };
  const baseline = await baselineOf(invocation, options);
  const update =
    settings.updateBaseline && settings.baseline && (await output.replace(settings.baseline, '--baseline'));
  const reporting = await Reporting.open(format, invocation, terminal, output);
  // The first results of a site wait for later ones, and a signal must not lose them.
  if (settings.output || update || inputs.some(isUrl)) terminal.catchSignals();

  const outcomes = outcomesOf(inputs, baseline?.needsData ? { ...options, keepData: true } : options);
  await reporting.write(baseline?.filter(outcomes) ?? outcomes);
  if (update && baseline && totals.sources) {
    update.write(baseline.text());
    reporting.commit(update);
  } else reporting.commit();

  if (totals.sources && !settings.quiet) {
    if (format.forPeople && settings.profiles?.includes('google') && !totals.features.size)
      output.remark('The google profile found nothing that can give a rich result.');
    for (const hint of format.forPeople ? webHints(invocation, totals) : []) output.remark(hint);
    const unused = update ? 0 : baseline?.unused();
    if (unused)
      output.remark(
        `The baseline has ${counted(unused, 'finding')} that this run did not find. --update-baseline drops what is fixed.`,
      );
    const lost = (!update && baseline?.lostPages()) || [];
    if (lost.length)
      output.remark(
        `The baseline has ${counted(lost.length, 'file')} with data that no longer exist${lost.length > 1 ? ', such as' : 's:'} ${lost[0]}.`,
      );
    if (!update && baseline?.guardedNothing)
      output.remark('None of these sources is in the baseline, so it could not show lost markup.');
    if (update) output.remark(`Wrote ${counted(totals.accepted, 'finding')} to ${settings.baseline}.`);
  }
  return conclude(settings, output);
}

/** `sdo-validate`: checks the inputs and writes a report. */
export function validateCommand(
  invocation: Invocation,
  terminal: Terminal,
  outcomesOf: Check = validateSources,
): Promise<number> {
  return Output.during(invocation, terminal, (output) => validate(invocation, terminal, output, outcomesOf));
}
