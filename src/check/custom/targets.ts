import type { Engine } from '../../engine/engine.js';
import { edgesToLiteral, valueOf, type Value } from '../../engine/value.js';
import type { Graph } from '../../model/graph.js';
import { OWL, RDF_TYPE, RDFS, SH } from '../../model/namespaces.js';
import type { Quad, Term } from '../../model/terms.js';

const CLASS_TYPES = [`${RDFS}Class`, `${OWL}Class`];

/** The targets of some shapes, indexed so that one pass over a graph finds every focus node. */
export class Targets {
  private readonly byClass = new Map<string, Term[]>();
  private readonly bySubjectsOf = new Map<string, Term[]>();
  private readonly byObjectsOf = new Map<string, Term[]>();
  private readonly fixed: [shape: Term, focus: Term][] = [];
  private readonly hasQueries: boolean;

  constructor(quads: readonly Quad[]) {
    this.hasQueries = quads.some(({ predicate }) => predicate.value === `${SH}target`);
    const indexes = new Map([
      [`${SH}targetClass`, this.byClass],
      [`${SH}targetSubjectsOf`, this.bySubjectsOf],
      [`${SH}targetObjectsOf`, this.byObjectsOf],
    ]);
    const add = (index: Map<string, Term[]> | undefined, key: string, shape: Term): void => {
      if (index && !index.get(key)?.push(shape)) index.set(key, [shape]);
    };
    const shapes = new Set(
      quads.filter(({ predicate }) => predicate.value.startsWith(SH)).map(({ subject }) => subject.value),
    );
    for (const { subject, predicate, object } of quads) {
      add(indexes.get(predicate.value), object.value, subject);
      if (predicate.value === `${SH}targetNode`) this.fixed.push([subject, object]);
      // A shape that is also a class targets its instances: https://www.w3.org/TR/shacl/#implicit-targetClass
      const isClass = predicate.value === RDF_TYPE && CLASS_TYPES.includes(object.value);
      if (isClass && shapes.has(subject.value)) add(this.byClass, subject.value, subject);
    }
  }

  get isEmpty(): boolean {
    return (
      !this.hasQueries && this.byClass.size + this.bySubjectsOf.size + this.byObjectsOf.size + this.fixed.length === 0
    );
  }

  /** Each shape with each of its focus nodes, but for those of queries. A pair may come more than once. */
  *in(graph: Graph, engine: Engine): Generator<[shape: Term, focus: Value]> {
    for (const [shape, value] of this.fixed) {
      const edge = value.termType === 'Literal' ? edgesToLiteral(graph, value)[0] : undefined;
      yield [shape, edge ?? { value, target: graph.find(value) }];
    }
    for (const node of graph.nodes) {
      const focus = valueOf(node);
      for (const iri of engine.kindOf(focus).classes)
        for (const shape of this.byClass.get(iri) ?? []) yield [shape, focus];
      for (const { predicate, edges } of node.groups) {
        for (const shape of this.bySubjectsOf.get(predicate) ?? []) yield [shape, focus];
        for (const shape of this.byObjectsOf.get(predicate) ?? []) for (const edge of edges) yield [shape, edge];
      }
    }
  }
}
