import type {
  ClassExplanation,
  ClassProperty,
  CodeExplanation,
  Explanation,
  FeatureExplanation,
  FeatureRequirements,
  FeatureSample,
  Requirements,
  RuleExplanation,
} from '../../explain/explanation.js';
import { listOf } from '../../model/phrases.js';
import type { Palette } from '../../report/colours.js';
import { printable } from '../../report/printable.js';

/** A longer label does not push the other rows to the right. */
const WIDEST_LABEL = 28;

type Row = [label: string, text: string];

/** A paragraph: a heading, lines that are never wrapped, and a table of two columns. Empty rows are left out. */
interface Section {
  heading?: string;
  prose?: string;
  lines?: string[];
  rows?: Row[];
}

const all = (names: string[]): string => names.join(', ');
const any = (names: string[]): string => listOf(names, 'or', Infinity);

function propertyRow({ name, takes, pending, supersededBy }: ClassProperty): Row {
  const state = supersededBy.length > 0 ? ` (superseded by ${any(supersededBy)})` : pending ? ' (pending)' : '';
  return [name, (any(takes) || 'any value') + state];
}

function featureSection(found: FeatureRequirements): Section {
  const { profile, feature, documentation, retired, within } = found;
  const rowsOf = ({ required, recommended }: Requirements, place = ''): Row[] => [
    [`Required${place}`, all(required)],
    [`Recommended${place}`, all(recommended)],
  ];
  return {
    heading: `${profile}: ${feature}${retired && !feature.includes('retired') ? ' (retired)' : ''}`,
    lines: documentation ? [documentation] : [],
    rows: [...rowsOf(found), ...Object.entries(within).flatMap(([path, inner]) => rowsOf(inner, ` in ${path}`))],
  };
}

function sampleSections(sample: FeatureSample | undefined): Section[] {
  if (!sample) return [];
  const { profile, feature, data } = sample;
  return [{ heading: `A sample for ${profile}: ${feature}`, lines: JSON.stringify(data, null, 2).split('\n') }];
}

function wholeFeatureSections(found: FeatureExplanation): Section[] {
  const { rows = [], ...section } = featureSection({ ...found, feature: found.name });
  return [
    { ...section, prose: found.description, rows: [['For', any(found.classes)], ...rows] },
    ...sampleSections(found.sample),
  ];
}

function classSections({ kind, name, properties, members, features, sample }: ClassExplanation): Section[] {
  if (kind === 'enumeration' && members.length > 0) return [{ heading: 'Members', lines: members }];
  const tables = [...new Set(properties.map(({ from }) => from))].map((owner) => ({
    heading: `Properties ${owner === name ? 'of' : 'from'} ${owner}`,
    rows: properties.filter(({ from }) => from === owner).map(propertyRow),
  }));
  return [...features.map(featureSection), ...sampleSections(sample), ...tables];
}

function findingSections(subject: CodeExplanation | RuleExplanation): Section[] {
  const { name, severity, description, example } = subject;
  const title = subject.kind === 'code' ? subject.title : `a rule of ${subject.code}`;
  const sections: Section[] = [{ heading: `${name} (${severity}): ${title}`, prose: description }];
  if (example) {
    const options = example.options ? `With the options ${JSON.stringify(example.options)}, this` : 'This';
    sections.push(
      { heading: `${options} gets it`, lines: example.wrong.split('\n') },
      { heading: 'This does not', lines: example.right.split('\n') },
    );
  }
  if (subject.kind === 'code' && subject.rules.length > 0)
    sections.push({ heading: 'Its rules', lines: subject.rules });
  return [...sections, { prose: `To change its level, use --rule ${name}=off, info, warning or error.` }];
}

function sectionsOf(term: Explanation): Section[] {
  if (term.kind === 'code' || term.kind === 'rule') return findingSections(term);
  if (term.kind === 'feature') return wholeFeatureSections(term);
  const rows: Row[] = [['Superseded by', any(term.supersededBy)]];
  if ('ancestors' in term) rows.push(['Kind of', all(term.ancestors)], ['More specific', all(term.children)]);
  if (term.kind === 'property')
    rows.push(
      ['Belongs to', all(term.belongsTo) || 'any class'],
      ['Takes', any(term.takes) || 'any value'],
      ['Members', all(term.members)],
    );
  else rows.push(['Member of', all(term.memberOf)], ['Value of', all(term.valueOf)]);
  rows.push(['Supersedes', all(term.supersedes)], ['See also', all(term.seeAlso)]);
  const heading = `${term.name} (${term.kind}${term.pending ? ', pending' : ''})`;
  const lines = term.documentation === term.name ? [] : [term.documentation ?? []].flat();
  return [
    { heading, prose: term.description, lines, rows },
    ...('ancestors' in term ? classSections(term) : sampleSections(term.sample)),
  ];
}

/** Breaks text at its spaces. A word that is too long gets a line of its own. */
function wrapped(text: string, width: number): string[] {
  return printable(text).match(new RegExp(`\\S.{0,${Math.max(width, 20) - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}

/** Wraps each paragraph. The lines of an item in a list stand under its text. */
function proseLines(prose: string, width: number): string[] {
  return prose
    .split('\n')
    .flatMap((line) =>
      line.startsWith('- ')
        ? wrapped(line.slice(2), width - 2).map((part, index) => (index ? '  ' : '- ') + part)
        : wrapped(line, width),
    );
}

function tableLines(given: Row[], width: number): string[] {
  const rows = given.filter(([, text]) => text);
  const column = Math.max(0, ...rows.map(([label]) => Math.min(label.length, WIDEST_LABEL))) + 2;
  return rows.flatMap(([label, text]) => {
    const [name, lines] = [printable(label), wrapped(text, width - column)];
    const isApart = name.length > column - 2;
    const rest = lines.map((line, index) => (index === 0 && !isApart ? name : '').padEnd(column) + line);
    return isApart ? [name, ...rest] : rest;
  });
}

/** An explanation for a terminal of some width. */
export function explanationText(explanation: Explanation, paint: Palette, width: number): string {
  const paragraphs = sectionsOf(explanation).map(({ heading, prose = '', lines = [], rows = [] }) => {
    const body = [...proseLines(prose, width - 2), ...lines.map(printable), ...tableLines(rows, width - 2)];
    return `${heading ? [paint.strong(printable(heading)), ...body].join('\n  ') : body.join('\n')}\n`;
  });
  return paragraphs.join('\n');
}
