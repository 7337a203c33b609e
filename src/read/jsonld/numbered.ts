// An array that has become an object, as PHP writes one that has a gap, or that was spread into an object.
import { quote } from '../../model/phrases.js';
import type { TermDefinition } from './active-context.js';
import type { Members } from './members.js';
import { FreeSlot, type Slot } from './slots.js';
import type { Meanings } from './terms.js';
import type { Walker } from './walker.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

/**
 * Reports the numbers among an object's keys, once, and reads what they hold.
 * @returns Whether the object is nothing but an array, and so has been read.
 */
export function readNumbered(
  walker: Walker,
  members: Members,
  meanings: Meanings,
  definition: TermDefinition | undefined,
  slot: Slot,
): boolean {
  const { reading } = walker.state;
  const items = members.nodes.filter((_, index) => members.meanings[index]?.isNumber);
  const isArray = members.hasOnly() && !members.id;
  const advice = isArray
    ? 'put its items in [ ], without the numbers'
    : 'give its items a property, and put them in [ ]';
  const message = `The key ${quote(items[0]?.key ?? '')} is a number, not a property: an array was meant, but was written as an object; ${advice}.`;
  reading.findings.push({ rule: JSON_LD_RULES['array-as-object'], message, span: items[0]?.keySpan });
  for (const item of items) {
    if (isArray) walker.element(item, meanings, definition, slot);
    else if (item.kind === 'object')
      walker.element(item, meanings, undefined, new FreeSlot(reading, 'free', slot.graph, false));
  }
  return isArray;
}
