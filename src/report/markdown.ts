// https://github.github.com/gfm/
import { FindingGroups, type FindingGroup, type Lacking } from './groups.js';
import { printable } from './printable.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { isUrl } from './result.js';
import type { Totals } from './totals.js';
import { verdict } from './verdict.js';
import { grouped, place, ruleTag, spread, tallyInWords } from './wording.js';

/** The characters that the faults may take, and each other section. GitHub takes 65,536 in a comment. */
const ROOM = { faults: 30_000, other: 5000 };
const LONGEST_CODE = 300;
/** Text in quotation marks is escaped as one word. */
const WORD = /(?:"(?:[^"\\]|\\.)*"|\S)+/g;
const PLAIN_WORD = /^\(?(?:schema\.org|[\d,]+|-{0,2}\p{L}[\p{L}\d]*(?:['-]\p{L}+)*)[.,;:)]*$/u;

/** Only in a code span is text safe from becoming markup, a link, an emoji or a mention of a user. */
function code(text: string): string {
  const shown = printable(text.length > LONGEST_CODE ? `${text.slice(0, LONGEST_CODE)}…` : text);
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 || !shown ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

/** A sentence that may hold users' text: all but its plain words are code. */
function prose(sentence: string): string {
  return sentence
    .replace(/\s/g, ' ')
    .trim()
    .replace(WORD, (word) => (PLAIN_WORD.test(word) ? word : word.replace(/^.+?(?=[.,;:]?$)/, code)));
}

/** A list under a title, cut to its room. `count` includes the items that were not kept. */
function section(title: string, items: string[], room = ROOM.other, count = items.length): string {
  let left = room;
  const shown = items.filter((item) => (left -= item.length + 3) >= 0);
  const rest = count > shown.length ? `\nAnd ${grouped(count - shown.length)} more.\n` : '';
  return count ? `### ${title}\n\n${shown.map((item) => `- ${item}\n`).join('')}${rest}` : '';
}

const placeOf = ({ source, example }: FindingGroup, { repositoryPath }: ReportSettings): string =>
  code(place(isUrl(source) ? source : repositoryPath(source), example.location));

function groupItem(group: FindingGroup, settings: ReportSettings): string {
  const { findings, title, example } = group;
  const { severity, message, excerpt, suggestion } = example;
  const where = placeOf(group, settings);
  const line = excerpt && (excerpt.before + excerpt.marked + excerpt.after).trim();
  const lines = [
    `**${spread(group)}: ${severity}** ${code(example.code + ruleTag(example))}${title && ` at ${code(title)}`}`,
    prose(message),
    `${findings > 1 ? 'First at' : 'At'} ${where}${line ? `: ${code(line)}` : ''}`,
    ...(suggestion === undefined ? [] : [`Suggestion: ${code(suggestion)}`]),
  ];
  return lines.join('\\\n  ');
}

function noteItem(group: FindingGroup, settings: ReportSettings): string {
  const { example } = group;
  return `${spread(group)}: ${code(example.code + ruleTag(example))} ${prose(example.message)} (${placeOf(group, settings)})`;
}

function lackItem({ node, properties }: Lacking): string {
  const counts = properties.map(
    ({ name, rule, sources }) => `${code(name + ruleTag({ code: 'profile-recommended', rule }))} (${grouped(sources)})`,
  );
  return `${code(node)}: ${counts.join(', ')}`;
}

const featureItems = (totals: Totals): string[] =>
  totals.rankedFeatures().map(([name, tally]) => `**${tallyInWords(tally)}:** ${prose(name)}`);

/** A summary that fits into a comment on a pull request, or the summary of a job. */
export function markdownReporter(settings: ReportSettings): Reporter {
  const all = new FindingGroups();
  const failures: string[] = [];
  let failureCount = 0;
  let isRendered = false;
  return {
    add(result) {
      all.add(result);
      isRendered ||= Boolean(result.rendered);
      return '';
    },
    fail({ source, failure }) {
      if (failureCount++ < 100) failures.push(`${code(source)}: ${prose(failure)}`);
      return '';
    },
    end(totals) {
      const { groups, lacking, notes } = all.parted();
      const parts = [
        `<!-- sdo-validate ${settings.version} -->\n`,
        '## Structured data\n',
        `${verdict(totals)}${isRendered ? ' Lines and columns count in the rendered text.' : ''}\n`,
        section('Not checked', failures, ROOM.other, failureCount),
        section('Eligibility', featureItems(totals)),
        section(
          'Faults',
          groups.map((group) => groupItem(group, settings)),
          ROOM.faults,
        ),
        section('Recommended properties, and how many sources lack each', lacking.map(lackItem)),
        section(
          'Notes',
          notes.map((group) => noteItem(group, settings)),
        ),
        section('About this run', totals.notices.map(prose)),
      ];
      return parts.filter(Boolean).join('\n');
    },
  };
}
