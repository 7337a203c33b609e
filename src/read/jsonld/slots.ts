import type { NamedNode as Iri } from '@rdfjs/types';
import { RDF_FIRST, RDF_NIL, RDF_REST } from '../../model/namespaces.js';
import { NamedNode, type GraphName, type Resource, type Term } from '../../model/terms.js';
import type { JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import type { Reading } from '../reading.js';
import { invalid } from './context-problem.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

/** Where the values of a JSON element go. */
export interface Slot {
  /** What it takes: the values of a property or list, nodes alone for a reverse property, or nodes that stand free. */
  readonly kind: 'property' | 'list' | 'reverse' | 'free' | 'included';
  readonly graph: GraphName;
  /** Where the property was written. */
  readonly key: Span | undefined;
  put(term: Term, written: JsonNode): void;
}

const [FIRST, REST, NIL] = [new NamedNode(RDF_FIRST), new NamedNode(RDF_REST), new NamedNode(RDF_NIL)];

/** The values of one property of a node. */
export class PropertySlot implements Slot {
  constructor(
    private readonly reading: Reading,
    readonly kind: 'property' | 'reverse',
    readonly subject: Resource,
    private readonly predicate: Iri,
    readonly graph: GraphName,
    readonly key: Span | undefined,
    /** The object that has the property. */
    readonly owner?: JsonNode,
  ) {}

  put(term: Term, value: JsonNode): void {
    const { reading, subject, predicate, graph, key } = this;
    if (this.kind === 'property')
      reading.statements.push({ subject, predicate, object: term, graph, key, value, block: reading.block });
    else if (term.termType !== 'Literal')
      reading.statements.push({ subject: term, predicate, object: subject, graph, key, value, block: reading.block });
    else
      reading.findings.push({
        ...invalid(
          'invalid-reverse-property',
          'The value of a reverse property must be a node',
          'invalid reverse property value',
        ),
        span: value,
      });
  }
}

/** The members of a list, which is the value of another slot. */
export class ListSlot implements Slot {
  readonly kind = 'list';
  readonly graph: GraphName;
  readonly key: Span | undefined;

  constructor(
    private readonly reading: Reading,
    private tail: Slot,
    private readonly written: JsonNode,
  ) {
    [this.graph, this.key] = [tail.graph, tail.key];
  }

  put(term: Term, value: JsonNode): void {
    const { reading, graph, key } = this;
    const cell = reading.blankNode();
    this.tail.put(cell, this.written);
    new PropertySlot(reading, 'property', cell, FIRST, graph, key).put(term, value);
    this.tail = new PropertySlot(reading, 'property', cell, REST, graph, key);
  }

  close(): void {
    this.tail.put(NIL, this.written);
  }
}

/** The nodes of a graph, which are the value of nothing. */
export class FreeSlot implements Slot {
  readonly key = undefined;

  /** @param topLevel Whether its nodes count as written at the top level of the block. */
  constructor(
    private readonly reading: Reading,
    readonly kind: 'free' | 'included',
    readonly graph: GraphName,
    readonly topLevel: boolean,
  ) {}

  put(term: Term, span: JsonNode): void {
    const { reading } = this;
    if (term.termType === 'Literal') this.refuse(span);
    else if (this.topLevel) reading.roots.push({ term, span, block: reading.block });
  }

  /** Reports a value or a list, which cannot stand here. */
  refuse(span: JsonNode): void {
    if (this.kind === 'included')
      this.reading.findings.push({
        ...invalid('invalid-keyword-value', '"@included" takes only nodes', 'invalid @included value'),
        span,
      });
    else
      this.reading.findings.push({
        rule: JSON_LD_RULES['value-without-property'],
        message: 'This value belongs to no property, so a JSON-LD reader drops it; expected an object with properties.',
        span,
      });
  }
}
