import { listOf, quote } from '../../model/phrases.js';
import { resolveIri } from '../../model/iri.js';
import { checkStem } from '../reading.js';
import {
  copyOf,
  emptyContext,
  type ActiveContext,
  type TermAlgorithms,
  type TermDefinition,
} from './active-context.js';
import { invalid, misspelled, type ContextPath, type ContextProblem } from './context-problem.js';
import { applySettings, SETTINGS } from './context-settings.js';
import { isMap, type ContextDocument } from './context-source.js';
import { defineTerms } from './context-terms.js';
import {
  namesGoogleContext,
  namesSchemaContext,
  protectedFromSchema,
  withGoogleContext,
  withSchemaContext,
} from './schema-context.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

/** The result of processing a local context. */
export interface Processed {
  context: ActiveContext;
  problems: ContextProblem[];
  /** What it counts for against the limit on contexts. */
  cost: number;
}

/** What the processing of a context needs from the document. */
export interface ContextHost {
  /** Undefined until the library is loaded. */
  algorithms(): TermAlgorithms | undefined;
  documentBase(): string | undefined;
  isSupplied(url: string): boolean;
  document(url: string): ContextDocument;
  /** Counts work, in contexts. Throws at the limit. */
  spend(cost: number): void;
}

/** The circumstances of a local context. */
export interface Scope {
  propagate?: boolean;
  overrideProtected?: boolean;
  /** The URL of the document that it is written in, unless that is the one being read. */
  url?: string;
  /** The context documents that led here. */
  chain?: readonly string[];
  /** True while a term's own context is tried out, where a cycle of documents is no fault. */
  trial?: boolean;
}

/** Of each term with a context of its own: where that was written, and whether its faults were reported there. */
export const scopedOrigins = new WeakMap<TermDefinition, { url: string | undefined; faulty: boolean }>();

/** A context counts once more for each so many terms, since all of them are copied. */
const TERMS_A_CONTEXT = 2000;

/** The context processing algorithm: https://www.w3.org/TR/json-ld11-api/#context-processing-algorithm */
export class ContextProcessor {
  readonly problems: ContextProblem[] = [];

  constructor(private readonly host: ContextHost) {}

  /** Lays a local context over an active one. What is at fault is reported and left out. */
  process(active: ActiveContext, local: unknown, scope: Scope, path: ContextPath = []): ActiveContext {
    const propagate =
      isMap(local) && typeof local['@propagate'] === 'boolean' ? local['@propagate'] : (scope.propagate ?? true);
    let result = !propagate && !active.previous ? { ...active, previous: active } : active;
    (Array.isArray(local) ? local : [local]).forEach((entry: unknown, index) => {
      const here = Array.isArray(local) ? [...path, index] : path;
      this.host.spend(1 + Math.floor(result.mappings.size / TERMS_A_CONTEXT));
      if (typeof entry === 'string') result = this.named(result, entry, scope, here);
      else if (isMap(entry)) result = this.definitions(result, entry, scope, here);
      else if (entry !== null)
        result = this.refuse(
          result,
          invalid('invalid-context', 'A context must be a URL, an object or null', 'invalid local context'),
          here,
        );
      else if (scope.overrideProtected || Object.keys(result.protected).length === 0)
        result = { ...emptyContext(), previous: propagate ? undefined : result.previous };
      else
        this.problems.push({
          ...invalid(
            'invalid-context',
            'A context with protected terms cannot be set to null',
            'invalid context nullification',
          ),
          path: here,
        });
    });
    return result;
  }

  documentBase(): string | undefined {
    return this.host.documentBase();
  }

  private refuse(active: ActiveContext, problem: Omit<ContextProblem, 'path'>, path: ContextPath): ActiveContext {
    this.problems.push({ ...problem, path });
    return { ...active, incomplete: true };
  }

  private resolve(reference: string, scope: Scope): string {
    return this.host.isSupplied(reference) || /^https?:/.test(reference)
      ? reference
      : resolveIri(reference, scope.url ?? this.documentBase());
  }

  private load(url: string, path: ContextPath): { context: unknown; url: string } | undefined {
    const document = this.host.document(url);
    if ('context' in document) return document;
    const errorCode = document.malformed ? 'invalid remote context' : 'loading remote context failed';
    const cause = document.untried
      ? `was not loaded (${document.failure})`
      : `could not be loaded (${errorCode}: ${document.failure})`;
    const message = `The context ${JSON.stringify(url.slice(0, 200))} ${cause}, so its terms were not checked; supply it with --context URL=FILE or the option "contexts".`;
    this.problems.push({ rule: JSON_LD_RULES['context-not-loaded'], message, path });
    return undefined;
  }

  private named(active: ActiveContext, reference: string, scope: Scope, path: ContextPath): ActiveContext {
    const schema = this.host.isSupplied(reference) ? undefined : namesSchemaContext(reference);
    if (schema === 'nearly') this.problems.push(misspelled(reference, 'https://schema.org', path));
    const redefined = schema && !scope.overrideProtected ? protectedFromSchema(active) : [];
    if (redefined.length > 0) {
      const sentence = `The context of schema.org redefines ${listOf(
        redefined.map((term) => quote(term)),
        'and',
      )}, which an earlier context has protected; in its place, use {"@vocab": "https://schema.org/"}`;
      this.refuse(active, invalid('invalid-term-definition', sentence, 'protected term redefinition'), path);
    }
    if (schema) return withSchemaContext(active);
    if (namesGoogleContext(reference) && !this.host.isSupplied(reference)) return withGoogleContext(active);

    const { chain = [] } = scope;
    const url = this.resolve(reference, scope);
    if (chain.includes(url))
      return scope.trial
        ? active
        : this.refuse(
            active,
            invalid('invalid-context', `The context ${quote(url)} includes itself`, 'context overflow'),
            path,
          );
    const document = this.load(url, path);
    if (!document) return { ...active, incomplete: true };
    const first = this.problems.length;
    const result = this.process(active, document.context, {
      ...scope,
      propagate: true,
      url: document.url,
      chain: [...chain, url],
    });
    // Its faults have no place in our source but the URL.
    for (const problem of this.problems.slice(first)) {
      const message = chain.length > 0 ? problem.message : `In the context ${quote(url)}: ${problem.message}`;
      Object.assign(problem, { message, path, inKey: false });
    }
    return result;
  }

  private definitions(
    active: ActiveContext,
    written: Record<string, unknown>,
    scope: Scope,
    path: ContextPath,
  ): ActiveContext {
    let draft = copyOf(active);
    let local = written;
    const imported = written['@import'];
    if (typeof imported === 'string' && !this.host.isSupplied(imported) && namesSchemaContext(imported))
      draft = copyOf(withSchemaContext(active));
    else if (typeof imported === 'string') {
      const context = this.imported(this.resolve(imported, scope), [...path, '@import']);
      draft.incomplete ||= !context;
      local = { ...context, ...written };
    }
    applySettings(draft, local, path, (scope.chain?.length ?? 0) > 0, this);
    checkStem(draft.base);
    checkStem(draft['@vocab']);

    const terms = Object.keys(local).filter((key) => !SETTINGS.has(key));
    const algorithms = terms.length > 0 ? this.host.algorithms() : undefined;
    if (!algorithms) return draft;
    const spend = (copied: number): void => this.host.spend(copied / TERMS_A_CONTEXT);
    defineTerms(draft, local, path, {
      algorithms,
      overrideProtected: scope.overrideProtected ?? false,
      problems: this.problems,
      spend,
    });
    for (const term of terms) {
      const definition = draft.mappings.get(term);
      checkStem(definition?.['@id']);
      if (definition?.['@context'] !== undefined && !scopedOrigins.has(definition))
        this.tryScoped(draft, term, definition, scope, path);
    }
    return draft;
  }

  private imported(url: string, path: ContextPath): Record<string, unknown> | undefined {
    const document = this.load(url, path);
    if (!document) return undefined;
    if (!isMap(document.context))
      this.problems.push({
        ...invalid('invalid-context', 'An imported context must be one object', 'invalid remote context'),
        path,
      });
    else if ('@import' in document.context)
      this.problems.push({
        ...invalid('invalid-context', 'An imported context cannot import another', 'invalid context entry'),
        path,
      });
    else return document.context;
    return undefined;
  }

  private tryScoped(
    draft: ActiveContext,
    term: string,
    definition: TermDefinition,
    scope: Scope,
    path: ContextPath,
  ): void {
    draft.hasScoped = true;
    const first = this.problems.length;
    this.process(
      draft,
      definition['@context'],
      { url: scope.url, chain: scope.chain, overrideProtected: true, trial: true },
      [...path, term, '@context'],
    );
    const errors = this.problems
      .slice(first)
      .filter(({ rule: { code } }) => code === 'invalid-json-ld' || code === 'unresolved-context');
    for (const error of errors) {
      if (!error.namesScope)
        error.message = `${error.message.slice(0, -1)} (invalid scoped context of ${quote(term)}).`;
      error.namesScope = true;
    }
    scopedOrigins.set(definition, { url: scope.url, faulty: errors.length > 0 });
  }
}
