// ISO 8601 forms for dates and durations that can mean only one thing. The caller holds them against the standard.
import { fixClock } from './fix-text.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const pad = (number: string | number): string => String(number).padStart(2, '0');

function monthOf(name: string): number {
  return name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

type Day = [year: string | undefined, month: string | number | undefined, day: string | undefined];

/** Each way to write a day, with how to read what it captures. */
const DAY_FORMS: [RegExp, (parts: string[]) => Day | undefined][] = [
  [/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/, ([year, month, day]) => [year, month, day]],
  [/^([a-z]+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/i, ([month = '', day, year]) => [year, monthOf(month), day]],
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[ -](?:of )?([a-z]+)[.,]?[ -](\d{4})/i,
    ([day, month = '', year]) => [year, monthOf(month), day],
  ],
  [/^([a-z]+)[.,]? (\d{4})$/i, ([month = '', year]) => [year, monthOf(month), undefined]],
  [
    /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})/,
    ([first, second, year]) => {
      if (Number(first) > 12 || Number(first) === Number(second)) return [year, second, first];
      return Number(second) > 12 ? [year, first, second] : undefined;
    },
  ],
];

/** The offsets from UTC that clocks keep. */
const OFFSET = /^(?:\+(?:0\d|1[0-4]):(?:00|30|45)|-(?:0\d|1[0-2]):00|-0[239]:30)$/;

/** Whether what follows a time after a hyphen is the end of a range, and no zone. */
function endsRange(clock: string, time: string, offset: string): boolean {
  if (/:.*:/.test(clock)) return false;
  if (!/^-\d\d?:/.test(offset)) return /^-\d\d?$/.test(offset);
  return /m/i.test(clock) || /^-\d:/.test(offset) || offset.slice(1) > time;
}

/** A time with its zone. A zone's name other than UTC and GMT can stand for several, and gives no correction. */
export function fixTime(text: string): string | undefined {
  const [, clock = '', named, offset, remark] =
    /^(.*?)\s*(Z+|UTC|GMT)?\s*([+-]\d\d?(?::?\d\d)?)?( \(.*\))?$/i.exec(text.replace(/&#(?:43|x2b);/i, '+')) ?? [];
  const time = fixClock(clock);
  // JavaScript names the zone in brackets after its offset. Any other bracket may change the time.
  if (!time || (remark && (!offset || /\b[ap]\.?m\b/i.test(remark)))) return undefined;
  if (!offset) return named ? `${time}Z` : time;
  // +1 is a zone after UTC, and otherwise may be the next day.
  if (!named && offset.length < 3) return undefined;
  const [, sign, hours = '', minutes = '00'] = /^(.)(\d\d?)(?::?(\d\d))?$/.exec(offset) ?? [];
  const zone = `${sign}${pad(hours)}:${minutes}`;
  return OFFSET.test(zone) && (named || !endsRange(clock, time, offset)) ? time + zone : undefined;
}

/** A date, with its time if it has one. It never guesses between day and month. */
export function fixDate(text: string): string | undefined {
  const rest = text.replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, '').replace(/\s+/g, ' ');
  for (const [form, read] of DAY_FORMS) {
    const match = form.exec(rest);
    const [year, month, day] = (match && read(match.slice(1))) ?? [];
    if (!match || !month) continue;
    const date = `${year}-${pad(month)}${day ? `-${pad(day)}` : ''}`;
    const after = rest.slice(match[0].length).replace(/^(?:T|,? (?:at |- )?)/i, '');
    if (!after) return date;
    const time = fixTime(after.replace(/^(\d\d)([-.])(\d\d)\2(\d\d)(?!\d)/, '$1:$3:$4'));
    return time && `${date}T${time}`;
  }
  return undefined;
}

const UNITS: [designator: string, spelling: RegExp, inTime: boolean][] = [
  ['Y', /^(?:y|yrs?|years?)$/i, false],
  ['M', /^months?$/i, false],
  ['W', /^(?:w|wks?|weeks?)$/i, false],
  ['D', /^(?:d|days?)$/i, false],
  ['H', /^(?:h|hrs?|hours?)$/i, true],
  ['M', /^(?:m|mins?|minutes?)$/i, true],
  ['S', /^(?:s|secs?|seconds?)$/i, true],
];

/** A duration for one in words, on a clock with hours, or with its P, its T or a number left out. */
export function fixDuration(text: string): string | undefined {
  const clock = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(text);
  // A template that had no hours for PT{h}H{m}M leaves PTH30M.
  const filled = /^P[\d.TYMWDHS]+$/.test(text) ? text.replace(/(?<!\d)[YMWDHS]/g, '') : text;
  const words = clock ? `${clock[1]}h${clock[2]}m${clock[3]}s` : filled;
  // A lone M could be months after P or years, and before weeks or days.
  if (/^p[^th]*m$|y(?:(?:ea)?rs?)?\W*\d+\s?m$|\dm\W*\d+\s?[wd]/i.test(words)) return undefined;
  const amounts = new Map<number, number>();
  const left = words
    .replace(/^p?t?\s*/i, '')
    .replace(/(\d+(?:\.\d+)?)\s*([a-z]+)\.?(?:,|\s+and)?\s*/gi, (part, amount: string, unit: string) => {
      const index = UNITS.findIndex(([, spelling]) => spelling.test(unit.replace(/^dt$/i, 'd')));
      if (index < 0 || amounts.has(index)) return part;
      amounts.set(index, Number(amount));
      return '';
    });
  if (left || amounts.size === 0) return undefined;
  const parts = (time: boolean): string =>
    UNITS.map(([designator, , inTime], index) =>
      inTime === time && amounts.get(index) ? `${amounts.get(index)}${designator}` : '',
    ).join('');
  return parts(true) || !parts(false) ? `P${parts(false)}T${parts(true) || '0S'}` : `P${parts(false)}`;
}
