import { nearest } from '../../model/nearest.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { COUNTRY_CODE, CURRENCY_CODE, LANGUAGE_CODE, meantCode } from '../../values/codes.js';
import { ABSOLUTE_URL, inAnyCase, NUMBER, whole } from '../../values/lexical.js';
import { fixCurrency } from '../../values/fix-text.js';
import { UNIT_CODE } from '../../values/unit-codes.js';
import { fixUnitCode, unitOf } from '../../values/units.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

const code = 'nonstandard-value';
/** A number that lacks its unit, or words with no number. */
const HALF_A_QUANTITY = whole(`${NUMBER}|[<>~]? ?[0-9][0-9.,–-]{0,20}|[A-Za-zµ-][A-Za-z /]{0,40}[.]?`);
/** What may follow the language in a tag: a dialect, a script, a region, variants and extensions. */
const SUBTAGS = `(-[A-Za-z]{3})?(-[A-Za-z]{4})?(-(${COUNTRY_CODE}|[0-9]{3}))?(-[A-Za-z0-9]{4,8}){0,9}(-[A-Za-z0-9]-[A-Za-z0-9-]+)?`;
const UNIT_SIGNS = new Map(Object.entries({ '%': 'P1', '°C': 'CEL', '°F': 'FAH' }));
const MEDIA_TYPES = new Map(Object.entries({ jpg: 'jpeg', tif: 'tiff', svg: 'svg+xml' }));
/** Zones run from -12:00 to +14:00, and a few lie on a half or three quarters of an hour. */
const NO_OFFSETS = [
  '(-1[3-9]|[+]1[5-9]|[+-]2[0-3])(:?[0-9]{2})?',
  '[+-][0-9]{2}:?(0[1-9]|[125][0-9]|3[1-9]|4[0-46-9])',
  '(-(0[015-8]|1[0-2])|[+](0[0-27]|1[2-4])):?30',
  '-[0-9]{2}:?45',
];
const INTERACTIVITY = ['active', 'expositive', 'mixed'];

const takes =
  (type: string): ValueRule['on'] =>
  (_, { classes }) =>
    classes.includes(termIri(type));

/** The standards and lists of codes that the definitions of schema.org name. */
export const STANDARDS: ValueRule[] = [
  {
    name: 'incomplete-mass',
    shapeName: 'mass',
    description: 'A mass lacks its number or its unit.',
    code,
    on: takes('Mass'),
    wrong: HALF_A_QUANTITY,
    says: 'is not a number with a unit of mass, such as "12 g"',
    example: valueExample('NutritionInformation.fatContent', '12', '12 g'),
  },
  {
    name: 'incomplete-energy',
    shapeName: 'energy',
    description: 'An amount of energy lacks its number or its unit.',
    code,
    on: takes('Energy'),
    wrong: HALF_A_QUANTITY,
    says: 'is not a number with a unit of energy, such as "240 calories"',
    fix: (text) => (/^\d[\d.,]*$/.test(text) ? `${text} calories` : undefined),
    example: valueExample('NutritionInformation.calories', '240', '240 calories'),
  },
  {
    name: 'unknown-unit-code',
    shapeName: 'unit-code',
    description: '`unitCode` is not a UN/CEFACT code.',
    code,
    on: ['unitCode'],
    wrong: ANYTHING,
    // Recommendation 21 adds the kinds of package, each an X and two characters.
    unless: whole(String.raw`${UNIT_CODE}|X[0-9A-Z]{2}|${CURRENCY_CODE}|px|PX|[Pp]ixels?|[A-Za-z][A-Za-z0-9_.-]*:\S+`),
    says: 'is not a UN/CEFACT code, such as KGM or CMT; give the code, and keep unitText for a unit that has none',
    fix: (text) => unitOf(text)?.code ?? UNIT_SIGNS.get(text) ?? fixUnitCode(text),
    safeIf: ['same-unit'],
    example: valueExample('QuantitativeValue.unitCode', 'kg', 'KGM'),
  },
  {
    name: 'unknown-language-code',
    shapeName: 'language-code',
    description: 'A language tag has a code that is not assigned.',
    code,
    on: ['inLanguage', 'availableLanguage', 'knowsLanguage', 'subtitleLanguage'],
    wrong: whole('[A-Za-z]{2}([_-][A-Za-z0-9_-]+)?'),
    unless: whole(`(${LANGUAGE_CODE})${SUBTAGS}`),
    says: 'is not a language tag (BCP 47) of assigned codes, such as en or pt-BR',
    fix(text) {
      const [language = '', ...rest] = text.split(/[_-]/);
      const subtags = rest.map((subtag) => meantCode('country', subtag));
      return [meantCode('language', language), ...subtags].join('-').replace(/^en-en$/i, 'en');
    },
    safeIf: ['same-code'],
    example: valueExample('Book.inLanguage', 'en-UK', 'en-GB'),
  },
  {
    name: 'unknown-country-code',
    shapeName: 'country-code',
    description: 'Two letters are not the code of a country in ISO 3166-1.',
    code,
    on: [
      'addressCountry',
      'applicableCountry',
      'returnPolicyCountry',
      'countriesSupported',
      'countriesNotSupported',
      'eligibleRegion',
      'ineligibleRegion',
    ],
    wrong: whole('[A-Za-z]{2}'),
    unless: whole(COUNTRY_CODE),
    says: 'is not the code of a country (ISO 3166-1), such as US or GB',
    fix: (text) => meantCode('country', text),
    example: valueExample('PostalAddress.addressCountry', 'UK', 'GB'),
  },
  {
    name: 'unknown-currency-code',
    shapeName: 'currency-code',
    description: 'Three capitals are not the code of a currency in ISO 4217.',
    code,
    on: ['priceCurrency', 'currency', 'salaryCurrency', 'discountCurrency', 'costCurrency', 'currenciesAccepted'],
    wrong: whole('[A-Z]{3}'),
    unless: whole(CURRENCY_CODE),
    says: 'is not the code of a currency (ISO 4217), such as USD or EUR',
    fix: fixCurrency,
    example: valueExample('Offer.priceCurrency', 'NIS', 'ILS'),
  },
  {
    name: 'misspelled-media-type',
    shapeName: 'media-type',
    description: 'A media type is a common misspelling of a registered one.',
    code,
    level: 'info',
    on: ['encodingFormat', 'fileFormat', 'contentType', 'encodingType'],
    // Publishers also give the name of a format, such as MP3, so only the common typos are faults.
    wrong: whole('(img|images)/[a-z+]+|image/(jpg|svg|tif)|(application|audio|image|text|video)/'),
    says: 'is not a registered media type, such as image/jpeg',
    fix: (text) => text.replace(/^\w+\/(.+)/, (_, subtype: string) => `image/${MEDIA_TYPES.get(subtype) ?? subtype}`),
    example: valueExample('ImageObject.encodingFormat', 'image/jpg', 'image/jpeg'),
  },
  {
    name: 'invalid-time-zone',
    shapeName: 'time-zone',
    description: '`scheduleTimezone` is not a name from the IANA Time Zone Database.',
    code,
    on: ['scheduleTimezone'],
    wrong: whole(
      '((UTC|GMT) ?)?[+-]0?[1-9][0-9:]*|[A-Za-z][A-Za-z ]{0,40} Time|[A-Za-z]+/[A-Za-z]+ [A-Za-z ]{1,40}|[CEMP]DT|[BCIJP]ST|CEST',
    ),
    says: 'is not a name from the IANA Time Zone Database, such as America/New_York',
    fix: (text) => (text.includes('/') ? text.replaceAll(' ', '_') : undefined),
    example: valueExample('Schedule.scheduleTimezone', 'America/New York', 'America/New_York'),
  },
  {
    name: 'impossible-time-zone',
    description: 'A time ends in an offset that no time zone has, as when a range such as `18:00-20:00` was meant.',
    code,
    on: (_, { forms }) => forms.includes('DateTime') || forms.includes('Time'),
    wrong: String.raw`(^|[T\s])[0-9]{2}:[0-9]{2}(:[0-9.,]+)?(${NO_OFFSETS.join('|')})\s*$`,
    // Clocks once kept the time of their town.
    unless: String.raw`^\s*1[0-9]{3}-`,
    says: 'ends in an offset that no time zone has; give the real offset, and the end of a range in a property of its own',
    example: valueExample('Event.startDate', '2030-06-21T18:00-20:00', '2030-06-21T18:00+02:00'),
  },
  {
    name: 'invalid-weekday',
    shapeName: 'weekday',
    description: '`byDay` is neither a DayOfWeek nor a day as iCalendar writes it.',
    code,
    on: ['byDay'],
    wrong: whole('(Mon|Tues?|Wed|Thu(rs?)?|Fri|Sat|Sun)[.]?|[0-9]+'),
    says: 'is neither a DayOfWeek nor a day as iCalendar writes it, such as MO or 2TU',
    fix: (text) => (/^\d/.test(text) ? undefined : text.slice(0, 2).toUpperCase()),
    example: valueExample('Schedule.byDay', 'Tue', 'TU'),
  },
  {
    name: 'unknown-interactivity-type',
    shapeName: 'interactivity',
    description: '`interactivityType` is not active, expositive or mixed.',
    code,
    on: ['interactivityType'],
    wrong: ANYTHING,
    unless: whole(`${inAnyCase(INTERACTIVITY)}|${ABSOLUTE_URL}`),
    says: 'is not active, expositive or mixed',
    fix: (text) => nearest(text, INTERACTIVITY),
    example: valueExample('Course.interactivityType', 'passive', 'expositive'),
  },
  {
    name: 'coinsurance-as-percentage',
    shapeName: 'coinsurance',
    description: '`healthPlanCoinsuranceRate` is a percentage, not a share between 0 and 1.',
    code,
    on: ['healthPlanCoinsuranceRate'],
    wrong: whole(String.raw`([2-9]|[1-9][0-9]{1,2})(\.[0-9]*)?`),
    says: 'is not between 0 and 1; write 20% as 0.2',
    example: valueExample('HealthPlanCostSharingSpecification.healthPlanCoinsuranceRate', '20', '0.2'),
  },
];
