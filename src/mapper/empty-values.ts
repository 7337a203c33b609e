import type { ParsedDocument } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Edge } from '../model/graph.js';
import { localName } from '../model/namespaces.js';
import type { Span } from '../model/statement.js';
import type { RuleContext } from '../rules/context.js';
import { VOCABULARY_RULES as RULES } from '../rules/vocabulary.js';
import { rangeOf, type Range } from '../vocabulary/range.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import { writtenAttribute, writtenTag } from './written.js';

/** Enough for a few wrappers around an element. */
const LOOK_AHEAD = 1000;
const VOID = /^<(?:meta|link|img|source|embed|area|track|input|br)\b/i;
/** The innermost element that has a value in an attribute, under any that only wrap it. */
const CARRIER =
  /^\s*(?:<(?:div|span|p|picture|source|figure|noscript|a)\b[^<>]*>\s*)*<(img|source|video|audio|iframe|meta|link|time|a(?=\s[^<>]*href))\b/i;
const ATTRIBUTES = [
  'content',
  'href',
  'src',
  'data-src',
  'data-lazy-src',
  'data-original',
  'srcset',
  'data-srcset',
  'value',
  'datetime',
];

const MEDIA = ['ImageObject', 'VideoObject', 'AudioObject', 'MediaObject'].map(termIri);

/** An image or a link inside an element is its value only where the property is for files or addresses. */
function mayCarry(element: string, range: Range | undefined): boolean {
  if (element === 'meta' || element === 'time') return true;
  if (!range) return false;
  const takesMedia = range.entries.some((entry) => MEDIA.includes(entry));
  if (range.forms.includes('URL') || takesMedia)
    return takesMedia || !range.forms.includes('Text') || element === 'link';
  return element === 'link';
}

/** In HTML, the value is often on the page, where readers do not look for it. This says where. */
function whereInstead(span: Span | undefined, range: Range | undefined, document: ParsedDocument): string | undefined {
  const tag = writtenTag(span, document);
  if (!span || !tag) return undefined;
  const unread = ATTRIBUTES.find((attribute) => writtenAttribute(attribute, span, document)?.trim());
  if (unread && /^<(?:img|source)\b/i.test(tag))
    return `readers take the value from src, not from the ${unread} attribute of this element`;
  if (unread) return `readers do not take the value from the ${unread} attribute of this element`;
  const after = VOID.test(tag) ? '' : (document.source?.slice(span.end, span.end + LOOK_AHEAD) ?? '');
  const inner = CARRIER.exec(after)?.[1]?.toLowerCase();
  return inner && mayCarry(inner, range)
    ? `its value is on the <${inner}> inside this element; move the property there`
    : undefined;
}

function isMainValue({ subject, predicate }: Edge, vocabulary: Vocabulary): boolean {
  const name = localName(predicate);
  if (name === 'name' || name === 'headline') return subject.isTopLevel;
  if (name === 'startDate' || name === 'endDate')
    return subject.types.some((type) => vocabulary.isA(type, termIri('Event')));
  return name === 'price' || name === 'lowPrice';
}

/** The finding for an empty value. `statement` differs from `edge` for a member of a list. */
export function emptyValue(edge: Edge, statement: Edge, { document, vocabulary }: RuleContext): Finding {
  const name = localName(statement.predicate);
  const reason = whereInstead(edge.statement.value, rangeOf(vocabulary, statement.predicate), document);
  if (reason) return { rule: RULES['value-out-of-reach'], message: `${name} is empty, because ${reason}.` };
  const rule = RULES[isMainValue(statement, vocabulary) ? 'empty-main-value' : 'empty-optional-value'];
  return { rule, message: `${name} is empty; give it a value, or leave it out.` };
}
