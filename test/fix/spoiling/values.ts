// Clean values, each with the ways in which people and programs write it wrongly. Some of those have a second reading.

/** A seeded source of choices (mulberry32). */
export function chooser(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return { between, chance: (share) => next() < share, pick: (items) => items[between(0, items.length - 1)] };
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const two = (number) => String(number).padStart(2, '0');
const twelve = (hour) => hour % 12 || 12;
const half = (hour) => (hour < 12 ? 'am' : 'pm');

function moment({ between, pick }) {
  const [year, month, day] = [between(2027, 2035), between(1, 12), between(1, 28)];
  const [hour, minute] = [between(0, 23), pick(['00', '15', '30'])];
  const iso = `${year}-${two(month)}-${two(day)}`;
  const name = MONTHS[month - 1];
  const date = pick([
    iso,
    `${name} ${day}, ${year}`,
    `${day} ${name.slice(0, 3)} ${year}`,
    `${two(day)}.${two(month)}.${year}`,
    `${month}/${day}/${year}`,
    `${day}/${month}/${year}`,
  ]);
  const full = `${two(hour)}:${minute}`;
  const short = `${twelve(hour)}:${minute}`;
  const clock = pick([full, `${short} ${half(hour).toUpperCase()}`, `${short}${half(hour)}`]);
  const end = `${two((hour + between(1, 5)) % 24)}:${pick(['00', '30'])}`;
  const offset = pick(['+01:00', '-05:00', '+05:30', '-08:00']);
  const start = `${iso}T${full}`;
  return pick([
    [iso, date],
    [start, `${date} ${clock}`],
    [start, `${date} ${clock}${pick(['-', ' - ', '–'])}${end}`],
    [start, `${date} ${short} (${half(hour).toUpperCase()})`],
    [start, `${name} ${day}, ${year} ${twelve(hour) < 10 ? short : full}`],
    [`${start}Z`, `${date} ${clock} ${pick(['UTC', 'GMT', '(UTC)'])}`],
    [start + offset, `${date} ${clock}${pick(['', ' ', ' GMT'])}${pick([offset, offset.replace(':', '')])}`],
    [`${start}-05:00`, `${date} ${clock} ${pick(['EST', '(EST)'])}`],
  ]);
}

function hours({ between, pick }) {
  const from = between(5, 20);
  const to = (from + between(1, 14)) % 24;
  const [days, written] = pick([
    ['Mo-Fr', 'Mon-Fri'],
    ['Tu-Sa', 'Tuesday to Saturday'],
    ['Su', 'Sun:'],
  ]);
  const [start, end] = pick([
    [`${twelve(from)}${half(from)}`, `${twelve(to)}:30 ${half(to)}`],
    [`${twelve(from)}:00`, `${twelve(to)}:30${half(to)}`],
    [`${twelve(from)}${half(from)}`, `${twelve(to)}:30`],
    [`${from}:00`, `${to}:30`],
    [`${two(from)}:00:00`, `${two(to)}:30:00`],
    // With two digits at both ends, this would be a sound time of the 24-hour clock.
    twelve(from) < 10 || twelve(to) < 10 ? [`${twelve(from)}:00`, `${twelve(to)}:30`] : [`${from}:00`, `${to}:30`],
  ]);
  return [`${days} ${two(from)}:00-${two(to)}:30`, `${written} ${start}${pick(['-', ' - ', ' to ', '–'])}${end}`];
}

function duration({ between, pick }) {
  const [h, m] = [between(1, 9), between(1, 59)];
  return pick([
    [`PT${h}H${m}M`, pick([`${h} hours ${m} minutes`, `${h}h${m}m`, `${h}:${two(m)}:00`, `P${h}H${m}M`, `${h}h ${m}`])],
    [`PT${m}M`, pick([`${m} min`, `${m}m`, `pt${m}m`, `${m}-${m + 5} minutes`, `${m}:00`])],
    [`P${h}M`, pick([`${h} months`, `${h}m`, `${h} M`])],
    [`P${h}Y${m}M`, `${h}y ${m}m`],
  ]);
}

function price({ between, pick }) {
  const [high, low, cents] = [between(1, 999), between(100, 999), between(10, 99)];
  return pick([
    [`${high}.${cents}`, pick([`${high},${cents}`, `€${high},${cents}`, `${high}.${cents} EUR`])],
    [`${high}${low}.${cents}`, pick([',.', '.,', ' ,', "'."].map(([a, b]) => `${high}${a}${low}${b}${cents}`))],
    [`${high}${low}`, pick([`${high},${low}`, `${high} ${low}`, `€${high}.${low}`])],
    [`${high}.${low}`, `${high},${low}`],
    [`0.${cents}`, `${cents}¢`],
  ]);
}

// prettier-ignore
const UNITS = [['KGM', 'kgm'], ['KGM', 'kg'], ['CMT', 'Cmt'], ['E09', 'mAh'], ['E09', 'mah'], ['KWH', 'kWh'], ['MWH', 'MWh'], ['C62', 'c62'], ['C31', 'mW'], ['74', 'mPa'], ['unit:MilliW-HR', 'mWh']];

// prettier-ignore
const WORDS = ['Café', 'Spaß…', '«\u00a0fermé\u00a0»', 'Köln', '„Gruß“', 'IRMÃ…', 'São', 'JUŻ', 'są', 'Škoda', 'Москва', '東京', '😀', 'Tom & Jerry', 'Ada’s', "Ada's", '"Globe"', '12"', 'a, b', 'Note:', 'lamp', 'sea', 'moon', '2×½', 'à\u00a0«x»', 'PÅ»', '1 < 2', 'C:\\data', 'AT&T'];
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const misread = (text) =>
  [...Buffer.from(text)].map((byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
const escaped = (text) => text.replaceAll('&', '&amp;').replace(/[^ -~]|["'<]/gu, (one) => `&#${one.codePointAt(0)};`);

/** The stages of a text: clean, and then with more and more damage. A fix may undo the last damage and leave the first. */
function text({ between, pick, chance }) {
  const words = Array.from({ length: between(1, 4) }, () => pick(WORDS));
  const garbled = words.map((word) => (chance(0.4) ? misread(word) : word));
  const written = garbled.map((word) => (chance(0.3) ? escaped(word) : word));
  return [words, garbled, written].map((each) => `The ${each.join(' ')} hall`);
}

const fixed =
  (...pairs) =>
  ({ pick }) =>
    pick(pairs);

/** For each type, its properties. Each gives a clean value first, and the value as it is written last. */
export const TYPES = {
  Event: { name: text, description: text, startDate: moment, duration, keywords: text },
  Store: { name: text, openingHours: hours, slogan: text, keywords: text },
  Offer: { name: text, price, validFrom: moment, priceCurrency: fixed(['EUR', 'eur'], ['EUR', '€']) },
  QuantitativeValue: { name: text, unitCode: fixed(...UNITS), description: text },
};
