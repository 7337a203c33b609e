// The signs that stand beside an amount, and the currencies that each may mean.
import { escapePattern } from '../../../values/lexical.js';
import { LETTER } from './languages.js';

const DOLLARS = 'USD CAD AUD NZD SGD HKD TWD BSD BBD BMD BND BZD FJD GYD JMD KYD LRD NAD SBD SRD TTD XCD ZWL ZWG';
const PESOS = 'MXN ARS CLP COP CUP DOP UYU PHP BRL NIO MOP CVE';

const SIGNS: Record<string, string> = {
  $: `${DOLLARS} ${PESOS}`,
  US$: 'USD',
  CA$: 'CAD',
  C$: 'CAD NIO',
  A$: 'AUD',
  AU$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
  NT$: 'TWD',
  MX$: 'MXN',
  R$: 'BRL',
  '€': 'EUR',
  Euro: 'EUR',
  euro: 'EUR',
  euros: 'EUR',
  '£': 'GBP EGP GIP FKP SHP LBP SYP SSP',
  '¥': 'JPY CNY',
  '￥': 'JPY CNY',
  円: 'JPY',
  元: 'CNY TWD HKD',
  '₩': 'KRW',
  원: 'KRW',
  '₹': 'INR',
  Rs: 'INR PKR LKR NPR MUR SCR',
  Rp: 'IDR',
  RM: 'MYR',
  '₽': 'RUB RUR',
  руб: 'RUB RUR BYN BYR',
  '₴': 'UAH',
  грн: 'UAH',
  лв: 'BGN',
  '₺': 'TRY',
  TL: 'TRY',
  '₪': 'ILS',
  '₫': 'VND',
  '฿': 'THB',
  '₱': 'PHP',
  '₦': 'NGN',
  zł: 'PLN',
  Kč: 'CZK',
  Ft: 'HUF',
  lei: 'RON MDL',
  Lei: 'RON MDL',
  'ر.س': 'SAR',
  'د.إ': 'AED',
  kr: 'SEK NOK DKK ISK',
  Kr: 'SEK NOK DKK ISK',
};

/** Other codes are left out, since many are also words, such as ALL and TOP. */
const CODES =
  'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP BRL EUR GBP CHF JPY CNY KRW INR PKR IDR MYR RUB UAH ILS VND THB NGN ZAR PLN CZK HUF RON BGN SEK NOK DKK AED SAR'.split(
    ' ',
  );

const anyCase = LETTER.replace(']', 'A-ZА-Я]');
const delimited = (sign: string): string =>
  new RegExp(`^${anyCase}`).test(sign) ? `(?<!${anyCase})${escapePattern(sign)}(?!${anyCase})` : escapePattern(sign);

/** The pattern of any sign or code. */
export const SIGN = `(?:${[...CODES, ...Object.keys(SIGNS)].map(delimited).join('|')})`;

/** Whether the signs around an amount may mean a currency. A code says more than a sign, as in `$39 CAD`. */
export function mayMean(signs: readonly string[], currency: string): boolean {
  if (signs.some((sign) => CODES.includes(sign))) return signs.includes(currency === 'RUR' ? 'RUB' : currency);
  return signs.some((sign) => SIGNS[sign]?.includes(currency));
}
