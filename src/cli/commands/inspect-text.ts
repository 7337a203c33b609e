import type { PropertyValue, Thing } from '../../inspect/inspection.js';
import { partsOf } from '../../inspect/parts.js';
import { shorten } from '../../model/phrases.js';
import type { Message } from '../../model/report.js';
import { palette, type Palette } from '../../report/colours.js';
import { printable } from '../../report/printable.js';
import type { Reporter, ReportSettings } from '../../report/reporter.js';
import type { SourceResult } from '../../report/result.js';
import { closingLine, failureEntry } from '../../report/text.js';
import { featureName, featureState, ruleTag } from '../../report/wording.js';

/** A longer value is cut. */
const LONGEST = 100;

/** A line of the tree, and the line of the source that it stands for. */
type Line = [source: number | undefined, text: string];

const isBlank = (id: string): boolean => id.startsWith('_:');
const indented = (lines: Line[]): Line[] => lines.map(([source, text]) => [source, `  ${text}`]);
const clipped = (text: string): string =>
  printable(text.length > LONGEST ? `${text.slice(0, LONGEST - 1).replace(/[\ud800-\udbff]$/, '')}…` : text);

function findingLines(messages: Message[], paint: Palette, withPlace = false): Line[] {
  return messages.map(({ severity, code, rule, message, suggestion, location }) => {
    const advice = suggestion === undefined ? '' : ` Suggestion: ${suggestion}`;
    return [
      withPlace ? location?.line : undefined,
      `${paint[severity](severity)} ${code}${printable(ruleTag({ code, rule }))}: ${printable(message + advice)}`,
    ];
  });
}

function heading({ types, id, graph }: Thing, paint: Palette): string {
  const names = [!isBlank(id) && `<${clipped(id)}>`, graph && `in graph ${clipped(graph)}`].filter(Boolean);
  return [paint.strong(printable(types.join(', ')) || '(untyped)'), ...names].join(' ');
}

function valueText({ value, datatype, language, thing, see }: PropertyValue, paint: Palette): string {
  if (thing) return heading(thing, paint);
  if (datatype)
    return /#(?:integer|decimal|double|boolean)$/.test(datatype)
      ? clipped(value)
      : `"${clipped(value)}"${language ? `@${printable(language)}` : ''}`;
  const id = isBlank(value) ? undefined : `<${clipped(value)}>`;
  if (!see) return id ?? '(empty)';
  const label = [see.types.join(', '), see.name && `"${shorten(see.name)}"`].filter(Boolean).join(' ');
  return ['see', printable(label), id].filter(Boolean).join(' ');
}

/** The lines under the heading of a thing. */
function bodyOf({ values, messages }: Thing, paint: Palette): Line[] {
  const rows = values.flatMap((value): Line[] => [
    [value.location?.line, `${printable(value.property)}: ${valueText(value, paint)}`],
    ...indented(findingLines(value.messages, paint)),
    ...(value.thing ? bodyOf(value.thing, paint) : []),
  ]);
  return indented([...findingLines(messages, paint), ...rows]);
}

function treeOf(result: SourceResult & { things?: Thing[] }, paint: Palette): string {
  const { source, things = [], messages, features = [] } = result;
  const placed = new Set(partsOf(things).flatMap((part) => part.messages));
  const lines: Line[] = [
    ...findingLines(
      messages.filter((message) => !placed.has(message)),
      paint,
      true,
    ),
    ...things.flatMap((thing): Line[] => [[thing.location?.line, heading(thing, paint)], ...bodyOf(thing, paint)]),
    ...features.map((feature): Line => [
      feature.location?.line,
      `${paint[feature.eligible ? 'good' : 'error'](featureState(feature))} ${printable(featureName(feature))}`,
    ]),
  ];
  const width = String(lines.reduce((most, [line = 0]) => Math.max(most, line), 0)).length + 2;
  const body = lines.map(([line, text]) => `${paint.faint(String(line ?? '').padStart(width))}  ${text}\n`);
  return `${paint.strong(printable(source))}\n${body.join('')}\n`;
}

/** A tree for each source, with the number of the source's line beside each value; then the verdict. */
export function treeReporter(settings: ReportSettings): Reporter {
  const paint = palette(settings.colour);
  return {
    add: (result) => treeOf(result, paint),
    fail: (failure) => failureEntry(failure, settings),
    end: (totals) => closingLine(totals, settings),
  };
}
