import type { Code } from '../model/catalogue/index.js';
import { NamedNode, type Resource, type Term } from '../model/terms.js';
import type { Path } from './path.js';
import type { Query } from './sparql/query.js';

/** A value that a shape names. A string is an IRI. */
export type Constant = string | Term;

/** A constant as a term. */
export const termOf = (constant: Constant): Term => (typeof constant === 'string' ? new NamedNode(constant) : constant);

/** A constraint of SHACL-SPARQL, or one use of a component. */
export interface QueryConstraint {
  query: Query;
  /** The IRI of its constraint component. */
  component: string;
  message: string | undefined;
}

/** The constraints of SHACL Core, each by its parameter: https://www.w3.org/TR/shacl/#core-components */
export interface Constraints {
  nodeKind?: 'IRI' | 'Literal' | 'BlankNode' | 'BlankNodeOrIRI' | 'BlankNodeOrLiteral' | 'IRIOrLiteral';
  class?: string;
  datatype?: string;
  pattern?: string;
  in?: Constant[];
  hasValue?: Constant;
  languageIn?: string[];
  uniqueLang?: true;
  minLength?: number;
  maxLength?: number;
  minInclusive?: Term;
  maxInclusive?: Term;
  minExclusive?: Term;
  maxExclusive?: Term;
  equals?: string;
  disjoint?: string;
  lessThan?: string;
  lessThanOrEquals?: string;
  minCount?: number;
  maxCount?: number;
  qualifiedMinCount?: number;
  qualifiedMaxCount?: number;
  /** The only properties that a value may have. */
  closed?: string[];
  node?: Shape;
  not?: Shape;
  and?: Shape[];
  or?: Shape[];
  xone?: Shape[];
  property?: Shape[];
  /** Beyond Core, and only in users' shapes. */
  sparql?: QueryConstraint[];
}

/** The name of a constraint. */
export type Parameter = keyof Constraints;

/** A SHACL shape as plain data. The vocabulary's shapes, the profiles and users' shapes all take this form. */
export interface Shape extends Constraints {
  /** Its IRI. A shape without one is a blank node. */
  id?: string;
  /** The code of its results, which also gives its severity. */
  code?: Code;
  message?: string;
  targetClass?: string[];
  targetSubjectsOf?: string[];
  targetObjectsOf?: string[];
  path?: Path;
  /** Of its pattern. */
  flags?: string;
  /** In place of all its constraints, where those only list terms: whether a term is on the list. */
  lookUp?: (term: Term) => boolean;
  /** What the qualified counts count. */
  qualifiedValueShape?: Shape;
  /** Where it was read from RDF: its node there. */
  source?: Resource;
  /** Where it gives a parameter several times: the further ones, each as a shape with the same path and source. */
  also?: Shape[];
  /** Whether it leads back to itself. One shape of every cycle has this. */
  recursive?: true;
}

const NO_CONSTRAINT = new Set<string>([
  ...['id', 'code', 'message', 'targetClass', 'targetSubjectsOf', 'targetObjectsOf'],
  ...['path', 'flags', 'lookUp', 'qualifiedValueShape', 'source', 'also', 'recursive'],
]);

/** The constraints that a shape has itself, in the order in which they were written. */
export function parametersOf(shape: Shape): Parameter[] {
  return (Object.keys(shape) as Parameter[]).filter((key) => shape[key] !== undefined && !NO_CONSTRAINT.has(key));
}

/** A shape, and what holds its repeated parameters. */
export const partsOf = (shape: Shape): Shape[] => [shape, ...(shape.also ?? [])];

/** A copy of a shape with each shape directly inside it replaced. */
export function mapShapes(shape: Shape, change: (inner: Shape) => Shape): Shape {
  const copy = { ...shape };
  for (const key of ['node', 'not', 'qualifiedValueShape'] as const) if (shape[key]) copy[key] = change(shape[key]);
  for (const key of ['and', 'or', 'xone', 'property', 'also'] as const)
    if (shape[key]) copy[key] = shape[key].map((inner) => change(inner));
  return copy;
}

type Part = Shape | false | undefined;
const present = (parts: Part[]): Shape[] => parts.filter((part) => !!part);

/** Conforms when one of the parts does. Parts that are false or undefined are left out. */
export function anyOf(...parts: Part[]): Shape {
  const or = present(parts);
  return or.length === 1 && or[0] && !or[0].id ? or[0] : { or };
}

/** Conforms when all the parts do. Put the cheap ones first: the engine stops at the first that fails. */
export function allOf(...parts: Part[]): Shape {
  const and = present(parts);
  return and.length === 1 && and[0] && !and[0].id ? and[0] : { and };
}

/** Conforms when the shape does not. */
export const not = (shape: Shape): Shape => ({ not: shape });

/** Conforms when the path leads to at least one value. */
export const has = (path: Path): Shape => ({ property: [{ path, minCount: 1 }] });

/** A shape that values or nodes are asked about one at a time, and the code that those which fail it get. */
export interface ShapeRule {
  code: Code;
  /** Which of the mapper's wordings fits a failure. */
  kind: 'range' | 'format' | 'empty' | 'role' | 'domain' | 'term' | 'annotation';
  /** What a failure means, in general words for exported shapes. */
  message: string;
  shape: Shape;
  /** Where `shape` leaves placeholders to their own rules: the shape that does not, for when those are off. */
  forPlaceholders?: Shape;
}
