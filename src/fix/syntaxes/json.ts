import type { Change } from '../../model/edit.js';
import { JsonKey, type JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import { corrected, type Correction } from '../correction.js';
import type { Target } from '../target.js';
import { respell, spell } from './respell.js';
import { JSON_STRING, JSON_STRING_IN_XML } from './spellings.js';

/** The members by which an object stands for one value. */
const VALUE_KEYS = ['@id', 'id', '@value'];
const NUMBER = /^-?\d[\d.eE+-]*$/;

function isString(written: string): boolean {
  try {
    return typeof JSON.parse(written) === 'string';
  } catch {
    return false;
  }
}

function scalarChanges({ start, end }: Span, text: string, target: Target): Change[] | undefined {
  const written = target.textOf({ start, end });
  const spelling = target.isXml ? JSON_STRING_IN_XML : JSON_STRING;
  const inner = { start: start + 1, end: end - 1 };
  // The old text may hold references of XML, which the new text must not be joined to.
  if (isString(written) && target.isXml) return [{ ...inner, text: spell(text, spelling, target) }];
  if (isString(written)) return respell(inner, text, spelling, target);
  // Other quotation marks and broken escapes are faults of their own, to be fixed first.
  if (!NUMBER.test(written)) return undefined;
  const isBare = /^(?:true|false)$/.test(text) || (NUMBER.test(text) && String(Number(text)) === text);
  return [{ start, end, text: isBare ? text : `"${spell(text, spelling, target)}"` }];
}

/** Applies a correction to the JSON key or value that it is about. */
export function jsonChanges(place: JsonKey | JsonNode, correction: Correction, target: Target): Change[] | undefined {
  if (place instanceof JsonKey) {
    const { key, parent } = place.member;
    // Of two members with one key, readers keep only the last.
    if (key !== correction.replaces || parent?.get(correction.suggestion)) return undefined;
    return scalarChanges(place, correction.suggestion, target);
  }
  const scalar = VALUE_KEYS.map((key) => place.get(key)).find(Boolean) ?? place;
  const text = scalar.kind === 'number' ? target.textOf(scalar) : scalar.value;
  const value = typeof text === 'string' ? corrected(text, correction) : undefined;
  return value === undefined ? undefined : scalarChanges(scalar, value, target);
}
