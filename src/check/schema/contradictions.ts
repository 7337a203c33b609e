import type { Edge, GraphNode } from '../../model/graph.js';
import type { Finding } from '../../model/finding.js';
import { shorten } from '../../model/phrases.js';
import { intern } from '../../model/intern.js';
import { localName } from '../../model/namespaces.js';
import { termText } from '../../model/terms.js';
import { isBefore, periodOf } from '../../values/instants.js';
import { matches, NUMBER, whole } from '../../values/lexical.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { ruleOfCode } from '../../model/rule.js';

/** `journey` is for times at two places, whose clocks may differ. Times of day alone may pass midnight, and are let be. */
type Scale = 'time' | 'journey' | 'number';

/** The pairs of properties whose first cannot be past its second. To check another pair, add an entry. */
const PAIRS: [low: string, high: string, scale: Scale][] = [
  ['startDate', 'endDate', 'time'],
  ['startTime', 'endTime', 'time'],
  ['validFrom', 'validThrough', 'time'],
  ['datePosted', 'validThrough', 'time'],
  ['validFrom', 'validUntil', 'time'],
  ['availabilityStarts', 'availabilityEnds', 'time'],
  ['availableFrom', 'availableThrough', 'time'],
  ['ownedFrom', 'ownedThrough', 'time'],
  ['coverageStartTime', 'coverageEndTime', 'time'],
  ['expectedArrivalFrom', 'expectedArrivalUntil', 'time'],
  ['checkinTime', 'checkoutTime', 'time'],
  ['birthDate', 'deathDate', 'time'],
  ['foundingDate', 'dissolutionDate', 'time'],
  ['departureTime', 'arrivalTime', 'journey'],
  ['pickupTime', 'dropoffTime', 'journey'],
  ['minValue', 'maxValue', 'number'],
  ['minPrice', 'maxPrice', 'number'],
  ['lowPrice', 'highPrice', 'number'],
  ['startOffset', 'endOffset', 'number'],
  ['requiredMinAge', 'requiredMaxAge', 'number'],
  ['suggestedMinAge', 'suggestedMaxAge', 'number'],
  ['valueMinLength', 'valueMaxLength', 'number'],
  ['worstRating', 'bestRating', 'number'],
  ['worstRating', 'ratingValue', 'number'],
  ['ratingValue', 'bestRating', 'number'],
];

/** An order that two properties of a node must keep. */
export interface Order {
  low: string;
  high: string;
  scale: Scale;
}

const [RATING, WORST, BEST] = [termIri('ratingValue'), termIri('worstRating'), termIri('bestRating')];
const A_NUMBER = whole(NUMBER);

/** The orders by the property that gets the message: the rating, or else the second. */
export const ORDERED = new Map<string, Order[]>();
for (const [first, second, scale] of PAIRS) {
  const order = { low: intern(termIri(first)), high: intern(termIri(second)), scale };
  const blamed = order.low === RATING ? order.low : order.high;
  ORDERED.set(blamed, [...(ORDERED.get(blamed) ?? []), order]);
}

/** The properties that a `contradiction` on this one may be with. */
export const counterpartsOf = (property: string): string[] =>
  ORDERED.get(property)?.map(({ low, high }) => (low === property ? high : low)) ?? [];

/** Of several values, nobody can tell which belong together. */
function onlyLiteral(node: GraphNode, predicate: string): Edge | undefined {
  const edges = node.out(predicate);
  return edges.length === 1 && !edges[0]?.target ? edges[0] : undefined;
}

function breach(node: GraphNode, { low, high, scale }: Order): [low: Edge, high: Edge] | undefined {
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

/** Reports the orders that a node breaks. */
export function checkOrder(node: GraphNode, orders: Order[], findings: Finding[]): void {
  for (const order of orders) {
    const [low, high] = breach(node, order) ?? [];
    if (!low || !high) continue;
    // A scale that is upside down has its own message.
    if ([order.low, order.high].includes(RATING) && breach(node, { low: WORST, high: BEST, scale: 'number' })) continue;
    const [edge, other, relation] =
      order.low === RATING ? [low, high, 'above'] : [high, low, order.scale === 'number' ? 'below' : 'before'];
    findings.push({
      rule: ruleOfCode('contradiction'),
      message: `The ${stated(edge)} is ${relation} the ${stated(other)}.`,
      edge,
      value: edge.value,
    });
  }
}

/** Reports an ISO 8601 interval that ends before it starts. */
export function checkInterval(edge: Edge, ends: string[], findings: Finding[]): void {
  const [start, end] = ends.map(periodOf);
  if (start && end && isBefore(end, start, true))
    findings.push({
      rule: ruleOfCode('contradiction'),
      message: `The ${stated(edge)} ends before it starts.`,
      edge,
      value: edge.value,
    });
}
