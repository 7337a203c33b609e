// A second reader of opening hours. It takes a text whole or not at all.
import { hourOf } from './moments.js';

const DAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const TO = String.raw`\s?(?:[-–—]|to)\s?`;
const CLOCK = String.raw`(\d\d?)(?::([0-5]\d)(?::00)?)?(?:\s?([ap])\.?m\.?)?`;
const TIMES = new RegExp(`^${CLOCK}${TO}${CLOCK}`, 'i');
const DAY_RANGE = /^([a-z]{2,9})[.:]?(?:(?:\s?[-–—]\s?| to )([a-z]{2,9})[.:]?)?/i;

function dayOf(word: string): string | undefined {
  if (word === 'PH') return word;
  const day = DAYS.find((name) => name.startsWith(word.toLowerCase()));
  return day && day.charAt(0).toUpperCase() + day.charAt(1);
}

function readDays([, first = '', last]: RegExpExecArray): string | undefined {
  const days = (last ? [first, last] : [first]).map(dayOf);
  return days.every(Boolean) ? days.join('-') : undefined;
}

function readTimes(match: RegExpExecArray): string | undefined {
  const ends = [match.slice(1, 4), match.slice(4, 7)] as [hour: string, minute?: string, half?: string][];
  const isTwelveHour = ends.every(([, , half]) => half);
  const isFullDay =
    ends.every(([, minute, half]) => minute && !half) &&
    (ends.every(([hour]) => hour.length === 2) ||
      // 9:00-17:00 shows its clock. 6:00-9:30 does not, nor does the end of 18:00-9:00.
      Number(ends[1]?.[0]) > 12);
  if (!isTwelveHour && !isFullDay) return undefined;
  const clocks = ends.map(([hour, minute = '00', half]) => {
    const ofDay = half ? hourOf(Number(hour), half) : Number(hour);
    return ofDay === undefined ? undefined : `${String(ofDay).padStart(2, '0')}:${minute}`;
  });
  return clocks.every(Boolean) ? clocks.join('-') : undefined;
}

/** The days and ranges of times that a text can only mean, in order, each in its standard form. */
export function readHours(text: string): string[] | undefined {
  if (text === '24/7') return ['Mo-Su'];
  const parts: string[] = [];
  for (let rest = text; (rest = rest.replace(/^[,;\s]+|^\.$/, ''));) {
    const times = TIMES.exec(rest);
    const match = times ?? DAY_RANGE.exec(rest);
    const part = match && (times ? readTimes(match) : readDays(match));
    if (!part) return undefined;
    parts.push(part);
    rest = rest.slice(match[0].length);
  }
  return parts;
}
