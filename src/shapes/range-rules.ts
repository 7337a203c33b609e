import { localName, XSD } from '../model/namespaces.js';
import { BOOLEAN_IRI, FORM_PATTERNS, GOOD_RELATIONS, NOT_A_PLAIN_URL, ODD_URL, SPACED_DATE_TIME, whole } from '../values/lexical.js';
import type { FormatRule } from '../rules/value/formats.js';
import { ANYTHING, shapeNameOf } from '../rules/value/rule.js';
import type { Form, Range } from '../vocabulary/range.js';
import { termIri } from '../vocabulary/vocabulary.js';
import { namesPattern, slug, type ShapeParts } from './parts.js';
import { allOf, anyOf, not, type ShapeRule, type Shape } from './shape.js';
import { describeRange } from './wording.js';

const IRI: Shape = { nodeKind: 'IRI' };

function formShape(parts: ShapeParts, form: Form): Shape {
  return parts.named(`form.${form}`, () => {
    if (form === 'Text') return anyOf(parts.text, IRI, parts.instanceOf(termIri('PronounceableText')));
    const text: Shape = { nodeKind: 'Literal', pattern: FORM_PATTERNS[form] };
    if (form === 'URL') return anyOf(IRI, allOf(text, parts.text, not(parts.number)));
    if (form === 'Boolean') return anyOf(text, { datatype: `${XSD}boolean` }, { pattern: whole(BOOLEAN_IRI) });
    return text;
  });
}

/** A member of an enumeration, or the enumeration itself as an indirect class reference, in any spelling. */
function memberShape(parts: ShapeParts, enumeration: string): Shape {
  return parts.named(`member.${slug(enumeration)}`, () => {
    const terms = [...parts.vocabulary.membersOf(enumeration).map(({ iri }) => iri), ...parts.vocabulary.descendants(enumeration)];
    const reference = parts.oneOf(`member-reference.${slug(enumeration)}`, () => terms);
    return anyOf(reference, { nodeKind: 'Literal', pattern: whole(namesPattern(terms)) }, { pattern: whole(GOOD_RELATIONS) });
  });
}

/** A typed node or the IRI of a class, where the range has classes and it is of none of them. */
function wrongClass(parts: ShapeParts, range: Range): Shape {
  const anyClass = parts.classReference(termIri('Thing'));
  const wrongNode = allOf(
    { nodeKind: 'BlankNodeOrIRI' },
    not(anyOf(...range.entries.map((entry) => parts.instanceOf(entry)), parts.role, parts.termLike)),
    // An IRI without a fragment is also the URL of a document, whatever else is said about it.
    range.forms.includes('URL') && not({ nodeKind: 'IRI', pattern: '^[^#]*$' }),
    parts.typed,
  );
  // Every class is an instance of Class.
  const takesAnyClass = range.forms.includes('Text') || range.forms.includes('URL') || range.classes.includes(termIri('Class'));
  const fitting = [...range.classes.map((entry) => parts.classReference(entry)), ...range.enumerations.map((entry) => memberShape(parts, entry))];
  return anyOf(wrongNode, !takesAnyClass && allOf(parts.termLike, not(anyOf(...fitting)), anyClass));
}

/** Values that fit no entry of the range, but can be read with confidence. */
function offStandard(parts: ShapeParts, range: Range): Shape | undefined {
  const { forms } = range;
  if (forms.includes('Text')) return undefined;
  const near: Shape[] = [];
  if (forms.includes('URL')) near.push(parts.named('is.odd-url', () => allOf({ pattern: NOT_A_PLAIN_URL }, { pattern: ODD_URL })));
  if (forms.includes('Date') || forms.includes('DateTime')) {
    const spaced = parts.named('is.spaced-date-time', () => ({ nodeKind: 'Literal', pattern: whole(SPACED_DATE_TIME) }));
    const others = (['Date', 'DateTime'] as const).filter((form) => !forms.includes(form)).map((form) => formShape(parts, form));
    near.push(allOf(not(anyOf(...forms.map((form) => formShape(parts, form)))), anyOf(spaced, ...others)));
  }
  return near.length > 0 ? anyOf(...near) : undefined;
}

/** Values that fit the range, and nodes that are left to the rule for classes. */
function fitting(parts: ShapeParts, range: Range): Shape[] {
  const words = parts.named('is.words', () => allOf(parts.text, not(parts.number)));
  const shapes = [...range.forms.map((form) => formShape(parts, form)), ...range.enumerations.map((entry) => memberShape(parts, entry))];
  if (range.classes.length > 0) shapes.push(parts.node);
  else if (range.enumerations.length > 0) shapes.push(parts.named('is.own-member', () => anyOf({ nodeKind: 'BlankNode' }, allOf(IRI, not(parts.termLike), parts.typed))));
  // Duration was a class before release 30.0, and no other data type ever was.
  else if (range.forms.includes('Duration')) shapes.push(allOf({ nodeKind: 'BlankNodeOrIRI' }, parts.instanceOf(termIri('Duration'))));
  if (range.indirectLiterals) shapes.push(range.bareNumbers ? parts.text : words);
  else shapes.push(...range.classes.map((entry) => parts.classReference(entry)));
  if (range.openEnumeration) shapes.push(parts.named('is.outside-member', () => allOf(anyOf(words, IRI), not(parts.termLike))));
  return shapes;
}

/** The rules for the values of a range, and of a format on top of it. A value fails one of them at most. */
export function rangeRules(parts: ShapeParts, range: Range, format: FormatRule | undefined): ShapeRule[] {
  const rules: ShapeRule[] = [{ code: 'empty-value', kind: 'empty', message: 'The value is empty.', shape: parts.named('rule.not-empty', () => not(parts.blank)) }];
  if (range.entries.length === 0) return rules;

  const name = range.entries.map(slug).join('-');
  const fullName = format ? `${name}.${shapeNameOf(format)}` : name;
  const expected = describeRange(range);
  const classes = [...range.classes, ...range.enumerations];
  const wrong = classes.length > 0 ? parts.named(`wrong-class.${name}`, () => wrongClass(parts, range)) : undefined;
  const near = offStandard(parts, range);
  const judgedElsewhere = parts.named('is.judged-elsewhere', () => anyOf(parts.blank, parts.unknownTerm, parts.list, parts.role));

  // Nothing is known of what lies under a class that no loaded vocabulary defines.
  const knowsClasses = classes.every((entry) => parts.vocabulary.classes.has(entry));
  if (wrong && knowsClasses && !classes.includes(termIri('Thing'))) {
    const message = `Expected a node of ${classes.map(localName).join(' or ')}.`;
    rules.push({ code: 'unexpected-class', kind: 'range', message, shape: parts.named(`rule.class.${name}`, () => not(wrong)) });
  }
  const scope = !format || format.wrong === ANYTHING ? undefined : ({ nodeKind: 'Literal', pattern: format.wrong } satisfies Shape);
  const fits = parts.named(`rule.value.${fullName}`, () => anyOf(...fitting(parts, range), near, scope, wrong, format?.foreignNodes && parts.foreign, judgedElsewhere));
  rules.push({ code: 'unexpected-value', kind: 'range', message: `Expected ${expected}.`, shape: fits });
  if (near && !format) {
    const message = `The value can be read, but is not exactly ${expected}.`;
    rules.push({ code: 'nonstandard-value', kind: 'range', message, shape: parts.named(`rule.standard.${name}`, () => not(allOf(near, not(parts.placeholder)))), forPlaceholders: not(near) });
  }
  if (format) {
    const standard = [{ pattern: format.unless }, not(scope ?? parts.text), parts.blank, parts.unknownTerm];
    const isMild = format.code === 'nonstandard-value';
    const shape = parts.named(`rule.format.${shapeNameOf(format)}`, () => anyOf(...standard, isMild && parts.placeholder));
    rules.push({ code: format.code, kind: 'format', message: `${format.says.replace('is not', 'Expected')}.`, shape, forPlaceholders: isMild ? anyOf(...standard) : undefined });
  }
  return rules;
}
