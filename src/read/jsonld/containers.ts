import { quote } from '../../model/phrases.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import { NamedNode, type Resource } from '../../model/terms.js';
import { JsonNode } from '../../model/json-tree.js';
import type { TermDefinition } from './active-context.js';
import { jsonLiteral, literalOf } from './literals.js';
import type { Members } from './members.js';
import { PropertySlot, type Slot } from './slots.js';
import { Meanings } from './terms.js';
import { languageTag } from './value-object.js';
import type { Walker } from './walker.js';

/** What a container adds to each of the values in it: https://www.w3.org/TR/json-ld11/#indexed-values */
export interface Placement {
  /** Whether the value is in a map, whose context it keeps. */
  inMap?: boolean;
  /** The identifier of a node that has none of its own. */
  id?: Resource;
  /** Adds the key of the map to a node, as its type or a property. */
  describe?: (node: Resource) => void;
  /** Whether the value goes into a graph of its own. */
  wrap?: 'always' | 'unless a graph';
}

/** The predicate for types. */
export const TYPE = new NamedNode(RDF_TYPE);

function readLanguageMap({ state }: Walker, map: JsonNode, meanings: Meanings, slot: Slot): void {
  for (const entry of map.children) {
    const key = entry.key ?? '';
    const tag = meanings.of(key).keyword === '@none' ? undefined : languageTag(key, entry.keySpan, state);
    for (const item of entry.items) {
      if (item.kind === 'string') slot.put(literalOf(item, undefined, tag), item);
      else if (item.kind !== 'null')
        state.invalid(
          'invalid-map-value',
          'The values of a language map must be strings',
          'invalid language map value',
          item,
        );
    }
  }
}

function readIndexMap(walker: Walker, map: JsonNode, meanings: Meanings, definition: TermDefinition, slot: Slot): void {
  const { state } = walker;
  const container = definition['@container'] ?? [];
  const wrap = container.includes('@graph') ? 'unless a graph' : undefined;
  const outer = container.includes('@index') ? meanings : Meanings.in(meanings.context.previous ?? meanings.context);
  for (const entry of map.children) {
    const { key = '', keySpan } = entry;
    const written = new JsonNode('string', keySpan?.start ?? 0, keySpan?.end ?? 0, key);
    Object.assign(written, { parent: map, key });
    const about = (node: Resource, predicate: NamedNode): Slot =>
      new PropertySlot(state.reading, 'property', node, predicate, slot.graph, keySpan);
    const placement: Placement = { inMap: true, wrap };
    let inner = outer;
    if (meanings.of(key).keyword === '@none') {
      // The key says nothing about its values.
    } else if (container.includes('@id')) {
      placement.id = state.reference(key, meanings, keySpan);
    } else if (container.includes('@type')) {
      const type = state.term(key, meanings, keySpan);
      inner = Meanings.in(state.contexts.scoped(outer.context, outer.of(key).definition, 'type', keySpan));
      placement.describe = (node) => type && about(node, TYPE).put(type, written);
    } else if (definition['@index'] !== undefined) {
      const { iri, definition: coercion } = meanings.of(definition['@index']);
      placement.describe = (node) => iri && walker.element(written, meanings, coercion, about(node, iri));
    }
    walker.element(entry, inner, definition, slot, placement);
  }
}

/** Reads the value of a property whose term has a container or the type `@json`. */
export function readContainer(
  walker: Walker,
  value: JsonNode,
  meanings: Meanings,
  definition: TermDefinition,
  slot: Slot,
): void {
  const container = definition['@container'] ?? [];
  if (definition['@type'] === '@json') return slot.put(jsonLiteral(value), value);
  if (value.kind === 'null') return;
  if (value.kind === 'object' && container.includes('@language')) return readLanguageMap(walker, value, meanings, slot);
  const isMap = container.some((keyword) => keyword === '@index' || keyword === '@id' || keyword === '@type');
  if (value.kind === 'object' && isMap) return readIndexMap(walker, value, meanings, definition, slot);
  const isList = value.kind === 'object' && value.children.some(({ key = '' }) => meanings.of(key).keyword === '@list');
  if (container.includes('@list') && !isList) return walker.list(value, meanings, definition, slot);
  walker.element(
    value,
    meanings,
    definition,
    slot,
    container.includes('@graph') && !isMap ? { wrap: 'always' } : undefined,
  );
}

/** Reports the first member that an object with `@list` or `@set` may not have. */
export function checkSetOrList({ state }: Walker, members: Members, keyword: '@list' | '@set'): void {
  let refused = false;
  members.meanings.forEach((meaning, index) => {
    const { key = '', keySpan } = members.nodes[index] as JsonNode;
    if (!meaning.keyword && !meaning.iri) return state.check(meaning, keySpan);
    if (refused || [keyword, '@index', '@context'].includes(meaning.keyword ?? '')) return;
    refused = true;
    state.invalid(
      'invalid-set-or-list',
      `An object with "${keyword}" cannot have ${quote(key)}`,
      'invalid set or list object',
      keySpan,
    );
  });
}
