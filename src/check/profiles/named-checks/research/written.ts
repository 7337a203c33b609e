// Identifiers and links as they were written, which no longer shows once they are resolved against the base.
import type { RuleContext } from '../../../../rules/context.js';
import type { Edge, GraphNode } from '../../../../model/graph.js';
import { isAbsoluteIri } from '../../../../model/iri.js';
import { JsonKey, JsonNode } from '../../../../model/json-tree.js';
import type { Place } from '../../model.js';
import { placeOf, statedBy } from '../../stated.js';

/** The `@id` of the first JSON object that describes a node. */
export function idSpanOf(node: GraphNode): JsonNode | undefined {
  const { key, value } = node.groups[0]?.edges[0].statement ?? {};
  const member = key instanceof JsonKey ? key.member : value instanceof JsonNode ? value : undefined;
  const object = member?.key === undefined ? member?.parent?.parent : member.parent;
  return object?.get('@id');
}

/** The identifier of a node as JSON has it, or else as the graph has it. */
export function writtenId(node: GraphNode): string {
  const id = idSpanOf(node)?.value;
  if (typeof id === 'string') return id;
  return node.term.termType === 'BlankNode' ? '_:' : node.term.value;
}

/** The text or the identifier of a value as JSON has it, or else as the graph has it. */
export function writtenValue({ value, statement: { value: span } }: Edge): string {
  const written = span instanceof JsonNode ? (span.get('@id') ?? span).value : undefined;
  if (typeof written === 'string') return written;
  return value.termType === 'BlankNode' ? '_:' : value.value;
}

/** A node as the place at fault, at its `@id`. */
export const placeOfId = (node: GraphNode): Place => ({ node, span: idSpanOf(node) ?? node.span });

/** The values of a rule's properties that were written as text, but not as a whole URL. */
export function notUrls(node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] {
  return properties
    .flatMap((property) => statedBy(node, property))
    .filter(({ value, target, statement: { value: written } }) => {
      const text = written instanceof JsonNode ? written.value : value.value;
      return !target?.outgoing && text !== null && !isAbsoluteIri(String(text).trim());
    })
    .map(placeOf);
}
