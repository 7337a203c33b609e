// Which of the amounts near a heading a visitor would take for the price, and which are former prices, fees or rates.
import { oncePer } from '../../../model/once.js';
import type { PageElement } from '../../../model/page.js';
import type { MainThing } from '../main-things.js';
import { amountsOf, textOf, type Amount } from './amounts.js';
import { finderOf, LETTER, patternOf } from './languages.js';
import { elementsAround, isAside, isHidden, isStruck, labelsOf, lineAround, vicinityOf } from './places.js';
import type { PageView } from './view.js';

const NOT_PRICE = finderOf('notPrice');
const FORMERLY = new RegExp(String.raw`(?<!${LETTER})${patternOf('formerly')}[\s:.]*$`, 'i');
/** A price for each unit of measure or month. One for each piece is the price. */
const RATE_AFTER =
  /^\s?(?:\/|(?:per|pro|par|por)\s)(?!\s?(?:ea|each|item|piece|pcs?|stück|stk|stuk|pièce|szt|шт)(?![a-zа-я]))/i;
/** An instalment, a surcharge or a discount. */
const TERM_BEFORE = /(?:(?<!\d\D{0,5})(?:\+|(?<!price )[−-])|\d\s?[x×](?: de)?)\s?$/i;
/** Thousands or millions in words, which are rounded too far to compare. */
const MAGNITUDE = /^\s?(?:(?:k|m|mio|mln|million(?:s|en)?|lakhs?|crores?|cr)(?![a-z])|[万萬億])/i;
/** What begins a remark on a price, as in `26 € zzgl. Versand`. Its words are not about the amount. */
const REMARK = new RegExp(String.raw`\+|\d+ ?%|save \D{0,3}\d|(?<!${LETTER})${patternOf('remark')}(?!${LETTER})`, 'i');
/** How many words of a line, to each side of an amount, tell what it is. */
const WORDS_BEFORE = 5;
const WORDS_AFTER = 2;
/** A line with more characters beside its amount is a sentence. */
const SENTENCE = 70;
/** A line of a word or two, or one that ends in a colon. */
const LABEL_ABOVE = /\n([^\s\d]+(?: [^\s\d]+)?|[^\n\d]+:)\s*\n\s*$/;

/** Whether an amount is struck through or called a former price. */
export function isFormer(amount: Amount, thing: MainThing, view: PageView, isMarked = isStruck): boolean {
  // A class for an old price on a wider element may only say that it holds one.
  const isAlone = ({ end, contentEnd }: PageElement): boolean =>
    view.page.text.between(end, contentEnd).replace(/\D/g, '').length <= textOf(amount, view).length;
  const elements = elementsAround(amount.index, view, vicinityOf(thing.node, view)?.heading).slice(0, 4);
  return (
    elements.some((element) => isMarked(element) && isAlone(element)) ||
    FORMERLY.test(lineAround(amount.start, amount.end, view).before)
  );
}

function isOtherAmount({ start, end }: Amount, view: PageView): boolean {
  const { before, after } = lineAround(start, end, view);
  const own = after.split(REMARK, 1)[0] as string;
  const phrase = [...before.split(' ').slice(-WORDS_BEFORE - 1), ...own.split(' ').slice(0, WORDS_AFTER + 1)];
  if (NOT_PRICE.test(phrase.join(' ')) || RATE_AFTER.test(after) || TERM_BEFORE.test(before)) return true;
  return MAGNITUDE.test(after) || /[万萬億]$/.test(before);
}

/** Whether the cell or line before an amount calls it a fee. */
function hasOtherLabel({ start }: Amount, from: number, { content }: PageView): boolean {
  const label = LABEL_ABOVE.exec(content.slice(Math.max(from, start - SENTENCE), start))?.[1];
  return label !== undefined && NOT_PRICE.test(label) && !REMARK.test(label);
}

function isInSentence({ start, end }: Amount, elements: PageElement[], view: PageView): boolean {
  const { before, after } = lineAround(start, end, view);
  return before.length + after.length > SENTENCE && !elements.some((element) => /price/i.test(labelsOf(element)));
}

/** The amounts that a visitor would take for the price of a thing: those after its heading first. */
export const askingPrices = oncePer((thing: MainThing, view: PageView): Amount[] => {
  const vicinity = vicinityOf(thing.node, view);
  if (!vicinity) return [];
  const { heading, start, end } = vicinity;
  const headingEnd = heading.index + heading.value.length;
  const isAsked = (amount: Amount): boolean => {
    if (amount.signs.length === 0 || !amount.readings.some(Boolean) || isOtherAmount(amount, view)) return false;
    const elements = elementsAround(amount.index, view, heading);
    const isAbove = amount.index < heading.index;
    const isCart = (element: PageElement): boolean => isAbove && /cart|basket/i.test(labelsOf(element));
    return (
      !elements.some((element) => isHidden(element) || isAside(element) || isCart(element)) &&
      !hasOtherLabel(amount, isAbove ? start : headingEnd, view) &&
      !isInSentence(amount, elements, view) &&
      !isFormer(amount, thing, view)
    );
  };
  const within = (from: number, to: number): Amount[] =>
    amountsOf(view).filter((amount) => amount.index >= from && amount.index < to && isAsked(amount));
  return [...within(headingEnd, end), ...within(start, heading.index)];
});
