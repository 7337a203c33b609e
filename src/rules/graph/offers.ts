// Offers that tell a buyer two things at once, or name money that is gone.
import type { Edge, GraphNode } from '../../model/graph.js';
import { localName } from '../../model/namespaces.js';
import { WITHDRAWN_CURRENCIES } from '../../values/codes.js';
import { periodOf } from '../../values/instants.js';
import { matches, NUMBER, whole } from '../../values/lexical.js';
import type { RuleContext } from '../context.js';
import { comparing, iris, isAnyOf, stated, textOf, type Comparison, type Doubt } from './comparing.js';
import { exampleOf, type GraphRule } from './rule.js';

const [PRICE = '', CURRENCY = '', SPECIFICATION = ''] = iris('price', 'priceCurrency', 'priceSpecification');
const [OFFERS = '', AVAILABILITY = '', TAX = ''] = iris('offers', 'availability', 'valueAddedTaxIncluded');
const OFFER = iris('Offer');
const ENDS = iris('priceValidUntil', 'validThrough', 'availabilityEnds');
const A_NUMBER = whole(NUMBER);

/** A specification that says anything else, such as its kind, a quantity or a start, may be another price. */
const PLAIN_TYPES = iris('PriceSpecification', 'UnitPriceSpecification');
const PLAIN_PROPERTIES = new Set(['type', 'price', 'priceCurrency', 'valueAddedTaxIncluded', 'validThrough']);
/** More than any country's tax on sales adds. */
const MOST_TAX = 1.3;

const isPlain = ({ types, groups }: GraphNode): boolean =>
  types.every((type) => PLAIN_TYPES.includes(type)) &&
  groups.every(({ predicate }) => PLAIN_PROPERTIES.has(localName(predicate)));

function differ(one: Edge, other: Edge): boolean {
  const low = Math.min(Number(textOf(one)), Number(textOf(other)));
  const high = Math.max(Number(textOf(one)), Number(textOf(other)));
  const mayBeTax = [one, other].some(({ subject }) => subject.out(TAX).length > 0);
  return high - low * (mayBeTax ? MOST_TAX : 1) > 0.011;
}

const twoPrices: Comparison = ([{ subject: offer, predicate }], context) => {
  const own = offer.out(PRICE);
  const specifications = offer.out(SPECIFICATION);
  if (own.length + specifications.length < 2 || (predicate === SPECIFICATION && own.length > 0)) return undefined;
  if (!offer.types.includes(OFFER[0] ?? '')) return undefined;
  const holders = [offer, ...specifications.flatMap(({ target }) => (target && isPlain(target) ? target : []))];
  if (new Set(holders.flatMap((holder) => holder.out(CURRENCY).map(textOf))).size > 1) return undefined;
  // Prices that end on different days follow each other.
  if (
    new Set(holders.flatMap((holder) => ENDS.flatMap((end) => holder.out(end))).map((end) => textOf(end).slice(0, 10)))
      .size > 1
  )
    return undefined;
  const [first, ...others] = holders
    .flatMap((holder) => holder.out(PRICE))
    .filter((edge) => context.isSound(edge) && matches(A_NUMBER, textOf(edge)));
  const second = first && others.find((edge) => differ(first, edge));
  if (!first || !second) return undefined;
  const advice = 'give one, or say what the other is with priceType in a UnitPriceSpecification';
  return [[second, `differs from the ${stated(first)} of the same offer; ${advice}`]];
};

/** A low price that an offer undercuts, or a high one that an offer exceeds. */
const priceOutsideRange: Comparison = ([bound, other], context) => {
  const { subject, predicate } = bound;
  const offers = subject.out(OFFERS).flatMap(({ target }) => target ?? []);
  const currencies = new Set([subject, ...offers].flatMap((holder) => holder.out(CURRENCY).map(textOf)));
  if (other || currencies.size > 1 || !context.isSound(bound)) return undefined;
  const isLow = localName(predicate) === 'lowPrice';
  const excess = (price: Edge): number => (Number(textOf(price)) - Number(textOf(bound))) * (isLow ? -1 : 1);
  // Shops leave what is sold out, or has no price, out of the range.
  const outside = offers
    .filter((offer) => isOnSale(offer.out(AVAILABILITY)[0]) !== false)
    .flatMap((offer) => offer.out(PRICE))
    .find((price) => context.isSound(price) && Number(textOf(price)) > 0 && excess(price) >= 1);
  return outside && [[bound, `is ${isLow ? 'above' : 'below'} the ${stated(outside)} of one of its offers`]];
};

const ON_SALE = new Map([
  ...['InStock', 'LimitedAvailability', 'OnlineOnly', 'InStoreOnly'].map((name) => [name, true] as const),
  ...['OutOfStock', 'SoldOut'].map((name) => [name, false] as const),
]);
const isOnSale = (edge: Edge | undefined): boolean | undefined => edge && ON_SALE.get(localName(textOf(edge)));

const twoAvailabilities: Comparison = (edges) => {
  const inStock = edges.find((edge) => isOnSale(edge) === true);
  const soldOut = edges.find((edge) => isOnSale(edge) === false);
  if (inStock && soldOut) return [[soldOut, `contradicts the ${stated(inStock)} of the same offer`]];
  const { subject } = edges[0];
  if (!subject.types.some((type) => localName(type) === 'AggregateOffer')) return undefined;
  const parts = subject.out(OFFERS).map(({ target }) => isOnSale(target?.out(AVAILABILITY)[0]));
  if (soldOut && parts.includes(true)) return [[soldOut, 'is that of all the offers, but one of them is in stock']];
  // A list may hold only some of the offers.
  const isWholeList = subject.out(iris('offerCount')[0] ?? '').every((count) => Number(textOf(count)) <= parts.length);
  return inStock && isWholeList && parts.length > 0 && parts.every((part) => part === false)
    ? [[inStock, 'is that of all the offers, but none of them is in stock']]
    : undefined;
};

function hasEnded(offer: GraphNode, { options }: RuleContext): boolean {
  const now = options.today ? Date.parse(options.today) : Date.now();
  return ENDS.some((end) => offer.out(end).some((edge) => (periodOf(textOf(edge))?.end ?? Infinity) <= now));
}

const withdrawnCurrency: Comparison = (edges, context) => {
  const withdrawn = edges.filter((edge) => WITHDRAWN_CURRENCIES.has(textOf(edge)));
  if (withdrawn.length === 0) return undefined;
  const { subject } = edges[0];
  const offer = subject.in(SPECIFICATION)[0]?.subject ?? subject;
  if (!isAnyOf(offer, OFFER, context) || hasEnded(offer, context) || hasEnded(subject, context)) return undefined;
  // No suggestion, since the amount may need converting too.
  return withdrawn.map((edge): Doubt => [
    edge,
    `is a withdrawn code; give the price in ${WITHDRAWN_CURRENCIES.get(textOf(edge))}`,
  ]);
};

const specified = (more: object): object => ({
  priceSpecification: { '@type': 'UnitPriceSpecification', price: 35, ...more },
});

/** The rules of offers. */
export const OFFER_RULES: GraphRule[] = [
  {
    name: 'two-prices',
    code: 'implausible-value',
    description: 'An offer has two prices in one currency, and nothing says how they differ.',
    example: exampleOf('Offer', { price: 20, ...specified({}) }, specified({ priceType: 'StrikethroughPrice' })),
    on: ['price', 'priceSpecification'],
    check: comparing(twoPrices),
  },
  {
    name: 'offer-outside-price-range',
    code: 'implausible-value',
    description: 'An offer of an AggregateOffer costs less than its `lowPrice`, or more than its `highPrice`.',
    example: exampleOf('AggregateOffer', { lowPrice: 30, offers: { '@type': 'Offer', price: 20 } }, { lowPrice: 20 }),
    on: ['lowPrice', 'highPrice'],
    check: comparing(priceOutsideRange),
  },
  {
    name: 'conflicting-availability',
    code: 'implausible-value',
    description: 'An offer is both in stock and sold out, or an AggregateOffer says the opposite of its offers.',
    example: exampleOf(
      'AggregateOffer',
      { availability: 'OutOfStock', offers: { '@type': 'Offer', availability: 'InStock' } },
      { availability: 'InStock' },
    ),
    on: ['availability'],
    check: comparing(twoAvailabilities),
  },
  {
    name: 'withdrawn-currency',
    code: 'nonstandard-value',
    description: 'An offer that has not ended is in a currency that ISO 4217 has withdrawn.',
    example: exampleOf('Offer', { price: 900, priceCurrency: 'RUR' }, { priceCurrency: 'RUB' }),
    on: ['priceCurrency'],
    check: comparing(withdrawnCurrency),
  },
];
