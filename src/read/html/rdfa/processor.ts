import type * as Rdf from '@rdfjs/types';
import { RdfaParser } from 'rdfa-streaming-parser';
import { DEFAULT_GRAPH, literal, NamedNode, type Resource, type Term } from '../../../model/terms.js';
import type { Reading } from '../../reading.js';
import type { Budget } from '../budget.js';
import type { MarkedElement } from '../page-data.js';

const HANDLE = 'handle:';

interface Written {
  term: Term;
  element: MarkedElement | undefined;
}

/** The rest of HTML+RDFa is done before the parser sees an element, or after it has finished. */
const FEATURES = { langAttribute: true, inheritSubjectInHeadBody: true, datetimeAttribute: true, timeTag: true };

/**
 * Runs the processing sequence of https://www.w3.org/TR/rdfa-core/#s_sequence on elements whose IRIs are resolved.
 * The parser gets a handle for each, because it needs a base, and silently drops or throws on an IRI that it dislikes.
 * A handle also remembers where its term was written.
 */
export class Processor {
  private readonly parser: RdfaParser;
  private readonly written: Written[] = [];
  private readonly listHandles = new Map<string, string>();
  private readonly origins = new Map<Term, MarkedElement>();
  /** For each open element, how many handles there were before it, and the terms that it has made. */
  private readonly levels: { handles: number; made: Term[] }[] = [];
  /** How many handles there were when the last element was entered or left. */
  private settled = 0;
  private element: MarkedElement;

  constructor(
    private readonly reading: Reading,
    base: string | undefined,
    root: MarkedElement,
    private readonly budget: Budget,
  ) {
    this.element = root;
    const dataFactory = {
      namedNode: (iri: string) => new NamedNode(iri),
      blankNode: () => this.noteOrigin(reading.blankNode()),
      literal: (value: string, tagOrType?: string | Rdf.NamedNode) => this.literal(value, tagOrType),
      defaultGraph: () => DEFAULT_GRAPH,
      quad: (subject: Resource, predicate: Rdf.NamedNode, object: Term) => this.add(subject, predicate, object),
    };
    const baseIRI = this.handle(new NamedNode(base?.replace(/#.*/s, '') ?? ''));
    this.parser = new RdfaParser({
      baseIRI,
      features: FEATURES,
      dataFactory: dataFactory as unknown as Rdf.DataFactory,
    });
    this.parser.push = () => true;
    this.settled = this.written.length;
  }

  /** The prefixes of https://www.w3.org/2011/rdfa-context/rdfa-1.1, which the parser holds but does not export. */
  get initialPrefixes(): Record<string, string> {
    return (this.parser as unknown as { activeTagStack: [{ prefixesAll: Record<string, string> }] }).activeTagStack[0]
      .prefixesAll;
  }

  /** The IRI that stands for a term in the attributes given to `open`. */
  handle(term: Term, element?: MarkedElement): string {
    this.budget.spend(term.value.length, element);
    return HANDLE + (this.written.push({ term, element }) - 1);
  }

  /** The same handle each time, because the parser gathers the members of a list by their predicate. */
  listHandle(predicate: Term): string {
    if (!this.listHandles.has(predicate.value)) this.listHandles.set(predicate.value, this.handle(predicate));
    return this.listHandles.get(predicate.value) as string;
  }

  /** Enters an element. */
  open(element: MarkedElement, attributes: Record<string, string>): void {
    this.element = element;
    this.levels.push({ handles: this.settled, made: [] });
    this.settled = this.written.length;
    this.parser.onTagOpen(element.name, attributes);
  }

  /** Leaves an element, which completes its lists. */
  close(element: MarkedElement): void {
    this.element = element;
    this.parser.onTagClose();
    const level = this.levels.pop();
    // Only a list uses the terms of an element after its end.
    if (!level || this.listHandles.size > 0) return;
    this.written.length = this.settled = level.handles;
    for (const term of level.made) this.origins.delete(term);
  }

  private literal(value: string, tagOrType: string | Rdf.NamedNode | undefined): Term {
    // A type that the parser chose for a date or time has no handle.
    const named = typeof tagOrType === 'object' ? this.behind(tagOrType) : undefined;
    const term = literal(value, (named?.term as Rdf.NamedNode | undefined) ?? tagOrType);
    if (named?.element) this.reading.datatypeSpans.set(term, named.element);
    return this.noteOrigin(term);
  }

  private noteOrigin<T extends Term>(term: T): T {
    this.origins.set(term, this.element);
    this.levels.at(-1)?.made.push(term);
    return term;
  }

  private behind(term: Term): Written | undefined {
    return term.termType === 'NamedNode' && term.value.startsWith(HANDLE)
      ? this.written[Number(term.value.slice(HANDLE.length))]
      : undefined;
  }

  private termOf(term: Term): Term {
    return this.behind(term)?.term ?? term;
  }

  private add(subject: Resource, predicate: Rdf.NamedNode, object: Term): void {
    const { statements, block } = this.reading;
    const value = this.behind(object)?.element ?? this.origins.get(object) ?? this.element;
    statements.push(
      this.budget.admit({
        subject: this.termOf(subject) as Resource,
        predicate: this.termOf(predicate) as Rdf.NamedNode,
        object: this.termOf(object),
        graph: DEFAULT_GRAPH,
        key: this.behind(predicate)?.element ?? value,
        value,
        block,
      }),
    );
  }
}
