import { withoutCredentials } from '../../node/http/urls.js';
import { formatFor } from '../../report/formats.js';
import type { Invocation } from '../arguments/settings.js';
import { patternOfOwn } from '../files/own-report.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { reportSettings } from './checking.js';
import { provenanceOf } from './provenance.js';

/**
 * Puts a failure in the place of an earlier report, for a run that could not start. That report may be a pass, which a
 * later step of the build would publish. Any other file stays as it is.
 */
export async function replaceStaleReport(invocation: Invocation, terminal: Terminal, failure: string): Promise<void> {
  const { inputs, settings } = invocation;
  const format = formatFor(settings);
  if (!settings.output || !format.signature || !patternOfOwn(settings.output, format.signature)) return;
  await Output.during(invocation, terminal, async (output) => {
    const reporter = await format.create({ ...reportSettings(output.sink, settings, terminal), standalone: true });
    const source = inputs.map(withoutCredentials).join(' ');
    const madeBy = provenanceOf(settings);
    output.totals.failures++;
    output.totals.addRun(madeBy);
    output.write((reporter.start?.() ?? '') + reporter.fail({ source, failure }, madeBy) + reporter.end(output.totals));
    output.commit();
  });
}
