import { isAbsolute, relative, sep } from 'node:path';
import { version } from '../../../package.json';
import { nearest } from '../../model/nearest.js';
import type { BatchOptions } from '../../node/batch-options.js';
import type { ReportSettings } from '../../report/reporter.js';
import type { SourceFailure, SourceResult } from '../../report/result.js';
import { counted } from '../../report/wording.js';
import { COMMANDS, type Settings } from '../arguments/settings.js';
import { statusOf } from '../exit-status.js';
import { batchOptions } from '../files/library-options.js';
import type { Output } from '../output.js';
import { usesColour, type Sink, type Terminal } from '../terminal.js';

/** Why a run fails that has neither a result nor a failure. */
export const NOTHING_CHECKED = 'Nothing was checked: every file is ignored or is not structured data.';

/** The library's options for a command that reads sources. */
export async function runOptions(settings: Settings, terminal: Terminal, output: Output): Promise<BatchOptions> {
  return {
    ...(await batchOptions(settings)),
    stdin: terminal.stdin,
    signal: terminal.signal,
    onFile: (path) => output.spare(path),
    onNotice(source, notice) {
      output.totals.addNotice(`${source}: ${notice}`);
      if (!settings.quiet) output.remark(`${source}: ${notice}`);
    },
  };
}

/** The settings of a report that goes to `sink`. */
export function reportSettings(sink: Sink, settings: Settings, terminal: Terminal): ReportSettings {
  const root = terminal.env.GITHUB_WORKSPACE || '.';
  function repositoryPath(source: string): string {
    const path = relative(root, source);
    return (path.startsWith(`..${sep}`) && isAbsolute(source) ? source : path).replaceAll(sep, '/');
  }
  return { colour: usesColour(sink, settings, terminal), quiet: Boolean(settings.quiet), version, repositoryPath };
}

/** Counts a result, and returns what is to be shown of it. */
export function tally(result: SourceResult, { quiet }: Settings, { totals }: Output): SourceResult {
  totals.add(result);
  return quiet ? { ...result, messages: result.messages.filter(({ severity }) => severity === 'error') } : result;
}

/** Counts and tells a failure. */
export function tellFailure({ source, failure, stopped }: SourceFailure, output: Output): void {
  output.totals.failures++;
  if (stopped) output.totals.stops.push(stopped);
  const meant = /^[a-z]+$/.test(source) && (source === 'help' ? '--help' : nearest(source, COMMANDS));
  output.remark(`Cannot read ${source}: ${failure}${meant && meant !== source ? ` Did you mean ${meant}?` : ''}`);
}

/** Says why a run fails where its findings do not show it, and returns its exit status. */
export function conclude({ maxWarnings = Infinity }: Settings, output: Output): number {
  const { sources, failures, warnings } = output.totals;
  if (!sources && !failures) output.remark(NOTHING_CHECKED);
  if (warnings > maxWarnings)
    output.remark(`${counted(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`);
  return statusOf(output.totals, maxWarnings);
}
