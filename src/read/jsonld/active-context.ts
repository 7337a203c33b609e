import { isAbsoluteIri, resolveLink } from '../../model/iri.js';

/** A term definition, in the form that the `jsonld` library gives it. */
export interface TermDefinition {
  '@id': string | null;
  '@type'?: string;
  '@container'?: string[];
  '@context'?: unknown;
  '@language'?: string | null;
  '@index'?: string;
  reverse: boolean;
  _prefix?: boolean;
  /** Ours: whether it stands for the definition in the context of schema.org, and what that coerces values to. */
  isPublished?: boolean;
  publishedType?: 'URL' | 'Date';
}

/** The part of `jsonld` that we use: https://www.w3.org/TR/json-ld11-api/#create-term-definition */
export interface TermAlgorithms {
  createTermDefinition(call: {
    activeCtx: ActiveContext;
    localCtx: object;
    term: string;
    defined: Map<string, boolean>;
    options: object;
    overrideProtected: boolean;
  }): void;
}

/** An active context. Once processed it is never changed, so documents can share it. Its names are those of `jsonld`. */
export interface ActiveContext {
  processingMode: 'json-ld-1.1';
  mappings: Map<string, TermDefinition>;
  protected: Record<string, boolean>;
  '@vocab'?: string;
  /** Where `@vocab` is a near miss of schema.org that was corrected: as it was written. */
  misspelledVocab?: string;
  /** Undefined for the base of the document. */
  base?: string | null;
  language?: string;
  /** What nested nodes go back to, if this one does not propagate. */
  previous?: ActiveContext;
  /** Whether a term has a context of its own. */
  hasScoped?: boolean;
  /** Whether the terms of schema.org are defined, though only by way of `@vocab`. */
  impliesSchemaTerms?: boolean;
  /** Whether a part could not be loaded or read, so that any key might have been defined. */
  incomplete?: boolean;
}

/** A context with nothing defined. */
export const emptyContext = (): ActiveContext => ({
  processingMode: 'json-ld-1.1',
  mappings: new Map(),
  protected: {},
});

/** The context of a document before it names one. */
export const INITIAL_CONTEXT = emptyContext();

/** A copy to change. */
export const copyOf = (context: ActiveContext): ActiveContext => ({
  ...context,
  mappings: new Map(context.mappings),
  protected: { ...context.protected },
});

/** The keywords that a node or value may have as keys. */
export const KEYWORDS = [
  '@context',
  '@id',
  '@type',
  '@graph',
  '@value',
  '@language',
  '@direction',
  '@index',
  '@list',
  '@set',
  '@reverse',
  '@included',
  '@nest',
];
const ALL_KEYWORDS = new Set([
  ...KEYWORDS,
  '@base',
  '@container',
  '@import',
  '@json',
  '@none',
  '@prefix',
  '@propagate',
  '@protected',
  '@version',
  '@vocab',
]);

/** Whether text is a keyword of JSON-LD 1.1. */
export const isKeyword = (text: string): boolean => ALL_KEYWORDS.has(text);

/** Whether text has the form that is reserved for keywords, and is none. */
export const isKeywordLike = (text: string): boolean =>
  text.charCodeAt(0) === 64 && /^@[a-z]+$/i.test(text) && !isKeyword(text);

/** A compact IRI with its prefix expanded, or an absolute one. Undefined for any other text. */
export function expandPrefixed(context: ActiveContext, text: string): string | undefined {
  const colon = text.indexOf(':');
  if (colon <= 0) return undefined;
  if (text.startsWith('//', colon + 1)) return isAbsoluteIri(text) ? text : undefined;
  if (text.startsWith('_:')) return text;
  const prefix = context.mappings.get(text.slice(0, colon));
  if (prefix?._prefix && prefix['@id'] !== null) return prefix['@id'] + text.slice(colon + 1);
  return isAbsoluteIri(text) ? text : undefined;
}

/** Expands a key or type: https://www.w3.org/TR/json-ld11-api/#iri-expansion. Undefined where nothing defines it. */
export function expandTerm(context: ActiveContext, text: string): string | null | undefined {
  if (isKeyword(text)) return text;
  if (isKeywordLike(text)) return undefined;
  const definition = context.mappings.get(text);
  if (definition) return definition['@id'];
  const vocabulary = context['@vocab'];
  return expandPrefixed(context, text) ?? (vocabulary === undefined ? undefined : vocabulary + text);
}

/** Expands the value of an `@id`. */
export function expandReference(context: ActiveContext, text: string, documentBase: string | undefined): string {
  return expandPrefixed(context, text) ?? resolveLink(text, context.base === undefined ? documentBase : context.base);
}
