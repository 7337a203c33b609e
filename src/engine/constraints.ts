// Who decides each constraint of SHACL Core. The library or a correction decides those on values, and the walker
// those that refer to other shapes.
import type { Parameter, QueryConstraint, Shape } from '../shapes/shape.js';
import { CORRECTIONS } from './corrections.js';
import type { Hierarchy } from './hierarchy.js';
import type { Kind } from './kinds.js';
import { termTest, valuesTest, type Failure } from './library.js';
import { asking, every, exactlyOne, negated, some, type Verdict } from './logic.js';
import { distinct, type Test, type Value } from './value.js';

/** What runs the constraints of SHACL-SPARQL. */
export interface Queries {
  failures(constraint: QueryConstraint, focus: Value, values: readonly Value[], isOnNode: boolean): Failure[];
}

/** What a constraint needs of the engine. */
export interface Walker {
  hierarchy: Hierarchy;
  queries?: Queries;
  verdict(shape: Shape, kind: Kind): Verdict;
  test(shape: Shape): Test;
}

type OnEach = (shape: Shape, kind: Kind, walker: Walker) => Verdict;

/** Tests the values of a focus together. A value may be among them more than once. */
export type GroupTest = (focus: Value, values: readonly Value[]) => readonly Failure[];
type OnAll = (shape: Shape, walker: Walker) => GroupTest;

/** @param mayPass Whether the kind leaves it open. */
function byLibrary(parameter: Parameter, mayPass: (shape: Shape, kind: Kind) => boolean): OnEach {
  return (shape, kind) => {
    if (!mayPass(shape, kind)) return false;
    const test = termTest(shape, parameter);
    return asking(({ value }) => test(value));
  };
}

const isLiteral = (_: Shape, { sample }: Kind): boolean => sample.termType === 'Literal';
const listsKind = (shape: Shape, { sample }: Kind): boolean =>
  sample.termType === 'NamedNode' || !shape.in?.every((member) => typeof member === 'string');

/** The constraints that each value meets or fails by itself. */
export const ON_EACH: Partial<Record<Parameter, OnEach>> = {
  nodeKind: (shape, { sample }) => termTest(shape, 'nodeKind')(sample),
  datatype: byLibrary(
    'datatype',
    (shape, { sample }) => sample.termType === 'Literal' && sample.datatype.value === shape.datatype,
  ),
  in: byLibrary('in', listsKind),
  minInclusive: byLibrary('minInclusive', isLiteral),
  maxInclusive: byLibrary('maxInclusive', isLiteral),
  minExclusive: byLibrary('minExclusive', isLiteral),
  maxExclusive: byLibrary('maxExclusive', isLiteral),
  ...CORRECTIONS,
  class: (shape, kind, { hierarchy }) => CORRECTIONS.class(shape, kind, hierarchy),
  pattern: (shape, kind, { hierarchy }) => CORRECTIONS.pattern(shape, kind, hierarchy),
  node: ({ node = {} }, kind, walker) => walker.verdict(node, kind),
  not: ({ not = {} }, kind, walker) => negated(walker.verdict(not, kind)),
  property: ({ property = [] }, kind, walker) => every(property, (each) => walker.verdict(each, kind)),
  and: ({ and = [] }, kind, walker) => every(and, (each) => walker.verdict(each, kind)),
  or: ({ or = [] }, kind, walker) => some(or, (each) => walker.verdict(each, kind)),
  xone: ({ xone = [] }, kind, walker) => exactlyOne(xone.map((each) => walker.verdict(each, kind))),
};

const PASSED: Failure[] = [];
const FAILED: Failure[] = [{}];

const together =
  (parameter: Parameter): OnAll =>
  (shape) => {
    const test = valuesTest(shape, parameter);
    return (focus, values) => test(focus, distinct(values));
  };

/** The library is asked once for each number of values, up to the first that is past the bound. */
function counted(parameter: 'minCount' | 'maxCount'): OnAll {
  return (shape) => {
    const enough = (shape[parameter] ?? 0) + (parameter === 'maxCount' ? 1 : 0);
    const answers: (readonly Failure[])[] = [];
    return (focus, all) => {
      const values = enough > 1 ? distinct(all) : all;
      return (answers[Math.min(values.length, enough)] ??= valuesTest(shape, parameter)(focus, values));
    };
  };
}

/** Gives `enough` if at least this many of the values conform to the qualified shape, and else `tooFew`. */
function qualified(shape: Shape, least: number, [enough, tooFew]: [Failure[], Failure[]], walker: Walker): GroupTest {
  const conforms = walker.test(shape.qualifiedValueShape ?? {});
  return (_, values) => {
    let count = 0;
    for (const at of least > 1 ? distinct(values) : values) if (conforms(at) && ++count >= least) return enough;
    return least === 0 ? enough : tooFew;
  };
}

/** The constraints on the values of a focus as a whole. */
export const ON_ALL: Partial<Record<Parameter, OnAll>> = {
  minCount: counted('minCount'),
  maxCount: counted('maxCount'),
  // The library's test of a list of values answers this too, and needs no view of the data.
  hasValue({ hasValue = '' }) {
    const isIt = termTest({ in: [hasValue] }, 'in');
    return (_, values) => (values.some(({ value }) => isIt(value)) ? PASSED : FAILED);
  },
  uniqueLang: together('uniqueLang'),
  equals: together('equals'),
  disjoint: together('disjoint'),
  lessThan: together('lessThan'),
  lessThanOrEquals: together('lessThanOrEquals'),
  qualifiedMinCount: (shape, walker) => qualified(shape, shape.qualifiedMinCount ?? 0, [PASSED, FAILED], walker),
  qualifiedMaxCount: (shape, walker) => qualified(shape, (shape.qualifiedMaxCount ?? 0) + 1, [FAILED, PASSED], walker),
  sparql:
    ({ sparql = [], path }, { queries }) =>
    (focus, values) =>
      sparql.flatMap((constraint) => (queries as Queries).failures(constraint, focus, values, path === undefined)),
  closed({ closed }) {
    const allowed = new Set(closed);
    return (_, values) =>
      distinct(values)
        .flatMap(({ target }) => target?.groups.filter(({ predicate }) => !allowed.has(predicate)) ?? [])
        .flatMap(({ predicate, edges }) => edges.map((at) => ({ at, property: predicate })));
  },
};
