import type { ParsedDocument } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Edge } from '../model/graph.js';
import { localName } from '../model/namespaces.js';
import type { Span } from '../model/statement.js';
import type { RuleContext } from '../rules/context.js';
import { VOCABULARY_RULES as RULES } from '../rules/vocabulary.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import { writtenAttribute, writtenTag } from './written.js';

/** Enough for a few wrappers around an element. */
const LOOK_AHEAD = 1000;
const VOID = /^<(?:meta|link|img|source|embed|area|track|input|br)\b/i;
/** The innermost element that has a value in an attribute, under any that only wrap it. */
const CARRIER =
  /^\s*(?:<(?:div|span|p|picture|source|figure|noscript|a)\b[^<>]*>\s*)*<(img|source|video|audio|iframe|meta|link|time|a(?=\s[^<>]*href))\b/i;
const ATTRIBUTES = ['content', 'href', 'src', 'data-src', 'value', 'datetime'];

/** In HTML, the value is often on the page, where readers do not look for it. This says where. */
function whereInstead(span: Span | undefined, document: ParsedDocument): string | undefined {
  const tag = writtenTag(span, document);
  const unread = tag && ATTRIBUTES.find((attribute) => writtenAttribute(attribute, span, document)?.trim());
  if (unread) return `readers do not take the value from the ${unread} attribute of this element`;
  const inner =
    span && tag && !VOID.test(tag) && CARRIER.exec(document.source?.slice(span.end, span.end + LOOK_AHEAD) ?? '')?.[1];
  return inner
    ? `its value is on the <${inner.toLowerCase()}> inside this element; move the property there`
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
  const reason = whereInstead(edge.statement.value, document);
  if (reason) return { rule: RULES['value-out-of-reach'], message: `${name} is empty, because ${reason}.` };
  const rule = RULES[isMainValue(statement, vocabulary) ? 'empty-main-value' : 'empty-optional-value'];
  return { rule, message: `${name} is empty; give it a value, or leave it out.` };
}
