// The total time of a recipe or a guide, against a time that the page labels as the total.
import { subjectOf } from '../../../mapper/sentences.js';
import { quote } from '../../../model/phrases.js';
import { secondsOf } from '../../../values/instants.js';
import { finderOf, LETTER, patternOf } from '../shown/languages.js';
import { elementsAround, isAside, isHidden, lineAround, vicinityOf } from '../shown/places.js';
import { textsOf, type PageCheck } from './check.js';

const LABEL = finderOf('totalTime', 'g');
/** A number of a unit. Plugins write the unit twice, once for screen readers. */
const part = (unit: 'days' | 'hours' | 'minutes'): string =>
  String.raw`(?:(\d{1,4}(?:[.,]\d\d?)?)(?:\s?${patternOf(unit)}){1,2}(?!${LETTER})\.?(?:,|\s(?:and|und|et|en|[ey&]))?\s?)?`;
/** The last group is the minutes of `1 h 30`. */
const DURATION = String.raw`(?=\d)${part('days')}${part('hours')}${part('minutes')}(?:(?<=h ?)([0-5]\d)(?!\d))?`;
const LABELLED = new RegExp(String.raw`^[\s:：]*(?:(?:about|approx|ca|env)\.?\s)?(${DURATION})`, 'i');
const ANYWHERE = new RegExp(String.raw`(?<![\d.,])(${DURATION})`, 'gi');
/** What makes a time a part of more: a range, a fraction, or time to rest. */
const GOES_ON = /^ ?(?:[-–+(\d½¼¾]|to\s|plus\s|bis\s|a (?:half|quarter)|active)/i;
/** How far around a label its time may stand, as in a table with the labels in one row. */
const REACH = 100;

function minutesOf({ 2: days, 3: hours, 4: minutes, 5: bare }: RegExpExecArray): number {
  const count = (text = '0'): number => Number(text.replace(',', '.'));
  return 1440 * count(days) + 60 * count(hours) + count(minutes ?? bare);
}

export const totalTimeDiffers: PageCheck = ({ node }, view) => {
  const [edge, other] = textsOf(node, 'totalTime');
  const stated = edge && !other ? (secondsOf(edge.value.value.trim()) ?? 0) / 60 : 0;
  if (!edge || !stated) return undefined;
  const { content } = view;
  const agrees = (match: RegExpExecArray): boolean => Math.abs(minutesOf(match) - stated) <= Math.max(1, stated / 20);
  let rival: { index: number; text: string } | undefined;
  for (const { index, 0: label } of content.matchAll(LABEL)) {
    const end = index + label.length;
    const after = content.slice(end, end + REACH);
    const time = LABELLED.exec(after);
    if (time && agrees(time)) return undefined;
    // With a colon, the label has its time after it. Without, it may be under its time, or head a column.
    const around = /^\s?[:：]/.test(after) && time?.[1] ? '' : content.slice(Math.max(0, index - REACH), end + REACH);
    if ([...around.matchAll(ANYWHERE)].some(agrees)) return undefined;
    if (!time?.[1] || (!time[0].endsWith('\n') && GOES_ON.test(after.slice(time[0].length)))) continue;
    if (rival) continue;
    // "The dough is ready in 20 minutes" is a step, and a teaser has the time of another recipe.
    const isInSentence = /^(?!.*time)\p{Ll}/u.test(label) && /\p{L} $/u.test(lineAround(index, end, view).before);
    const elements = elementsAround(index, view, vicinityOf(node, view)?.heading);
    if (isInSentence || elements.some((each) => isHidden(each) || isAside(each))) continue;
    rival = { index, text: (label + time[0]).replace(/\s+/g, ' ').replace(/[\s,.]+$/, '') };
  }
  if (!rival) return undefined;
  const says = `${quote(rival.text)} ${view.onLine(view.offsetOf(rival.index))}`;
  return { edge, message: `${subjectOf(edge.predicate, edge.value)} does not fit the page, which says ${says}.` };
};
