import { palette, type Palette } from '../../report/colours.js';
import { printable } from '../../report/printable.js';
import type { ReportSettings } from '../../report/reporter.js';
import { grouped } from '../../report/wording.js';
import type { Change, Comparison } from '../comparison.js';
import { extent, headline, placeOf, toneOf, versionsOf } from './wording.js';

/** How many pages of a change are named. `json` and `html` have them all. */
const MOST_PAGES = { error: 20, warning: 20, info: 5 };
const WIDTH = 100;

function pageLines({ pages, severity }: Change): string[] {
  const shown = pages.slice(0, MOST_PAGES[severity]).map(printable);
  if (pages.length > shown.length) shown.push(`and ${grouped(pages.length - shown.length)} more`);
  const lines = ['Pages:'];
  for (const page of shown)
    lines.push((lines.at(-1) + page).length < WIDTH ? `${lines.pop()} ${page}` : `       ${page}`);
  return lines;
}

function changeText(change: Change, paint: Palette): string {
  const { severity, code, rule, message, example, pages } = change;
  const lines = [
    `${paint[severity](severity)} ${paint.faint(`${code} [${rule}]`)}`,
    paint.strong(printable(message)),
    `${pages.length > 1 ? 'For example' : 'At'} ${printable(placeOf(example))}`,
    ...versionsOf(example).map(([label, text]) => `  ${paint.faint(`${label}:`)} ${printable(text)}`),
    ...(pages.length > 1 ? pageLines(change).map(paint.faint) : []),
  ];
  return `${lines.join('\n  ')}\n\n`;
}

/** The verdict, as one line for a terminal. */
export const verdictLine = (comparison: Comparison, { colour }: ReportSettings): string =>
  `${palette(colour)[toneOf(comparison)](`${headline(comparison)}. ${extent(comparison)}`)}\n`;

/** A comparison for a terminal. In a file it also has what standard error would say. */
export function comparisonText(comparison: Comparison, settings: ReportSettings): string {
  const { changes, failures, notices } = comparison;
  const unread = failures.map(({ side, source, failure }) => `Cannot read ${source} (${side} side): ${failure}`);
  const remarks = [...(settings.standalone ? unread : []), ...notices].map((sentence) => `${printable(sentence)}\n`);
  const paint = palette(settings.colour);
  return [...changes.map((change) => changeText(change, paint)), ...remarks, verdictLine(comparison, settings)].join(
    '',
  );
}
