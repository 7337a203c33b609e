// Engines spend most of their time on nested shapes that fail. So an exported rule begins with a flat shape that most
// right data passes. Whatever passes such a shortcut also passes the rule, so no verdict changes.
import { RDF_FIRST, RDF_TYPE, XSD } from '../model/namespaces.js';
import { type ShapeParts } from '../shapes/parts.js';
import type { ShapeRule, Shape } from '../shapes/shape.js';
import { FORM_PATTERNS } from '../values/lexical.js';
import type { Range } from '../vocabulary/range.js';

const STRING = `${XSD}string`;

/**
 * A node whose types, if it has any, are all among these classes or under them. It must not be shared: on its second
 * visit to a shape with a path, shacl-engine forgets which values failed.
 */
export const onlyOfClasses = (parts: ShapeParts, classes: string[]): Shape => ({
  path: RDF_TYPE,
  in: typesUnder(parts, classes),
});

/** The IRIs that the data may give as a type for one of these classes. */
export function typesUnder(parts: ShapeParts, classes: string[]): string[] {
  const under = new Set(classes.flatMap((iri) => parts.vocabulary.descendants(iri)));
  return [...under].flatMap((iri) => parts.spellings(iri));
}

/** A node that is no list. */
const single = (parts: ShapeParts): Shape =>
  parts.named('is.single-node', () => ({ nodeKind: 'BlankNodeOrIRI', or: [{ path: RDF_FIRST, maxCount: 0 }] }));

/** A literal that cannot be the URL of a term. */
export const plainText = (parts: ShapeParts): Shape =>
  parts.named('is.plain-text', () => ({ nodeKind: 'Literal', pattern: String.raw`^[^:]*$|\S \S` }));

/** The strings that a range takes, or the commonest of them. */
export function fittingString(parts: ShapeParts, { forms, indirectLiterals }: Range): Shape[] {
  if (forms.includes('Text') || indirectLiterals) return [parts.named('is.string', () => ({ datatype: STRING }))];
  const form = forms[0] as keyof typeof FORM_PATTERNS | undefined;
  return form ? [parts.named(`is.string.${form}`, () => ({ datatype: STRING, pattern: FORM_PATTERNS[form] }))] : [];
}

/** The shortcuts of a rule for the values of a range. No list passes them, as its members are judged too. */
export function shortcutsOf(parts: ShapeParts, { code, kind }: ShapeRule, range: Range): Shape[] {
  if (kind === 'empty')
    return [parts.named('is.filled-text', () => ({ nodeKind: 'Literal', pattern: String.raw`\S` })), single(parts)];
  if (code === 'unexpected-class') return [plainText(parts)];
  if (code !== 'unexpected-value' || kind !== 'range') return [];
  return [...fittingString(parts, range), ...(range.classes.length > 0 ? [single(parts)] : [])];
}
