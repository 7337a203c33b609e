import { quote } from '../../model/phrases.js';
import type { GraphName, Resource } from '../../model/terms.js';
import { kindInWords, type JsonNode } from '../../model/json-tree.js';
import { withPublishedType } from './coercions.js';
import { readContainer, TYPE, type Placement } from './containers.js';
import { Members } from './members.js';
import { mergedNodes } from './merged-nodes.js';
import { underProperty } from './object-context.js';
import { FreeSlot, PropertySlot, type Slot } from './slots.js';
import type { Meaning, Meanings } from './terms.js';
import type { Walker } from './walker.js';

/** A node whose members are being read. */
interface Subject {
  term: Resource;
  graph: GraphName;
  json: JsonNode;
  /** The meanings before the contexts of its types, in which those types are read. */
  typeScope: Meanings;
  /** Where the nodes of its `@graph` go. */
  inner: FreeSlot | undefined;
}

function readProperty(
  walker: Walker,
  member: JsonNode,
  meaning: Meaning,
  meanings: Meanings,
  subject: Subject,
  reversed: boolean,
): void {
  const { state } = walker;
  const { iri, definition } = meaning;
  if (state.skipped.size > 0 && state.skipped.has(member)) return;
  if (meaning.fault && member.kind !== 'null') state.check(meaning, member.keySpan);
  else if (!iri && (meaning.fault ?? definition))
    state.unsignable(`${quote(member.key ?? '')} has no meaning in the context`, member.keySpan);
  if (!iri) return;
  if (iri.value.charCodeAt(0) === 95 && iri.value.startsWith('_:')) {
    state.dropped(
      'term-not-url',
      `The property ${quote(member.key ?? '')} is a blank node, so a JSON-LD reader drops it.`,
      member.keySpan,
    );
    return walker.element(member, meanings, definition, {
      kind: 'property',
      graph: subject.graph,
      key: member.keySpan,
      put: () => undefined,
    });
  }
  const kind = reversed === (definition?.reverse ?? false) ? 'property' : 'reverse';
  const slot = new PropertySlot(state.reading, kind, subject.term, iri, subject.graph, member.keySpan, subject.json);
  if (definition && (definition['@container'] || definition['@type'] === '@json'))
    readContainer(walker, member, meanings, definition, slot);
  else if (state.reading.notesCoercions || state.isCredential)
    walker.element(member, meanings, withPublishedType(member.key ?? '', definition, meanings.context), slot);
  else walker.element(member, meanings, definition, slot);
}

function readTypes({ state }: Walker, member: JsonNode, { term, graph, typeScope }: Subject): void {
  const slot = new PropertySlot(state.reading, 'property', term, TYPE, graph, member.keySpan);
  for (const item of member.items) {
    const type = typeof item.value === 'string' ? state.term(item.value, typeScope, item) : undefined;
    if (type) slot.put(type, item);
    else if (item.kind !== 'string')
      state.invalid(
        'type-not-string',
        `"@type" must be a string or an array of strings, not ${kindInWords(item)}`,
        'invalid type value',
        item,
      );
  }
}

function readReverse(walker: Walker, map: JsonNode, meanings: Meanings, subject: Subject): void {
  const { state } = walker;
  if (map.kind !== 'object')
    return state.invalid(
      'invalid-reverse-property',
      '"@reverse" must be an object of properties',
      'invalid @reverse value',
      map,
    );
  for (const member of map.children) {
    const meaning = meanings.of(member.key ?? '');
    if (!meaning.keyword) readProperty(walker, member, meaning, meanings, subject, true);
    else if (meaning.keyword !== '@context')
      state.invalid(
        'invalid-reverse-property',
        '"@reverse" can hold only properties',
        'invalid reverse property map',
        member.keySpan,
      );
  }
}

function readNest(walker: Walker, nest: JsonNode, meanings: Meanings, subject: Subject): void {
  for (const item of nest.items) {
    const members = item.kind === 'object' ? new Members(item, meanings, walker.state) : undefined;
    if (members && !members.get('@value')) readMembers(walker, members, meanings, subject);
    else
      walker.state.invalid('invalid-keyword-value', '"@nest" takes objects of properties', 'invalid @nest value', item);
  }
}

function readMembers(walker: Walker, members: Members, meanings: Meanings, subject: Subject): void {
  const { state } = walker;
  for (let index = 0; index < members.nodes.length; index++) {
    const member = members.nodes[index] as JsonNode;
    const meaning = members.meanings[index] as Meaning;
    const { keyword } = meaning;
    if (meaning.isNumber) continue;
    if (keyword === undefined) readProperty(walker, member, meaning, meanings, subject, false);
    else if (keyword === '@type') readTypes(walker, member, subject);
    else if (keyword === '@id' || keyword === '@context' || keyword === '@index') continue;
    else if (keyword === '@graph')
      walker.element(
        member,
        meanings,
        undefined,
        subject.inner ?? new FreeSlot(state.reading, 'free', subject.term, false),
      );
    else if (keyword === '@included')
      walker.element(member, meanings, undefined, new FreeSlot(state.reading, 'included', subject.graph, false));
    else if (keyword === '@reverse') readReverse(walker, member, meanings, subject);
    else if (keyword === '@nest')
      readNest(walker, member, underProperty(meanings, meaning.definition, member.keySpan, state), subject);
    else
      state.dropped(
        'misplaced-keyword',
        `${quote(keyword)} means nothing on a node, so a JSON-LD reader drops it${keyword === '@language' ? '; put it in "@context", or use inLanguage' : ''}.`,
        member.keySpan,
      );
  }
}

/** The `@id` of a node, which may be written in one of its `@nest` objects. */
function idOf(members: Members, meanings: Meanings): JsonNode | undefined {
  if (members.id || !members.get('@nest')) return members.id;
  const nested = members.nodes.flatMap((member, index) =>
    members.meanings[index]?.keyword === '@nest' ? member.items : [],
  );
  return nested.flatMap(({ children }) => children).find(({ key = '' }) => meanings.of(key).keyword === '@id');
}

/** Reads a node object: https://www.w3.org/TR/json-ld11/#node-objects */
export function readNode(
  walker: Walker,
  json: JsonNode,
  members: Members,
  meanings: Meanings,
  typeScope: Meanings,
  slot: Slot,
  placement?: Placement,
): void {
  const { state } = walker;
  const { reading } = state;
  const id = idOf(members, meanings);
  if (id && id.kind !== 'string')
    state.invalid(
      'id-not-string',
      `${quote(id.key ?? '')} must be a string, not ${kindInWords(id)}`,
      'invalid @id value',
      id,
    );
  const term =
    typeof id?.value === 'string' ? state.reference(id.value, meanings, id) : (placement?.id ?? reading.blankNode());

  let inner: FreeSlot | undefined;
  // At the top of a document, an object with only a graph is no node: it holds the default graph.
  const isWrapper = members.get('@graph') !== undefined && !json.parent && !id && members.hasOnly('@graph');
  if (slot instanceof FreeSlot && members.get('@graph'))
    inner = new FreeSlot(reading, 'free', isWrapper ? slot.graph : term, slot.topLevel);
  if (!(slot instanceof FreeSlot) || members.properties + members.types > 0) slot.put(term, json);
  else if (!members.others && members.meanings.every(({ keyword }) => keyword))
    state.unsignable('This object says nothing and belongs to no property', json);
  placement?.describe?.(term);

  if (id && slot instanceof PropertySlot && slot.owner && members.nodes.length > 1 && slot.subject.equals(term)) {
    const finding = mergedNodes(json, slot.owner, id, meanings);
    if (finding) {
      reading.findings.push(finding);
      reading.foreseen.set(json, { cause: finding, code: 'unexpected-class' });
    }
  }
  const foreseen = id && reading.foreseen.get(id);
  if (foreseen) reading.foreseen.set(json, foreseen);
  readMembers(walker, members, meanings, { term, graph: slot.graph, json, typeScope, inner });
}
