// Two values of one thing that cannot both be true.
import type { Violation } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { intern } from '../../model/intern.js';
import { localName } from '../../model/namespaces.js';
import { shorten } from '../../model/phrases.js';
import { termText } from '../../model/terms.js';
import { isBefore, periodOf } from '../../values/instants.js';
import { matches, NUMBER, whole } from '../../values/lexical.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { countOfNoVotes } from './comparisons.js';
import { exampleOf, type GraphRule } from './rule.js';

/** `journey` is for times at two places, whose clocks may differ. Times of day alone may pass midnight, and are let be. */
type Scale = 'time' | 'journey' | 'number';

/** An order that two properties of a thing must keep. */
export interface Order {
  low: string;
  high: string;
  scale: Scale;
}

/** @param pairs Each is two names: the property whose value cannot be past the other's, and the other. */
const orders = (scale: Scale, ...pairs: string[]): Order[] =>
  pairs.map((pair) => {
    const [low, high] = pair.split(' ').map((name) => intern(termIri(name))) as [string, string];
    return { low, high, scale };
  });

const PERIODS = [
  ...orders('time', 'startDate endDate', 'startTime endTime', 'validFrom validThrough', 'datePosted validThrough'),
  ...orders('time', 'validFrom validUntil', 'availabilityStarts availabilityEnds', 'availableFrom availableThrough'),
  ...orders('time', 'ownedFrom ownedThrough', 'coverageStartTime coverageEndTime', 'checkinTime checkoutTime'),
  ...orders('time', 'expectedArrivalFrom expectedArrivalUntil', 'birthDate deathDate', 'foundingDate dissolutionDate'),
  ...orders('journey', 'departureTime arrivalTime', 'pickupTime dropoffTime'),
];
const BOUNDS = [
  ...orders('number', 'minValue maxValue', 'minPrice maxPrice', 'lowPrice highPrice', 'startOffset endOffset'),
  ...orders(
    'number',
    'requiredMinAge requiredMaxAge',
    'suggestedMinAge suggestedMaxAge',
    'valueMinLength valueMaxLength',
  ),
];
const SCALE = orders('number', 'worstRating bestRating');
const RATINGS = orders('number', 'worstRating ratingValue', 'ratingValue bestRating');

const RATING = termIri('ratingValue');
const A_NUMBER = whole(NUMBER);

/** The property that gets the message: the rating, or else the second. */
const blamedIn = ({ low, high }: Order): string => (low === RATING ? low : high);

const ORDERS = new Map<string, Order[]>();
for (const order of [...PERIODS, ...BOUNDS, ...SCALE, ...RATINGS])
  ORDERS.set(blamedIn(order), [...(ORDERS.get(blamedIn(order)) ?? []), order]);

/** The orders whose message a property gets. */
export const ordersOf = (property: string): Order[] => ORDERS.get(property) ?? [];

/** The properties that a `contradiction` on this one may be with. */
export const counterpartsOf = (property: string): string[] =>
  ordersOf(property).map(({ low, high }) => (low === property ? high : low));

/** Of several values, nobody can tell which belong together. */
function onlyLiteral(node: GraphNode, predicate: string): Edge | undefined {
  const edges = node.out(predicate);
  return edges.length === 1 && !edges[0]?.target ? edges[0] : undefined;
}

/** The two values, if they are out of order. */
export function outOfOrder(node: GraphNode, { low, high, scale }: Order): [low: Edge, high: Edge] | undefined {
  const [first, second] = [onlyLiteral(node, low), onlyLiteral(node, high)];
  if (!first || !second) return undefined;
  const [lowText, highText] = [first.value.value.trim(), second.value.value.trim()];
  if (scale === 'number')
    return Number(lowText) > Number(highText) && matches(A_NUMBER, lowText) && matches(A_NUMBER, highText)
      ? [first, second]
      : undefined;
  const [start, end] = [periodOf(lowText), periodOf(highText)];
  return start && end && isBefore(end, start, scale === 'time') ? [first, second] : undefined;
}

const stated = ({ predicate, value }: Edge): string => `${localName(predicate)} ${shorten(termText(value).trim())}`;

/** A value that is only written in an unusual way keeps its own message beside this one. */
function contradiction(edge: Edge, fault: string, context: RuleContext): Violation {
  const overlaps = context
    .findingsOn(edge)
    .filter(({ rule: { code } }) => code !== 'nonstandard-value' && code !== 'contradiction');
  return { message: `The ${stated(edge)} ${fault}.`, edge, overlaps };
}

function keeping(all: Order[]): Pick<GraphRule, 'code' | 'on' | 'check'> {
  const check: GraphRule['check'] = (thing, context, [property]) => {
    const found: Violation[] = [];
    for (const order of all) {
      const pair = blamedIn(order) === property && outOfOrder(thing, order);
      // No rating can lie on a scale that is upside down.
      if (!pair || (all === RATINGS && SCALE.some((scale) => outOfOrder(thing, scale)))) continue;
      const [low, high] = pair;
      const [edge, other, relation] =
        order.low === RATING ? [low, high, 'above'] : [high, low, order.scale === 'number' ? 'below' : 'before'];
      const cause =
        all === RATINGS && countOfNoVotes(thing)
          ? ', since nobody voted; leave the rating out until there is a vote'
          : '';
      found.push(contradiction(edge, `is ${relation} the ${stated(other)}${cause}`, context));
    }
    return found;
  };
  return { code: 'contradiction', on: all.map((order) => localName(blamedIn(order))), check };
}

const listed = (all: Order[]): string =>
  all.map(({ low, high }) => `\`${localName(low)}\` and \`${localName(high)}\``).join(', ');

function isReversed({ value, target }: Edge): boolean {
  const [start, end] = target ? [] : value.value.trim().split('/', 2).map(periodOf);
  return Boolean(start && end && isBefore(end, start, true));
}

/** The rules of orders. To check another pair of properties, add it to their lists. */
export const CONTRADICTIONS: GraphRule[] = [
  {
    name: 'end-before-start',
    description: `A period ends before it starts. The pairs are ${listed(PERIODS)}.`,
    example: exampleOf('Event', { startDate: '2026-05-09', endDate: '2026-05-02' }, { endDate: '2026-05-12' }),
    ...keeping(PERIODS),
  },
  {
    name: 'maximum-below-minimum',
    description: `An upper bound is below the lower one. The pairs are ${listed(BOUNDS)}.`,
    example: exampleOf('AggregateOffer', { lowPrice: 30, highPrice: 20 }, { lowPrice: 20, highPrice: 30 }),
    ...keeping(BOUNDS),
  },
  {
    name: 'reversed-rating-scale',
    description: '`bestRating` is below `worstRating`.',
    example: exampleOf('Rating', { worstRating: 5, bestRating: 1 }, { worstRating: 1, bestRating: 5 }),
    ...keeping(SCALE),
  },
  {
    name: 'rating-outside-scale',
    description: '`ratingValue` is below the stated `worstRating`, or above the stated `bestRating`.',
    example: exampleOf('Rating', { ratingValue: 8, bestRating: 5 }, { bestRating: 10 }),
    ...keeping(RATINGS),
  },
  {
    name: 'reversed-interval',
    code: 'contradiction',
    description: 'The interval in `temporalCoverage` ends before it starts.',
    example: exampleOf('Dataset', { temporalCoverage: '2012/2011' }, { temporalCoverage: '2011/2012' }),
    on: ['temporalCoverage'],
    check: (thing, context, [property = '']) =>
      thing
        .out(property)
        .filter((edge) => context.isSound(edge) && isReversed(edge))
        .map((edge) => contradiction(edge, 'ends before it starts', context)),
  },
];
