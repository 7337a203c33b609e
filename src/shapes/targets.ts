import { SDV, SH } from '../model/namespaces.js';
import { slug } from './parts.js';
import type { ShapeRule } from './shape.js';

/** The IRI of the shape that applies a rule to a property. */
export function shapeIri(property: string, rule: Pick<ShapeRule, 'code' | 'kind'>): string {
  return `${SDV}property.${slug(property)}${rule.kind === 'domain' ? '' : `.${rule.kind === 'format' ? 'format' : rule.code}`}`;
}

/** The IRI of the shape that applies a rule to all types, to all values or to all annotations. */
export const commonShapeIri = (group: 'types' | 'values' | 'annotations', rule: Pick<ShapeRule, 'code'>): string => `${SDV}${group}.${rule.code}`;

/**
 * The constraint component of every rule's results. A rule is applied by an `sh:or` of one, since under `sh:node`
 * rdf-validate-shacl passes a value that it has met 50 times.
 */
export const RULE_CONSTRAINT = `${SH}OrConstraintComponent`;
