// Fixes for what is missing, where there is no text for a suggestion to replace.
import type { Change } from '../model/edit.js';
import { JsonNode } from '../model/json-tree.js';
import type { Addition } from '../model/rule.js';
import type { Span } from '../model/statement.js';
import type { Target } from './target.js';
import { tagAt } from './syntaxes/tag.js';

/** A context goes first in an object that has a type, and is laid out as the first member is. */
function context(object: Span, target: Target): Change | undefined {
  const key = object instanceof JsonNode && object.get('@type') ? object.children[0]?.keySpan : undefined;
  if (!key || target.textOf(key).charAt(0) !== '"') return undefined;
  const gap = target.textOf({ start: object.start + 1, end: key.start });
  const colon = target.textOf({ start: key.end, end: key.member.start });
  if (!/^[\s>]*$/.test(gap) || !/^ ?: ?$/.test(colon)) return undefined;
  const text = `"@context"${colon}"https://schema.org",${gap || (colon.endsWith(' ') ? ' ' : '')}`;
  return { start: key.start, end: key.start, text };
}

/** An element with an `itemtype` was meant to be an item. */
function itemscope(span: Span, target: Target): Change | undefined {
  const start = tagAt(span, target)?.attributes.get('itemtype')?.name.start;
  if (start === undefined) return undefined;
  return { start, end: start, text: target.isXml ? 'itemscope="" ' : 'itemscope ' };
}

/** The prefixes that the reader of Turtle takes for schema.org where they are not declared. */
function prefix(span: Span, target: Target): Change | undefined {
  const name = /^(?:schema|sdo):/.exec(target.textOf(span))?.[0];
  if (!name) return undefined;
  const lineEnd = /\r\n?|\n/.exec(target.textOf({ start: 0, end: 4096 }))?.[0] ?? '\n';
  return { start: 0, end: 0, text: `@prefix ${name} <https://schema.org/> .${lineEnd}` };
}

/** What writes each addition. */
export const ADDITIONS: Record<Addition, (span: Span, target: Target) => Change | undefined> = {
  context,
  itemscope,
  prefix,
};
