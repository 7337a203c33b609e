// The currency that is written beside an amount.
import { CURRENCY_CODE } from './codes.js';
import { matches, whole } from './lexical.js';

/** The sign of the cent is left out: without it, the amount would be a hundred times as much. */
const SIGN = String.raw`(?![¢￠₥])\p{Sc}`;
const BEFORE = new RegExp(String.raw`^([A-Za-z]{0,3}${SIGN}|[A-Z]{3}|kr\.?|Rs\.?)\s*`, 'u');
const AFTER = new RegExp(String.raw`\s?(${SIGN}|[A-Z]{3}|kr\.?|zł)$`, 'u');

/** The currencies that each sign is used for. */
const SIGNS = new Map(
  Object.entries({
    // A code that ends in D is a dollar, but for the dinars, dirhams, drams, denars, dongs and dalasis.
    $: /^(?!AE|AM|BH|DZ|GM|IQ|JO|KW|LY|MA|MK|RS|TN|VN)..D|ARS|BRL|CLP|COP|CU[CP]|CVE|DOP|MOP|MXN|NIO|TOP|UYU|WST/,
    R$: /BRL/,
    NT$: /TWD/,
    '€': /EUR/,
    '£': /GBP|EGP|FKP|GIP|LBP|SDG|SHP|SSP|SYP/,
    '¥': /JPY|CNY|CNH/,
    '￥': /JPY|CNY|CNH/,
    '₹': /INR/,
    '₽': /RUB/,
    '₩': /KRW|KPW/,
    '₺': /TRY/,
    '₴': /UAH/,
    '₪': /ILS/,
    '₫': /VND/,
    '₱': /PHP/,
    '₦': /NGN/,
    '฿': /THB|BTC/,
    kr: /DKK|ISK|NOK|SEK/,
    Rs: /INR|LKR|MUR|NPR|PKR|SCR/,
    zł: /PLN/,
  }),
);

const isCode = (text: string): boolean => matches(whole(CURRENCY_CODE), text);

/** A price as its amount, and the signs and codes of a currency around it. Three capitals such as LBS are none. */
export function splitPrice(text: string): { amount: string; currency?: string[] } {
  const currency: string[] = [];
  const take = (found: string, mark: string): string => {
    if (/^[A-Z]{3}$/.test(mark) && !isCode(mark)) return found;
    currency.push(mark.replace(/\.$/, ''));
    return '';
  };
  const amount = text.replace(BEFORE, take).replace(AFTER, take);
  return currency.length > 0 ? { amount, currency } : { amount };
}

function markAgrees(mark: string, code: string): boolean | undefined {
  if (isCode(mark)) return mark === code;
  const known = SIGNS.get(mark)?.test(code);
  if (known !== undefined) return known;
  // US$, A$ and HK$ begin as their codes do. Others, such as Mex$, need not.
  const [, letters = '', sign = ''] = /^([A-Z]+)(.)$/.exec(mark) ?? [];
  if (SIGNS.get(sign)?.test(code) === false) return false;
  if (letters && code.startsWith(letters)) return true;
  return isCode(`${letters}D`) ? false : undefined;
}

/** Whether the marks beside an amount stand for the currency with this code. Undefined where that is not known. */
export function agreesWith(marks: string[], code: string): boolean | undefined {
  if (!isCode(code)) return undefined;
  const verdicts = marks.map((mark) => markAgrees(mark, code));
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}
