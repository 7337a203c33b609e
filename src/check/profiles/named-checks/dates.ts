// Rules that compare a date with another, or with the day of the run.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { isBefore, periodOf } from '../../../values/instants.js';
import type { Place } from '../model.js';
import { placeOf, statedBy } from '../stated.js';

/** Whether a date was over before today began. */
function hasPassed({ value }: Edge, { options }: RuleContext): boolean {
  const period = periodOf(value.value.trim());
  const today = options.today ?? new Date().toISOString().slice(0, 10);
  return period !== undefined && period.end - (period.offset ?? 0) <= Date.parse(today);
}

/** Takes the first of the rule's properties that a node has, and gives its date if every one has passed. */
export function passedDates(node: GraphNode, context: RuleContext, properties: readonly string[]): Place[] {
  const property = properties.find((each) => node.out(each).length > 0);
  const dates = property === undefined ? [] : statedBy(node, property);
  return dates.every((date) => hasPassed(date, context)) ? dates.slice(0, 1).map(placeOf) : [];
}

/** For a rule named `start or end`: an end that is before the start. */
export function datesOutOfOrder(node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] {
  const [start, end] = properties.map((property) => node.out(property)[0]);
  if (!start || !end) return [];
  const [first, last] = [periodOf(start.value.value.trim()), periodOf(end.value.value.trim())];
  return first && last && isBefore(last, first, true) ? [placeOf(end)] : [];
}
