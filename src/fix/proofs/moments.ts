// A second reader of dates and times, which shares nothing with the one that suggests. It takes a text whole or not at all.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/** The place of a name in a list, from 0, for the whole name or at least three letters of it. */
const placeOf = (names: string[], word = ''): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word.toLowerCase()));

const two = (number: number | string): string => String(number).padStart(2, '0');

const ORDINAL = '(?:st|nd|rd|th)';
const DAYS = [
  String.raw`(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)`,
  String.raw`(?<name>[a-z]+)\.? (?<day>\d\d?)${ORDINAL}?,? (?<year>\d{4})`,
  String.raw`(?<day>\d\d?)(?:${ORDINAL}|\.)?[ -](?:of )?(?<name>[a-z]+)[.,]?[ -](?<year>\d{4})`,
  String.raw`(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>(?<year>\d{4})`,
  String.raw`(?<name>[a-z]+)[.,]? (?<year>\d{4})$`,
].map((day) => new RegExp(String.raw`^(?:(?<weekday>[a-z]+)\.?,? )??${day}(?:(?:T|,? (?:at |- )?)(?<time>.+))?$`, 'i'));

const TIME =
  /^(?<hour>\d\d?)(?::(?<minute>[0-5]\d)(?<second>:[0-5]\d(?:\.\d+)?)?)?(?: ?(?<half>[ap])\.?m\.?)?(?: ?(?<utc>Z+|UTC|GMT))?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?:(?<colon>:?)(?<minutes>00|30|45))?)?$/i;

/** The hour of the day, for one on the 12-hour clock. */
export const hourOf = (hour: number, half: string): number | undefined =>
  hour >= 1 && hour <= 12 ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : undefined;

/** @param isMorning Whether an hour of one digit is known to be before noon. */
function readTime(text: string, isMorning: (hour: number) => boolean): string | undefined {
  const { hour, minute, second = '', half, utc, sign, hours = '', colon, minutes } = TIME.exec(text)?.groups ?? {};
  if (!hour || (!half && !minute)) return undefined;
  // People write 7:30 for the evening too. Programs, which give seconds and zones, do not.
  if (!half && hour.length < 2 && !second && !utc && !sign && hour !== '0' && !isMorning(Number(hour)))
    return undefined;
  const ofDay = half ? hourOf(Number(hour), half) : Number(hour);
  if (ofDay === undefined) return undefined;
  const clock = `${two(ofDay)}:${minute ?? '00'}${second}`;
  if (!sign) return utc ? `${clock}Z` : clock;
  // 10:00-11:00 is as good a range as a time with a zone.
  const mayBeRange = sign === '-' && !utc && !second && (colon !== '' || half !== undefined || Number(hours) > ofDay);
  // 7pm +1 may be the next day.
  if (!minutes && !utc && (hours.length < 2 || half)) return undefined;
  if (mayBeRange || Number(hours) > (sign === '-' ? 12 : 14) || /z/i.test(utc ?? '')) return undefined;
  return `${clock}${sign}${two(hours)}:${minutes ?? '00'}`;
}

function monthAndDay({ name, month, day, first, second }: Record<string, string | undefined>): number[] {
  if (!first) return [name ? placeOf(MONTHS, name) + 1 : Number(month), Number(day)];
  const numbers = [Number(first), Number(second)].sort((a, b) => a - b);
  return numbers[0] === numbers[1] || (numbers[1] as number) > 12 ? numbers : [];
}

function readDate(parts: Record<string, string | undefined>): string | undefined {
  const { weekday, year, time } = parts;
  const [month, day] = monthAndDay(parts);
  if (!month) return undefined;
  // Today lies in these years of the Persian, Islamic and Buddhist calendars.
  if (!parts.name && /^(?:1[34]|2[56])/.test(year ?? '')) return undefined;
  if (!day) return weekday || day === 0 ? undefined : `${year}-${two(month)}`;
  const date = `${year}-${two(month)}-${two(day)}`;
  // A weekday that is not that of the date shows that one of them is wrong.
  if (weekday && placeOf(WEEKDAYS, weekday) !== new Date(date).getUTCDay()) return undefined;
  if (!time) return date;
  const clock = readTime(time, () => parts.month !== undefined);
  return clock && `${date}T${clock}`;
}

/** The one date or time that a text can mean, in ISO 8601. */
export function readMoment(written: string, property = ''): string | undefined {
  const text = written.replace(/\s+/g, ' ');
  for (const form of DAYS) {
    const parts = form.exec(text)?.groups;
    if (parts) return readDate(parts);
  }
  // What opens at 5:00 or 6:00 may well serve dinner.
  return readTime(text, (hour) => property.endsWith('/opens') && hour >= 7);
}
