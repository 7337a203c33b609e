import { generalPath, isAboutAValue } from '../model/fault.js';
import { foldMessages, type Fold } from '../model/fold.js';
import { groupBy } from '../model/group-by.js';
import { listOf, quote } from '../model/phrases.js';
import type { FeatureResult, Message } from '../model/report.js';
import { GRAVITY } from '../model/rule.js';
import { codeFrame } from './code-frame.js';
import { palette, type Palette } from './colours.js';
import { ALL_NOTES, isFoldedNote } from './notes.js';
import { atOrigins } from './origins.js';
import { printable } from './printable.js';
import { isMissingRecommendation, lacksOf, type Lack } from './recommendations.js';
import type { Reporter, ReportSettings } from './reporter.js';
import type { SourceFailure, SourceMessage } from './result.js';
import { closingLine } from './verdict.js';
import { counted, featureName, featureState, grouped, obstacles, pathAndBlock, place, ruleTag } from './wording.js';

export { closingLine };

const entry = (lines: string[]): string => `${lines.join('\n  ')}\n`;
const times = ({ length }: unknown[]): string => (length > 1 ? ` (${grouped(length)} times)` : '');

function heading(source: string, { location, severity, code }: Message, paint: Palette): string {
  return `${paint.strong(place(source, location))} ${paint[severity](severity)} ${code}`;
}

/** Where else a fault is, with each value that the first message does not show. */
function otherPlaces([first, ...others]: Fold): string[] {
  const places = others.flatMap(({ code, location, value }) => {
    const shown = isAboutAValue(code) && value !== first.value && value && !value.startsWith('_:');
    return location?.line ? `${location.line}:${location.column ?? 1}${shown ? ` ${quote(value)}` : ''}` : [];
  });
  return places.length ? [`also at ${listOf(places, 'and')}`] : [];
}

function finding(source: string, fold: Fold<SourceMessage>, paint: Palette): string {
  const [first] = fold;
  const where = [pathAndBlock(first), first.graph && `in graph ${first.graph}`].filter(Boolean).join(' ');
  const faint = (line: string): string => paint.faint(printable(line));
  return entry([
    heading(source, first, paint) + printable(ruleTag(first)) + times(fold),
    printable(first.message),
    ...(where ? [faint(where)] : []),
    ...codeFrame(first, paint),
    ...otherPlaces(fold).map(faint),
  ]);
}

function note(source: string, fold: Fold, paint: Palette): string {
  const [first] = fold;
  return `${heading(source, first, paint)}${printable(`${ruleTag(first)}${times(fold)}: ${first.message}`)}\n`;
}

function lack(source: string, { nodes, properties, rules }: Lack, paint: Palette): string {
  const [first] = nodes;
  const { pages }: SourceMessage = first;
  const node = nodes.length > 1 ? generalPath(first.path) : first.path;
  return entry([
    `${heading(source, first, paint)}${pages ? ` (${counted(pages, 'page')})` : times(nodes)}: ${printable(`${node} lacks ${properties.join(', ')}`)}`,
    ...(rules.length ? [paint.faint(printable(`[${rules.join(', ')}]`))] : []),
  ]);
}

/** A line for each profile, with the features that are eligible. */
function eligible(source: string, features: FeatureResult[], paint: Palette): string[] {
  return groupBy(features, ({ profile }) => profile).map((group) => {
    const names = groupBy(group, featureName).map((same) => same[0].feature + times(same));
    return `${paint.strong(source)} ${paint.good('eligible')} ${printable(`${group[0].profile}: ${names.join(', ')}`)}\n`;
  });
}

/** An entry for each feature, with what blocks it. Those that stand alike are one entry. */
function blocked(source: string, features: FeatureResult[], paint: Palette): string[] {
  return groupBy(features, (each) => `${featureName(each)} ${obstacles(each)}`).map((group) => {
    const [first] = group;
    const { retired, location, documentation } = first;
    const name = featureName(first).replace(/ \(retired\)$/, '');
    const title = `${paint[retired ? 'faint' : 'error'](featureState(first))} ${printable(name)}${times(group)}`;
    return entry([
      `${paint.strong(place(source, location))} ${title}`,
      ...obstacles(first).map(printable),
      ...(documentation && !retired ? [paint.faint(printable(documentation))] : []),
    ]);
  });
}

function eligibility(source: string, features: FeatureResult[], paint: Palette): string {
  const that = (state: string): FeatureResult[] => features.filter((each) => featureState(each) === state);
  return [
    ...eligible(source, that('eligible'), paint),
    ...blocked(source, [...that('retired'), ...that('not eligible')], paint),
  ].join('');
}

/** The gravest first. Of equals, a profile's advice belongs next to its features. */
const urgency = ([{ severity, code }]: Fold): number => 2 * GRAVITY[severity] + Number(code === 'profile-recommended');

/** A source that could not be read, for a report whose reader does not see standard error. */
export function failureEntry({ source, failure }: SourceFailure, { colour, standalone }: ReportSettings): string {
  const paint = palette(colour);
  if (!standalone) return '';
  return `${entry([`${paint.strong(printable(source))} ${paint.error('not checked')}`, printable(failure)])}\n`;
}

/** For each source its features, then a paragraph for each rule and path, errors first, then what a profile recommends, then the notes. */
export function textReporter(settings: ReportSettings): Reporter {
  const paint = palette(settings.colour);
  let hasFolded = false;
  return atOrigins({
    add({ source, finalUrl, url, line, indexable, template, messages, features = [] }) {
      const name = printable(source);
      const asTemplate = template && !settings.quiet ? `${paint.faint(`${name} was read as a template`)}\n` : '';
      if (!messages.length && !features.length) return asTemplate;
      // A message at its origin stands for many already, and has a count of its own.
      const own = messages.filter(({ pages }) => !pages);
      const folds = [
        ...foldMessages(own.filter((message) => !isMissingRecommendation(message) && !isFoldedNote(message))),
        ...messages.flatMap((each): Fold<SourceMessage>[] =>
          each.pages && !isMissingRecommendation(each) ? [[each]] : [],
        ),
      ];
      const notes = groupBy(own.filter(isFoldedNote), ({ rule }) => rule);
      hasFolded ||= notes.some(({ length }) => length > 1);
      folds.sort((a, b) => urgency(b) - urgency(a));
      const shown = settings.quiet ? features.filter((each) => featureState(each) === 'not eligible') : features;
      const lacks = groupBy(messages, ({ pages }) => String(pages)).flatMap((alike) => lacksOf(alike));
      const paragraphs = [
        eligibility(name, shown, paint) +
          (indexable === false && shown.length > 0 ? `${paint.strong(name)} ${paint.warning('not indexable')}\n` : ''),
        ...folds.map((fold) => finding(name, fold, paint)),
        lacks.map((each) => lack(name, each, paint)).join(''),
        notes.map((fold) => note(name, fold, paint)).join(''),
      ].filter(Boolean);
      if (!paragraphs.length) return '';
      const redirect = finalUrl ? `${paint.faint(`${name} leads to ${printable(finalUrl)}`)}\n` : '';
      const row = url ? `${paint.faint(`${name}:${line} is from ${printable(url)}`)}\n` : '';
      return `${redirect}${row}${asTemplate}${paragraphs.join('\n')}\n`;
    },
    fail: (failure) => failureEntry(failure, settings),
    end: (totals) => (hasFolded ? `${paint.faint(ALL_NOTES)}\n` : '') + closingLine(totals, settings),
  });
}
