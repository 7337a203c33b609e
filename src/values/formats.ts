import { termIri } from '../vocabulary/vocabulary.js';
import { gs1Digits, modulo11Digits, modulo97Digits, type CheckDigits } from './check-digits.js';
import { ABSOLUTE_URL, DATE, DATE_TIME, DURATION, NUMBER, whole } from './lexical.js';
import { fixCurrency, fixInterval, fixLanguage, fixOpeningHours, fixPrice } from './fix-text.js';

/** A standard that the values of some properties follow, beyond what their range says. */
export interface ValueFormat {
  /** Names the shape that states it. */
  name: string;
  properties: string[];
  code: 'unexpected-value' | 'nonstandard-value';
  /** What is wanted, to end the sentence "... is not". */
  expected: string;
  /** The pattern of the values that follow the standard. */
  standard: string;
  /** The pattern of the values that it judges. They are exempt from the range. Without it, all text is judged. */
  scope?: string;
  /** Whether a node of another vocabulary may stand for the text. */
  foreignNodes?: boolean;
  /** Proposes a correction. It is offered only if it follows the standard and has the right check digit. */
  fix?: (text: string) => string | undefined;
  /** Of a value that follows the standard. */
  checkDigits?: (text: string) => CheckDigits;
}

const DIGITAL_LINK = String.raw`https?://\S+/(01|gtin)/([0-9]{8}|[0-9]{12,14})([/?#]\S*)?`;
const withoutGaps = (text: string): string => text.replace(/[\s-]/g, '');
const withoutLabel = (text: string): string =>
  text.replace(/^(?:urn:)?(?:e?-?is[bs]n|gtin|ean|upc|gln|lei\b)(?:-?1[0234]\b|-?8\b)?[\s:]*/i, '');

function gtin(property: string, length?: number): ValueFormat {
  return {
    name: property,
    properties: [property],
    code: 'unexpected-value',
    expected: `a GTIN of ${length ?? '8, 12, 13 or 14'} digits`,
    standard: whole(`${length ? `[0-9]{${length}}` : '[0-9]{8}|[0-9]{12,14}'}|${DIGITAL_LINK}`),
    fix(text) {
      const digits = withoutGaps(withoutLabel(text));
      // Zeros on the left do not change a GTIN, and a JSON number loses them.
      if (digits.length < 7 || !/^\d+$/.test(digits)) return undefined;
      return length
        ? digits.replace(/^0+/, '').padStart(length, '0')
        : digits.padStart(digits.length > 8 ? 12 : 8, '0');
    },
    checkDigits: (text) => gs1Digits(/\/(?:01|gtin)\/(\d{8,14})(?:[/?#]|$)/.exec(text)?.[1] ?? text),
  };
}

/** A coordinate is judged as a decimal, or in the scientific form that JSON-LD gives to fractions. */
function coordinate(property: string, degrees: number, decimal: string, scientific: string): ValueFormat {
  return {
    name: property,
    properties: [property],
    code: 'unexpected-value',
    expected: `between -${degrees} and ${degrees}`,
    scope: whole(String.raw`[+-]?([0-9]+(\.[0-9]*)?|[1-9](\.[0-9]*)?[eE]\+?[1-9][0-9]*)`),
    standard: whole(String.raw`[+-]?(0*(${decimal})(\.[0-9]*)?|0*${degrees}(\.0*)?|${scientific})`),
  };
}

const INSTANT = `(${DATE}|${DATE_TIME})`;
const WEEKDAY = '(Mo|Tu|We|Th|Fr|Sa|Su|PH)';
const DAYS = `${WEEKDAY}(-${WEEKDAY})?`;
const CLOCK = '([01][0-9]|2[0-4]):[0-5][0-9]';

/** Every value format. To check another property, add an entry. */
export const VALUE_FORMATS: readonly ValueFormat[] = [
  gtin('gtin'),
  gtin('gtin8', 8),
  gtin('gtin12', 12),
  gtin('gtin13', 13),
  gtin('gtin14', 14),
  {
    name: 'isbn',
    properties: ['isbn'],
    code: 'unexpected-value',
    expected: 'an ISBN of 10 digits, or of 13 that begin with 978 or 979',
    standard: whole('([0-9][- ]?){9}[0-9Xx]|97[89][- ]?([0-9][- ]?){9}[0-9]'),
    fix: (text) => withoutLabel(text).padStart(10, '0'),
    checkDigits: (text) => (withoutGaps(text).length === 13 ? gs1Digits : modulo11Digits)(withoutGaps(text)),
  },
  {
    name: 'issn',
    properties: ['issn'],
    code: 'unexpected-value',
    expected: 'an ISSN of 8 digits, such as 0378-5955',
    standard: whole('[0-9]{4}[- ]?[0-9]{3}[0-9Xx]'),
    fix: withoutLabel,
    checkDigits: (text) => modulo11Digits(withoutGaps(text)),
  },
  {
    name: 'lei',
    properties: ['leiCode'],
    code: 'unexpected-value',
    expected: 'an LEI of 18 capitals or digits and 2 check digits',
    standard: whole('[0-9A-Z]{18}[0-9]{2}'),
    fix: (text) => withoutGaps(withoutLabel(text)).toUpperCase(),
    checkDigits: modulo97Digits,
  },
  {
    name: 'gln',
    properties: ['globalLocationNumber'],
    code: 'unexpected-value',
    expected: 'a GLN of 13 digits',
    standard: whole('[0-9]{13}'),
    fix: (text) => withoutGaps(withoutLabel(text)),
    checkDigits: gs1Digits,
  },
  coordinate('latitude', 90, '[0-8]?[0-9]', String.raw`([1-8](\.[0-9]*)?|9(\.0*)?)[eE]\+?1`),
  coordinate(
    'longitude',
    180,
    '(1[0-7]|[0-9])?[0-9]',
    String.raw`[1-9](\.[0-9]*)?[eE]\+?1|1(\.([0-7][0-9]*|80*)?)?[eE]\+?2`,
  ),
  {
    name: 'price',
    properties: ['price', 'lowPrice', 'highPrice', 'minPrice', 'maxPrice'],
    code: 'nonstandard-value',
    expected: 'a plain number, with a full stop for decimals and no grouping or currency sign',
    scope: String.raw`^\s*[^0-9]{0,8}[0-9][0-9.,'\s]{0,30}([^0-9]{0,4}(-|–|to)[^0-9]{0,4}[0-9][0-9.,]{0,15})?[^0-9]{0,8}$`,
    standard: whole(NUMBER),
    fix: fixPrice,
  },
  {
    name: 'currency',
    properties: ['priceCurrency', 'currency', 'salaryCurrency'],
    code: 'nonstandard-value',
    expected: 'a currency code of three capitals (ISO 4217), such as USD',
    // schema.org also allows the tickers of cryptocurrencies.
    standard: whole('[A-Z]{3}|ATOM|AVAX|BUSD|DASH|DOGE|IOTA|LINK|MATIC|NEAR|SHIB|USDC|USDT|WBTC'),
    fix: fixCurrency,
  },
  {
    name: 'language',
    properties: ['inLanguage'],
    code: 'nonstandard-value',
    expected: 'a language tag (BCP 47), such as en or pt-BR',
    standard: whole(`([A-Za-z]{2,3}|[xXiI]-[A-Za-z0-9]{1,8})(-[A-Za-z0-9]{1,8}){0,12}|${ABSOLUTE_URL}`),
    fix: fixLanguage,
  },
  {
    name: 'interval',
    properties: ['temporalCoverage'],
    code: 'nonstandard-value',
    expected: 'an ISO 8601 date or interval, such as 2015-11/.. or 2011/2012',
    standard: whole(
      String.raw`${INSTANT}(/(${INSTANT}|${DURATION}|[0-9]{2}(-[0-9]{2})?|\.\.)?)?|(\.\.|${DURATION})?/${INSTANT}|${ABSOLUTE_URL}`,
    ),
    // Science-on-schema advises OWL-Time for what ISO 8601 cannot say.
    foreignNodes: true,
    fix: fixInterval,
  },
  {
    name: 'opening-hours',
    properties: ['openingHours'],
    code: 'nonstandard-value',
    expected: 'two-letter days with 24-hour times, such as Mo-Fr 09:00-17:00',
    standard: whole(String.raw`${DAYS}([,;\s]+(${DAYS}|${CLOCK}-${CLOCK})){0,99}`),
    fix: fixOpeningHours,
  },
];

const byProperty = new Map(VALUE_FORMATS.flatMap((format) => format.properties.map((name) => [termIri(name), format])));

/** The format of a property's values, if it has one. */
export const formatOf = (property: string): ValueFormat | undefined => byProperty.get(property);
