import { Graph, type Edge, type GraphNode } from '../model/graph.js';
import { RDF, RDF_TYPE, SCHEMA, XSD } from '../model/namespaces.js';
import { Literal, NamedNode, termText, XSD_BOOLEAN, type Term } from '../model/terms.js';
import { formatOf } from '../rules/value/formats.js';
import { FORM_PATTERNS, matches } from '../values/lexical.js';
import { termIri } from '../vocabulary/vocabulary.js';
import { edgesOf, listOwners } from './edges.js';
import { rangeOf } from './ranges.js';
import type { NewNode, Settings, Slot, Step } from './step.js';
import { actionShorthand } from './steps/action-shorthand.js';
import { boolean } from './steps/boolean.js';
import { classReference } from './steps/class-reference.js';
import { date } from './steps/date.js';
import { duration } from './steps/duration.js';
import { indirectLiteral } from './steps/indirect-literal.js';
import { member } from './steps/member.js';
import { number } from './steps/number.js';
import { quantity } from './steps/quantity.js';
import { isReallyText, reference } from './steps/reference.js';
import { telephone } from './steps/telephone.js';
import { text } from './steps/text.js';

/** The first step that has a normal form for a value gives it. */
const STEPS: Step[] = [
  member,
  boolean,
  classReference,
  actionShorthand,
  number,
  date,
  duration,
  telephone,
  quantity,
  reference,
  indirectLiteral,
  text,
];

const NUMERIC_TYPE = /#(?:decimal|double|float|int|long|short|byte|\w*[Ii]nteger|unsigned\w+)$/;

/** Undefined for a blank node, and for a literal whose data type gives its text a meaning that we do not know. */
function kindOf(term: Term): Slot['kind'] | undefined {
  if (term.termType !== 'Literal') return term.termType === 'NamedNode' ? 'iri' : undefined;
  const type = term.datatype.value;
  if (type === XSD_BOOLEAN.value) return 'boolean';
  if (type.startsWith(XSD))
    return NUMERIC_TYPE.test(type) && matches(FORM_PATTERNS.Number, term.value) ? 'number' : 'string';
  return type === `${RDF}langString` || type.startsWith(SCHEMA) ? 'string' : undefined;
}

/** What the normal form of one value depends on. */
export type ValueSettings = Pick<Settings, 'vocabulary' | 'baseIRI' | 'readTelephone'>;

/** The normal form of one value of a node, or the value itself if it has none. */
export function normalForm(subject: GraphNode, property: string, term: Term, settings: ValueSettings): Term | NewNode {
  const { vocabulary, baseIRI, readTelephone } = settings;
  const range = rangeOf(vocabulary, property);
  const kind = range && kindOf(term);
  if (!range || !kind || subject.graph.find(term)?.groups.length) return term;
  const slot: Slot = {
    vocabulary,
    baseIRI,
    readTelephone,
    subject,
    property,
    range,
    term,
    kind,
    text: termText(term).trim(),
  };
  if (slot.text === '') return term;
  if (kind === 'iri' && isReallyText(slot)) return normalForm(subject, property, new Literal(slot.text), settings);
  for (const step of STEPS) {
    const result = step(slot);
    if (result) return breaksFormat(slot, result) ? term : result;
  }
  return term;
}

/** Whether a value is off the standard of its property. Rewritten, it could turn from unread into an error. */
function breaksFormat({ property }: Slot, result: Term | NewNode): boolean {
  const format = formatOf(property);
  return format?.code === 'unexpected-value' && 'value' in result && !matches(format.unless, result.value);
}

/** A copy of a graph with each value of a known property in its normal form. */
export function withNormalValues(graph: Graph, settings: Settings): Graph {
  const owners = listOwners(graph);
  const copy = new Graph(graph.name);
  const add = (subject: GraphNode, predicate: string, value: Term | NewNode, source: Edge): void => {
    if ('termType' in value) return copy.add(subject, predicate, value, source.statement);
    const node = copy.node(settings.blankNode());
    add(subject, predicate, node.term, source);
    for (const type of value.types) add(node, RDF_TYPE, new NamedNode(type), source);
    for (const [name, term] of value.values)
      add(node, termIri(name), normalForm(source.subject, termIri(name), term, settings), source);
  };
  for (const edge of edgesOf(graph)) {
    const { subject, predicate } = owners.get(edge) ?? edge;
    const value = settings.kept.has(edge.statement) ? edge.value : normalForm(subject, predicate, edge.value, settings);
    add(copy.node(edge.subject.term), edge.predicate, value, edge);
  }
  return copy;
}
