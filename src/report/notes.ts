// Notes cost a reader next to nothing, so reports for people give each of their rules one line.
import { catalogue } from '../model/catalogue/index.js';
import type { Message } from '../model/report.js';
import { isMissingRecommendation } from './recommendations.js';

/** Says how to see what was folded. */
export const ALL_NOTES = 'Notes are folded to a line for each rule; --format csv lists them all.';

/** Whether a message is folded with the others of its rule. A code that is always a note says why little was checked. */
export const isFoldedNote = (message: Message): boolean =>
  message.severity === 'info' &&
  !isMissingRecommendation(message) &&
  !(Object.hasOwn(catalogue, message.code) && catalogue[message.code].severity === 'info');
