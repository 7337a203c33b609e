// The lexical forms of values, as sources of regular expressions. They go into sh:pattern, so they keep to what
// JavaScript and XPath 2.0 share: no look-around, no (?:, no \d and no \w.
import type { Form } from '../vocabulary/range.js';

/** A pattern for the whole of a value, with white space around it allowed. */
export const whole = (pattern: string): string => String.raw`^\s*(${pattern})\s*$`;

/** A pattern that matches this text and nothing else. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const NUMBER = String.raw`[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?`;

/** An exponent makes a whole number of a fraction that has no more digits than it. */
const SCALED = Array.from({ length: 15 }, (_, index) => `[0-9]{1,${index + 1}}0*[eE]\\+?${index + 1}`).join('|');
const INTEGER = String.raw`[+-]?[0-9]+((\.0*)?([eE]\+?[0-9]+)?|\.(${SCALED}|[0-9]+[eE]\+?(1[6-9]|[2-9][0-9]|[1-9][0-9]{2})))`;

const YEAR = '([+-][0-9]{0,2})?[0-9]{4}';
const LEAP_YEAR = '([+-][0-9]{0,2})?([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)';
const MONTH = '(0[1-9]|1[0-2])';
const calendarDay = (dash: string): string =>
  `${YEAR}${dash}(${MONTH}${dash}(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])${dash}(29|30)|(0[13578]|1[02])${dash}31)|${LEAP_YEAR}${dash}02${dash}29`;
const WEEK = `${YEAR}-?W(0[1-9]|[1-4][0-9]|5[0-3])`;
const ORDINAL_DAY = `${YEAR}-(00[1-9]|0[1-9][0-9]|[12][0-9]{2}|3[0-5][0-9]|36[0-5])|${LEAP_YEAR}-366`;
/** A day that exists, in the extended format. */
const EXTENDED_DAY = `(${calendarDay('-')})`;
/** The basic format takes no sign, so that a negative number is not a day. */
const BASIC_DAY = calendarDay('').replaceAll('([+-][0-9]{0,2})?', '');
const DAY = `(${EXTENDED_DAY}|${BASIC_DAY}|${WEEK}-?[1-7]|${ORDINAL_DAY})`;

const HOUR = '([01][0-9]|2[0-3])';
const FRACTION = '([.,][0-9]+)?';
const ZONE = `(Z|[+-]${HOUR}(:?[0-5][0-9])?)`;
const CLOCK = String.raw`(${HOUR}:[0-5][0-9](:([0-5][0-9]|60))?${FRACTION}|24:00(:00(\.0+)?)?)`;
const BASIC_CLOCK = `${HOUR}([0-5][0-9]){0,2}${FRACTION}`;

export const DATE = `${DAY}|${EXTENDED_DAY}(Z|[+-]${HOUR}:[0-5][0-9])|${YEAR}(-${MONTH})?|${WEEK}`;
export const DATE_TIME = `${DAY}T(${CLOCK}|${BASIC_CLOCK})${ZONE}?`;
/** A date-time with a space for its T, as SQL and RFC 3339 write it. */
export const SPACED_DATE_TIME = `${EXTENDED_DAY} ${CLOCK}( ?${ZONE})?`;
const TIME = `(T?${CLOCK}|T${BASIC_CLOCK})${ZONE}?`;

/** At least one of these parts, in this order. */
const someOf = (...units: string[]): string => {
  const parts = units.map((unit) => `[0-9]+${FRACTION}${unit}`);
  const startingAt = (first: number): string =>
    parts[first] +
    parts
      .slice(first + 1)
      .map((part) => `(${part})?`)
      .join('');
  return `(${parts.map((_, first) => startingAt(first)).join('|')})`;
};
export const DURATION = `-?P(${someOf('Y', 'M', 'W', 'D')}(T${someOf('H', 'M', 'S')})?|T${someOf('H', 'M', 'S')})`;

/** Either official namespace of schema.org. */
export const SCHEMA_NAMESPACE = String.raw`https?://schema\.org/`;
export const BOOLEAN_IRI = `${SCHEMA_NAMESPACE}(True|False)`;
export const GOOD_RELATIONS = String.raw`https?://purl\.org/goodrelations/v1#[A-Za-z0-9_-]+`;
export const ABSOLUTE_URL = String.raw`https?://\S+`;
export const BLANK = String.raw`^\s*$`;

/** What can only be a host name, and not the name of a file. */
export const HOST = String.raw`www\.[A-Za-z0-9-]+\.[A-Za-z0-9.-]+|[A-Za-z0-9][A-Za-z0-9.-]*\.(com|org|net|edu|gov|info|io|co|uk|de|fr|nl|it|es|eu|ca|au|br|jp|ru|ch|be|se|tv)`;
const ODD_URLS = [
  String.raw`((https?://|ftp://|www\.)[^\s/?#]*[/?#]|mailto:|tel:|data:|\.{0,2}/)\S*\s+\S`,
  // A host with several words after it is prose.
  String.raw`(https?:|ftp:|www\.)\S*\s+(\S+\s*$|https?:|www\.)`,
  String.raw`https?:/*\s*$`,
  String.raw`[^\s<>]+ [^<>]*\.(jpe?g|png|gif|webp|svg|avif|pdf|mp[34]|html?)\s?$`,
  String.raw`(${HOST})(:[0-9]+)?([/?#]|\s*$)`,
  String.raw`https?(:/?|//)[^/\s]`,
];
/** Text that is meant as a URL, but has a space, or lacks its scheme, the slashes after it or its host. */
export const ODD_URL = String.raw`^\s*(${ODD_URLS.join('|')})`;

/** Matches every odd URL and few others, and so spares most URLs the slower pattern. */
export const NOT_A_PLAIN_URL = String.raw`^[^:/.]*([/.]|$|:([^/]|/[^/]|/*$))|\s`;

/** What the text of a literal must match to be of a data type. Text has no pattern: it takes all but booleans. */
export const FORM_PATTERNS: Record<Exclude<Form, 'Text'>, string> = {
  URL: whole(String.raw`[^\s<>"]+`),
  Boolean: whole(`true|false|True|False|${BOOLEAN_IRI}`),
  Integer: whole(INTEGER),
  Number: whole(NUMBER),
  Date: whole(DATE),
  DateTime: whole(DATE_TIME),
  Time: whole(TIME),
  Duration: whole(DURATION),
};

const expressions = new Map<string, RegExp>();

/** One of our own patterns, which is compiled on first use. */
export function compiled(pattern: string): RegExp {
  let expression = expressions.get(pattern);
  if (!expression) expressions.set(pattern, (expression = new RegExp(pattern)));
  return expression;
}

/** Whether text matches one of our own patterns. */
export const matches = (pattern: string, text: string): boolean => compiled(pattern).test(text);

/** A pattern for these words, each in any mix of cases. */
export const inAnyCase = (words: string[]): string =>
  words
    .map((word) => word.replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`))
    .join('|');
