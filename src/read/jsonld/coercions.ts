// The context that schema.org publishes makes some values IRIs and dates. Our rules judge values by their text, so the
// statements keep it. What a JSON-LD processor makes of it is noted beside them, for users' shapes.
import { SCHEMA_HTTP } from '../../model/namespaces.js';
import { resolveIri } from '../../model/iri.js';
import type { JsonNode } from '../../model/json-tree.js';
import { NamedNode, type Term } from '../../model/terms.js';
import { bundledFacts } from '../../vocabulary/bundled.js';
import { expandPrefixed, type ActiveContext, type TermDefinition } from './active-context.js';
import type { BlockState } from './block-state.js';
import { literalOf } from './literals.js';
import type { Meanings } from './terms.js';

const DATE = new NamedNode(`${SCHEMA_HTTP}Date`);

/** The definition of a key, with the type that the published context gives it. That follows from its range. */
export function withPublishedType(
  key: string,
  definition: TermDefinition | undefined,
  context: ActiveContext,
): TermDefinition | undefined {
  const isPublished = definition ? definition.isPublished : context.impliesSchemaTerms;
  const range =
    (isPublished && Object.hasOwn(bundledFacts.properties, key) && bundledFacts.properties[key]?.range) || [];
  const publishedType = (['Text', 'URL', 'Date'] as const).find((type) => range.includes(type));
  if (!publishedType || publishedType === 'Text') return definition;
  return { '@id': SCHEMA_HTTP + key, reverse: false, publishedType };
}

/** What a processor makes of a string, number or boolean under such a definition. Undefined if it is no different. */
export function coercedTerm(
  json: JsonNode,
  type: 'URL' | 'Date',
  meanings: Meanings,
  state: BlockState,
): Term | undefined {
  if (type === 'Date') return literalOf(json, DATE, undefined);
  if (typeof json.value !== 'string') return undefined;
  if (state.isCredential) state.checkAbsolute('link', json.value, meanings, json);
  const { context } = meanings;
  const base = context.base === undefined ? state.contexts.base : context.base;
  return state.resource(expandPrefixed(context, json.value) ?? resolveIri(json.value, base));
}
