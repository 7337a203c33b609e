import { NamedNode, type Literal } from '../../model/terms.js';
import type { JsonNode } from '../../model/json-tree.js';
import { INITIAL_CONTEXT, type TermDefinition } from './active-context.js';
import type { BlockState } from './block-state.js';
import { coercedTerm } from './coercions.js';
import { checkSetOrList, type Placement } from './containers.js';
import { literalOf } from './literals.js';
import { Members } from './members.js';
import { readNode } from './node-object.js';
import { readNumbered } from './numbered.js';
import { leaveScope, underProperty, underTypes } from './object-context.js';
import { SCHEMA_CONTEXT } from './schema-context.js';
import { FreeSlot, ListSlot, type Slot } from './slots.js';
import { isMeantAsJsonLd, jsonLdInside, missingContext, misspelledContext, needsContext } from './snippet.js';
import { Meanings } from './terms.js';
import { readValueObject } from './value-object.js';

/**
 * Turns a JSON tree into statements in one walk, so that each keeps its place in the source. It does what expansion
 * and then conversion to RDF do (https://www.w3.org/TR/json-ld11-api/), but goes on after an error.
 */
export class Walker {
  constructor(readonly state: BlockState) {}

  /** Reads any JSON value into a slot. `definition` is that of the property whose value it is. */
  element(
    json: JsonNode,
    meanings: Meanings,
    definition: TermDefinition | undefined,
    slot: Slot,
    placement?: Placement,
  ): void {
    if (json.kind === 'object') this.object(json, meanings, definition, slot, placement);
    else if (json.kind === 'array') {
      for (const item of json.children) {
        if (item.kind === 'array' && slot.kind === 'list') this.list(item, meanings, definition, slot);
        else this.element(item, meanings, definition, slot, placement);
      }
    } else if (json.kind === 'null') return;
    else if (definition || placement) this.coerced(json, meanings, definition, slot, placement);
    else slot.put(literalOf(json, undefined, meanings.context.language), json);
  }

  /** Reads the members of a list. */
  list(json: JsonNode, meanings: Meanings, definition: TermDefinition | undefined, slot: Slot): void {
    if (slot instanceof FreeSlot) return slot.refuse(json);
    if (slot.kind === 'reverse')
      return this.state.invalid(
        'invalid-reverse-property',
        'The value of a reverse property must be a node',
        'invalid reverse property value',
        json,
      );
    const list = new ListSlot(this.state.reading, slot, json);
    this.element(json, meanings, definition, list);
    list.close();
  }

  private coerced(
    json: JsonNode,
    outer: Meanings,
    written: TermDefinition | undefined,
    slot: Slot,
    placement?: Placement,
  ): void {
    const meanings = underProperty(outer, written, slot.key, this.state);
    // The term's own context may define the term anew.
    const definition = meanings === outer ? written : (meanings.context.mappings.get(termOf(json)) ?? written);
    const type = definition?.['@type'];
    if (typeof json.value === 'string' && (type === '@id' || type === '@vocab')) {
      const node =
        type === '@id' ? this.state.reference(json.value, meanings, json) : this.state.term(json.value, meanings, json);
      if (node) this.wrapped(slot, json, placement).put(node, json);
      if (node) placement?.describe?.(node);
      return;
    }
    const datatype = type === undefined || type.startsWith('@') ? undefined : new NamedNode(type);
    const language = definition?.['@language'] === undefined ? meanings.context.language : definition['@language'];
    const literal = literalOf(json, datatype, language);
    const published = definition?.publishedType;
    const coerced = published && coercedTerm(json, published, meanings, this.state);
    if (coerced) this.state.reading.coercions.set(literal, coerced);
    this.literal(literal, json, slot, placement);
  }

  private literal(literal: Literal, json: JsonNode, slot: Slot, placement: Placement | undefined): void {
    if (placement?.describe)
      this.state.invalid(
        'invalid-map-value',
        'The values of a map by type or property must be nodes',
        'invalid value object',
        json,
      );
    else this.wrapped(slot, json, placement).put(literal, json);
  }

  /** The slot itself, or where the container asks for it, a new graph that is its value. */
  private wrapped(slot: Slot, json: JsonNode, placement: Placement | undefined): Slot {
    if (!placement?.wrap) return slot;
    const graph = placement.id ?? this.state.reading.blankNode();
    slot.put(graph, json);
    placement.describe?.(graph);
    return new FreeSlot(this.state.reading, 'free', graph, false);
  }

  private object(
    json: JsonNode,
    outer: Meanings,
    definition: TermDefinition | undefined,
    slot: Slot,
    placement?: Placement,
  ): void {
    const { state } = this;
    let typeScope = underProperty(placement?.inMap ? outer : leaveScope(outer, json), definition, slot.key, state);
    const context = json.get('@context');
    if (context) typeScope = state.entered(state.contexts.embedded(typeScope.context, context));
    else if (typeScope.context === INITIAL_CONTEXT && slot.kind === 'free' && needsContext(json)) {
      if (!state.isExpected && !isMeantAsJsonLd(json)) return this.plainJson(json, slot);
      typeScope = this.assumeContext(json);
    }
    if (typeScope.context.incomplete) state.reading.uncertainBlocks.add(state.reading.block);
    const meanings = underTypes(typeScope, json, state);
    const members = new Members(json, meanings, state);

    if (members.hasNumbers && readNumbered(this, members, meanings, definition, slot)) return;
    if (members.others) {
      const [value, list, set] = [members.get('@value'), members.get('@list'), members.get('@set')];
      if (value) {
        const literal = readValueObject(members, value, meanings, state);
        return literal && this.literal(literal, value, slot, placement);
      }
      if (list ?? set) checkSetOrList(this, members, list ? '@list' : '@set');
      if (list) return this.list(list, meanings, definition, this.wrapped(slot, json, placement));
      if (set) return this.element(set, meanings, definition, slot, placement);
      if (!members.id && members.get('@language') && members.hasOnly('@language'))
        return state.unsignable('This object has a language and no value', json);
    }
    const isGraph = members.get('@graph') !== undefined && members.hasOnly('@graph', '@index');
    if (placement?.wrap === 'always' || (placement?.wrap && !isGraph))
      readNode(this, json, members, meanings, typeScope, this.wrapped(slot, json, placement));
    else readNode(this, json, members, meanings, typeScope, slot, placement);
  }

  /** The keys of JSON with neither a context nor a type are no terms of ours. Only the JSON-LD inside it is read. */
  private plainJson(json: JsonNode, slot: Slot): void {
    this.reportNoContext(json);
    for (const inner of jsonLdInside(json)) this.object(inner, Meanings.in(INITIAL_CONTEXT), undefined, slot);
  }

  private reportNoContext(json: JsonNode): void {
    const { state } = this;
    if (state.snippet) return;
    state.reading.findings.push(missingContext(json));
    state.reading.brokenBlocks.add(state.reading.block);
    state.snippet = true;
  }

  private assumeContext(json: JsonNode): Meanings {
    const { state } = this;
    this.reportNoContext(json);
    const meant = misspelledContext(json);
    if (meant) state.skipped.add(meant);
    return Meanings.in(SCHEMA_CONTEXT);
  }
}

/** The key of the property whose value this is. */
function termOf(json: JsonNode): string {
  let member: JsonNode | undefined = json;
  while (member && member.key === undefined) member = member.parent;
  return member?.key ?? '';
}
