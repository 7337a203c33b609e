import { palette } from './colours.js';
import { printable } from './printable.js';
import type { ReportSettings } from './reporter.js';
import type { Totals } from './totals.js';
import { counted, grouped, stopInWords, tallyInWords } from './wording.js';

/** What was found, and in how much. A run that had no data to check is never said to have no errors. */
function findings({ errors, warnings, infos, sources, faultySources, emptySources, statements }: Totals): string {
  const hasData = emptySources < sources;
  if (!hasData && !faultySources) return 'Nothing was checked.';
  const found = [
    errors ? counted(errors, 'error') : hasData && 'No errors',
    warnings && counted(warnings, 'warning'),
    infos && counted(infos, 'note'),
  ];
  const share = faultySources && faultySources < sources ? `${grouped(faultySources)} of ` : '';
  return `${found.filter(Boolean).join(', ')} in ${share}${counted(sources, 'source')} (${counted(statements, 'statement')} checked).`;
}

function fixable({ fixable: { safe, unsafe } }: Totals): string {
  if (!safe) return unsafe ? `${counted(unsafe, 'finding')} can be fixed with --fix --unsafe-fixes.` : '';
  const more = unsafe ? `, and ${grouped(unsafe)} more with --unsafe-fixes` : '';
  return `${counted(safe, 'finding')} can be fixed with --fix${more}.`;
}

/** How a run went, in a few sentences. */
export function verdict(totals: Totals): string {
  const { fixed, emptySources, unindexableSources: unindexable, accepted, failures, interrupted } = totals;
  const sentences = [
    fixed.findings && `Fixed ${counted(fixed.findings, 'finding')} in ${counted(fixed.sources, 'file')}.`,
    findings(totals),
    emptySources && `${counted(emptySources, 'source')} held no data.`,
    totals.templates &&
      `${counted(totals.templates, 'source')} ${totals.templates > 1 ? 'were read as templates' : 'was read as a template'}; check the built pages too.`,
    unindexable &&
      `${counted(unindexable, 'source')} with features ${unindexable > 1 ? 'are' : 'is'} not indexable (noindex, or a canonical link to another page).`,
    accepted && `The baseline accepts ${counted(accepted, 'finding')}.`,
    failures && `${counted(failures, 'source')} could not be read.`,
    ...totals.stops.map(stopInWords),
    interrupted && 'The run was interrupted.',
    fixable(totals),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The worst that a run has to tell. */
export function toneOf(totals: Totals): 'error' | 'warning' | 'good' {
  if (totals.errors || totals.failures || !totals.sources) return 'error';
  const isPartial = totals.interrupted || totals.stops.length;
  return totals.warnings || isPartial || totals.emptySources === totals.sources ? 'warning' : 'good';
}

/** The verdict as the last line of a report. It is left out where standard error has said all, or there is nothing to say. */
export function closingLine(totals: Totals, { colour, quiet, standalone }: ReportSettings): string {
  const hasFailed = totals.errors || (standalone && (totals.failures || !totals.sources));
  if (!hasFailed && !totals.stops.length && (quiet || !totals.sources)) return '';
  return `${palette(colour)[toneOf(totals)](verdict(totals))}\n`;
}

/** For each feature that a run found, a line that says how often it is eligible. */
export function featureTallies(totals: Totals): string {
  const lines = totals.rankedFeatures().map(([name, tally]) => `${printable(name)}: ${tallyInWords(tally)}\n`);
  return lines.join('');
}
