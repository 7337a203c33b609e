import { RDF_FIRST, RDF_TYPE, SDV } from '../model/namespaces.js';
import { formOf } from '../vocabulary/range.js';
import type { TermInfo } from '../vocabulary/vocabulary.js';
import { slug, type ShapeParts } from '../shapes/parts.js';
import { annotationRules, propertyRules, termRules, typeRules } from '../shapes/rules.js';
import { allOf, anyOf, not, type ShapeRule, type Shape } from '../shapes/shape.js';
import { sharedRules } from '../shapes/shared-rules.js';
import { commonShapeIri, shapeIri } from '../shapes/targets.js';
import { INTO_LIST } from './flat-paths.js';
import { onlyOfClasses, plainText, shortcutsOf } from './shortcuts.js';

/** A shared shape that holds for a value, and for its members if it is a list. Its tails are lists, which pass every rule. */
function withMembers(parts: ShapeParts, shape: Shape): Shape {
  return parts.named(`${shape.id?.slice(SDV.length)}.with-members`, () => ({ path: INTO_LIST, or: [shape] }));
}

/** An engine follows every alternative of a path, so a rule for more properties than this has none. */
const FEW_PROPERTIES = 12;

const spelled = (parts: ShapeParts, terms: TermInfo[]): string[] => terms.flatMap(({ iri }) => parts.spellings(iri));

/** The shape that gives a rule's results. */
export function applied(id: string, { code, message }: ShapeRule, ...alternatives: Shape[]): Shape {
  return { id, code, message, or: alternatives };
}

/** The members of a rule's `sh:or`, which spare a level where only one shape applies the rule. */
const alternativesOf = ({ shape }: ShapeRule): Shape[] => shape.or ?? [shape];

function domainShape(parts: ShapeParts, property: TermInfo, rule: ShapeRule): Shape {
  const [inDomain = {}, ...others] = alternativesOf(rule);
  const quickly = parts.named(`${inDomain.id?.slice(SDV.length)}.quickly`, () =>
    anyOf(onlyOfClasses(parts, property.domain), inDomain),
  );
  return applied(shapeIri(property.iri, rule), rule, quickly, ...others);
}

function supersededShape(parts: ShapeParts, { iri }: TermInfo, rule: ShapeRule): Shape {
  const [id, targetSubjectsOf] = [shapeIri(iri, rule), parts.spellings(iri)];
  if (rule.shape.or) return { ...applied(id, rule, ...rule.shape.or), targetSubjectsOf };
  // With no exception to make for the node, every value fails, and so the result can have a path.
  const nothing = parts.named('is.nothing', () => ({ in: [] }));
  return { ...applied(id, rule, nothing), targetSubjectsOf, path: { anyOf: targetSubjectsOf } };
}

function propertyShapes(parts: ShapeParts, property: TermInfo): Shape[] {
  const { range, values, role, domain, superseded } = propertyRules(parts, property);
  const predicates = parts.spellings(property.iri);
  const own = (rule: ShapeRule, alternatives: Shape[]): Shape =>
    applied(shapeIri(property.iri, rule), rule, ...alternatives);
  const onValues = values.map((rule) =>
    own(rule, [...shortcutsOf(parts, rule, range), withMembers(parts, rule.shape)]),
  );
  if (role) onValues.push(own(role, alternativesOf(role)));
  const main: Shape = {
    ...(domain ? domainShape(parts, property, domain) : { id: `${SDV}property.${slug(property.iri)}` }),
    targetSubjectsOf: predicates,
    property: onValues.map((shape) => ({ ...shape, path: { anyOf: predicates } })),
  };
  return superseded ? [main, supersededShape(parts, property, superseded)] : [main];
}

/** Rules for the values of many properties and for the members of lists. They share their targets, which can be thousands. */
function onValuesOf(targetObjectsOf: string[], id: string, rules: Shape[]): Shape {
  const property = rules.map((rule) => ({ ...rule, path: INTO_LIST }));
  return property.length > 1 ? { id, targetObjectsOf, property } : { ...property[0], targetObjectsOf };
}

/**
 * Paths cannot follow "any property", so nesting under an action cannot be stated. To raise no false alarm, the
 * shape passes every node that is the value of a property.
 */
function annotationShapes(parts: ShapeParts, properties: TermInfo[]): Shape[] {
  const { values, domain } = annotationRules(parts);
  const annotations = spelled(parts, properties).flatMap((iri) => [`${iri}-input`, `${iri}-output`]);
  const common = (rule: ShapeRule, ...alternatives: Shape[]): Shape =>
    applied(commonShapeIri('annotations', rule), rule, ...alternatives);
  const links = spelled(
    parts,
    properties.filter(({ range }) => range.some((entry) => !formOf(parts.vocabulary, entry))),
  );
  const nested = parts.named('is.nested', () =>
    not(allOf(...[...links, RDF_FIRST].map((inverse) => ({ path: { inverse }, maxCount: 0 })))),
  );
  return [
    onValuesOf(
      annotations,
      `${SDV}annotations`,
      values.map((rule) => common(rule, rule.shape)),
    ),
    ...(domain ? [{ ...common(domain, domain.shape, nested), targetSubjectsOf: annotations }] : []),
  ];
}

/** The rules about the text of values, each one shape for all the properties that it judges. */
function sharedShapes(parts: ShapeParts, properties: TermInfo[]): Shape[] {
  // shacl-engine matches patterns against the label of a blank node. And a list may have an IRI, as the empty one has.
  const hasNoText = parts.named('is.without-text', () => anyOf({ nodeKind: 'BlankNode' }, parts.list));
  const shapes: Shape[] = [];
  const byTargets = new Map<string, Shape[]>();
  for (const rule of sharedRules(parts)) {
    const predicates = spelled(parts, properties.filter(rule.appliesTo));
    const or = [...alternativesOf(rule), hasNoText];
    if (predicates.length > FEW_PROPERTIES * parts.namespaces.length) {
      const key = predicates.join(' ');
      byTargets.set(key, [...(byTargets.get(key) ?? []), applied(rule.id, rule, ...or)]);
    } else if (predicates.length > 0) {
      // With this path, a result names its node, and its property or the few that it may be.
      const path = { anyOf: predicates };
      shapes.push({ ...applied(rule.id, rule, { path: INTO_LIST, or }), targetSubjectsOf: predicates, path });
    }
  }
  return [
    ...shapes,
    ...[...byTargets].map(([key, rules]) => onValuesOf(key.split(' '), `${rules[0]?.id}.targets`, rules)),
  ];
}

/** The rules of these properties, and those for all types and values, as shapes with targets for any SHACL engine. */
export function targetedShapes(parts: ShapeParts, properties: TermInfo[], withAnnotations: boolean): Shape[] {
  const onTypes: Shape = { targetSubjectsOf: [RDF_TYPE], path: RDF_TYPE };
  const onTerms = termRules(parts).map((rule) =>
    applied(commonShapeIri('values', rule), rule, plainText(parts), rule.shape),
  );
  return [
    ...typeRules(parts).map((rule) => ({ ...applied(commonShapeIri('types', rule), rule, rule.shape), ...onTypes })),
    ...properties.flatMap((property) => propertyShapes(parts, property)),
    ...onTerms.map((shape) => ({ ...shape, targetObjectsOf: [...spelled(parts, properties), RDF_FIRST] })),
    ...sharedShapes(parts, properties),
    ...(withAnnotations ? annotationShapes(parts, properties) : []),
  ];
}
