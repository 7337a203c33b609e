// The lexical spaces of XML Schema: https://www.w3.org/TR/xmlschema11-2/#built-in-datatypes
// rdf-validate-datatype would pass a 13th month and "+-1", and refuse "---01" and the least xsd:int.

/** What a data type allows. */
export interface LexicalSpace {
  allows(text: string): boolean;
  /** Ends the sentence "It takes …". */
  expected: string;
}

const YEAR = String.raw`(?<year>-?(?:[1-9]\d{4,}|\d{4}))`;
const MONTH = String.raw`(?<month>0[1-9]|1[0-2])`;
const DAY = String.raw`(?<day>0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;
const DECIMAL = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;
const MONTHS = String.raw`(?:\d+Y)?(?:\d+M)?`;
const DAYS = String.raw`(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?`;

/** Without a year, February has 29 days. Leap years repeat every 400, so four digits decide. */
function dayExists({ year = '2000', month, day }: Partial<Record<string, string>> = {}): boolean {
  return !month || !day || +day <= new Date(Date.UTC(2000 + (+year.slice(-4) % 400), +month, 0)).getUTCDate();
}

function matching(source: string, expected: string): LexicalSpace {
  const pattern = new RegExp(`^(?:${source})$`);
  function allows(text: string): boolean {
    const match = pattern.exec(text);
    return match !== null && dayExists(match.groups);
  }
  return { allows, expected };
}

function whole(least: bigint | number, most: bigint | number): LexicalSpace {
  const bounds = (least === -Infinity ? '' : ` from ${least}`) + (most === Infinity ? '' : ` up to ${most}`);
  return {
    allows: (text) => /^[+-]?\d+$/.test(text) && (!bounds || isBetween(text, least, most)),
    expected: `a whole number${bounds}`,
  };
}

function isBetween(text: string, least: bigint | number, most: bigint | number): boolean {
  // No bound has this many digits, and a long text would be slow to convert exactly.
  const number = text.length > 100 ? Number(text) : BigInt(text);
  return least <= number && number <= most;
}

const signed = (bits: bigint): LexicalSpace => whole(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint): LexicalSpace => whole(0, 2n ** bits - 1n);
const floating = matching(String.raw`${DECIMAL}(?:[Ee][+-]?\d+)?|[+-]?INF|NaN`, 'a number such as 1.5 or 1.5E3');

function isBase64(text: string): boolean {
  const packed = text.replace(/(?<=\S) (?=\S)/g, '');
  return packed.length % 4 === 0 && /^[A-Za-z\d+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/.test(packed);
}

/** By the local names of the data types. Those that take any text, or that RDF advises against, are left out. */
export const LEXICAL_SPACES: ReadonlyMap<string, LexicalSpace> = new Map(
  Object.entries({
    boolean: matching('true|false|1|0', 'true, false, 1 or 0'),
    decimal: matching(DECIMAL, 'a number such as 1.5'),
    double: floating,
    float: floating,
    integer: whole(-Infinity, Infinity),
    nonNegativeInteger: whole(0, Infinity),
    positiveInteger: whole(1, Infinity),
    nonPositiveInteger: whole(-Infinity, 0),
    negativeInteger: whole(-Infinity, -1),
    long: signed(64n),
    int: signed(32n),
    short: signed(16n),
    byte: signed(8n),
    unsignedLong: unsigned(64n),
    unsignedInt: unsigned(32n),
    unsignedShort: unsigned(16n),
    unsignedByte: unsigned(8n),
    date: matching(`${YEAR}-${MONTH}-${DAY}${ZONE}?`, 'a date such as 2030-06-21'),
    time: matching(`${TIME}${ZONE}?`, 'a time such as 18:30:00'),
    dateTime: matching(`${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?`, 'a date and time such as 2030-06-21T18:30:00Z'),
    dateTimeStamp: matching(
      `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
      'a date, time and zone such as 2030-06-21T18:30:00Z',
    ),
    gYear: matching(`${YEAR}${ZONE}?`, 'a year such as 2030'),
    gYearMonth: matching(`${YEAR}-${MONTH}${ZONE}?`, 'a year and month such as 2030-06'),
    gMonth: matching(`--${MONTH}${ZONE}?`, 'a month such as --06'),
    gMonthDay: matching(`--${MONTH}-${DAY}${ZONE}?`, 'a month and day such as --06-21'),
    gDay: matching(`---${DAY}${ZONE}?`, 'a day such as ---21'),
    duration: matching(`-?P(?=.)${MONTHS}${DAYS}`, 'a duration such as P1DT2H'),
    yearMonthDuration: matching(`-?P(?=.)${MONTHS}`, 'a duration such as P1Y6M'),
    dayTimeDuration: matching(`-?P(?=.)${DAYS}`, 'a duration such as P1DT2H'),
    hexBinary: {
      allows: (text) => text.length % 2 === 0 && /^[\da-f]*$/i.test(text),
      expected: 'pairs of hexadecimal digits',
    },
    base64Binary: { allows: isBase64, expected: 'Base64 with its padding' },
    language: matching(String.raw`[A-Za-z]{1,8}(?:-[A-Za-z\d]{1,8})*`, 'a language tag such as en-GB'),
    normalizedString: { allows: (text) => !/[\t\n\r]/.test(text), expected: 'text without tabs or line breaks' },
    token: { allows: (text) => !/[\t\n\r]|^ | $| {2}/.test(text), expected: 'words with single spaces between them' },
  } satisfies Record<string, LexicalSpace>),
);
