// Corrections for prices, codes and other text. Each is a proposal, which the caller holds against the standard.
import { meantCode } from './codes.js';
import { splitPrice } from './currencies.js';

/** A number without its grouping and decimal comma. `1,500` could be either, unless `grouped` says which. */
export function fixNumber(text: string, grouped = false): string | undefined {
  const compact = text.replace(/(?<=\d)[\s'](?=\d{3}\b)/g, '');
  if (/^-?\d+(?:\.\d+)?$/.test(compact)) return compact;
  // Two years are a list.
  if (/^(?:19|20)\d\d,(?:19|20)\d\d$/.test(compact)) return undefined;
  if (/^-?(?:\d+,(?:\d{1,2}|\d{4,})|0,\d+)$/.test(compact)) return compact.replace(',', '.');
  if (/^-?\d{1,3},\d{3}$/.test(compact) && !grouped) return undefined;
  if (/^-?\d{1,3}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/.test(compact)) return compact.replaceAll(',', '');
  if (/^-?\d{1,3}(?:\.\d{3})+(?:,\d+)?$/.test(compact)) return compact.replaceAll('.', '').replace(',', '.');
  return undefined;
}

/** A price without its sign and separators. Prices have at most two decimals, so three digits are a group. */
export function fixPrice(text: string): string | undefined {
  const amount = splitPrice(text).amount.replace(/\s?,-$/, '');
  // After a currency sign, 2.150 is as likely to be grouped as not.
  return /^\d{1,3}\.\d{3}$/.test(amount) ? undefined : fixNumber(amount, true);
}

const CURRENCIES = new Map(
  Object.entries({
    '€': 'EUR',
    EURO: 'EUR',
    EUROS: 'EUR',
    '£': 'GBP',
    US$: 'USD',
    R$: 'BRL',
    '₹': 'INR',
    '₽': 'RUB',
    ZŁ: 'PLN',
  }),
);

/** A currency code for a sign that only one currency uses, for a code in lower case, or for a common typo. */
export function fixCurrency(text: string): string | undefined {
  // On markets this is the penny, a hundredth of GBP.
  if (text === 'GBp') return undefined;
  return CURRENCIES.get(text.toUpperCase()) ?? meantCode('currency', text.toUpperCase());
}

const LANGUAGES =
  'ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nl no pl pt ro ru sk sl sr sv th tr uk vi zh';
let languagesByName: Map<string | undefined, string> | undefined;

/** A language tag for a locale name such as en_US, or for the English name of a language. */
export function fixLanguage(text: string): string | undefined {
  if (text.includes('_')) return text.replace(/\.utf-?8$/i, '').replaceAll('_', '-');
  if (!languagesByName) {
    const names = new Intl.DisplayNames('en', { type: 'language' });
    languagesByName = new Map(LANGUAGES.split(' ').map((tag) => [names.of(tag)?.toLowerCase(), tag]));
  }
  return languagesByName.get(text.toLowerCase());
}

/** An interval with a slash between its ends. */
export function fixInterval(text: string): string | undefined {
  const [, start, end] =
    /^(\d{4}(?:-\d\d){0,2})\s*(?:[-–—/]|to)\s*(\d{4}(?:-\d\d){0,2}|present|now|\.\.)$/i.exec(text) ?? [];
  return end && `${start}/${/^\d/.test(end) ? end : '..'}`;
}

/** A time of day on the 24-hour clock, for one such as 9:30, 9am or 5:15 PM. */
export function fixClock(text: string): string | undefined {
  const [, hour, minute, second = '', half] =
    /^(\d{1,2})(?::(\d\d)(:\d\d(?:\.\d+)?)?)?\s*(?:([ap])\.?m\.?)?$/i.exec(text) ?? [];
  if (!hour || (half ? Number(hour) > 12 : !minute)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minute ?? '00'}${second}`;
}

/** A URL with its scheme, with its spaces escaped and with no label. Several URLs, or words after a host, have no one correction. */
export function fixUrl(text: string): string | undefined {
  const labelled = /^[\p{L} ]{1,30}: +(https?:\/\/\S+)$/u.exec(text)?.[1];
  if (labelled) return labelled;
  if (/\s(?:https?:|www\.)|\{[^{}]*\s/.test(text)) return undefined;
  // A list of files, or a srcset.
  if (/\.\w{3,4}(?:[,;]\s|\s+[\d.]+[wx](?:,|$))/.test(text)) return undefined;
  if (/^(?:https?:\/\/[^\s/]+|[^\s/:]+\.[a-z]{2,6})\s/.test(text)) return undefined;
  if (/^(?:mailto|tel):/.test(text)) return text.replace(/\s/g, '');
  const escaped = text.replace(/^(https?)(?::\/{0,2}|\/\/)\s*/, '$1://').replace(/\s/g, '%20');
  const lacksScheme = /^(?:www\.[\w.-]+|[\w.-]+\.[a-z]{2,4})(?::\d+)?(?:[/?#]|$)/i.test(escaped);
  return lacksScheme ? `https://${escaped}` : escaped;
}

/** A boolean for a word or digit that can only mean one. */
export function fixBoolean(text: string): string | undefined {
  if (/^(?:yes|1|(?:https?:\/\/schema\.org\/)?true)$/i.test(text)) return 'true';
  return /^(?:no|0|(?:https?:\/\/schema\.org\/)?false)$/i.test(text) ? 'false' : undefined;
}
