// Rules on single values that need a table, or the value as it was written.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { isAbsoluteIri } from '../../../model/iri.js';
import { JsonNode } from '../../../model/json-tree.js';
import { matches, whole } from '../../../values/lexical.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { NamedCheck, Place } from '../model.js';
import { placeOf } from '../stated.js';
import { isNoUrl } from '../unusable.js';

const LOCATORS = [termIri('url'), termIri('contentUrl')];

const valuesOf = (node: GraphNode, properties: readonly string[]): Edge[] =>
  properties.flatMap((each) => node.out(each));

/** The check of codes that have the right number of letters, but stand for nothing. */
export function unassigned(length: number, codes: string): NamedCheck {
  const [form, assigned] = [whole(`[A-Za-z]{${length}}`), whole(codes)];
  return (node, _, properties) =>
    valuesOf(node, properties)
      .filter(({ value: { value } }) => matches(form, value) && !matches(assigned, value.toUpperCase()))
      .map(placeOf);
}

/** A JSON number loses its last zeros when it is read. */
function numeralOf({ value, statement: { value: span } }: Edge, { document: { source } }: RuleContext): string {
  if (!(span instanceof JsonNode) || span.kind !== 'number') return value.value;
  return source?.slice(span.start, span.end) ?? String(span.value);
}

/** The coordinates of a place, if none has five decimals. One may well have lost zeros at its end, but hardly both. */
export function roughCoordinates(node: GraphNode, context: RuleContext, properties: readonly string[]): Place[] {
  const edges = valuesOf(node, properties);
  const isRough = (edge: Edge): boolean => /^\s*[+-]?\d+(?:\.\d{0,4})?\s*$/.test(numeralOf(edge, context));
  return edges.every(isRough) ? edges.slice(0, 1).map(placeOf) : [];
}

/** A relative URL no longer shows once it is resolved. In HTML's own attributes, every reader resolves it. */
function isRelative({ statement: { value: written } }: Edge): boolean {
  if (!(written instanceof JsonNode) || written.kind !== 'string' || written.key === '@id') return false;
  const text = String(written.value).trim();
  return text !== '' && !isAbsoluteIri(text) && !text.startsWith('#');
}

/** The URLs that JSON-LD gives as relative ones: the values themselves, or the `url` and `contentUrl` of those. */
export function relativeUrls(node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] {
  const places: Place[] = [];
  for (const property of properties) {
    for (const edge of node.out(property)) {
      const { target } = edge;
      if (!target?.outgoing) {
        if (isRelative(edge)) places.push(placeOf(edge));
      } else
        for (const each of LOCATORS) for (const url of target.out(each)) if (isRelative(url)) places.push(placeOf(url));
    }
  }
  return places;
}

/** The values that are a word or an identifier, and so resolve to a URL that nobody meant. */
export const bareNames = (node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] =>
  valuesOf(node, properties).filter(isNoUrl).map(placeOf);
