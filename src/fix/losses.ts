// What no fix may drop, safe or not. The suggestion stays, for a person who can put the lost part in its place.
import { statedCurrency } from '../rules/graph/currencies.js';
import { agreesWith, splitPrice } from '../values/currencies.js';
import type { Correction } from './correction.js';

const ZONE = /\d(?:\s?[ap]\.?m\.?)?\s*(?:Z|UTC|GMT)\b|:\d\d(?:\.\d+)?(?:\s?[ap]\.?m\.?)?\s*[+-]\d/i;

function dropsCurrency({ replaces, suggestion, node, edge }: Correction): boolean {
  const { currency } = splitPrice(replaces.trim());
  if (!currency || !/^-?[\d.]+$/.test(suggestion)) return false;
  const thing = node ?? edge?.subject;
  const stated = thing && statedCurrency(thing);
  return !stated || agreesWith(currency, stated) !== true;
}

const dropsZone = ({ replaces, suggestion }: Correction): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(suggestion) && ZONE.test(replaces);

/** Whether a correction takes away a currency or a time zone that the data does not state elsewhere. */
export const losesMeaning = (correction: Correction): boolean => dropsCurrency(correction) || dropsZone(correction);
