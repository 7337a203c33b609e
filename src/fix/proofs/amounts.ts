// Second readers of numbers and durations. Each takes a text whole or not at all.

/** The ways to write a number: its whole part, and its fraction. A lone mark before three digits could be either kind. */
const NUMBERS = [
  /^(-?\d+),(\d\d?)$/,
  /^(-?\d{1,3}),(\d{4,})$/,
  /^(-?0),(\d+)$/,
  /^(-?[1-9]\d{0,2}(?:[ \u00a0\u202f']\d{3})+)(?:\.(\d+)|,(\d\d?))?$/,
  /^(-?[1-9]\d{0,2}(?:,\d{3})+)\.(\d+)$/,
  /^(-?[1-9]\d{0,2}(?:\.\d{3})+),(\d+)$/,
  /^(-?[1-9]\d{0,2}(?:(?:,\d{3}){2,}|(?:\.\d{3}){2,}))$/,
  // Lakhs and crores
  /^(-?[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
];

/** The one number that a text with grouping or a decimal comma can mean. */
export function readNumber(text: string): string | undefined {
  const [, whole, ...fractions] = NUMBERS.map((form) => form.exec(text)).find(Boolean) ?? [];
  const fraction = fractions.find(Boolean);
  return whole && whole.replace(/[^-\d]/g, '') + (fraction ? `.${fraction}` : '');
}

const part = (names: string): string => String.raw`(?:(\d+(?:\.\d\d?)?) ?(?:${names})\.?(?:,? and |, ?| )?)?`;
const DATE_PARTS = ['years?|yrs?|y', 'months?', 'weeks?|wks?|w', 'days?|d'].map(part).join('');
const TIME_PARTS = ['hours?|hrs?|h', 'minutes?|mins?|m', 'seconds?|secs?|s'].map(part).join('');
const DURATION = new RegExp(`^P? ?${DATE_PARTS}T? ?${TIME_PARTS}$`, 'i');
const STANDARD_DURATION =
  /^P(?:([\d.]+)Y)?(?:([\d.]+)M)?(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** Years, months, weeks, days, hours, minutes and seconds. */
function amountsOf(text: string): (string | undefined)[] | undefined {
  const clock = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(text);
  if (clock) return ['0', '0', '0', '0', ...clock.slice(1)];
  const amounts = DURATION.exec(text)?.slice(1);
  if (!amounts?.some(Boolean)) return undefined;
  // 1.30 h is often an hour and a half.
  if (amounts.slice(4, 6).some((amount) => /\.(?!00)[0-5]\d$/.test(amount ?? ''))) return undefined;
  // A lone m may be months, unless hours, seconds or a T stand beside it.
  const mayBeMonths = /\d ?m\b/i.test(text) && !amounts[4] && !amounts[6] && !/(?:^|[pd])t/i.test(text);
  return mayBeMonths ? undefined : amounts;
}

/** Whether a text can only mean this duration of ISO 8601. */
export function isDuration(text: string, standard: string): boolean {
  const meant = STANDARD_DURATION.exec(standard)?.slice(1);
  const amounts = meant && amountsOf(text.replace(/\s+/g, ' '));
  return amounts?.every((amount, index) => Number(amount ?? 0) === Number(meant?.[index] ?? 0)) ?? false;
}
