import { Engine } from '../../engine/engine.js';
import { Hierarchy } from '../../engine/hierarchy.js';
import { resultsOf, type Reported, type ShapeResult } from '../../engine/results.js';
import { QueryRunner } from '../../engine/sparql/runner.js';
import type { ParsedDocument } from '../../model/document.js';
import type { Graph } from '../../model/graph.js';
import type { PublishedShapes } from '../../shapes/rdf/load.js';
import { ShapeParser } from '../../shapes/rdf/parse.js';
import type { Spelling } from '../../shapes/rdf/spelling.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { plain, respelled, type GraphCopy } from './copies.js';
import { Targets } from './targets.js';

/** What is told while shapes run on a graph. */
export interface Listener {
  /** A shape has a focus. `isInData` is false for a target that the graph does not mention. */
  focus?(isInData: boolean): void;
  /** @param copy The copy that the result lies in, if it is not in the graph itself. */
  result(result: ShapeResult, copy: GraphCopy | undefined): void;
}

/** The user's shapes, with what runs them: either knowing schema.org, or as plain SHACL. */
export class ShapeSet {
  readonly store: ShapeStore;
  readonly targets: Targets;
  readonly engine: Engine;
  readonly queries: QueryRunner;
  private readonly parser: ShapeParser;

  /** @param knowledge Undefined for plain SHACL. */
  constructor(
    { store, queries }: PublishedShapes,
    private readonly knowledge: { vocabulary: Vocabulary; spelling: Spelling | undefined } | undefined,
  ) {
    const hierarchy = knowledge
      ? new Hierarchy(knowledge.vocabulary, store.quads, knowledge.spelling)
      : Hierarchy.plain();
    this.store = store;
    this.targets = new Targets(store.quads);
    this.parser = new ShapeParser(store, queries.constraints);
    this.queries = new QueryRunner(queries, store, hierarchy);
    this.engine = new Engine(hierarchy, this.queries);
  }

  /** Runs the shapes on a graph of a document. Throws a `QueryError` for a query that does not come to its end. */
  run(original: Graph, document: ParsedDocument, queryTime: number, listener: Listener): void {
    const { knowledge, engine, queries } = this;
    const copy = knowledge ? knowledge.spelling && respelled(original, knowledge.spelling) : plain(original, document);
    const graph = copy?.graph ?? original;
    const reported: Reported = new Map();
    queries.over(graph, queryTime, () => {
      for (const targets of [this.targets.in(graph, engine), queries.targets()])
        for (const [shape, focus] of targets) {
          listener.focus?.((focus.target ?? focus.subject) !== undefined);
          for (const result of resultsOf(engine, this.parser.shape(shape), focus, reported))
            listener.result(result, copy);
        }
    });
  }
}
