// The forms of one value that normalization leaves apart, since each is right as it stands.
import { periodOf, secondsOf } from '../values/instants.js';
import { hostOf } from './hosts.js';
import { decoded } from './paths.js';

/** Gives the same text for all the forms of one value on one page. */
export type FormOf = (property: string, value: string) => string;

const ORIGIN = /(?:https?:|^)\/\/[^/?#\s"'<>]+\/?/gi;
const RELATIVE = /^(?:(?:\.{0,2}\/(?!\/)|[#?])\S*|[^\s:]+(?:\/|\.[a-z]\w{1,4})(?:[?#]\S*)?)$/i;
const TELEPHONES = new Set(['telephone', 'faxNumber']);
const STAND_IN = 'https://site.invalid';

function instantOf(value: string): string | undefined {
  const period = periodOf(value);
  return period?.hasTime
    ? `${period.start - (period.offset ?? 0)}${period.offset === undefined ? '' : 'Z'}`
    : undefined;
}

/** @param address The page's URL or its path, which relative URLs start from. */
export function formsOn(address: string, hosts: ReadonlySet<string>): FormOf {
  function urlOf(value: string): string | undefined {
    if (!RELATIVE.test(value) || value.startsWith('//')) return undefined;
    const base = hostOf(address) ? address : STAND_IN + address.replace(/\/index\.html?$/, '/');
    if (!URL.canParse(value, base)) return undefined;
    const { pathname, search, hash } = new URL(value, base);
    return pathname + search + hash;
  }
  return (property, value) => {
    if (TELEPHONES.has(property)) return value.replace(/^tel:|[\s().-]/g, '');
    if (/^\d{4}-/.test(value)) return instantOf(value) ?? value;
    const seconds = value.startsWith('PT') ? secondsOf(value) : undefined;
    if (seconds !== undefined) return `PT${seconds}S`;
    const text = urlOf(value) ?? value.replace(ORIGIN, (origin) => (hosts.has(hostOf(origin) ?? '') ? '/' : origin));
    // A folder knows a page as `a.html`, and its server as `a`.
    if (/^\/\S*$/.test(text)) return decoded(text).replace(/(?:\/index\.html?|\.html?|\/)(?=#)/, '');
    return text.replace(/\s+/g, ' ').normalize();
  };
}
