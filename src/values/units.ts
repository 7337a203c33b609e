/** What a unit measures. The first three are also classes of schema.org. */
export type Dimension = 'Mass' | 'Distance' | 'Energy' | 'Volume' | 'Area' | 'Time';

/** A unit of measure, with its code in UN/CEFACT Recommendation 20. */
export interface Unit {
  code: string;
  dimension: Dimension;
}

/** Symbols and English names by code. A name also stands for its plural in s, and for its American spelling. */
const SPELLINGS: Record<Dimension, Record<string, string>> = {
  Mass: {
    MC: 'µg, μg, ug, mcg, microgram',
    MGM: 'mg, milligram',
    GRM: 'g, gram, gramme',
    KGM: 'kg, kgs, kilo, kilogram, kilogramme',
    TNE: 't, tonne, metric ton',
    ONZ: 'oz, ounce',
    LBR: 'lb, lbs, pound',
    STI: 'stone',
    CTM: 'carat',
  },
  Distance: {
    C45: 'nm, nanometre',
    '4H': 'µm, μm, micrometre, micron',
    MMT: 'mm, millimetre',
    CMT: 'cm, centimetre',
    DMT: 'dm, decimetre',
    MTR: 'm, metre',
    KMT: 'km, kilometre',
    INH: 'in, ", ″, ”, inch, inches',
    FOT: "ft, ', ′, foot, feet",
    YRD: 'yd, yds, yard',
    SMI: 'mi, mile',
    NMI: 'nmi, nautical mile',
    E37: 'px, pixel',
  },
  Volume: {
    MLT: 'ml, millilitre',
    CLT: 'cl, centilitre',
    DLT: 'dl, decilitre',
    LTR: 'l, litre',
    HLT: 'hl, hectolitre',
    CMQ: 'cm3, cc, cubic centimetre',
    MTQ: 'm3, cubic metre',
    INQ: 'in3, cu in, cubic inch, cubic inches',
    FTQ: 'ft3, cu ft, cubic foot, cubic feet',
    G25: 'tsp, teaspoon',
    G24: 'tbsp, tablespoon',
    G21: 'cup, cups',
    OZA: 'fl oz, us fl oz, fluid ounce',
    OZI: 'imp fl oz, imperial fluid ounce',
    GLL: 'gal, us gal, gallon, us gallon',
    GLI: 'imp gal, uk gal, imperial gallon, uk gallon',
  },
  Area: {
    MMK: 'mm2, square millimetre',
    CMK: 'cm2, square centimetre',
    MTK: 'm2, sqm, sq m, square metre',
    KMK: 'km2, sq km, square kilometre',
    HAR: 'ha, hectare',
    INK: 'in2, sq in, square inch, square inches',
    FTK: 'ft2, sqft, sq ft, square foot, square feet',
    YDK: 'yd2, sq yd, square yard',
    MIK: 'mi2, sq mi, square mile',
    ACR: 'acre',
  },
  Energy: {
    JOU: 'J, joule',
    KJO: 'kj, kilojoule',
    '3B': 'MJ, megajoule',
    // The calorie of food and exercise, which is where schema.org has energy, is the kilocalorie.
    E14: 'kcal, cal, cals, calorie, kilocalorie',
    WHR: 'wh, watt hour',
    KWH: 'kwh, kilowatt hour',
    MWH: 'MWh, megawatt hour',
    BTU: 'btu',
  },
  Time: {
    C26: 'ms, millisecond',
    SEC: 's, sec, secs, second',
    MIN: 'min, mins, minute',
    HUR: 'h, hr, hrs, hour',
    DAY: 'd, day, days',
    WEE: 'wk, wks, week',
    MON: 'month',
    ANN: 'yr, yrs, year',
  },
};

/** Symbols that mean something else in another case: Nm is torque, and 5M is a number. */
const CASE_SENSITIVE = /^(?:t|m|nm|ms|s|j|mj|mwh)$/i;

const UNITS = new Map<string, Unit>();
for (const [dimension, units] of Object.entries(SPELLINGS) as [Dimension, Record<string, string>][]) {
  for (const [code, spellings] of Object.entries(units))
    for (const spelling of spellings.split(', ')) UNITS.set(spelling, { code, dimension });
}

/** The unit with this symbol or English name. */
export function unitOf(text: string): Unit | undefined {
  const plain = text
    .replace(/[\s.-]+/g, ' ')
    .trim()
    .replace('²', '2')
    .replace('³', '3');
  if (CASE_SENSITIVE.test(plain)) return UNITS.get(plain);
  const name = plain.toLowerCase().replace(/(met|lit)er/, '$1re');
  return UNITS.get(name) ?? (name.length > 4 ? UNITS.get(name.replace(/s$/, '')) : undefined);
}

/** Codes in common use that the table lacks, and that are not also the symbol of another unit, as `mah` and `mpa` are. */
const OTHER_CODES = /^(?:[A-Z]\d\d|AMP|BAR|CEL|DZN|FAH|GHZ|HTZ|KEL|KHZ|KMH|KPA|KWT|OHM|RPM|SET|VLT|WTT)$/;
const CODES = new Set([...UNITS.values()].map(({ code }) => code));

/** Whether a code means the same unit in any letter case. */
export const isPlainUnitCode = (code: string): boolean =>
  !CASE_SENSITIVE.test(code) && (CODES.has(code) || OTHER_CODES.test(code));

/** Symbols in which the case of the M tells milli from mega. Nobody means millihertz. */
const PREFIXED = new Map(Object.entries({ mAh: 'E09', mah: 'E09', MPa: 'MPA', MHz: 'MHZ', mhz: 'MHZ' }));

/** A code for one that is not in capitals. */
export function fixUnitCode(text: string): string | undefined {
  const code = text.toUpperCase();
  return PREFIXED.get(text) ?? (text.length === 3 && isPlainUnitCode(code) ? code : undefined);
}
