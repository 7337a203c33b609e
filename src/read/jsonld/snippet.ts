// JSON that is read without a context of its own, as documentation shows it.
import type { Finding } from '../../model/finding.js';
import { isAbsoluteIri } from '../../model/iri.js';
import type { JsonNode } from '../../model/json-tree.js';
import { bundledFacts } from '../../vocabulary/bundled.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

/** The identifiers of the nodes that a block says something about. These are its own, not terms of schema.org. */
export function describedIds(root: JsonNode): Set<unknown> {
  const ids = new Set<unknown>();
  for (const nodes = [root]; nodes.length > 0;) {
    const { children } = nodes.pop() as JsonNode;
    for (const child of children) {
      if (children.length > 1 && (child.key === '@id' || child.key === 'id')) ids.add(child.value);
      nodes.push(child);
    }
  }
  return ids;
}

const isFullIri = (text: string): boolean => /^(?:urn:|[a-z][a-z0-9+.-]*:\/\/)/i.test(text);
const isTerm = (text: unknown): boolean =>
  typeof text === 'string' && (!isAbsoluteIri(text) || text.startsWith('schema:'));

/** Whether an object with no context in force has keys or types that mean nothing without one. */
export function needsContext({ children }: JsonNode): boolean {
  if (children.some(({ key = '' }) => isFullIri(key))) return false;
  return children.some(({ key = '', items }) =>
    key === '@type' ? items.some(({ value }) => isTerm(value)) : !/^(?:@|\d+$)/.test(key) && isTerm(key),
  );
}

/** The member that was meant as `@context`, such as `context` or `@Context`. */
export const misspelledContext = (object: JsonNode): JsonNode | undefined =>
  object.children.find(({ key = '' }) => /^\W*context\W*$/i.test(key));

const namesClass = ({ value }: JsonNode): boolean =>
  typeof value === 'string' && Object.hasOwn(bundledFacts.classes, value);

/** Whether an object has a context or a type, if only a misspelled one. The `type` of other JSON names no class. */
export const isMeantAsJsonLd = (object: JsonNode): boolean =>
  object.children.some(({ key = '', items, value }) => {
    if (/^@(?:context|type|graph)$/i.test(key)) return true;
    if (/^\W*type\W*$/i.test(key)) return items.some(namesClass);
    return /^\W*context\W*$/i.test(key) && String(value).includes('schema.org');
  });

/** The outermost objects with `@context` or `@type` inside other JSON. */
export function jsonLdInside({ children }: JsonNode): JsonNode[] {
  return children.flatMap((child) => ((child.get('@context') ?? child.get('@type')) ? child : jsonLdInside(child)));
}

/** The finding for an object that needs a context. */
export function missingContext(object: JsonNode): Finding {
  const message =
    'The JSON has no "@context", so no reader takes it for schema.org; add "@context": "https://schema.org".';
  const meant = misspelledContext(object);
  if (meant)
    return {
      rule: JSON_LD_RULES['misspelled-context-key'],
      message,
      span: meant.keySpan,
      suggestion: '@context',
      replaces: meant.key,
    };
  return { rule: JSON_LD_RULES['no-context'], message, span: object };
}
