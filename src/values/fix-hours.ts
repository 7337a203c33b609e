import { fixClock } from './fix-text.js';

const CLOCK = String.raw`\d{1,2}(?::\d\d){0,2}(?:\s?[ap]\.?m\.?)?`;
const RANGE = new RegExp(`(${CLOCK})-(${CLOCK})`, 'gi');

const halfOf = (clock: string): string | undefined => /[ap](?=\.?m)/i.exec(clock)?.[0].toLowerCase();
const isFullDay = (clock: string): boolean => /^(?:0\d|1[3-9]|2\d):/.test(clock);
const minutesOf = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));

/** The times that one end of a range can mean. Beside an end with am or pm, one without is on the 12-hour clock too. */
function readingsOf(clock: string, other: string): string[] {
  const isOpen = !halfOf(clock) && halfOf(other) && !isFullDay(clock);
  return (isOpen ? [`${clock}am`, `${clock}pm`] : [clock]).flatMap((each) => fixClock(each)?.slice(0, 5) ?? []);
}

/** Of the readings of a range, the shortest: 6-9pm is an evening, and 9-5pm a day. */
function fixRange(range: string, start: string, end: string): string {
  // 9:00-5:00 may end in the afternoon or at night.
  if (!halfOf(range) && /^[1-9]:/.test(end) && parseInt(end) <= parseInt(start) && !/^(?:1[3-9]|2\d)/.test(start))
    return range;
  const lengthOf = ([from = '', to = '']: string[]): number => (minutesOf(to) - minutesOf(from) + 1439) % 1440;
  const readings = readingsOf(start, end).flatMap((from) => readingsOf(end, start).map((to) => [from, to]));
  return readings.sort((a, b) => lengthOf(a) - lengthOf(b))[0]?.join('-') ?? range;
}

/** Opening hours with two-letter days and 24-hour times. The caller holds them against the standard. */
export function fixOpeningHours(text: string): string {
  if (text === '24/7') return 'Mo-Su';
  return text
    .replace(
      /\b(mo|tu|we|th|fr|sa|su)(?:n|nday|es?|esday|d|dnesday|u|urs?|ursday|i|iday|t|turday)?\b[.:]?/gi,
      (_, day: string) => day.charAt(0).toUpperCase() + day.charAt(1).toLowerCase(),
    )
    .replace(/\s?(?:[-–—]|\bto\b)\s?/g, '-')
    .replace(RANGE, fixRange)
    .replace(/^[,;\s]+|[,;.\s]+$/g, '');
}
