import { FindingGroups, originsOf, type FindingGroup, type Lacking } from './groups.js';
import { code, madeBySection, prose, section } from './markdown-parts.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { isUrl } from './result.js';
import type { Totals } from './totals.js';
import { verdict } from './verdict.js';
import { grouped, place, ruleTag, spread, tallyInWords } from './wording.js';

/** The characters that the faults may take, and each other section. GitHub takes 65,536 in a comment. */
const ROOM = { faults: 30_000, other: 5000 };

const placeOf = ({ source, example }: FindingGroup, { repositoryPath }: ReportSettings): string =>
  code(place(isUrl(source) ? source : repositoryPath(source), example.location));

function groupItem(group: FindingGroup, settings: ReportSettings): string {
  const { findings, title, example } = group;
  const { severity, message, excerpt, suggestion, block } = example;
  const where = placeOf(group, settings);
  const line = excerpt && (excerpt.before + excerpt.marked + excerpt.after).trim();
  const lines = [
    `**${spread(group)}: ${severity}** ${code(example.code + ruleTag(example))}${title && ` at ${code(title)}`}`,
    prose(message),
    `${findings > 1 ? 'First at' : 'At'} ${where}${block ? ` in script ${code(block)}` : ''}${line ? `: ${code(line)}` : ''}`,
    ...originsOf(group).map(
      ({ origin }) => `Written in ${code(place(settings.repositoryPath(origin.file), origin.location))}`,
    ),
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
        madeBySection(totals.madeBy),
      ];
      return parts.filter(Boolean).join('\n');
    },
  };
}
