import { groupKey } from './fault.js';
import { groupBy } from './group-by.js';
import type { Message } from './report.js';

/** The messages of one cause, in their order. The first can stand for all. */
export type Fold<Item extends Message = Message> = [Item, ...Item[]];

/**
 * Groups the messages of one source by rule and path, for people to read: the same complaint about the same
 * property of the same kind of thing, whatever the values. The groups come in the order of their first messages.
 */
export function foldMessages<Item extends Message>(messages: readonly Item[]): Fold<Item>[] {
  return groupBy(messages, (message) => `${groupKey(message)} ${message.graph ?? ''} ${message.block ?? ''}`);
}
