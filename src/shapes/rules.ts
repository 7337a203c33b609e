import { listOf } from '../model/phrases.js';
import { localName, RDF_FIRST } from '../model/namespaces.js';
import { ownersOf } from '../values/croissant.js';
import { formatOf } from '../rules/value/formats.js';
import { analyseRange, type Range } from '../vocabulary/range.js';
import { termIri, type TermInfo } from '../vocabulary/vocabulary.js';
import { slug, typeIn, type ShapeParts } from './parts.js';
import { rangeRules } from './range-rules.js';
import { allOf, anyOf, has, not, type ShapeRule } from './shape.js';

/** The rules of one property. The validator asks them one by one, and the export gives them targets. */
export interface PropertyRules {
  range: Range;
  /** For each of its values, and each member of a list. Properties with the same range share their shapes. */
  values: ShapeRule[];
  /** For each value that is a node. */
  role: ShapeRule | undefined;
  /** For each node that has the property. */
  domain: ShapeRule | undefined;
  /** For each node that has the property. */
  superseded: ShapeRule | undefined;
}

function domainRule(parts: ShapeParts, { iri, domain }: TermInfo): ShapeRule | undefined {
  if (domain.length === 0 || domain.includes(termIri('Thing')) || !domain.every((entry) => parts.vocabulary.classes.has(entry))) return undefined;
  const listedRole = parts.named('is.listed-role', () => allOf(parts.role, has({ inverse: RDF_FIRST })));
  const inDomain = parts.named(`rule.domain.${domain.map(slug).join('-')}`, () => anyOf(...domain.map((entry) => parts.instanceOf(entry)), not(parts.typed), listedRole));
  const repeatedOnRole = allOf(parts.role, anyOf(...parts.spellings(iri).map((inverse) => has({ inverse }))));
  const message = `${localName(iri)} belongs to ${listOf(domain.map(localName))}.`;
  return { code: 'unexpected-property', kind: 'domain', message, shape: { or: [inDomain, repeatedOnRole] } };
}

function roleRule(parts: ShapeParts, { iri, range }: TermInfo): ShapeRule | undefined {
  if (range.some((entry) => parts.vocabulary.isA(entry, termIri('Role')))) return undefined;
  const message = `A Role under ${localName(iri)} must repeat that property.`;
  const notRole = parts.named('is.not-role', () => not(parts.role));
  return { code: 'role-unpropagated-property', kind: 'role', message, shape: { or: [notRole, has({ anyOf: parts.spellings(iri) })] } };
}

function supersededRule(parts: ShapeParts, { iri, supersededBy }: TermInfo): ShapeRule | undefined {
  if (supersededBy.length === 0) return undefined;
  const message = `${localName(iri)} is superseded by ${listOf(supersededBy.map(localName))}.`;
  const unused = not(has({ anyOf: parts.spellings(iri) }));
  const owners = [...ownersOf(iri)];
  return { code: 'superseded-term', kind: 'term', message, shape: anyOf(unused, owners.length > 0 && typeIn({ in: owners })) };
}

/** The rules of a property of the vocabulary. */
export function propertyRules(parts: ShapeParts, property: TermInfo): PropertyRules {
  const range = analyseRange(parts.vocabulary, property.range);
  return {
    range,
    values: rangeRules(parts, range, formatOf(property.iri)),
    role: roleRule(parts, property),
    domain: domainRule(parts, property),
    superseded: supersededRule(parts, property),
  };
}

/** The rules of every `P-input` and `P-output`. Its domain holds for nodes that are not nested under an action. */
export function annotationRules(parts: ShapeParts): PropertyRules {
  const range = analyseRange(parts.vocabulary, [termIri('PropertyValueSpecification')]);
  const shape = parts.named('rule.annotated', () => anyOf(parts.instanceOf(termIri('Action')), not(parts.typed)));
  const domain: ShapeRule = { code: 'action-unbound-constraint', kind: 'annotation', message: 'An -input or -output annotation belongs on an Action, or under its object or result.', shape };
  return { range, values: rangeRules(parts, range, undefined), role: undefined, domain, superseded: undefined };
}

const superseded = (terms: Iterable<TermInfo>): string[] => [...terms].filter((term) => term.supersededBy.length > 0).map(({ iri }) => iri);

/** The rules for the values of `rdf:type`. */
export function typeRules(parts: ShapeParts): ShapeRule[] {
  const known = parts.named('rule.known-type', () => anyOf(not(parts.governed), parts.classesUnder(termIri('Thing'))));
  const current = parts.named('rule.current-type', () => not({ in: superseded(parts.vocabulary.classes.values()).flatMap((iri) => parts.spellings(iri)) }));
  return [
    { code: 'unknown-term', kind: 'term', message: 'The vocabulary has no such type.', shape: known },
    { code: 'superseded-term', kind: 'term', message: 'The type is superseded.', shape: current },
  ];
}

/** The rules for the values of any other predicate, of whatever vocabulary. */
export function termRules(parts: ShapeParts): ShapeRule[] {
  const { classes, members } = parts.vocabulary;
  const known = parts.named('rule.known-term', () => not(parts.unknownTerm));
  const current = parts.named('rule.current-term', () => not(parts.oneOf('is.superseded', () => [...new Set([...superseded(classes.values()), ...superseded(members.values())])])));
  return [
    { code: 'unknown-term', kind: 'term', message: 'The vocabulary has no such term.', shape: known },
    { code: 'superseded-term', kind: 'term', message: 'The term is superseded.', shape: current },
  ];
}
