import type { KeptThing, KeptValue } from '../../model/kept-data.js';
import type { FeatureResult } from '../../model/report.js';
import type { FindingGroup } from '../groups.js';
import { printable } from '../printable.js';
import { isMissingRecommendation } from '../recommendations.js';
import { holdsNoData, type SourceFailure, type SourceMessage, type SourceResult } from '../result.js';
import { featureName, featureState, obstacles } from '../wording.js';
import type { FeatureRow, FindingRow, PageRow, Status, Text } from './data.js';

/** Past this many texts, the known ones are forgotten, so that memory has a bound. */
const MOST_TEXTS = 50_000;

/** How a page stands that could be read. */
export function statusOf(result: SourceResult): Status {
  if (holdsNoData(result)) return 'empty';
  if (!result.valid) return 'error';
  return result.messages.some(({ severity }) => severity === 'warning') ? 'warning' : 'valid';
}

const shownText = (text: string): string => printable(text.replace(/\s+/g, ' '));

function shownThing(thing: KeptThing): KeptThing {
  const shown = (value: KeptValue): KeptValue => (typeof value === 'string' ? shownText(value) : shownThing(value));
  return Object.fromEntries(
    Object.entries(thing).map(([key, values = []]) => [
      printable(key),
      typeof values === 'string' ? shownText(values) : values.map(shown),
    ]),
  );
}

/** The row of a page that could not be read. */
export const failureRow = ({ source, failure }: SourceFailure): PageRow => [
  printable(source),
  'failed',
  printable(failure),
  [],
  [],
  [],
];

/** Turns results into rows, in which a text that an earlier row had is a number. The script reads them in this order. */
export class Rows {
  private readonly numbers = new Map<string, number>();
  private count = 0;

  /** `groups` are those of the result's messages. */
  page(result: SourceResult, groups: FindingGroup[]): PageRow {
    const { source, line, url, graph = url, finalUrl = '', types, features = [], messages } = result;
    const row: PageRow = [
      printable(line ? `${source}:${line}${graph ? ` (${graph})` : ''}` : source),
      statusOf(result),
      printable(finalUrl),
      types.map((type) => this.text(type)),
      features.map((feature) => this.feature(feature)),
      messages.map((message, index) => this.finding(message, groups[index] as FindingGroup)),
    ];
    if (result.data?.length) row.push(result.data.map(shownThing));
    return row;
  }

  private feature(feature: FeatureResult): FeatureRow {
    return [
      this.text(featureName(feature)),
      this.text(featureState(feature)),
      feature.location?.line ?? 0,
      this.text(feature.documentation),
      ...obstacles(feature).map((sentence) => this.text(sentence)),
    ];
  }

  private finding(finding: SourceMessage, { id }: FindingGroup): FindingRow {
    const { location, message, path, suggestion } = finding;
    // The line on which a node starts says nothing about what it lacks.
    const excerpt = isMissingRecommendation(finding) ? undefined : finding.excerpt;
    const code = (text = ''): Text => this.text(text.replaceAll('\t', ' '));
    const row: FindingRow = [
      id,
      location?.line ?? 0,
      location?.column ?? 0,
      this.text(message),
      this.text(path),
      code(excerpt?.before),
      code(excerpt?.marked),
      code(excerpt?.after),
      suggestion === undefined ? null : this.text(suggestion),
    ];
    if (finding.block) row.push(excerpt?.line ?? row[1], this.text(finding.block));
    else if (excerpt?.line) row.push(excerpt.line);
    return row;
  }

  private text(text = ''): Text {
    const known = this.numbers.get(text);
    if (known !== undefined) return known;
    if (this.numbers.size >= MOST_TEXTS) this.numbers.clear();
    // A slice of a string keeps its whole document alive; a copy does not.
    this.numbers.set(structuredClone(text), this.count++);
    return printable(text);
  }
}
