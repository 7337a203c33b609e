import { DATE, DATE_TIME, matches, SPACED_DATE_TIME, whole } from './lexical.js';

/** The stretch of time that a date or date-time stands for, in milliseconds on its own clock. The end is exclusive. */
export interface Period {
  start: number;
  end: number;
  hasTime: boolean;
  /** How far its clock is ahead of UTC, if it says. */
  offset: number | undefined;
}

const READABLE = whole(`${DATE}|${DATE_TIME}|${SPACED_DATE_TIME}`);
const PARTS =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d))?)?(?:[.,]\d+)?)?)?)? ?(?:(Z)|([+-])(\d\d):?(\d\d)?)?$/;
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

function millisecondsOf([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[]): number {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) + hour * HOUR + minute * MINUTE + second * 1000;
}

/** The period of a calendar date or date-time in the extended format of ISO 8601. */
export function periodOf(text: string): Period | undefined {
  const match = PARTS.exec(text);
  if (!match || !matches(READABLE, text)) return undefined;
  const fields = match.slice(1, 7).filter(Boolean).map(Number);
  const [utc, sign, hours, minutes] = match.slice(7);
  // In 2011-366 the end is a day of the year, not a zone.
  if (sign && fields.length < 3) return undefined;
  const offset = sign
    ? (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes ?? 0) * MINUTE)
    : utc
      ? 0
      : undefined;
  const next = fields.map((field, index) => (index === fields.length - 1 ? field + 1 : field));
  return { start: millisecondsOf(fields), end: millisecondsOf(next), hasTime: fields.length > 3, offset };
}

/**
 * Whether one period is over before another begins, however a missing zone is filled in.
 * @param samePlace Whether two clocks without a zone can be taken to be the same.
 */
export function isBefore(first: Period, second: Period, samePlace: boolean): boolean {
  if (first.offset !== undefined && second.offset !== undefined)
    return first.end - first.offset <= second.start - second.offset;
  const sameClock = samePlace && (first.offset === second.offset || !first.hasTime || !second.hasTime);
  // The zones of the world run from -12:00 to +14:00.
  return sameClock
    ? first.end <= second.start
    : first.end - (first.offset ?? -12 * HOUR) <= second.start - (second.offset ?? 14 * HOUR);
}

/** Systems write two dates of one event a moment apart, and pad a day to midnight. */
function roughPeriodOf(text: string): Period | undefined {
  const period = periodOf(text);
  if (!period?.hasTime) return period;
  return {
    ...period,
    end: period.start % DAY === 0 ? period.start + DAY : Math.max(period.end, period.start + MINUTE),
  };
}

/** Whether one date is before another by more than rounding or a missing zone could explain. */
export function isClearlyBefore(first: string, second: string): boolean {
  // Most pairs are written alike, and are in order.
  if (first >= second && first.slice(19).replace(/^\.\d+/, '') === second.slice(19).replace(/^\.\d+/, '')) return false;
  const [early, late] = [roughPeriodOf(first), periodOf(second)];
  // A day without a zone may be that of UTC, or that of the place.
  return !!early && !!late && isBefore(early, late, early.offset === late.offset);
}

/** Whether two dates begin less than a day apart. A missing zone is taken to be the other's. */
export function isWithinADay(first: string, second: string): boolean {
  const one = periodOf(first);
  const other = periodOf(second);
  if (!one || !other) return false;
  const shift = one.offset === undefined || other.offset === undefined ? 0 : one.offset - other.offset;
  return Math.abs(one.start - shift - other.start) < DAY;
}

const FIXED_DURATION = /^P(?:0+Y)?(?:0+M)?(?:(\d+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** The length of an ISO 8601 duration, unless it has years or months, which vary. */
export function secondsOf(duration: string): number | undefined {
  const amounts: (string | undefined)[] | undefined = FIXED_DURATION.exec(duration.replace(',', '.'))?.slice(1);
  return (
    amounts && [604_800, 86_400, 3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(amounts[index] ?? 0), 0)
  );
}
