import generated from '../../../vocab/context.json';
import { intendedIri, SCHEMA_HTTP } from '../../model/namespaces.js';
import { bundledFacts } from '../../vocabulary/bundled.js';
import { copyOf, INITIAL_CONTEXT, type ActiveContext } from './active-context.js';

const OFFICIAL =
  /^https?:\/\/schema\.org(?:\/(?:docs\/jsonldcontext\.json(?:ld)?|version\/[\w.]+\/schemaorgcontext\.jsonld)?)?$/;
const TABLES = [bundledFacts.classes, bundledFacts.properties, bundledFacts.members];

/** The names of all the terms of schema.org. */
export const schemaTermNames = (): string[] => TABLES.flatMap((table) => Object.keys(table));

/** Whether a URL names the context of schema.org, or is a near miss of one that does. */
export function namesSchemaContext(url: string): 'exactly' | 'nearly' | undefined {
  if (OFFICIAL.test(url)) return 'exactly';
  const site = url.replace(/\/docs\/jsonldcontext\.json(?:ld)?$/, '');
  return intendedIri(site) || /^https?:\/\/schema\.org\/[\w-]*\/?\s*$/.test(site) ? 'nearly' : undefined;
}

function laidOver(context: ActiveContext): ActiveContext {
  const result = { ...copyOf(context), '@vocab': SCHEMA_HTTP, impliesSchemaTerms: true };
  // The official context defines every term, and so replaces earlier definitions of them.
  for (const term of context.mappings.keys())
    if (TABLES.some((table) => Object.hasOwn(table, term))) result.mappings.delete(term);
  for (const [term, iri] of Object.entries(generated['@context'])) {
    if (term !== '@vocab') result.mappings.set(term, { '@id': iri, reverse: false, _prefix: /[/#]$/.test(iri) });
  }
  return result;
}

/** The context of schema.org alone. */
export const SCHEMA_CONTEXT = laidOver(INITIAL_CONTEXT);

/** A context with that of schema.org laid over it. */
export function withSchemaContext(context: ActiveContext): ActiveContext {
  return context === INITIAL_CONTEXT || context === SCHEMA_CONTEXT ? SCHEMA_CONTEXT : laidOver(context);
}

/** The protected terms of a context to which that of schema.org gives another meaning. */
export function protectedFromSchema(context: ActiveContext): string[] {
  return Object.keys(context.protected).filter((term) => {
    const isTerm = TABLES.some((table) => Object.hasOwn(table, term));
    const meaning = isTerm ? SCHEMA_HTTP + term : SCHEMA_CONTEXT.mappings.get(term)?.['@id'];
    return meaning !== undefined && meaning !== context.mappings.get(term)?.['@id'];
  });
}

const GOOGLE = 'http://schema.googleapis.com/';

/** Whether a URL names the context of Google's extensions of schema.org. */
export const namesGoogleContext = (url: string): boolean => /^https?:\/\/schema\.googleapis\.com\/?$/.test(url);

/** A context with Google's laid over it. Its terms are a foreign vocabulary, so any unknown term may be one of them. */
export const withGoogleContext = (context: ActiveContext): ActiveContext => ({
  '@vocab': GOOGLE,
  ...context,
  incomplete: true,
});

/** Defines the terms of schema.org one by one, so that they outlast a change of `@vocab` as the official ones do. */
export function spellOutSchemaTerms(draft: ActiveContext): void {
  for (const term of schemaTermNames()) {
    if (!draft.mappings.has(term))
      draft.mappings.set(term, { '@id': SCHEMA_HTTP + term, reverse: false, isPublished: true });
  }
  draft.impliesSchemaTerms = false;
}
