// The price and the currency of a product. One price that fits is enough, since a page shows one variant at a time.
import { subjectOf } from '../../../mapper/sentences.js';
import { oncePer } from '../../../model/once.js';
import { quote } from '../../../model/phrases.js';
import type { MainThing } from '../main-things.js';
import { amountsOf, isAbout, isExactly, textOf, type Amount } from '../shown/amounts.js';
import { askingPrices, isFormer } from '../shown/asking-prices.js';
import { mayMean } from '../shown/currencies.js';
import { elementsAround, isHidden, isLink, isRegular, isRelated, isStruck, vicinityOf } from '../shown/places.js';
import type { PageView } from '../shown/view.js';
import type { Mismatch, PageCheck } from './check.js';
import { isMentioned } from './names.js';
import { pricesOf, type Price } from './offers.js';

const PRICE_TAGS = ['product:sale_price:amount', 'product:price:amount', 'og:price:amount'];
/** How far a new price stands from the old one, in characters. */
const BESIDE = 60;
/** About a hundred of these have bought a dollar or a euro, so such an amount may be a conversion. */
const NEAR_A_CENT = /^(?:JPY|RU[BR]|INR|ISK|KES|BDT|RSD|ALL|PKR|NPR|DZD)$/;

const valuesIn = (prices: readonly Price[]): number[] => [...new Set(prices.map(({ value }) => value))];
const fitsCurrency = ({ signs }: Amount, { currency }: Price): boolean =>
  !currency || signs.length === 0 || mayMean(signs, currency.code);
const shownAt = (amount: Amount, view: PageView): string =>
  `${quote(textOf(amount, view))} ${view.onLine(view.offsetOf(amount.index))}`;

/** Whether the markup gives an amount of the page in cents. */
const isInCents = (amount: Amount, { value, currency }: Price): boolean =>
  amount.hasCents &&
  Math.round(100 * (amount.readings[0] as number)) === value &&
  !NEAR_A_CENT.test(currency?.code ?? '');

/** Where the page shows one of the marked-up prices. */
const showings = oncePer((thing: MainThing, view: PageView): Amount[] => {
  const values = valuesIn(pricesOf(thing));
  const vicinity = vicinityOf(thing.node, view);
  return amountsOf(view).filter((amount) => {
    if (!values.some((value) => isAbout(amount, value))) return false;
    if (!vicinity) return true;
    // Among filters and other products some amount is always close, and a link far away has another product's price.
    const isNear = amount.index >= vicinity.start && amount.index < vicinity.end;
    const isExact = values.some((value) => isExactly(amount, value));
    if (isNear === isExact) return isNear;
    return !elementsAround(amount.index, view, vicinity.heading).some(
      (each) => isLink(each) || (!isNear && isRelated(each)),
    );
  });
});

/** Whether a marked-up price lies in a range that the page shows, or a price of the page in a marked-up range. */
function isInRange(prices: readonly Price[], asked: readonly Amount[], view: PageView): boolean {
  const values = valuesIn(prices);
  const lies = (value: number, low: number, high: number): boolean => low <= value && value <= high;
  const likeliest = ({ readings }: Amount): number => readings[0] as number;
  const hasBound = (name: string): boolean => prices.some(({ edge }) => edge.predicate.endsWith(name));
  const highest = hasBound('/highPrice') ? Math.max(...values) : Infinity;
  if (hasBound('/lowPrice') && asked.some((each) => lies(likeliest(each), Math.min(...values), highest))) return true;
  const all = amountsOf(view);
  return asked.some((low) => {
    const high = all[all.indexOf(low) + 1];
    const isRange = high && /^\s*(?:[-–—~〜]|to|bis|à|a|tot)\s*$/.test(view.content.slice(low.end, high.start));
    return isRange && values.some((value) => lies(value, likeliest(low), likeliest(high)));
  });
}

/** Whether a script that has yet to run has one of the prices at hand, in units or in cents. */
function isInData(prices: readonly Price[], view: PageView): boolean {
  if (view.page.isRendered) return false;
  const values = valuesIn(prices);
  const data = view.dataBeside(prices.map(({ edge }) => edge));
  for (const [, number = ''] of data.matchAll(/(?:price|amount)(?:&quot;|[^\d<>,;]){1,30}?(\d+(?:\.\d+)?)/gi))
    if (values.some((value) => [1, 100].some((unit) => Math.abs(Number(number) / unit - value) < 0.005))) return true;
  return false;
}

const mismatch = ({ edge }: Price, fault: string): Mismatch => ({
  edge,
  message: `${subjectOf(edge.predicate, edge.value)} ${fault}.`,
});

/** The `content` of an element against the text in it. */
export const priceDiffersFromText: PageCheck = (thing, view) => {
  const { page, context } = view;
  for (const price of pricesOf(thing).slice(0, 1)) {
    const { value: span } = price.edge.statement;
    if (!span || context.document.jsonBlocks.some(({ start, end }) => start <= span.start && span.end <= end)) continue;
    const element = page.elementAt(span.start);
    if (!element.attributes.has('content')) continue;
    const inside = amountsOf(view).filter(({ index }) => {
      const offset = page.text.runAt(index)?.start ?? 0;
      return offset >= element.end && offset < element.contentEnd;
    });
    const [first] = inside;
    if (!first || inside.some((each) => isAbout(each, price.value) || !fitsCurrency(each, price))) continue;
    // The element may hold the whole units alone, or a price with tax beside the one without.
    if (first.readings.includes(Math.trunc(price.value)) || showings(thing, view).length > 0) continue;
    if (elementsAround(first.index, view).some(isHidden) || isInRange([price], inside, view)) continue;
    return mismatch(price, `differs from the text of its own element, ${shownAt(first, view)}`);
  }
  return undefined;
};

export const oldPrice: PageCheck = (thing, view) => {
  const prices = pricesOf(thing);
  const shown = prices.length > 0 ? showings(thing, view) : [];
  const vicinity = shown.length > 0 ? vicinityOf(thing.node, view) : undefined;
  const near = vicinity ? shown.filter(({ index }) => index >= vicinity.start && index < vicinity.end) : [];
  const exact = near.filter((amount) => prices.some(({ value }) => isExactly(amount, value)));
  const isOld = (amount: Amount): boolean => isFormer(amount, thing, view, (each) => isStruck(each) || isRegular(each));
  if (exact.length === 0 || !exact.every(isOld)) return undefined;
  for (const old of exact) {
    const price = prices.find(({ value }) => isExactly(old, value)) as Price;
    const lower = askingPrices(thing, view).find(
      (amount) =>
        Math.abs(amount.index - old.index) < BESIDE &&
        (amount.readings[0] as number) < price.value &&
        fitsCurrency(amount, price),
    );
    if (lower && !near.includes(lower))
      return mismatch(price, `is on the page only as a former price; the page asks ${shownAt(lower, view)}`);
  }
  return undefined;
};

export const priceNotShown: PageCheck = (thing, view) => {
  const prices = pricesOf(thing);
  const [price] = prices;
  if (!price || showings(thing, view).length > 0) return undefined;
  const asked = askingPrices(thing, view);
  const [rival] = asked;
  if (!rival || isMentioned(thing.node, view)) return undefined;
  // Scripts hold prices in cents, so their data is no excuse for markup that does.
  if (prices.some((each) => isInCents(rival, each)))
    return mismatch(price, `is a hundred times what the page shows, ${shownAt(rival, view)}`);
  if (!fitsCurrency(rival, price) || isInRange(prices, asked, view) || isInData(prices, view)) return undefined;
  return mismatch(price, `is not on the page, which shows ${shownAt(rival, view)}`);
};

/** A tag for social networks settles which amount is the price, where the page shows the tag's and not the markup's. */
export const priceDiffersFromMeta: PageCheck = (thing, view) => {
  const prices = pricesOf(thing);
  const [price] = prices;
  const name = price && PRICE_TAGS.find((each) => view.page.meta.has(each));
  const tag = name && view.page.meta.get(name)?.[0];
  if (!price || !tag || showings(thing, view).length > 0) return undefined;
  const value = Number(tag.value.replace(/[.,](?=\d{3}(?:[.,]|$))/g, '').replace(',', '.'));
  const shown = amountsOf(view).find((amount) => value > 0 && amount.signs.length > 0 && isExactly(amount, value));
  if (!shown || !fitsCurrency(shown, price) || isInRange(prices, [shown], view)) return undefined;
  return mismatch(price, `differs from the page's ${shownAt(shown, view)}, and from its ${name} ${quote(tag.value)}`);
};

export const currencyDiffers: PageCheck = (thing, view) => {
  const prices = pricesOf(thing);
  if (prices.length === 0 || prices.some(({ currency }) => !currency)) return undefined;
  const shown = showings(thing, view);
  const isMeant = (amount: Amount, price: Price): boolean =>
    shown.length > 0 ? isExactly(amount, price.value) : isInCents(amount, price);
  const signed = (shown.length > 0 ? shown : askingPrices(thing, view)).filter(({ signs }) => signs.length > 0);
  const codes = [...new Set(prices.map(({ currency }) => currency?.code ?? ''))];
  if (signed.length === 0 || signed.some(({ signs }) => codes.some((code) => mayMean(signs, code)))) return undefined;
  for (const amount of askingPrices(thing, view)) {
    const edge = prices.find((price) => isMeant(amount, price))?.currency?.edge;
    if (edge)
      return {
        edge,
        message: `${subjectOf(edge.predicate, edge.value)} does not fit the page, which shows that amount as ${shownAt(amount, view)}.`,
      };
  }
  return undefined;
};
