import { gs1Digits, modulo11Digits, modulo97Digits, type CheckDigits } from '../../values/check-digits.js';
import { fixCurrency, fixInterval, fixLanguage, fixPrice } from '../../values/fix-text.js';
import { fixOpeningHours } from '../../values/fix-hours.js';
import { ABSOLUTE_URL, DATE, DATE_TIME, DURATION, NUMBER, whole } from '../../values/lexical.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

/**
 * A rule that gives some properties their one standard form, `unless`. Its shape is part of their range: where `wrong`
 * is less than anything, the values that match it are exempt from the range. It `says` "is not" and what is wanted.
 */
export interface FormatRule extends ValueRule {
  on: readonly string[];
  code: 'unexpected-value' | 'nonstandard-value';
  unless: string;
  /** Whether a node of another vocabulary may stand for the text. */
  foreignNodes?: boolean;
}

const DIGITAL_LINK = String.raw`https?://\S+/(01|gtin)/([0-9]{8}|[0-9]{12,14})([/?#]\S*)?`;
const withoutGaps = (text: string): string => text.replace(/[\s-]/g, '');
const withoutLabel = (text: string): string =>
  text.replace(/^(?:urn:)?(?:e?-?is[bs]n|gtin|ean|upc|gln|lei\b)(?:-?1[0234]\b|-?8\b)?[\s:]*/i, '');

const GTINS: Record<number, string> = { 8: '96385074', 12: '036000291452', 13: '4006381333931', 14: '04006381333931' };

function gtin(property: string, length?: number): FormatRule {
  const right = GTINS[length ?? 13];
  return {
    name: `invalid-${property}`,
    shapeName: property,
    description: `\`${property}\` is not a GTIN of ${length ?? '8, 12, 13 or 14'} digits.`,
    on: [property],
    code: 'unexpected-value',
    wrong: ANYTHING,
    says: `is not a GTIN of ${length ?? '8, 12, 13 or 14'} digits`,
    unless: whole(`${length ? `[0-9]{${length}}` : '[0-9]{8}|[0-9]{12,14}'}|${DIGITAL_LINK}`),
    fix(text) {
      const digits = withoutGaps(withoutLabel(text));
      // Zeros on the left do not change a GTIN, and a JSON number loses them.
      if (digits.length < 7 || !/^\d+$/.test(digits)) return undefined;
      return length
        ? digits.replace(/^0+/, '').padStart(length, '0')
        : digits.padStart(digits.length > 8 ? 12 : 8, '0');
    },
    safeIf: ['same-identifier'],
    example: valueExample(`Product.${property}`, `GTIN ${right}`, right),
  };
}

/** A coordinate is judged as a decimal, or in the scientific form that JSON-LD gives to fractions. */
function coordinate(property: string, degrees: number, decimal: string, scientific: string): FormatRule {
  return {
    name: `impossible-${property}`,
    shapeName: property,
    description: `\`${property}\` is not between -${degrees} and ${degrees}.`,
    on: [property],
    code: 'unexpected-value',
    says: `is not between -${degrees} and ${degrees}`,
    wrong: whole(String.raw`[+-]?([0-9]+(\.[0-9]*)?|[1-9](\.[0-9]*)?[eE]\+?[1-9][0-9]*)`),
    unless: whole(String.raw`[+-]?(0*(${decimal})(\.[0-9]*)?|0*${degrees}(\.0*)?|${scientific})`),
    safeIf: ['same-value'],
    example: valueExample(`GeoCoordinates.${property}`, 515.07, 51.507),
  };
}

const INSTANT = `(${DATE}|${DATE_TIME})`;
const WEEKDAY = '(Mo|Tu|We|Th|Fr|Sa|Su|PH)';
const DAYS = `${WEEKDAY}(-${WEEKDAY})?`;
const CLOCK = '([01][0-9]|2[0-4]):[0-5][0-9]';

/** The standard forms of values. A property has one at most. */
export const FORMATS: readonly FormatRule[] = [
  gtin('gtin'),
  gtin('gtin8', 8),
  gtin('gtin12', 12),
  gtin('gtin13', 13),
  gtin('gtin14', 14),
  {
    name: 'invalid-isbn',
    shapeName: 'isbn',
    description: '`isbn` is not an ISBN of 10 or 13 digits.',
    on: ['isbn'],
    code: 'unexpected-value',
    wrong: ANYTHING,
    says: 'is not an ISBN of 10 digits, or of 13 that begin with 978 or 979',
    unless: whole('([0-9][- ]?){9}[0-9Xx]|97[89][- ]?([0-9][- ]?){9}[0-9]'),
    fix: (text) => withoutLabel(text).padStart(10, '0'),
    example: valueExample('Book.isbn', 'ISBN 9780306406157', '9780306406157'),
  },
  {
    name: 'invalid-issn',
    shapeName: 'issn',
    description: '`issn` is not an ISSN of 8 digits.',
    on: ['issn'],
    code: 'unexpected-value',
    wrong: ANYTHING,
    says: 'is not an ISSN of 8 digits, such as 0378-5955',
    unless: whole('[0-9]{4}[- ]?[0-9]{3}[0-9Xx]'),
    fix: withoutLabel,
    example: valueExample('Periodical.issn', 'ISSN 0378-5955', '0378-5955'),
  },
  {
    name: 'invalid-lei',
    shapeName: 'lei',
    description: '`leiCode` is not an LEI of 20 characters.',
    on: ['leiCode'],
    code: 'unexpected-value',
    wrong: ANYTHING,
    says: 'is not an LEI of 18 capitals or digits and 2 check digits',
    unless: whole('[0-9A-Z]{18}[0-9]{2}'),
    fix: (text) => withoutGaps(withoutLabel(text)).toUpperCase(),
    safeIf: ['same-identifier'],
    example: valueExample('Organization.leiCode', '5493001kjtiigc8y1r12', '5493001KJTIIGC8Y1R12'),
  },
  {
    name: 'invalid-gln',
    shapeName: 'gln',
    description: '`globalLocationNumber` is not a GLN of 13 digits.',
    on: ['globalLocationNumber'],
    code: 'unexpected-value',
    wrong: ANYTHING,
    says: 'is not a GLN of 13 digits',
    unless: whole('[0-9]{13}'),
    fix: (text) => withoutGaps(withoutLabel(text)),
    safeIf: ['same-identifier'],
    example: valueExample('Place.globalLocationNumber', '4006381 333931', '4006381333931'),
  },
  coordinate('latitude', 90, '[0-8]?[0-9]', String.raw`([1-8](\.[0-9]*)?|9(\.0*)?)[eE]\+?1`),
  coordinate(
    'longitude',
    180,
    '(1[0-7]|[0-9])?[0-9]',
    String.raw`[1-9](\.[0-9]*)?[eE]\+?1|1(\.([0-7][0-9]*|80*)?)?[eE]\+?2`,
  ),
  {
    name: 'formatted-price',
    shapeName: 'price',
    description: 'A price has grouping, a decimal comma or a currency sign, or is a range.',
    on: ['price', 'lowPrice', 'highPrice', 'minPrice', 'maxPrice'],
    code: 'nonstandard-value',
    says: 'is not a plain number, with a full stop for decimals and no grouping or currency sign',
    wrong: String.raw`^\s*[^0-9]{0,8}[0-9][0-9.,'\s]{0,30}([^0-9]{0,4}(-|–|to)[^0-9]{0,4}[0-9][0-9.,]{0,15})?[^0-9]{0,8}$`,
    unless: whole(NUMBER),
    fix: fixPrice,
    safeIf: ['same-value'],
    example: valueExample('Offer.price', '1,299.00', '1299.00'),
  },
  {
    name: 'invalid-currency',
    shapeName: 'currency',
    description: 'A currency is not a code of three capitals.',
    on: ['priceCurrency', 'currency', 'salaryCurrency'],
    code: 'nonstandard-value',
    wrong: ANYTHING,
    says: 'is not a currency code of three capitals (ISO 4217), such as USD',
    // schema.org also allows the tickers of cryptocurrencies.
    unless: whole('[A-Z]{3}|ATOM|AVAX|BUSD|DASH|DOGE|IOTA|LINK|MATIC|NEAR|SHIB|USDC|USDT|WBTC'),
    fix: fixCurrency,
    safeIf: ['same-code'],
    example: valueExample('Offer.priceCurrency', 'usd', 'USD'),
  },
  {
    name: 'invalid-language-tag',
    shapeName: 'language',
    description: '`inLanguage` does not have the form of a language tag (BCP 47).',
    on: ['inLanguage'],
    code: 'nonstandard-value',
    wrong: ANYTHING,
    says: 'is not a language tag (BCP 47), such as en or pt-BR',
    unless: whole(`([A-Za-z]{2,3}|[xXiI]-[A-Za-z0-9]{1,8})(-[A-Za-z0-9]{1,8}){0,12}|${ABSOLUTE_URL}`),
    fix: fixLanguage,
    safeIf: ['same-code'],
    example: valueExample('Book.inLanguage', 'English', 'en'),
  },
  {
    name: 'invalid-interval',
    shapeName: 'interval',
    description: '`temporalCoverage` is not an ISO 8601 date or interval.',
    on: ['temporalCoverage'],
    code: 'nonstandard-value',
    wrong: ANYTHING,
    says: 'is not an ISO 8601 date or interval, such as 2015-11/.. or 2011/2012',
    unless: whole(
      String.raw`${INSTANT}(/(${INSTANT}|${DURATION}|[0-9]{2}(-[0-9]{2})?|\.\.)?)?|(\.\.|${DURATION})?/${INSTANT}|${ABSOLUTE_URL}`,
    ),
    // Science-on-schema advises OWL-Time for what ISO 8601 cannot say.
    foreignNodes: true,
    fix: fixInterval,
    example: valueExample('Dataset.temporalCoverage', '2011 to 2012', '2011/2012'),
  },
  {
    name: 'invalid-opening-hours',
    shapeName: 'opening-hours',
    description: '`openingHours` is not two-letter days with 24-hour times.',
    on: ['openingHours'],
    code: 'nonstandard-value',
    wrong: ANYTHING,
    says: 'is not two-letter days with 24-hour times, such as Mo-Fr 09:00-17:00',
    unless: whole(String.raw`${DAYS}([,;\s]+(${DAYS}|${CLOCK}-${CLOCK})){0,99}`),
    fix: fixOpeningHours,
    safeIf: ['same-hours'],
    example: valueExample('Store.openingHours', 'Mon-Fri 9am-5pm', 'Mo-Fr 09:00-17:00'),
  },
];

const byProperty = new Map(FORMATS.flatMap((format) => format.on.map((name) => [termIri(name), format])));

/** The format of a property's values, if it has one. */
export const formatOf = (property: string): FormatRule | undefined => byProperty.get(property);

/** A rule for the check digits of identifiers. It has no fix, since any of the digits may be the wrong one. */
function checkDigitRule(
  kind: string,
  place: string,
  right: string,
  digitsOf: (text: string) => CheckDigits,
): ValueRule {
  const property = place.replace(/.*\./, '');
  const formats = FORMATS.filter(({ on }) => on[0]?.startsWith(property));
  return {
    name: `wrong-${kind.toLowerCase()}-check-digit`,
    code: 'invalid-checksum',
    description: `The check digit of the ${kind} does not match its other digits.`,
    on: formats.flatMap(({ on }) => on),
    wrong: formats.map(({ unless }) => unless).join('|'),
    says: 'has a wrong check digit',
    confirm(text) {
      const { found, expected } = digitsOf(text.trim());
      if (found === expected) return undefined;
      const check = expected.length > 1 ? 'check digits' : 'check digit';
      return `has the ${check} ${found}, but its other digits give ${expected}, so one of them is wrong`;
    },
    example: valueExample(place, right.replace(/.$/, '0'), right),
  };
}

/** Identifiers that have their standard form, and a digit that was mistyped. */
export const CHECK_DIGITS: readonly ValueRule[] = [
  checkDigitRule('GTIN', 'Product.gtin', '4006381333931', (text) =>
    gs1Digits(/\/(?:01|gtin)\/(\d{8,14})(?:[/?#]|$)/.exec(text)?.[1] ?? text),
  ),
  checkDigitRule('ISBN', 'Book.isbn', '9780306406157', (text) =>
    (withoutGaps(text).length === 13 ? gs1Digits : modulo11Digits)(withoutGaps(text)),
  ),
  checkDigitRule('ISSN', 'Periodical.issn', '0378-5955', (text) => modulo11Digits(withoutGaps(text))),
  checkDigitRule('LEI', 'Organization.leiCode', '5493001KJTIIGC8Y1R12', modulo97Digits),
  checkDigitRule('GLN', 'Place.globalLocationNumber', '4006381333931', gs1Digits),
];
