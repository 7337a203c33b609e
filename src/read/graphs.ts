import { intern } from '../model/intern.js';
import { canonicalIri, intendedIri, RDF_TYPE, SCHEMA_HTTP } from '../model/namespaces.js';
import {
  DEFAULT_GRAPH,
  Literal,
  NamedNode,
  termKey,
  XSD_STRING,
  type GraphName,
  type Resource,
  type Term,
} from '../model/terms.js';
import type { Span, Statement } from '../model/statement.js';
import { quote } from '../model/phrases.js';
import { RDF_RULES } from '../rules/reading/rdf.js';
import { Reading } from './reading.js';
import { analyseRange } from '../vocabulary/range.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { Graph, type GraphNode } from '../model/graph.js';

/** A predicate as graphs hold it. */
interface Predicate {
  iri: string;
  term: NamedNode;
  misspelled: boolean;
  /** Whether its values are likely to be terms, so that a near miss of the namespace in one is a fault. */
  takesTerms: boolean;
  /** For `http://schema.org/Product/name`, as Web Data Commons has it, the IRI without the type. */
  withoutType: string | undefined;
}

const MOST_REMEMBERED = 10_000;
const predicatesByVocabulary = new WeakMap<Vocabulary, Map<string, Predicate>>();
/** The syntaxes in which a named graph is a source of its own. Undefined stands for a dataset. */
const JUDGED_SEPARATELY = new Set([undefined, 'nquads', 'trig']);
/** The syntaxes in which extractors write what they found. In any other, a type before a property is the author's slip. */
const OF_EXTRACTORS = new Set([undefined, 'nquads', 'ntriples']);
const UNDER_A_TYPE = /^(https?:\/\/schema\.org\/)\w+\/([\w-]+)$/;

/** The examples of Markdown are graphs too, and have nothing to do with each other. */
const isJudgedSeparately = ({ format }: Reading, merge = false): boolean =>
  format === 'markdown' || (!merge && JUDGED_SEPARATELY.has(format));

function predicateOf(written: string, vocabulary: Vocabulary): Predicate {
  const corrected = intendedIri(written);
  const iri = intern(corrected ?? canonicalIri(written));
  const range = analyseRange(vocabulary, vocabulary.properties.get(iri)?.range ?? []);
  const takesTerms =
    range.enumerations.length > 0 ||
    range.forms.includes('Boolean') ||
    range.classes.some((entry) => entry.endsWith('/Action'));
  return {
    iri,
    term: new NamedNode(iri),
    misspelled: corrected !== undefined,
    takesTerms: takesTerms || iri === RDF_TYPE,
    withoutType: UNDER_A_TYPE.test(written) ? written.replace(UNDER_A_TYPE, '$1$2') : undefined,
  };
}

const inHttps = <T extends Resource>(term: T): T | NamedNode =>
  term.termType === 'NamedNode' && term.value.startsWith(SCHEMA_HTTP) ? new NamedNode(canonicalIri(term.value)) : term;

class GraphBuilder {
  readonly graphs = new Map<string, Graph>();
  private readonly predicates: Map<string, Predicate>;
  private hasNotedType = false;

  constructor(
    private readonly reading: Reading,
    private readonly vocabulary: Vocabulary,
  ) {
    this.predicates = predicatesByVocabulary.get(vocabulary) ?? new Map();
    predicatesByVocabulary.set(vocabulary, this.predicates);
  }

  graph(name: GraphName): Graph {
    const key = termKey(name);
    let graph = this.graphs.get(key);
    if (!graph) this.graphs.set(key, (graph = new Graph(name)));
    return graph;
  }

  add(subject: GraphNode, statement: Statement): void {
    const written = statement.predicate.value;
    let predicate = this.predicate(written);
    if (predicate.withoutType && OF_EXTRACTORS.has(this.reading.format)) {
      this.noteType(statement, predicate.withoutType);
      predicate = this.predicate(predicate.withoutType);
    }
    if (predicate.misspelled) this.misspelled(written, predicate.iri, statement.key, statement);
    subject.graph.add(subject, predicate.iri, this.value(statement, predicate), statement);
  }

  private noteType({ predicate, key }: Statement, meant: string): void {
    if (this.hasNotedType) return;
    this.hasNotedType = true;
    const message = `${quote(predicate.value)} has a type before the name of its property. It is checked as ${quote(meant)}, and so are others like it.`;
    this.reading.findings.push({ rule: RDF_RULES['property-under-type'], message, span: key });
  }

  private predicate(written: string): Predicate {
    let predicate = this.predicates.get(written);
    if (predicate) return predicate;
    if (this.predicates.size >= MOST_REMEMBERED) this.predicates.clear();
    this.predicates.set(intern(written), (predicate = predicateOf(written, this.vocabulary)));
    return predicate;
  }

  private value(statement: Statement, predicate: Predicate): Term {
    const { object } = statement;
    if (object.termType === 'BlankNode') return object;
    if (predicate.takesTerms) {
      // Types recur as predicates do, and their shared copies compare fast.
      const known =
        predicate.iri === RDF_TYPE && object.termType === 'NamedNode' ? this.predicate(object.value) : undefined;
      const corrected = known ? (known.misspelled ? known.iri : undefined) : intendedIri(object.value);
      if (corrected && /\w$/.test(corrected)) {
        this.misspelled(object.value, corrected, statement.value, statement);
        return object.termType === 'Literal' ? new Literal(corrected) : new NamedNode(corrected);
      }
      if (known) return known.term;
    }
    if (object.termType === 'NamedNode') return inHttps(object);
    return object.datatype !== XSD_STRING && object.datatype.value.startsWith(SCHEMA_HTTP)
      ? new Literal(object.value, inHttps(object.datatype), object.language)
      : object;
  }

  private misspelled(written: string, meant: string, span: Span | undefined, { block }: Statement): void {
    this.reading.misspelled(written, meant, span, block);
  }
}

function build(reading: Reading, vocabulary: Vocabulary, separately: boolean): Graph[] {
  const builder = new GraphBuilder(reading, vocabulary);
  const graphOfBlock = new Map<number, Graph>();
  let last: Statement | undefined;
  let subject: GraphNode | undefined;
  for (const statement of reading.statements) {
    const sameGraph = last !== undefined && (!separately || statement.graph.equals(last.graph));
    if (!subject || !sameGraph || statement.subject !== last?.subject) {
      const graph = subject && sameGraph ? subject.graph : builder.graph(separately ? statement.graph : DEFAULT_GRAPH);
      subject = graph.node(inHttps(statement.subject));
    }
    if (statement.block !== last?.block) graphOfBlock.set(statement.block, subject.graph);
    builder.add(subject, statement);
    last = statement;
  }
  for (const { term, span, block } of reading.roots) {
    const node = graphOfBlock.get(block)?.find(inHttps(term));
    if (node) node.rootSpan ??= span;
  }
  return builder.graphs.size > 0 ? [...builder.graphs.values()] : [new Graph(DEFAULT_GRAPH)];
}

/**
 * The graphs of a document that are judged separately, with schema.org in its https namespace. Near misses of that
 * namespace are corrected and reported. There is always one graph at least.
 */
export const buildGraphs = (reading: Reading, vocabulary: Vocabulary, merge?: boolean): Graph[] =>
  build(reading, vocabulary, isJudgedSeparately(reading, merge));

/** For a document whose named graphs are judged as one, a function that builds them separately. */
export function namedGraphsOf(reading: Reading, vocabulary: Vocabulary, merge?: boolean): (() => Graph[]) | undefined {
  const { statements, format } = reading;
  if (isJudgedSeparately(reading, merge) || statements.every(({ graph }) => graph === DEFAULT_GRAPH)) return undefined;
  return () => {
    const mentioned = new Set(statements.flatMap(({ subject, object }) => [termKey(subject), termKey(object)]));
    // Its findings have been reported, and go nowhere this time.
    const copy = new Reading();
    copy.format = format;
    for (const statement of statements) {
      // A graph with no name, of which nothing is said, is only a wrapper: `[{ "@graph": […] }]`.
      const isWrapper =
        !JUDGED_SEPARATELY.has(format) &&
        statement.graph.termType === 'BlankNode' &&
        !mentioned.has(termKey(statement.graph));
      copy.statements.push(isWrapper ? { ...statement, graph: DEFAULT_GRAPH } : statement);
    }
    return build(copy, vocabulary, true);
  };
}
