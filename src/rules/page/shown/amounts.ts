// The numbers in a page's text, read in the ways of every locale.
import { oncePer } from '../../../model/once.js';
import { SIGN } from './currencies.js';
import type { PageView } from './view.js';

/** A number in the content. */
export interface Amount {
  /** Where its first digit stands. */
  index: number;
  /** Where it begins and ends, with its signs. */
  start: number;
  end: number;
  /** All that it may mean, the likeliest first: `1.250` is a little over a thousand, or a little over one. */
  readings: number[];
  /** The currency signs and codes beside it. */
  signs: string[];
  /** Whether it looks like money with no sign: it has cents or thousands, or an element to itself. */
  standsOut: boolean;
  /** Whether it is written with two decimals. */
  hasCents: boolean;
}

const GROUPED = String.raw`\d{1,3}(?:(?:,\d\d){1,3},\d{3}|(?:[.,'’ \u00a0\u2009\u202f]\d{3}(?!\d)){1,4})`;
const NUMBER = new RegExp(String.raw`(${GROUPED}|\d+)(?:[.,](\d+))?`, 'g');
const SIGN_BEFORE = new RegExp(String.raw`(?:(${SIGN})\s?)?(${SIGN})\.?\s{0,2}$`);
const SIGN_AFTER = new RegExp(String.raw`^(?:[.,:][-–—]{1,2})?\s{0,2}(${SIGN})(?:\s?(${SIGN})(?!\s?\d))?`);
/** Cents that a space, a block or the sign parts from their number. */
const CENTS_APART = new RegExp(String.raw`^(?:\s?[.,]?\s?|\s?${SIGN}\s?)(\d\d)(?![\d%]|[.,]\d)`);
const LOOK = 12;

function readingsOf(whole: string, fraction: string | undefined): number[] {
  const groups = whole.split(/\D/);
  const withFraction = (digits: string): number => Number(`${digits}.${fraction ?? 0}`);
  const readings = [withFraction(groups.join(''))];
  // A space may part two numbers, and three digits may be decimals.
  if (/\s/.test(whole)) readings.push(Number(groups[0]), withFraction(groups.slice(1).join('')));
  else if (groups.length === 2 && !fraction) readings.push(Number(groups.join('.')));
  if (fraction?.length === 3) readings.push(Number(groups.join('') + fraction));
  return readings;
}

function amountAt(match: RegExpExecArray, { content, page }: PageView): Amount {
  const { index, 0: text, 1: whole = '', 2: fraction } = match;
  const readings = readingsOf(whole, fraction);
  let last = index + text.length;
  const run = page.text.runAt(last - 1);
  const cents = fraction ? null : CENTS_APART.exec(content.slice(last, last + LOOK));
  if (cents) readings.push((readings[0] as number) + Number(cents[1]) / 100);
  const isInPence = /^(?:p\b|¢)/.test(content.slice(last, last + 2));
  if (isInPence) readings.push((readings[0] as number) / 100);
  if (run && run.index > index) {
    // Elements may part the cents, as in `17<sup>95</sup>`, or two numbers.
    const head = content.slice(index, run.index);
    const tail = content.slice(run.index, last);
    if (/^\d\d$/.test(tail) && /\d$/.test(head)) readings.unshift(Number(`${head.replace(/\D/g, '')}.${tail}`));
    for (const part of [head, tail])
      for (const [, digits = '', decimals] of part.matchAll(NUMBER)) readings.push(...readingsOf(digits, decimals));
  }
  const before = SIGN_BEFORE.exec(content.slice(Math.max(0, index - LOOK), index));
  let after = SIGN_AFTER.exec(content.slice(last, last + LOOK));
  if (cents && !after && (after = SIGN_AFTER.exec(content.slice(last + cents[0].length, last + 2 * LOOK))))
    last += cents[0].length;
  // In `$10 $20` and in `10 € 20 €`, the sign in the middle belongs to one amount.
  const leadsNext = after && before && /^\s?\d/.test(content.slice(last + after[0].length, last + LOOK));
  const trailsLast =
    after && before && /\d\s?$/.test(content.slice(Math.max(0, index - LOOK), index - before[0].length));
  const own = { before: trailsLast ? null : before, after: leadsNext && !trailsLast ? null : after };
  return {
    index,
    start: index - (own.before?.[0].length ?? 0),
    end: last + (own.after?.[0].length ?? 0),
    readings,
    signs: [own.before, own.after].flatMap((signs) => signs?.slice(1).filter(Boolean) ?? []),
    standsOut: text.length > 3 || run?.text === text || isInPence,
    hasCents: fraction?.length === 2,
  };
}

/** The numbers of a page that may be money, in order. */
export const amountsOf = oncePer((view: PageView): Amount[] =>
  Array.from(view.content.matchAll(NUMBER), (match) => amountAt(match, view)).filter(
    ({ signs, standsOut }) => standsOut || signs.length > 0,
  ),
);

/** Whether an amount is a price to the cent. */
export const isExactly = ({ readings }: Amount, price: number): boolean =>
  readings.some((reading) => Math.abs(reading - price) < 0.0101);

/** Whether an amount is a price, or that price rounded to a whole number or to tenths. `26.00` is not 26.99 cut short. */
export const isAbout = (amount: Amount, price: number): boolean =>
  isExactly(amount, price) ||
  (amount.signs.length > 0 &&
    amount.readings.some(
      (reading) => Math.abs(reading - price) < (Number.isInteger(reading) ? (amount.hasCents ? 0.501 : 1) : 0.051),
    ));

/** An amount as the page writes it. */
export const textOf = ({ start, end }: Amount, { content }: PageView): string =>
  content.slice(start, end).replace(/\s+/g, ' ').trim();
