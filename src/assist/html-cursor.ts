import type { PageElement } from '../model/page.js';
import { Source } from '../model/source.js';
import type { Span } from '../model/statement.js';
import { isJsonLdType } from '../read/html/marks.js';
import { Elements } from '../read/html/page/elements.js';
import { rawTextEnd } from '../read/html/raw-text.js';
import { writtenAttributes } from '../read/html/tags.js';
import { declaresXml } from '../read/html/xhtml.js';

/** The attributes of an element, by lower-case name. */
export type Attributes = Record<string, string | undefined>;

/** The cursor in the value of an attribute. The span is that of the value. */
export interface AttributeCursor extends Span {
  name: string;
  /** The quote that the value still lacks at its end, if any. */
  missingQuote: string;
  /** The open elements from the outermost in. The last has the attribute. */
  elements: Attributes[];
}

/** The tag is being typed, so it may lack a quote or its `>`. */
function attributeAt(text: string, tag: number, offset: number, around: Attributes[]): AttributeCursor | undefined {
  const attributes: Attributes = {};
  let found: AttributeCursor | undefined;
  for (const { name, hasValue, value: written, quote, ...span } of writtenAttributes(text, tag)) {
    if (name.includes('<')) break;
    // A quote ends a value only where the tag can go on after it. Otherwise it belongs to a later attribute.
    const isClosed =
      quote !== '' && span.end - span.start === written.length + 2 && /^[\s/>]?$/.test(text.charAt(span.end));
    const value = isClosed ? written : (written.split(/[\n<>]/, 1)[0] as string);
    const start = span.start + quote.length;
    const end = start + value.length;
    attributes[name] ??= value;
    if (hasValue && start <= offset && offset <= end)
      found = { name, start, end, missingQuote: isClosed ? '' : quote, elements: [...around, attributes] };
    if (value !== written) break;
  }
  return found;
}

function attributesAround(innermost: PageElement): Attributes[] {
  const elements: Attributes[] = [];
  for (let element: PageElement | undefined = innermost; element; element = element.parent)
    elements.push(Object.fromEntries(element.attributes));
  return elements.reverse();
}

/** Where in a page an offset lies: in a script of JSON-LD, in the value of an attribute, or elsewhere. */
export function htmlCursor(text: string, offset: number): { script: Span } | AttributeCursor | undefined {
  const source = new Source([text]);
  // The page is read up to the cursor, so what is open there stays open.
  const before = { start: 0, end: offset };
  const elements = new Elements(source, before, declaresXml(source, before));
  const element = elements.at(offset);
  if (element.name === 'script' && isJsonLdType(element.attributes.get('type')))
    return { script: { start: element.end, end: rawTextEnd(text, 'script', offset) } };
  const tag = elements.unfinishedTag;
  return tag === undefined ? undefined : attributeAt(text, tag, offset, attributesAround(element));
}
