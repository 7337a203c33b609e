import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Change } from '../../model/edit.js';
import type { Span } from '../../model/statement.js';
import { writtenAttributes } from '../../read/html/tags.js';
import type { Target } from '../target.js';
import { respell, spell } from './respell.js';
import { htmlText } from './spellings.js';

/** An attribute. Its span is that of its value, with any quotation marks. */
export interface Attribute extends Span {
  name: Span;
  value: string;
  quote: string;
}

/** A start tag as it was written. */
export interface Tag {
  name: string;
  /** By name in lower case. Of two with one name, the first counts. */
  attributes: Map<string, Attribute>;
}

/** The start tag at a span, if there is one. */
export function tagAt(span: Span, target: Target): Tag | undefined {
  const text = target.textOf(span);
  const tagName = /^<([a-z][^\s/>]*)/i.exec(text)?.[1];
  if (!tagName) return undefined;
  const placed = ({ start, end }: Span): Span => ({ start: span.start + start, end: span.start + end });
  const attributes = new Map<string, Attribute>();
  for (const written of writtenAttributes(text, 0)) {
    const { name, nameSpan, value, quote } = written;
    if (!attributes.has(name))
      attributes.set(name, { ...placed(written), name: placed(nameSpan), value: decodeHTMLAttribute(value), quote });
  }
  return { name: tagName.toLowerCase(), attributes };
}

const quoted = (value: string, target: Target): string => `"${spell(value, htmlText('"'), target)}"`;

/** The changes that give an attribute another value. */
export function setValue({ start, end, quote }: Attribute, value: string, target: Target): Change[] {
  if (quote) return respell({ start: start + 1, end: end - 1 }, value, htmlText(quote), target);
  return [{ start, end, text: /^[\w:/.#%+-]+$/.test(value) ? value : quoted(value, target) }];
}

/** The change that puts a new attribute after another. */
export const addAttribute = ({ end }: Attribute, name: string, value: string, target: Target): Change[] => [
  { start: end, end, text: ` ${name}=${quoted(value, target)}` },
];

/** The changes that give an element another text, if its old one follows its start tag in one piece. */
export function setText({ end: start }: Span, old: string, value: string, target: Target): Change[] | undefined {
  // No escape is longer than this.
  const [, lead = '', written = ''] =
    /^(\s*)([^<]*)/.exec(target.textOf({ start, end: start + 10 * old.length + 1000 })) ?? [];
  const inner = { start: start + lead.length, end: start + lead.length + written.trimEnd().length };
  return decodeHTML(written).trim() === old.trim() ? respell(inner, value, htmlText(), target) : undefined;
}
