import { SDV } from '../model/namespaces.js';
import { judges, VALUE_RULES } from '../rules/value/index.js';
import { shapeNameOf, type ValueRule } from '../rules/value/rule.js';
import { analyseRange } from '../vocabulary/range.js';
import { termIri, type TermInfo } from '../vocabulary/vocabulary.js';
import type { ShapeParts } from './parts.js';
import { allOf, anyOf, not, type ShapeRule, type Shape } from './shape.js';

/** A rule for the values of many properties, which is one shape with all of them as its targets. */
export interface SharedRule extends ShapeRule {
  /** The IRI of that shape. */
  id: string;
  appliesTo(property: TermInfo): boolean;
}

/** A value of this property on a node of one of these classes, or on one with no type. */
function valueOn(parts: ShapeParts, property: string, classes: readonly string[]): Shape {
  return parts.named(`is.${property}-of.${classes.join('-')}`, () => {
    const qualifiedValueShape = anyOf(...classes.map((name) => parts.instanceOf(termIri(name))), not(parts.typed));
    const paths = parts.spellings(termIri(property)).map((inverse) => [{ inverse }]);
    return anyOf(...paths.map((path) => ({ property: [{ path, qualifiedValueShape, qualifiedMinCount: 1 }] })));
  });
}

/** The IRI of the shape that applies a rule to its properties. */
export const sharedShapeIri = (rule: ValueRule): string => `${SDV}values.${shapeNameOf(rule)}`;

/** The shape of a rule about the text of values. */
export function sharedRule(parts: ShapeParts, rule: ValueRule): SharedRule {
  const { code, wrong, unless, noLinks, exceptOn = {}, exceptTypes = [], says } = rule;
  const shape = parts.named(`rule.${shapeNameOf(rule)}`, () =>
    anyOf(
      not(anyOf({ pattern: wrong }, noLinks && allOf({ nodeKind: 'IRI' }, not(parts.typed)))),
      unless !== undefined && { pattern: unless },
      ...exceptTypes.map((datatype) => ({ datatype })),
      ...Object.entries(exceptOn).map(([property, classes]) => valueOn(parts, property, classes)),
    ),
  );
  return {
    id: sharedShapeIri(rule),
    code,
    kind: 'format',
    message: `The value ${says.replace(' ($&)', '')}.`,
    shape,
    appliesTo: ({ iri, range }) => judges(rule, iri, analyseRange(parts.vocabulary, range)),
  };
}

/** All the shared rules. */
export const sharedRules = (parts: ShapeParts): SharedRule[] => VALUE_RULES.filter(({ confirm }) => !confirm).map((rule) => sharedRule(parts, rule));
