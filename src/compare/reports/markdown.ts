import type { Severity } from '../../model/report.js';
import { code, madeBySection, prose, section } from '../../report/markdown-parts.js';
import type { ReportSettings } from '../../report/reporter.js';
import { counted, grouped } from '../../report/wording.js';
import type { Change, Comparison } from '../comparison.js';
import { extent, headline, placeOf, versionsOf } from './wording.js';

/** The characters that each level may take. With the other sections they stay under the 65,536 of a comment on GitHub. */
const SECTIONS: [severity: Severity, title: string, room: number][] = [
  ['error', 'Regressions', 25_000],
  ['warning', 'To look at', 12_000],
  ['info', 'Other changes', 12_000],
];
const ROOM_FOR_PAGES = 1500;
const LONGEST_MESSAGE = 500;

function pageList(pages: string[]): string {
  let left = ROOM_FOR_PAGES;
  const shown = pages
    .slice(0, 100)
    .map(code)
    .filter((page) => (left -= page.length + 2) >= 0);
  const rest = pages.length > shown.length ? ` and ${grouped(pages.length - shown.length)} more` : '';
  return `\n  <details><summary>${counted(pages.length, 'page')}</summary>\n\n  ${shown.join(', ')}${rest}\n\n  </details>`;
}

function changeItem({ message, rule, example, pages }: Change): string {
  const versions = versionsOf(example).map(([label, text]) => `${label} ${code(text)}`);
  const lines = [
    `**${prose(message.slice(0, LONGEST_MESSAGE))}** ${code(rule)}`,
    `${pages.length > 1 ? 'For example' : 'At'} ${code(placeOf(example))}${versions.length ? `: ${versions.join(', ')}` : ''}`,
  ];
  return lines.join('\\\n  ') + (pages.length > 1 ? pageList(pages) : '');
}

/** A comparison that fits into a comment on a pull request, or the summary of a job. */
export function comparisonMarkdown(comparison: Comparison, { version, madeBy }: ReportSettings): string {
  const { changes, failures, notices } = comparison;
  const unread = failures
    .slice(0, 100)
    .map(({ side, source, failure }) => `${code(source)} (${side} side): ${prose(failure)}`);
  const parts = [
    `<!-- sdo-validate ${version} -->\n`,
    `## Structured data: ${headline(comparison).replace(/^\w/, (first) => first.toLowerCase())}\n`,
    `From ${code(comparison.old.input)} to ${code(comparison.new.input)}. ${extent(comparison)}\n`,
    section('Not read', unread, undefined, failures.length),
    ...SECTIONS.map(([level, title, room]) =>
      section(title, changes.filter(({ severity }) => severity === level).map(changeItem), room),
    ),
    section('About this comparison', notices.map(prose)),
    madeBySection(madeBy ? [madeBy] : []),
  ];
  return parts.filter(Boolean).join('\n');
}
