import type { Thing } from '../../inspect/inspection.js';
import { partsOf } from '../../inspect/parts.js';
import { OptionError } from '../../model/options.js';
import { checkBatchOptions } from '../../node/batch-options.js';
import { createExecutor } from '../../node/work/executor.js';
import { outcomesOf } from '../../node/work/outcomes.js';
import { jsonLinesReporter, jsonReporter } from '../../report/json.js';
import type { SourceResult } from '../../report/result.js';
import type { Invocation } from '../arguments/settings.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { conclude, reportSettings, runOptions, tally, tellFailure } from './checking.js';
import { treeReporter } from './inspect-text.js';
import { provenanceOf } from './provenance.js';

const REPORTERS = { text: treeReporter, json: jsonReporter, jsonl: jsonLinesReporter };

function keepErrors({ things = [] }: SourceResult & { things?: Thing[] }): void {
  for (const part of partsOf(things)) part.messages = part.messages.filter(({ severity }) => severity === 'error');
}

async function inspect({ inputs, settings }: Invocation, terminal: Terminal, output: Output): Promise<number> {
  const options = await runOptions(settings, terminal, output);
  checkBatchOptions(inputs, options);
  const executor = await createExecutor(options, 'inspect');
  const format = (settings.format ?? 'text') as keyof typeof REPORTERS;
  const reporter = REPORTERS[format](reportSettings(output.sink, settings, terminal));
  const madeBy = provenanceOf(settings);
  output.totals.addRun(madeBy);
  output.write(reporter.start?.() ?? '');
  for await (const outcome of outcomesOf(inputs, options, executor)) {
    if ('failure' in outcome) tellFailure(outcome, output);
    else if (settings.quiet) keepErrors(outcome);
    output.write(
      'failure' in outcome ? reporter.fail(outcome, madeBy) : reporter.add(tally(outcome, settings, output), madeBy),
    );
  }
  output.write(reporter.end(output.totals));
  if (output.totals.sources) output.commit();
  return conclude(settings, output);
}

/** `sdo-validate inspect`: writes the things that the inputs describe, with the findings in place. */
export function inspectCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { format, type, output: path = '' } = invocation.settings;
  const isSheet = format ? format === 'csv' : type !== undefined || /\.csv$/i.test(path);
  if (type !== undefined && !isSheet)
    throw new OptionError('--type chooses the rows of a sheet, so it needs --format csv.');
  return Output.during(invocation, terminal, async (output) =>
    (isSheet ? (await import('./inspect-csv.js')).inspectAsSheet : inspect)(invocation, terminal, output),
  );
}
