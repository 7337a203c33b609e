import { COMPARISON_FORMATS } from '../../compare/reports/index.js';
import { verdictLine } from '../../compare/reports/text.js';
import { OptionError } from '../../model/options.js';
import { compareSources } from '../../node/compare/index.js';
import { REPORT_FORMATS } from '../../report/formats.js';
import { counted } from '../../report/wording.js';
import type { Invocation, Settings } from '../arguments/settings.js';
import { EXIT } from '../exit-status.js';
import { patternOfOwn } from '../files/own-report.js';
import { collectSooner } from '../heap.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { reportSettings, runOptions } from './checking.js';
import { provenanceOf } from './provenance.js';

type FormatName = keyof typeof COMPARISON_FORMATS;

function formatOf({ format, output = '' }: Settings): FormatName {
  const names = Object.keys(COMPARISON_FORMATS) as FormatName[];
  return (
    (format as FormatName | undefined) ?? names.find((name) => REPORT_FORMATS[name].ending?.test(output)) ?? 'text'
  );
}

async function compare({ inputs, settings }: Invocation, terminal: Terminal, output: Output): Promise<number> {
  const [old = '', now = ''] = inputs;
  const { quiet, maxWarnings = Infinity, ignore = [] } = settings;
  const format = formatOf(settings);
  const { signature } = REPORT_FORMATS[format];
  const own = settings.output && signature && patternOfOwn(settings.output, signature);
  const options = await runOptions(settings, terminal, output);
  if (settings.output) terminal.catchSignals();
  // Both sides stay in memory, so each collection costs more than in a check.
  await collectSooner(100);
  // The report has the notices.
  const comparison = await compareSources(old, now, {
    ...options,
    onNotice: undefined,
    ...(own && { ignore: [...ignore, own] }),
  });
  const { changes, failures, summary } = comparison;
  for (const { side, source, failure } of failures) output.remark(`Cannot read ${source} (${side} side): ${failure}`);
  const shown = quiet ? { ...comparison, changes: changes.filter(({ severity }) => severity === 'error') } : comparison;
  const standalone = output.sink !== terminal.out;
  const status =
    failures.length || !summary.compared
      ? EXIT.trouble
      : summary.errors || summary.warnings > maxWarnings
        ? EXIT.findings
        : EXIT.ok;
  if (!quiet || status !== EXIT.ok || standalone || format !== 'text')
    output.write(
      await COMPARISON_FORMATS[format](shown, {
        ...reportSettings(output.sink, settings, terminal),
        standalone,
        madeBy: provenanceOf(settings),
      }),
    );
  output.commit();
  if (standalone && (!quiet || status !== EXIT.ok))
    output.tell(verdictLine(comparison, reportSettings(terminal.err, settings, terminal)));
  if (summary.warnings > maxWarnings)
    output.remark(`${counted(summary.warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`);
  return status;
}

/** `sdo-validate compare`: says what changed between two versions of a site, and fails on a regression. */
export function compareCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  if (invocation.inputs.length !== 2)
    throw new OptionError(
      'compare takes two versions of a site, the old and the new. See sdo-validate compare --help.',
    );
  return Output.during(invocation, terminal, (output) => compare(invocation, terminal, output));
}
