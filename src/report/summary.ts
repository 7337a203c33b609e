import { Blockers } from './blockers.js';
import { codeFrame } from './code-frame.js';
import { palette, type Palette } from './colours.js';
import { FindingGroups, originsOf, type FindingGroup, type Lacking } from './groups.js';
import { ALL_NOTES } from './notes.js';
import { printable } from './printable.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { failureEntry } from './text.js';
import type { Totals } from './totals.js';
import { closingLine } from './verdict.js';
import { counted, grouped, place, ruleTag, spread, tallyInWords } from './wording.js';

function row(group: FindingGroup, paint: Palette): string {
  const { findings, title, source, example } = group;
  const { severity, code, location, message, block } = example;
  const lines = [
    `${paint.strong(`${spread(group)}:`)} ${paint[severity](severity)} ${code}${printable(`${ruleTag(example)} ${title}`)}`.trimEnd(),
    printable(message),
    paint.faint(
      `${findings > 1 ? 'first at' : 'at'} ${place(printable(source), location)}${block ? printable(` in script "${block}"`) : ''}`,
    ),
    ...codeFrame(example, paint),
    ...originsOf(group).map(
      ({ origin, pages }) => `written in ${place(printable(origin.file), origin.location)} (${counted(pages, 'page')})`,
    ),
  ];
  return `${lines.join('\n  ')}\n`;
}

function noteLines(notes: FindingGroup[], paint: Palette): string {
  const lines = notes.map((group) => {
    const { source, example } = group;
    const said = printable(`${ruleTag(example)} ${place(source, example.location)}: ${example.message}`);
    return `${paint.strong(`${spread(group)}:`)} ${paint.info('info')} ${example.code}${said}\n`;
  });
  return lines.join('') + (notes.some(({ findings }) => findings > 1) ? `${paint.faint(ALL_NOTES)}\n` : '');
}

function recommendations(lacking: Lacking[], paint: Palette): string {
  const lines = lacking.map(({ node, properties }) => {
    const counts = properties.map(
      ({ name, rule, sources }) => `${name} (${grouped(sources)})${ruleTag({ code: 'profile-recommended', rule })}`,
    );
    return `  ${printable(`${node}: ${counts.join(', ')}`)}\n`;
  });
  return lines.length
    ? `${paint.strong('Recommended properties, and how many sources lack each:')}\n${lines.join('')}`
    : '';
}

function eligibility(totals: Totals, blockers: Blockers): string {
  const lines = totals
    .rankedFeatures()
    .flatMap(([name, tally]) => [
      `${name}: ${tallyInWords(tally)}`,
      ...blockers.of(name).map(([cause, count]) => `  ${cause} (${grouped(count)})`),
    ]);
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** How often each feature is eligible and what blocks it, then one row for each fault, errors first, then the verdict. */
export function summaryOf(all: FindingGroups, blockers: Blockers, totals: Totals, settings: ReportSettings): string {
  const paint = palette(settings.colour);
  const { groups, lacking, notes } = all.parted();
  const paragraphs = [
    settings.quiet ? '' : eligibility(totals, blockers),
    ...groups.map((group) => row(group, paint)),
    recommendations(lacking, paint),
    noteLines(notes, paint),
  ];
  return paragraphs.map((text) => text && `${text}\n`).join('') + closingLine(totals, settings);
}

/** A report of the faults across all sources. */
export function summaryReporter(settings: ReportSettings): Reporter {
  const [all, blockers] = [new FindingGroups(), new Blockers()];
  return {
    add(result) {
      all.add(result);
      blockers.add(result);
      return '';
    },
    fail: (failure) => failureEntry(failure, settings),
    end: (totals) => summaryOf(all, blockers, totals, settings),
  };
}
