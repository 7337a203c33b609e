import { looksLikeJsonLd } from '../read/detect.js';
import type { Subject } from './subject.js';

/** The kinds of file whose name does not say that they hold linked data. */
const GENERAL = /^(?:json|ya?ml|mdx?|markdown)$/;
/** The message cards of Microsoft Teams have a made-up context there. */
const SCHEMA_ORG = /schema\.org(?!\\?\/extensions\b)/i;
const TYPE = /@type["']\s*:[\s["'-]*(?:schema:)?([A-Z]\w*)(?![\w.])/g;
const MOST_TYPES = 20;

/**
 * Whether keys such as `@type` belong to another format. Protocol Buffers, Envoy, Jackson and ActivityPub all have them,
 * and an editor sends us every file that is opened.
 */
export async function isForeign(kind: string, { text, validator, options }: Subject): Promise<boolean> {
  if (!GENERAL.test(kind) || !looksLikeJsonLd(text) || SCHEMA_ORG.test(text)) return false;
  const types = [...new Set(Array.from(text.matchAll(TYPE), ([, name]) => name ?? ''))].slice(0, MOST_TYPES);
  const explanations = await Promise.allSettled(types.map((name) => validator.explain(name)));
  if (explanations.some(({ status }) => status === 'fulfilled')) return false;
  if (!text.includes('@context') || types.includes('MessageCard')) return true;
  // A context that is built in, or that the configuration supplies, may lead to schema.org.
  const { messages, types: known } = await validator.validate(text, options);
  return known.length === 0 && messages.some(({ code }) => code === 'unresolved-context');
}
