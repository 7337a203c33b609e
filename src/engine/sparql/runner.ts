import type { Graph } from '../../model/graph.js';
import { SUBCLASS_OF } from '../../model/namespaces.js';
import { NamedNode, termKey, type Term } from '../../model/terms.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import type { QueryConstraint } from '../../shapes/shape.js';
import type { Query } from '../../shapes/sparql/query.js';
import { SHAPES_GRAPH, type ShapeQueries } from '../../shapes/sparql/read.js';
import type { Hierarchy } from '../hierarchy.js';
import type { Failure } from '../library.js';
import { distinct, edgesToLiteral, type Value } from '../value.js';
import { QueryDataset, type Row, type Solution } from './dataset.js';
import { QueryError } from './oxigraph.js';

/** How long a query may take on no data at all, in milliseconds. */
const TRIAL_TIME = 10_000;

/** Tries each query on no data, and names those that oxigraph cannot run. */
export function faultsInQueries({ all }: ShapeQueries, store: ShapeStore): string[] {
  const thing = new NamedNode(SHAPES_GRAPH.value);
  return all.flatMap(([shape, query]) => {
    const dataset = new QueryDataset(TRIAL_TIME);
    try {
      dataset.run(query, new Map(query.preBound.map((name) => [name, query.constants.get(name) ?? thing])));
      return [];
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      const cause = error.message.replace(/^failed \(error at .*/, 'is not valid SPARQL 1.1');
      return `a query of ${store.describe(shape)} ${cause}`;
    } finally {
      dataset.close();
    }
  });
}

/** What a query computes, such as the MIN of some values, comes in its canonical form. */
function isSameValue(written: Term, canonical: Term): boolean {
  if (written.termType !== 'Literal' || canonical.termType !== 'Literal') return false;
  const type = canonical.datatype.value;
  if (/#(?:integer|decimal|double|float)$/.test(type))
    return !written.datatype.value.endsWith('#string') && Number(written.value) === Number(canonical.value);
  return type.endsWith('#dateTime') && Date.parse(written.value) === Date.parse(canonical.value);
}

/** Runs the queries of some shapes, on one graph at a time. A graph is copied only when a query is asked of it. */
export class QueryRunner {
  /** The shape whose query was begun last. */
  running: Term | undefined;
  private readonly shapes: Map<Query, Term>;
  private session: { graph: Graph; timeout: number; dataset?: QueryDataset } | undefined;
  private answers = new Map<Query, Map<string, Solution[]>>();

  constructor(
    private readonly queries: ShapeQueries,
    private readonly store: ShapeStore,
    private readonly hierarchy: Hierarchy,
  ) {
    this.shapes = new Map(queries.all.map(([shape, query]) => [query, shape]));
  }

  /** Does some work in which queries see a graph. It throws a `QueryError` if one of them does not come to its end. */
  over(graph: Graph, timeout: number, work: () => void): void {
    this.session = { graph, timeout };
    try {
      work();
    } finally {
      this.session.dataset?.close();
      this.session = undefined;
      this.answers = new Map();
    }
  }

  /** Each shape that has a SPARQL target, with each of its focus nodes. */
  *targets(): Generator<[shape: Term, focus: Value]> {
    for (const [shape, query] of this.queries.targets)
      for (const solution of this.solutions(query, new Map())) {
        const focus = solution.get('this');
        if (focus) yield [shape, this.located(focus, [])];
      }
  }

  /** How a focus and its values fail a constraint. `isOnNode` says that its shape has no path. */
  failures(constraint: QueryConstraint, focus: Value, values: readonly Value[], isOnNode: boolean): Failure[] {
    const { query } = constraint;
    const bound = new Map([['this', focus.value]]);
    if (query.form === 'ASK')
      return distinct(values)
        .filter(({ value }) => this.solutions(query, new Map([...bound, ['value', value]])).length === 0)
        .map((at) => ({ at, answer: { constraint, solution: query.constants } }));
    const edges = (): Value[] => focus.target?.groups.flatMap((group) => group.edges) ?? [];
    return this.solutions(query, bound).map((solution) => {
      if (solution.get('failure')?.value === 'true') throw new QueryError('reported a failure');
      const [value, path] = [solution.get('value'), solution.get('path')];
      const property = path?.termType === 'NamedNode' ? path.value : undefined;
      const near = [...((property && focus.target?.out(property)) || []), ...values];
      const at = value ? this.located(value, near, edges) : isOnNode ? focus : undefined;
      return { at, property, answer: { constraint, solution: new Map([...query.constants, ...solution]) } };
    });
  }

  /** A term of a solution as a value in the graph, so that its message has a place. The nearest statement is taken. */
  private located(term: Term, near: readonly Value[], further: () => Value[] = () => []): Value {
    const { graph } = this.session as { graph: Graph };
    const among = (values: readonly Value[]): Value | undefined =>
      values.find(({ value }) => value.equals(term)) ?? values.find(({ value }) => isSameValue(value, term));
    const anywhere = (): Value | undefined =>
      term.termType === 'Literal' ? edgesToLiteral(graph, term)[0] : undefined;
    return among(near) ?? among(further()) ?? anywhere() ?? { value: term, target: graph.find(term) };
  }

  private solutions(query: Query, bound: Solution): Solution[] {
    const session = this.session as NonNullable<typeof this.session>;
    const known = this.answers.get(query) ?? new Map<string, Solution[]>();
    const key = JSON.stringify([...bound.values()].map(termKey));
    if (known.has(key)) return known.get(key) as Solution[];
    this.running = this.shapes.get(query);
    if (!session.dataset) (session.dataset = new QueryDataset(session.timeout)).fill([...this.rowsOf(session.graph)]);
    const solutions = session.dataset.run(query, bound);
    this.answers.set(query, known.set(key, solutions));
    return solutions;
  }

  private *rowsOf(graph: Graph): Generator<Row> {
    for (const { term, groups } of graph.nodes)
      for (const { predicate, edges } of groups)
        for (const { value } of edges) yield [term, new NamedNode(predicate), value];
    const queries = [...this.shapes.keys()];
    if (queries.some(({ variables }) => variables.has('shapesGraph')))
      for (const { subject, predicate, object } of this.store.quads) yield [subject, predicate, object, SHAPES_GRAPH];
    if (queries.some(({ parts }) => parts.flat().some(({ text }) => text.includes(`<${SUBCLASS_OF}>`))))
      yield* this.superclassesIn(graph);
  }

  /** A query that climbs the classes finds those that the other constraints know. */
  private *superclassesIn(graph: Graph): Generator<Row> {
    const { hierarchy } = this;
    const classes = new Set(Array.from(graph.types, ({ term }) => [...hierarchy.ancestors(term.value, graph)]).flat());
    for (const iri of classes)
      for (const parent of hierarchy.knownParents(iri))
        yield [iri, SUBCLASS_OF, hierarchy.spelling(parent)].map((each) => new NamedNode(each));
  }
}
