import { EdgeIndex } from './edge-index.js';
import { RDF_FIRST, RDF_NIL, RDF_TYPE, SUBCLASS_OF } from './namespaces.js';
import { termKey, type GraphName, type Resource, type Term } from './terms.js';
import type { Span, Statement } from './statement.js';

/** The edges of one node that share a predicate. */
export interface EdgeGroup {
  readonly predicate: string;
  readonly edges: [Edge, ...Edge[]];
}

/**
 * A statement in a graph, with schema.org in its https namespace. Most properties have one value, so the first edge of
 * each serves as its group too, which saves a fifth of a graph's memory.
 */
export class Edge implements EdgeGroup {
  /** Its index, or for the first of several values, all of their edges. */
  private place: number | [Edge, ...Edge[]];

  constructor(
    readonly subject: GraphNode,
    readonly predicate: string,
    readonly value: Term,
    /** The value's node. Undefined for a literal. */
    readonly target: GraphNode | undefined,
    /** The statement as written, with its spans. */
    readonly statement: Statement,
    index: number,
  ) {
    this.place = index;
  }

  /** Its place among the subject's values of this predicate. */
  get index(): number {
    return typeof this.place === 'number' ? this.place : 0;
  }

  /** For the first edge of a group: all of them. */
  get edges(): [Edge, ...Edge[]] {
    return typeof this.place === 'number' ? [this] : this.place;
  }

  /** Adds an edge to the group that this one begins. */
  join(edge: Edge): void {
    if (typeof this.place === 'number') this.place = [this, edge];
    else this.place.push(edge);
  }
}

/** Up to this length a scan is faster than a hash table, and takes no memory. */
const SHORT = 12;
/** Not frozen, since a frozen array slows every loop that meets it. */
const NONE: readonly never[] = [];

const groupOf = (edge: Edge): EdgeGroup => ({ predicate: edge.predicate, edges: [edge] });

/** A subject or an object of a graph, with its edges in both directions. */
export class GraphNode {
  outgoing: EdgeIndex<Edge> | undefined = undefined;
  /** The IRIs of its types, in source order. */
  types: readonly string[] = NONE;
  /** The first edge that leads here from another node. */
  parent: Edge | undefined = undefined;
  /** Where it was written at the top level of a JSON-LD block, or as a top-level item. */
  rootSpan: Span | undefined = undefined;
  /** Whether it is an RDF list, empty or not. */
  isList: boolean;
  /** Most nodes are reached by one edge, which needs no index. */
  private incoming: Edge | EdgeIndex<EdgeGroup> | undefined = undefined;

  constructor(
    readonly term: Resource,
    readonly graph: Graph,
  ) {
    this.isList = term.value === RDF_NIL;
  }

  /** Its statements, by predicate. */
  get groups(): readonly EdgeGroup[] {
    return this.outgoing?.groups ?? NONE;
  }

  /** The edges that reach it, by predicate. */
  get references(): readonly EdgeGroup[] {
    const { incoming } = this;
    return incoming instanceof Edge ? [groupOf(incoming)] : (incoming?.groups ?? NONE);
  }

  /** The edges that leave it by a predicate. */
  out(predicate: string): readonly Edge[] {
    return this.outgoing?.get(predicate)?.edges ?? NONE;
  }

  /** The edges that reach it by a predicate. */
  in(predicate: string): readonly Edge[] {
    const { incoming } = this;
    if (incoming instanceof Edge) return incoming.predicate === predicate ? [incoming] : NONE;
    return incoming?.get(predicate)?.edges ?? NONE;
  }

  /** Notes an edge that reaches it. */
  reachBy(edge: Edge): void {
    if (this.incoming === undefined) return void (this.incoming = edge);
    if (this.incoming instanceof Edge) this.incoming = new EdgeIndex(groupOf(this.incoming));
    if (!this.incoming.get(edge.predicate)?.edges.push(edge)) this.incoming.add(groupOf(edge));
  }

  /** Whether it has statements, and was written at the top level or is referred to by no other node. */
  get isTopLevel(): boolean {
    return this.rootSpan !== undefined || (this.parent === undefined && this.outgoing !== undefined);
  }

  /** The place that stands for the node as a whole: its type, or else where it begins. */
  get span(): Span | undefined {
    return (
      this.outgoing?.get(RDF_TYPE)?.statement.value ??
      this.rootSpan ??
      this.parent?.statement.value ??
      this.outgoing?.groups[0]?.statement.key
    );
  }
}

/** A set of statements that is judged together. */
export class Graph {
  /** In order of first mention. */
  readonly nodes: GraphNode[] = [];
  /** The number of distinct statements. */
  size = 0;
  /** Whether it has an `rdfs:subClassOf` statement. */
  statesSubclasses = false;
  /** The statements that it had already, if only in the other namespace of schema.org. */
  readonly restated: Statement[] = [];
  private readonly named = new Map<string, GraphNode>();
  private readonly blank = new Map<string, GraphNode>();
  /** For each type, a list of it alone. */
  private readonly listsOfTypes = new Map<GraphNode, readonly string[]>();
  private readonly valuesOfLongGroups = new Map<Edge[], Set<GraphNode | string>>();

  constructor(readonly name: GraphName) {}

  /** The nodes that are the type of another, in order of first mention. */
  get types(): Iterable<GraphNode> {
    return this.listsOfTypes.keys();
  }

  /** The node of a term, if the graph mentions it. */
  find(term: { termType: string; value: string }): GraphNode | undefined {
    if (term.termType === 'BlankNode') return this.blank.get(term.value);
    return term.termType === 'NamedNode' ? this.named.get(term.value) : undefined;
  }

  /** The node of a term, made if need be. */
  node(term: Resource): GraphNode {
    const nodes = term.termType === 'BlankNode' ? this.blank : this.named;
    let node = nodes.get(term.value);
    if (!node) {
      nodes.set(term.value, (node = new GraphNode(term, this)));
      this.nodes.push(node);
    }
    return node;
  }

  /** Adds a statement, unless the graph has it. */
  add(subject: GraphNode, predicate: string, value: Term, statement: Statement): void {
    const first = subject.outgoing?.get(predicate);
    const others = first?.edges;
    if (others && this.repeats(others, value)) return void this.restated.push(statement);
    const target = value.termType === 'Literal' ? undefined : this.node(value);
    const edge = new Edge(subject, predicate, target?.term ?? value, target, statement, others ? others.length : 0);
    if (first) first.join(edge);
    else if (subject.outgoing) subject.outgoing.add(edge);
    else subject.outgoing = new EdgeIndex(edge);
    this.size++;
    if (predicate === RDF_FIRST) subject.isList = true;
    if (!target) return;
    target.reachBy(edge);
    if (predicate !== RDF_TYPE) {
      if (target !== subject) target.parent ??= edge;
      if (predicate === SUBCLASS_OF) this.statesSubclasses = true;
    } else if (value.termType === 'NamedNode') this.addType(subject, target);
  }

  /** Nodes with one and the same type share their list. */
  private addType(node: GraphNode, type: GraphNode): void {
    const { types } = node;
    let alone = this.listsOfTypes.get(type);
    if (!alone) this.listsOfTypes.set(type, (alone = [type.term.value]));
    if (types.length > 1) (types as string[]).push(type.term.value);
    else node.types = types.length === 0 ? alone : [...types, ...alone];
  }

  private repeats(edges: Edge[], value: Term): boolean {
    if (edges.length < SHORT) {
      for (const edge of edges) if (edge.value.value === value.value && edge.value.equals(value)) return true;
      return false;
    }
    let keys = this.valuesOfLongGroups.get(edges);
    if (!keys)
      this.valuesOfLongGroups.set(edges, (keys = new Set(edges.map((edge) => keyOf(edge.target, edge.value)))));
    return keys.size === keys.add(keyOf(value.termType === 'Literal' ? undefined : this.node(value), value)).size;
  }
}

const keyOf = (node: GraphNode | undefined, value: Term): GraphNode | string => node ?? termKey(value);
