import type { Graph } from '../model/graph.js';
import { canonicalIri, SCHEMA, SCHEMA_HTTP, SUBCLASS_OF } from '../model/namespaces.js';
import type { Quad } from '../model/terms.js';
import type { Spelling } from '../shapes/rdf/spelling.js';
import type { TermInfo, Vocabulary } from '../vocabulary/vocabulary.js';

/** A class of the vocabulary, in the namespace of schema.org that its subclass was written in. */
const spelledLike = (subclass: string, iri: string): string =>
  subclass.startsWith(SCHEMA_HTTP) && iri.startsWith(SCHEMA) ? SCHEMA_HTTP + iri.slice(SCHEMA.length) : iri;

/** Which classes lie above which, by what the vocabulary, the shapes and the data say. */
export class Hierarchy {
  private readonly stated = new Map<string, string[]>();
  private readonly inGraphs = new WeakMap<Graph, Map<string, ReadonlySet<string>>>();
  private readonly membership = new Map<string, ReadonlySet<string>>();

  /**
   * @param vocabulary Undefined for plain SHACL.
   * @param shapes A shapes graph, which may state superclasses of its own.
   * @param spelling For shapes that tell the namespaces of schema.org apart. The types of nodes are then as written.
   */
  constructor(
    private readonly vocabulary: Vocabulary | undefined,
    shapes: readonly Quad[] = [],
    readonly spelling: Spelling = canonicalIri,
  ) {
    for (const { subject, predicate, object } of shapes) {
      if (predicate.value !== SUBCLASS_OF || object.termType !== 'NamedNode') continue;
      if (!this.stated.get(subject.value)?.push(object.value)) this.stated.set(subject.value, [object.value]);
    }
  }

  /** The hierarchy of plain SHACL, which knows only what the data states and takes each IRI as it is. */
  static plain(): Hierarchy {
    return new Hierarchy(undefined, [], (iri) => iri);
  }

  get isPlain(): boolean {
    return !this.vocabulary;
  }

  /** The direct superclasses that the data need not state. */
  knownParents(iri: string): string[] {
    const parents = this.vocabulary?.classes.get(canonicalIri(iri))?.parents ?? [];
    return [...parents.map((parent) => spelledLike(iri, parent)), ...(this.stated.get(this.spelling(iri)) ?? [])];
  }

  /** A class and all above it. */
  ancestors(iri: string, graph?: Graph): ReadonlySet<string> {
    if (!graph?.statesSubclasses)
      return !this.vocabulary || this.stated.size > 0 || iri.startsWith(SCHEMA_HTTP)
        ? this.climb(iri)
        : this.vocabulary.ancestors(iri);
    const known = this.inGraphs.get(graph) ?? new Map<string, ReadonlySet<string>>();
    if (!known.has(iri)) this.inGraphs.set(graph, known.set(iri, this.climb(iri, graph)));
    return known.get(iri) as ReadonlySet<string>;
  }

  /** The members of enumerations that are of a class, although the data does not say so. */
  membersOf(iri: string): ReadonlySet<string> {
    let members = this.membership.get(iri);
    if (members) return members;
    const { vocabulary } = this;
    const wanted = canonicalIri(iri);
    const isOfIt = ({ types }: TermInfo): boolean => types.some((type) => this.ancestors(type).has(wanted));
    const found =
      this.stated.size > 0 ? [...(vocabulary?.members.values() ?? [])].filter(isOfIt) : vocabulary?.membersOf(wanted);
    members = new Set(found?.flatMap((each) => [each.iri, spelledLike(SCHEMA_HTTP, each.iri)]));
    this.membership.set(iri, members);
    return members;
  }

  private climb(iri: string, graph?: Graph): Set<string> {
    const found = new Set([iri]);
    for (const each of found) {
      for (const parent of this.vocabulary?.ancestors(canonicalIri(each)) ?? []) found.add(spelledLike(each, parent));
      for (const parent of this.knownParents(each)) found.add(parent);
      for (const { value } of graph?.find({ termType: 'NamedNode', value: this.spelling(each) })?.out(SUBCLASS_OF) ??
        [])
        found.add(value.value);
    }
    return new Set(Array.from(found, this.spelling));
  }
}
