import type { ParsedDocument } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import { Graph, type Edge, type GraphNode } from '../../model/graph.js';
import { canonicalIri, RDF_TYPE } from '../../model/namespaces.js';
import type { Statement } from '../../model/statement.js';
import { CorrectedIri, Literal, NamedNode, type Resource, type Term } from '../../model/terms.js';
import type { Spelling } from '../../shapes/rdf/spelling.js';

/** An IRI as it was written, unless reading has fixed its namespace. */
const asWritten = (iri: string, written: string): string => (canonicalIri(written) === iri ? written : iri);

const edgesOf = (graph: Graph): Edge[] => graph.nodes.flatMap(({ groups }) => groups.flatMap(({ edges }) => edges));

/** A copy of a graph with other terms for the same statements. The graph itself has schema.org only in https. */
export class GraphCopy {
  readonly graph: Graph;
  private readonly edges: Map<Statement, Edge>;

  constructor(
    private readonly original: Graph,
    fill: (copy: Graph, edges: Edge[]) => void,
  ) {
    const edges = edgesOf(original);
    this.edges = new Map(edges.map((edge) => [edge.statement, edge]));
    this.graph = new Graph(original.name);
    fill(this.graph, edges);
    for (const node of this.graph.nodes) node.rootSpan = this.originalOf(node)?.rootSpan;
  }

  /** A finding in the copy, as one in the original. */
  restored(finding: Finding): Finding {
    const { node, edge, property, expected } = finding;
    // An IRI that was a string has no node, and is found by the statement that has it.
    const origin = node && this.originalOf(node);
    const statement = (edge ?? (origin ? undefined : node?.references[0]?.edges[0]))?.statement;
    return {
      ...finding,
      node: origin,
      edge: statement && this.edges.get(statement),
      property: property && canonicalIri(property),
      expected: expected?.map(canonicalIri),
    };
  }

  private originalOf({ term: { termType, value } }: GraphNode): GraphNode | undefined {
    return this.original.find({ termType, value: canonicalIri(value) });
  }
}

/** A graph for shapes that tell the namespaces of schema.org apart. */
export function respelled(original: Graph, spelling: Spelling): GraphCopy {
  function spelled(term: Term, written: Term): Term {
    if (term.termType === 'NamedNode') return new NamedNode(spelling(asWritten(term.value, written.value)));
    if (term.termType !== 'Literal' || written.termType !== 'Literal') return term;
    return new Literal(term.value, spelled(term.datatype, written.datatype) as NamedNode, term.language);
  }
  return new GraphCopy(original, (copy, edges) => {
    for (const { subject, predicate, value, statement } of edges)
      copy.add(
        copy.node(spelled(subject.term, statement.subject) as Resource),
        spelling(asWritten(predicate, statement.predicate.value)),
        spelled(value, statement.object),
        statement,
      );
    for (const node of copy.nodes) {
      // The namespace of a type is also that of the classes above it.
      const types = node.out(RDF_TYPE).filter(({ value }) => value.termType === 'NamedNode');
      node.types = types.map(({ value, statement }) => asWritten(canonicalIri(value.value), statement.object.value));
    }
  });
}

/** Of the characters that no IRI may have, jsonld and pySHACL drop a statement only for white space. */
const isIllFormed = ({ termType, value }: Term): boolean => termType === 'NamedNode' && /\s/.test(value);

const uncorrected = (term: Term): Term => (term instanceof CorrectedIri ? new NamedNode(term.written) : term);

/** A graph as other readers make it: with nothing corrected, and with the coercions of schema.org's context. */
export function plain(original: Graph, { coercions, brokenBlocks }: ParsedDocument): GraphCopy {
  return new GraphCopy(original, (copy, edges) => {
    for (const statement of [...edges.map((edge) => edge.statement), ...original.restated]) {
      const { subject, block } = statement;
      const predicate = uncorrected(statement.predicate);
      const object = coercions.get(statement.object) ?? uncorrected(statement.object);
      if (!brokenBlocks.has(block) && ![subject, predicate, object].some(isIllFormed))
        copy.add(copy.node(subject), predicate.value, object, statement);
    }
  });
}
