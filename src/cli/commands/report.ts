import { storedOutcomes } from '../../node/inputs/stored-results.js';
import { formatFor } from '../../report/formats.js';
import type { Invocation } from '../arguments/settings.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { conclude } from './checking.js';
import { Reporting } from './reporting.js';

/** `sdo-validate report`: makes any report from stored results, with the exit status of their run. */
export function reportCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { inputs, settings } = invocation;
  return Output.during(invocation, terminal, async (output) => {
    const reporting = await Reporting.open(formatFor(settings), invocation, terminal, output);
    const { stdin, signal } = terminal;
    await reporting.write(storedOutcomes(inputs, { stdin, signal, onFile: (path) => output.spare(path) }));
    reporting.commit();
    return conclude(settings, output);
  });
}
