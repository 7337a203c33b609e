import { counted, grouped, place } from '../../report/wording.js';
import type { ChangeExample, Comparison } from '../comparison.js';

/** Why two sides that were read cannot pass. */
export const NOTHING_IN_COMMON = 'The two sides have no page in common.';

/** How a comparison went, in a few words. */
export function headline({ summary: { compared, errors, warnings }, changes, failures }: Comparison): string {
  const regressions = changes.filter(({ severity }) => severity === 'error').length;
  if (!compared) return failures.length ? 'Nothing was compared' : NOTHING_IN_COMMON.slice(0, -1);
  if (errors) return counted(regressions, 'regression');
  if (failures.length) return 'The comparison is not complete';
  if (warnings)
    return `No regressions, but ${counted(changes.filter(({ severity }) => severity === 'warning').length, 'change')} to look at`;
  return changes.length ? 'No regressions' : 'No changes';
}

/** How much was compared. */
export function extent({ summary: { compared, changed }, failures, old, new: now }: Comparison): string {
  const unread = failures.length ? ` ${counted(failures.length, 'source')} could not be read.` : '';
  if (compared) return `${grouped(changed)} of ${counted(compared, 'page')} in common changed.${unread}`;
  return `The old side has ${counted(old.pages, 'page')}, and the new one ${grouped(now.pages)}. Pages are matched by their paths.${unread}`;
}

/** The worst that a comparison has to tell. */
export const toneOf = ({ valid, summary }: Comparison): 'error' | 'warning' | 'good' =>
  valid ? (summary.warnings ? 'warning' : 'good') : 'error';

/** Where the example of a change is. */
export const placeOf = ({ source, location }: ChangeExample): string => place(source, location);

/** What an example had and has, each with its label. */
export const versionsOf = (example: ChangeExample): [label: string, text: string][] =>
  [['was', example.old] as const, ['now', example.new] as const].flatMap(([label, text]) =>
    text ? [[label, text]] : [],
  );
