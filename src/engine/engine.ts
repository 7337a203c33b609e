import type { GraphNode } from '../model/graph.js';
import { RDF_TYPE } from '../model/namespaces.js';
import { NamedNode } from '../model/terms.js';
import type { Path } from '../shapes/path.js';
import { parametersOf, partsOf, type Shape } from '../shapes/shape.js';
import { ON_ALL, ON_EACH, type GroupTest, type Queries, type Walker } from './constraints.js';
import type { Hierarchy } from './hierarchy.js';
import { Kinds, type Kind } from './kinds.js';
import { asking, every, holds, type Verdict } from './logic.js';
import { follower, onlyProperty, type Follow } from './paths.js';
import { Recursion } from './recursion.js';
import type { Test, Value } from './value.js';

/** A verdict that took more values than this to reach is kept for its node, since many statements may refer to it. */
const MANY_VALUES = 32;
/** A test keeps the verdicts of the first kinds at hand, which is faster than asking the kind for them. */
const COMMON_KINDS = 512;

/** For a shape that only asks for one type out of a list, the shape of that list. It is the commonest shape by far. */
function typeListOf(shape: Shape): Shape | undefined {
  const { path, qualifiedValueShape: list, qualifiedMinCount, also } = shape;
  const asksForType =
    qualifiedMinCount === 1 && !also && onlyProperty(path) === RDF_TYPE && parametersOf(shape).length === 1;
  if (asksForType && list?.lookUp) return list;
  const isOfIris = asksForType && list?.in?.every((member) => typeof member === 'string');
  return list && isOfIris && !list.path && !list.also && parametersOf(list).length === 1 ? list : undefined;
}

/** Runs all of SHACL Core. It walks a shape once for each kind of value, and keeps what is left to test. */
export class Engine implements Walker {
  private readonly kinds: Kinds;
  private readonly recursion = new Recursion();
  private readonly pathTests = new WeakMap<Shape, Verdict>();
  /** How many values paths have led to. */
  private work = 0;

  constructor(
    readonly hierarchy: Hierarchy,
    readonly queries?: Queries,
  ) {
    this.kinds = new Kinds(hierarchy);
  }

  /** Whether a value conforms to a shape. Its targets are not looked at. */
  conforms(shape: Shape, at: Value): boolean {
    return holds(this.verdict(shape, this.kinds.of(at)), at);
  }

  /** Like `conforms`, for a shape that many values are put to. */
  test(shape: Shape): Test {
    return this.byKind((kind) => this.verdict(shape, kind));
  }

  /** The kind of a value, which tells its classes. */
  kindOf(at: Value): Kind {
    return this.kinds.of(at);
  }

  /** Compiles a path. */
  follower(path: Path): Follow {
    return follower(path, this.hierarchy);
  }

  /** What a shape says of the values of a kind. */
  verdict(shape: Shape, kind: Kind): Verdict {
    let verdict = kind.asFocus.get(shape);
    if (verdict !== undefined) return verdict;
    verdict = shape.recursive ? this.guarded(shape, kind) : this.compile(shape, kind);
    kind.asFocus.set(shape, verdict);
    this.kinds.count();
    return verdict;
  }

  private byKind(verdictOf: (kind: Kind) => Verdict): Test {
    const { kinds } = this;
    const common: Verdict[] = [];
    return (at) => {
      const kind = kinds.of(at);
      return holds(kind.number < COMMON_KINDS ? (common[kind.number] ??= verdictOf(kind)) : verdictOf(kind), at);
    };
  }

  private guarded(shape: Shape, kind: Kind): Verdict {
    let verdict: Verdict | undefined;
    const test: Test = (at) => holds((verdict ??= this.compile(shape, kind)), at);
    return asking((at) => this.recursion.guard(shape, at, test));
  }

  private compile(shape: Shape, kind: Kind): Verdict {
    const { lookUp } = shape;
    if (lookUp) return kind.sample.termType !== 'BlankNode' && asking(({ value }) => lookUp(value));
    if (shape.path === undefined) {
      const onItself = this.groupTests(shape).map((test) => asking((at) => test(at, [at]).length === 0));
      return every([this.onEach(shape, kind), ...onItself], (verdict) => verdict);
    }
    const list = typeListOf(shape);
    if (list)
      return kind.types.some((type) =>
        this.conforms(list, { value: new NamedNode(this.hierarchy.spelling(type)), target: undefined }),
      );
    if (!this.pathTests.has(shape)) this.pathTests.set(shape, asking(this.pathTest(shape, shape.path)));
    return this.pathTests.get(shape) as Verdict;
  }

  private onEach(shape: Shape, kind: Kind): Verdict {
    return every(partsOf(shape), (part) =>
      every(parametersOf(part), (parameter) => ON_EACH[parameter]?.(part, kind, this) ?? true),
    );
  }

  private groupTests(shape: Shape): GroupTest[] {
    return partsOf(shape).flatMap((part) => parametersOf(part).flatMap((name) => ON_ALL[name]?.(part, this) ?? []));
  }

  private pathTest(shape: Shape, path: Path): Test {
    const follow = this.follower(path);
    const groupTests = this.groupTests(shape);
    const looksAtEach = partsOf(shape).some((part) => parametersOf(part).some((name) => name in ON_EACH));
    const fits = looksAtEach && this.byKind((kind) => this.verdictOnValue(shape, kind));
    const passes = (focus: Value, values: readonly Value[]): boolean => {
      for (const groupTest of groupTests) if (groupTest(focus, values).length > 0) return false;
      if (fits) for (const at of values) if (!fits(at)) return false;
      return true;
    };
    let kept: WeakMap<GraphNode, boolean> | undefined;
    // Most paths lead nowhere. Only a query or a comparison with another property makes that outcome depend on the focus.
    const isAlone = partsOf(shape).every((part) => part.equals === undefined && !part.sparql);
    let withNoValues: boolean | undefined;
    return (focus) => {
      const known = kept && focus.target && kept.get(focus.target);
      if (known !== undefined) return known;
      const values = follow(focus);
      if (values.length === 0 && isAlone) return (withNoValues ??= passes(focus, values));
      const before = this.work;
      this.work += values.length;
      const verdict = passes(focus, values);
      if (this.work - before > MANY_VALUES && focus.target && !this.recursion.isOpen)
        (kept ??= new WeakMap()).set(focus.target, verdict);
      return verdict;
    };
  }

  /** What a shape says of the values of a kind at the end of its path. */
  private verdictOnValue(shape: Shape, kind: Kind): Verdict {
    let verdict = kind.asValue.get(shape);
    if (verdict !== undefined) return verdict;
    kind.asValue.set(shape, (verdict = this.onEach(shape, kind)));
    this.kinds.count();
    return verdict;
  }
}
