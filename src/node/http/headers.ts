export { linkTargets, parseMediaType } from '../../values/headers.js';

/** The wait that a Retry-After header asks for, in milliseconds: https://www.rfc-editor.org/rfc/rfc9110#name-date-time-formats */
export function retryDelay(header = '', now = Date.now()): number | undefined {
  if (/^\d+(?:\.\d+)?$/.test(header)) return Number(header) * 1000;
  if (!/\d:\d\d:\d\d/.test(header)) return undefined;
  // The form of RFC 850 has two digits for the year, and that of asctime has no zone.
  const date = header.replace(/(?<=-[a-z]{3}-)\d\d(?= )/i, (year) => fullYear(Number(year), now));
  const delay = Date.parse(/:\d\d \d{4}$/.test(date) ? `${date} GMT` : date) - now;
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

/** The latest year with these last digits that is no more than 50 years ahead. */
function fullYear(digits: number, now: number): string {
  const latest = new Date(now).getUTCFullYear() + 50;
  return String(latest - ((latest - digits) % 100));
}
