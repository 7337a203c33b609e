import type { Finding } from '../model/finding.js';
import { resolveLink } from '../model/iri.js';
import { localName } from '../model/namespaces.js';
import type { Term } from '../model/terms.js';
import { JsonKey, JsonNode } from '../model/json-tree.js';
import type { ParsedDocument } from '../model/document.js';
import type { Span } from '../model/statement.js';
import { writtenAttributes } from '../read/html/tags.js';
import { decodeReferences } from '../values/characters.js';

const LONGEST_TAG = 4000;

/** A correction: its text, and the text that it replaces. */
export type Fix = Pick<Finding, 'suggestion' | 'replaces'>;

/** The start tag that a span holds, if it lies in Microdata or RDFa. */
export function writtenTag(span: Span | undefined, { source, format }: ParsedDocument): string | undefined {
  if (!span || span instanceof JsonNode || (format !== 'html' && format !== 'markdown')) return undefined;
  return source?.slice(span.start, Math.min(span.end, span.start + LONGEST_TAG));
}

/** The value of an attribute in that tag. `name` is a pattern. */
export function writtenAttribute(name: string, span: Span | undefined, document: ParsedDocument): string | undefined {
  const tag = writtenTag(span, document);
  if (!tag) return undefined;
  const names = new RegExp(`^(?:${name})$`);
  // A value that reaches the end of the text has been cut off.
  for (const { name, value, start, end } of writtenAttributes(tag, 0))
    if (start < end && end < tag.length && names.test(name)) return decodeReferences(value);
  return undefined;
}

const CODE = /<(script|style)\b[^<>]*>([^]*?)(?:<\/\1|$)/gi;

/** The text of an element without the scripts and style sheets inside it, which the DOM counts as text too. */
export function withoutCode(text: string, span: Span | undefined, { source }: ParsedDocument): string {
  if (!span || !source || !('contentEnd' in span)) return text;
  let rest = text;
  for (const [, , code = ''] of source.slice(span.end, span.contentEnd as number).matchAll(CODE))
    rest = rest.replace(code.replace(/\r\n?/g, '\n').trim(), '');
  return rest;
}

/** A term as its author wrote it: a JSON string, a link, a full IRI, or the name alone where the syntax shortens it. */
export function writtenText(term: Term, span: Span | undefined, document: ParsedDocument): string {
  if (span instanceof JsonKey) return span.member.key ?? '';
  if (term.termType === 'Literal' && !(span instanceof JsonNode && span.kind === 'number')) return term.value;
  if (span instanceof JsonNode) return String((span.get('@id') ?? span.get('id') ?? span).value ?? term.value);
  const link = writtenAttribute('href|src', span, document);
  if (link && resolveLink(link.trim(), document.base) === term.value) return link;
  return !span || document.source?.slice(span.start, Math.min(span.end, span.start + LONGEST_TAG)).includes(term.value)
    ? term.value
    : localName(term.value);
}

/** Whether a correction would give a JSON object one key twice, of which readers keep only the last. */
export const repeatsKey = ({ suggestion }: Fix, key: Span | undefined): boolean =>
  key instanceof JsonKey && suggestion !== undefined && key.member.parent?.get(suggestion) !== undefined;

/** The correction that puts another term in the place of one, spelled the way that one was. */
export function renamed(written: string, from: string, to: string): Fix {
  const name = localName(from).trim();
  const stem = written.trim().slice(0, -name.length || undefined);
  // An alias in a context hides the name, and must be fixed there.
  return name && written.trim().endsWith(name)
    ? { suggestion: stem + localName(to), replaces: written }
    : { suggestion: to };
}
