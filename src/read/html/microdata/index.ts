import { quote } from '../../../model/phrases.js';
import { isAbsoluteIri } from '../../../model/iri.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import type { Source } from '../../../model/source.js';
import { DEFAULT_GRAPH, NamedNode, type Resource, type Term } from '../../../model/terms.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import type { Reading, ReadSettings } from '../../reading.js';
import type { Budget } from '../budget.js';
import { namedResource } from '../links.js';
import type { MarkedElement } from '../page-data.js';
import { undefinedPrefix } from '../../prefixes.js';
import { Converter } from './converter.js';
import { faultsOf, memberAsType } from './faults.js';
import { collectItems, namesOf, type Items } from './items.js';
import { typesOf } from './types.js';

const TYPE = new NamedNode(RDF_TYPE);

/** An item that is waiting to be read. */
interface Pending {
  element: MarkedElement;
  subject: Resource;
  /** The type that gives its names their vocabulary, unless it has one of its own. */
  inherited: string | undefined;
  /** False inside an item whose lack of a vocabulary has been reported. */
  reportsNoType: boolean;
}

class MicrodataReader {
  private readonly subjects = new Map<MarkedElement, Resource>();
  private readonly converter: Converter;
  private queue: Pending[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly base: string | undefined,
    private readonly items: Items,
    private readonly budget: Budget,
  ) {
    this.converter = new Converter(base);
  }

  /** Reads an item and all that it leads to as one block, unless it has been read. */
  readBlock(element: MarkedElement): void {
    if (this.subjects.has(element)) return;
    const { reading } = this;
    const first = reading.statements.length;
    reading.block++;
    this.queue = [];
    const term = this.subjectOf(element, undefined, true);
    for (const item of this.queue) this.readItem(item);
    if (reading.statements[first]?.subject === term) reading.roots.push({ term, span: element, block: reading.block });
  }

  private subjectOf(element: MarkedElement, inherited: string | undefined, reportsNoType: boolean): Resource {
    let subject = this.subjects.get(element);
    if (subject) return subject;
    const id = element.attributes.get('itemid');
    subject = id?.trim() ? namedResource(this.reading, 'itemid', id, this.base, element) : this.reading.blankNode();
    this.budget.spend(subject.value.length, element);
    this.subjects.set(element, subject);
    this.queue.push({ element, subject, inherited, reportsNoType });
    return subject;
  }

  private readItem({ element: item, subject, inherited, reportsNoType }: Pending): void {
    if (!item.attributes.has('itemscope')) this.reading.brokenBlocks.add(this.reading.block);
    const types = typesOf(this.reading, item);
    for (const type of types) this.add(subject, TYPE, new NamedNode(type), item);
    const vocabulary = types[0] ?? inherited;
    let lost: string | undefined;
    this.budget.spend(vocabulary?.length ?? 0, item);
    this.converter.enter(vocabulary);
    for (const element of this.items.properties.get(item) ?? []) {
      const nested = this.items.properties.has(element) ? this.subjectOf(element, vocabulary, false) : undefined;
      const member = memberAsType(element);
      for (const attribute of ['itemprop', 'itemprop-reverse']) {
        this.budget.spend(element.attributes.get(attribute)?.length ?? 0, element);
        for (const name of namesOf(element, attribute)) {
          if (undefinedPrefix(name)) continue;
          if (vocabulary === undefined && !isAbsoluteIri(name)) {
            lost ??= name;
            continue;
          }
          const { predicate, object } = this.converter.convert(name, element);
          const value = nested ?? (member ? new NamedNode(member) : object);
          if (attribute === 'itemprop') this.add(subject, predicate, value, element);
          else if (value.termType !== 'Literal') this.add(value, predicate, subject, element);
          else {
            const message = `The itemprop-reverse ${quote(name)} has text as its value, so readers drop it; it needs an item or a link.`;
            this.reading.findings.push({ rule: MICRODATA_RULES['text-in-itemprop-reverse'], message, span: element });
          }
        }
      }
    }
    if (lost && reportsNoType && !item.attributes.get('itemtype')?.trim()) {
      const message = `The item has no itemtype, so its properties, such as ${quote(lost)}, belong to no vocabulary and readers drop them.`;
      this.reading.findings.push({ rule: MICRODATA_RULES['missing-itemtype'], message, span: item });
    }
  }

  private add(subject: Resource, predicate: NamedNode, object: Term, element: MarkedElement): void {
    const { statements, block } = this.reading;
    statements.push(
      this.budget.admit({ subject, predicate, object, graph: DEFAULT_GRAPH, key: element, value: element, block }),
    );
  }
}

/** Reads the Microdata among a page's elements. */
export function readMicrodata(
  reading: Reading,
  settings: ReadSettings,
  elements: readonly MarkedElement[],
  budget: Budget,
): void {
  const items = collectItems(elements, settings.limits.references);
  for (const element of elements)
    for (const fault of faultsOf(element, items, reading.source as Source)) reading.findings.push(fault);
  const reader = new MicrodataReader(reading, settings.baseIRI, items, budget);
  const all = [...items.properties.keys()];
  for (const item of all) if (!items.claimed.has(item)) reader.readBlock(item);
  // Items that only refer to each other in a ring have no top, and are checked all the same.
  for (const item of all) reader.readBlock(item);
}
