// Whether a product can be bought. Themes hold the words for both cases and hide one, so only a clear page counts.
import { subjectOf } from '../../../mapper/sentences.js';
import type { PageElement } from '../../../model/page.js';
import { quote } from '../../../model/phrases.js';
import { finderOf } from '../shown/languages.js';
import {
  elementsAround,
  isAside,
  isHidden,
  isLink,
  isRelated,
  labelsOf,
  lineAround,
  matchesNear,
  vicinityOf,
} from '../shown/places.js';
import { valuesOf, type PageCheck } from './check.js';
import { offersOf } from './offers.js';

const SOLD_OUT = finderOf('soldOut', 'g');
const IN_STOCK = finderOf('inStock', 'g');
const BUY = finderOf('buy', 'g');
const PARTLY = finderOf('partly');
const AVAILABLE = /(?:^|\/)(?:InStock|LimitedAvailability|OnlineOnly)$/;
const UNAVAILABLE = /(?:^|\/)(?:OutOfStock|SoldOut|Discontinued)$/;
/** How many characters may share a line with words on stock. More make a sentence about something else. */
const LABEL = 30;

const isOfVariant = (element: PageElement): boolean =>
  element.name === 'label' || /swatch|variant|variation|size|option/i.test(labelsOf(element));
/** Shopify's themes have this badge on every product, and a style sheet shows it. */
const isStockBadge = (element: PageElement): boolean => labelsOf(element).includes('price__badge');
const isDisabled = (element: PageElement): boolean =>
  element.attributes.has('disabled') ||
  element.attributes.get('aria-disabled') === 'true' ||
  /(?:^|[\s-])disabled(?:\s|$)/i.test(labelsOf(element));

export const availabilityDiffers: PageCheck = (thing, view) => {
  const stated = offersOf(thing).flatMap((offer) => valuesOf(offer, 'availability'));
  const [edge] = stated;
  const allAre = (pattern: RegExp): boolean => stated.every(({ value }) => pattern.test(value.value.trim()));
  const vicinity = edge && (allAre(AVAILABLE) || allAre(UNAVAILABLE)) && vicinityOf(thing.node, view);
  if (!edge || !vicinity) return undefined;
  const around = ({ index }: RegExpExecArray): PageElement[] => elementsAround(index, view, vicinity.heading);
  const isPlain = (match: RegExpExecArray): boolean => {
    const { before, after } = lineAround(match.index, match.index + match[0].length, view);
    if (before.length + after.length > LABEL || PARTLY.test(`${before} ${after}`)) return false;
    return !around(match).some(
      (element) => isHidden(element) || isAside(element) || isOfVariant(element) || isStockBadge(element),
    );
  };
  const isLive = (match: RegExpExecArray): boolean =>
    around(match).some(({ name }) => name === 'button') &&
    !around(match).some((element) => isHidden(element) || isAside(element) || isDisabled(element));
  const near = (pattern: RegExp): RegExpExecArray[] => matchesNear(pattern, vicinity, view);

  const soldOut = near(SOLD_OUT);
  let contrary: RegExpExecArray | undefined;
  if (allAre(AVAILABLE)) {
    contrary = soldOut.find(isPlain);
    const isInStock = ({ index }: RegExpExecArray): boolean =>
      !soldOut.some((each) => each.index <= index && index < each.index + each[0].length);
    const isLiveLink = (match: RegExpExecArray): boolean =>
      around(match).some(isLink) &&
      !around(match).some((element) => isHidden(element) || isRelated(element) || isDisabled(element));
    if (contrary && (near(BUY).some((match) => isLive(match) || isLiveLink(match)) || near(IN_STOCK).some(isInStock)))
      return undefined;
  } else if (soldOut.every((match) => around(match).some(isStockBadge))) {
    const button = near(BUY).find(isLive);
    contrary = button && (near(IN_STOCK).find(isPlain) ?? button);
  }
  if (!contrary) return undefined;
  const says = `${quote(contrary[0])} ${view.onLine(view.offsetOf(contrary.index))}`;
  return { edge, message: `${subjectOf(edge.predicate, edge.value)} does not fit the page, which says ${says}.` };
};
