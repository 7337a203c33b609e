// Rules on the form of a JSON-LD document, which its statements do not show. Other syntaxes pass them.
import type { RuleContext } from '../../../../rules/context.js';
import type { GraphNode } from '../../../../model/graph.js';
import { jsonText, type JsonNode } from '../../../../model/json-tree.js';
import { JSON_LD_RULES } from '../../../../rules/reading/json-ld.js';
import { SOURCE_RULES } from '../../../../rules/reading/sources.js';
import type { NamedCheck, Place } from '../../model.js';
import { readingFaultsOf } from '../../reading-faults.js';
import { idSpanOf } from './written.js';

const isObject = ({ kind }: JsonNode): boolean => kind === 'object';

/** The block that describes a node. A page may have others, which are not the profile's concern. */
function blockOf(node: GraphNode, { document }: RuleContext): JsonNode | undefined {
  let json = node.groups[0]?.edges[0].statement.value as Partial<JsonNode> | undefined;
  while (json?.parent) json = json.parent;
  return document.jsonBlocks.find((block) => block === json);
}

/** The objects at the top of a node's block, or in its `@graph`. */
function entitiesBeside(node: GraphNode, context: RuleContext): JsonNode[] {
  const tops = blockOf(node, context)?.items ?? [];
  return tops.flatMap((top) => top.get('@graph')?.items ?? top).filter(isObject);
}

/** The objects among the values of an object, which describe something: they are no reference, and no mere value. */
function descriptionsIn(object: JsonNode): JsonNode[] {
  const values = object.children.filter(({ key }) => key !== '@context').flatMap(({ items }) => items);
  return values
    .flatMap((value) => (value.get('@list') ?? value.get('@set'))?.items ?? value)
    .filter((value) => isObject(value) && !value.get('@value') && value.children.some(({ key }) => key !== '@id'));
}

/** Some objects, and after them all the descriptions that they hold. */
function withNested(objects: JsonNode[]): JsonNode[] {
  const all = [...objects];
  for (const object of all) for (const inner of descriptionsIn(object)) all.push(inner);
  return all;
}

/** The check that the `@context` of a node's block, as JSON text, passes a test. */
export function lacksContext(passes: (context: string, node: GraphNode) => boolean): NamedCheck {
  return (node, context) => {
    const block = blockOf(node, context);
    const contexts = block?.items.flatMap((top) => top.get('@context') ?? []) ?? [];
    return !block || contexts.some((context) => passes(jsonText(context), node))
      ? []
      : [{ node, span: contexts[0] ?? block }];
  };
}

/** The entities that are described inside another. */
export const nestedEntities = (node: GraphNode, context: RuleContext): Place[] =>
  entitiesBeside(node, context)
    .flatMap(descriptionsIn)
    .map((span) => ({ node, span }));

/** The keys of entities that no context defines, or that spell out a term of schema.org, for which there is a short one. */
export function uncompactedKeys(node: GraphNode, context: RuleContext): Place[] {
  const faults = readingFaultsOf(context.document);
  const isUndefined = ({ keySpan }: JsonNode): boolean =>
    faults.at(keySpan).some(({ rule }) => rule === JSON_LD_RULES['term-not-in-context']);
  return entitiesBeside(node, context)
    .flatMap(({ children }) => children)
    .filter((member) => /^https?:\/\/schema\.org\//.test(member.key ?? '') || isUndefined(member))
    .map(({ keySpan }) => ({ node, span: keySpan }));
}

/** The first character of a document whose bytes are not UTF-8. */
export const misencodedText = (node: GraphNode, { document }: RuleContext): Place[] =>
  document.findings.filter(({ rule }) => rule === SOURCE_RULES['not-utf-8']).map(({ span }) => ({ node, span }));

/** The entities that have no `@id`. */
export const unidentifiedEntities = (node: GraphNode, context: RuleContext): Place[] =>
  entitiesBeside(node, context)
    .filter((entity) => !entity.get('@id'))
    .map((span) => ({ node, span }));

/** The entities that have no `@type`, but for the node and what it is about, which have rules of their own. */
export function untypedEntities(node: GraphNode, context: RuleContext): Place[] {
  const own = idSpanOf(node)?.parent;
  const spared = [own?.get('@id')?.value, own?.get('about')?.items[0]?.get('@id')?.value].filter(Boolean);
  return entitiesBeside(node, context)
    .filter((entity) => !entity.get('@type')?.items[0] && !spared.includes(entity.get('@id')?.value))
    .map((span) => ({ node, span }));
}

/**
 * The identifiers that an earlier description in a node's block has too. Inside other things only files, record sets
 * and fields count, since a person who is described alike in two places does no harm.
 */
export function repeatedIds(node: GraphNode, context: RuleContext): Place[] {
  const tops = entitiesBeside(node, context);
  const all = withNested(tops);
  const isPart = (object: JsonNode): boolean =>
    /\b(?:FileObject|FileSet|RecordSet|Field)$/.test(String(object.get('@type')?.items[0]?.value));
  const ids = [...tops, ...all.slice(tops.length).filter(isPart)].flatMap((object) => object.get('@id') ?? []);
  const seen = new Set<unknown>();
  return ids.filter(({ value }) => seen.size === seen.add(value).size).map((span) => ({ node, span }));
}

/** The identifiers of the descriptions in a node's block that hold white space. */
export const idsWithSpaces = (node: GraphNode, context: RuleContext): Place[] =>
  withNested(entitiesBeside(node, context))
    .flatMap((object) => object.get('@id') ?? [])
    .filter(({ value }) => /\s/.test(String(value)))
    .map((span) => ({ node, span }));
