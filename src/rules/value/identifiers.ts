import { ABSOLUTE_URL, whole } from '../../values/lexical.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

type Sample = [type: string, wrong: string, right: string];

/** The properties whose values have one fixed form. A URL passes in the place of any. */
// prettier-ignore
const FORMS: [name: string, properties: string, pattern: string, expected: string, example: Sample][] = [
  ['invalid-asin', 'asin', '[0-9A-Z]{10}', 'an ASIN of 10 capitals or digits', ['Product', 'n/a', 'B00005N5PF']],
  ['invalid-duns', 'duns', '[0-9]{2}[ -]?[0-9]{3}[ -]?[0-9]{4}([ +-]?[0-9]{4})?', 'a DUNS number of 9 digits', ['Organization', 'n/a', '15-048-3782']],
  ['invalid-iata-code', 'iataCode', '[0-9A-Z]{2,3}', 'an IATA code of 2 or 3 capitals or digits, such as LHR', ['Airport', 'n/a', 'LHR']],
  ['invalid-icao-code', 'icaoCode', '[0-9A-Z]{3,4}', 'an ICAO code of 3 or 4 capitals or digits, such as EGLL', ['Airport', 'n/a', 'EGLL']],
  ['invalid-inchikey', 'inChIKey', '(InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]', 'an InChIKey of 14, 10 and 1 capitals with hyphens between', ['MolecularEntity', 'n/a', 'XLYOFNOQVPJJNP-UHFFFAOYSA-N']],
  ['invalid-isic-code', 'isicV4', '[A-U]|[A-U]? ?[0-9]{2,4}', 'an ISIC code of up to 4 digits', ['Organization', 'n/a', '5610']],
  ['invalid-iso6523-code', 'iso6523Code', '[0-9]{4}:.+', 'an ISO 6523 code of 4 digits, a colon and an identifier', ['Organization', 'n/a', '0060:150483782']],
  ['invalid-isrc', 'isrcCode', '[A-Z]{2}-?[0-9A-Z]{3}-?[0-9]{2}-?[0-9]{5}', 'an ISRC of 12 characters, such as GBAYE3000123', ['MusicRecording', 'n/a', 'GBAYE3000123']],
  ['invalid-iswc', 'iswcCode', 'T-?([0-9]{3}[.]?){3}[.-]?[0-9]', 'an ISWC of a T and 10 digits', ['MusicComposition', 'n/a', 'T-034.524.680-1']],
  ['invalid-naics-code', 'naics', '[0-9]{2,8}|[0-9]{2}-[0-9]{2}', 'a NAICS code of digits, such as 722511', ['Organization', 'n/a', '722511']],
  ['invalid-nato-stock-number', 'nsn', '[0-9]{4}([ -]?[0-9]){9}', 'a NATO stock number of 13 digits', ['Product', 'n/a', '6240-00-357-7976']],
  ['invalid-eidr', 'titleEIDR editEIDR', '10[.]5240/([0-9A-F]{4}-){5}[0-9A-Z]', 'an EIDR identifier, which begins with 10.5240/', ['Movie', 'n/a', '10.5240/7791-8534-2C23-9030-8610-5']],
  ['invalid-npi', 'usNPI', '[0-9]{10}', 'a National Provider Identifier of 10 digits', ['Physician', 'n/a', '1234567893']],
  // Vehicles from before 1981 have numbers of any length.
  ['invalid-vin', 'vehicleIdentificationNumber', '.{0,40}[0-9*].*', 'a vehicle identification number, which has digits', ['Car', 'n/a', '1M8GDM9AXKP042788']],
  ['invalid-health-plan-id', 'healthPlanId', '[0-9]{5}[A-Z]{2}[0-9]{7}(-?[0-9]{2})?', 'a HIOS plan ID of 14 characters, such as 12345VA0010001', ['HealthInsurancePlan', 'n/a', '12345VA0010001']],
  ['invalid-http-method', 'httpMethod', '[A-Z][A-Z, -]+', 'an HTTP method in capitals, such as GET', ['EntryPoint', 'n/a', 'GET']],
  ['invalid-month', 'byMonth', '0?[1-9]|1[0-2]', 'a month from 1 to 12', ['Schedule', '13', '12']],
  // iCalendar counts from the end with a minus sign.
  ['invalid-day-of-month', 'byMonthDay', '-?(0?[1-9]|[12][0-9]|3[01])', 'a day of the month from 1 to 31', ['Schedule', '32', '31']],
  ['invalid-week-of-month', 'byMonthWeek', '-?[1-5]', 'a week of the month from 1 to 5', ['Schedule', '6', '5']],
];

/** Identifiers and codes of a fixed form. Those with check digits are in formats.ts. */
export const IDENTIFIERS: ValueRule[] = [
  ...FORMS.map(([name, properties, pattern, expected, [type, wrong, right]]): ValueRule => {
    const on = properties.split(' ');
    return {
      name,
      shapeName: on.join('-'),
      description: `\`${on.join('` or `')}\` is not ${expected}.`,
      code: 'nonstandard-value',
      on,
      wrong: ANYTHING,
      unless: whole(`${pattern}|${ABSOLUTE_URL}`),
      says: `is not ${expected}`,
      fix: (text) => text.toUpperCase(),
      safeIf: ['same-code'],
      example: valueExample(`${type}.${on[0]}`, wrong, right),
    };
  }),
  {
    name: 'invalid-sha256',
    shapeName: 'sha256',
    description: '`sha256` is a hash of another length than 64 digits.',
    code: 'nonstandard-value',
    on: ['sha256'],
    // Hosts of data sets put the name of a revision here, for a repository that has no one hash.
    wrong: whole('[0-9A-Fa-f]{16,}'),
    unless: whole('[0-9A-Fa-f]{64}'),
    says: 'is not a SHA-256 hash, which has 64 hexadecimal digits',
    example: valueExample('MediaObject.sha256', '0f'.repeat(16), '0f'.repeat(32)),
  },
];
