// The adapter on rdf-validate-shacl. It takes the library's test of each constraint, and leaves its walk over shapes,
// which passes a node in silence after 50 visits and builds an RDF report for every branch that fails.
import validators from 'rdf-validate-shacl/src/validators.js';
import { SH, XSD } from '../model/namespaces.js';
import { literal, NamedNode, termKey, type Term } from '../model/terms.js';
import { termOf, type Constant, type Parameter, type QueryConstraint, type Shape } from '../shapes/shape.js';
import type { Value } from './value.js';

/** How values fail a constraint together. `at` is the one at fault, where there is one. */
export interface Failure {
  at?: Value;
  /** The property at fault, where it is not the shape's path. */
  property?: string;
  /** For SPARQL: the constraint, and the values of its query's variables. */
  answer?: { constraint: QueryConstraint; solution: ReadonlyMap<string, Term> };
}

type Validate = (context: object, focus: Term, value: Term | null, constraint: object) => Output;
type Output = boolean | undefined | (string | { value: Term })[];

const namespace = (stem: string, names: string): Record<string, NamedNode> =>
  Object.fromEntries(names.split(' ').map((name) => [name, new NamedNode(stem + name)]));

/** The terms that the library's tests compare with. Its own namespaces make a new term at each use. */
const CONTEXT = {
  ns: {
    sh: namespace(SH, 'IRI Literal BlankNode BlankNodeOrIRI BlankNodeOrLiteral IRIOrLiteral'),
    xsd: namespace(XSD, 'boolean dateTime'),
  },
  factory: { literal },
};

/** Stands in for a shape's path, whose values the walker has found by the time that the library asks. */
const PATH = new NamedNode('');

function argumentOf(shape: Shape, parameter: Parameter): Term {
  const argument = shape[parameter];
  if (parameter === 'nodeKind') return new NamedNode(SH + shape.nodeKind);
  if (typeof argument === 'boolean') return literal(String(argument), CONTEXT.ns.xsd.boolean);
  return typeof argument === 'number' ? literal(String(argument)) : termOf(argument as Constant);
}

const sets = new WeakMap<Constant[], { has(term: Term): boolean }>();

function setOf(members: Constant[]): { has(term: Term): boolean } {
  let set = sets.get(members);
  if (set) return set;
  const iris = new Set(members.filter((member) => typeof member === 'string'));
  const others = new Set(members.filter((member) => typeof member !== 'string').map(termKey));
  sets.set(
    members,
    (set = {
      has: (term) =>
        term.termType === 'NamedNode' ? iris.has(term.value) : others.size > 0 && others.has(termKey(term)),
    }),
  );
  return set;
}

function constraintOf(shape: Shape, parameter: Parameter): [Validate, object] {
  const name = `validate${parameter.replace(/^./, (letter) => letter.toUpperCase())}` as keyof typeof validators;
  const { validate, propertyValidate } = validators[name] as { validate?: Validate; propertyValidate?: Validate };
  const argument = argumentOf(shape, parameter);
  const nodeSet = parameter === 'in' && shape.in && setOf(shape.in);
  const constraint = { getParameterValue: () => argument, nodeSet, pathObject: PATH, shape: { pathObject: PATH } };
  return [(validate ?? propertyValidate) as Validate, constraint];
}

const compares = (parameter: Parameter): boolean => /clusive|lessThan/.test(parameter);

/** The library throws when it compares an ill-formed date. Values that cannot be compared fail the constraint. */
function attempt(parameter: Parameter, run: () => Output): Output {
  try {
    return run();
  } catch (error) {
    if (error instanceof RangeError || !compares(parameter)) throw error;
    return false;
  }
}

/** The library's test of a constraint that looks at one term. */
export function termTest(shape: Shape, parameter: Parameter): (term: Term) => boolean {
  const [validate, constraint] = constraintOf(shape, parameter);
  if (!compares(parameter)) return (term) => validate(CONTEXT, term, term, constraint) === true;
  return (term) => attempt(parameter, () => validate(CONTEXT, term, term, constraint)) === true;
}

/** The data as the library reads it: the values of the shape's path, and the other properties of the focus. */
function dataAround(focus: Value, values: readonly Value[]): object {
  const termsOf = ({ value }: Term): Term[] =>
    (value ? (focus.target?.out(value) ?? []) : values).map((each) => each.value);
  const match = (_: Term, predicate: Term, object: Term | null): Set<object> =>
    new Set(termsOf(predicate).flatMap((term) => (!object || object.equals(term) ? { object: term } : [])));
  return { node: () => ({ out: (predicate: Term) => ({ terms: termsOf(predicate) }) }), dataset: { match } };
}

/** The library's test of a constraint that looks at the values of a focus together. */
export function valuesTest(shape: Shape, parameter: Parameter): (focus: Value, values: readonly Value[]) => Failure[] {
  const [validate, constraint] = constraintOf(shape, parameter);
  return (focus, values) => {
    const context = { ...CONTEXT, $data: dataAround(focus, values) };
    const ask = (value: Term | null): Output =>
      attempt(parameter, () => validate(context, focus.value, value, constraint));
    if (parameter === 'disjoint') return values.flatMap((at) => (ask(at.value) ? [] : { at }));
    const output = ask(null);
    if (!Array.isArray(output)) return output === false ? [{}] : [];
    const byTerm = new Map(values.map((at) => [at.value, at]));
    return output.map((each) =>
      typeof each === 'string' ? {} : { at: byTerm.get(each.value) ?? { value: each.value, target: undefined } },
    );
  };
}
