import { intern } from '../../model/intern.js';
import { jsonText, type JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import { LimitError, type Reading, type ReadSettings } from '../reading.js';
import { INITIAL_CONTEXT, type ActiveContext, type TermAlgorithms, type TermDefinition } from './active-context.js';
import { namesCommunityContext, namesCredentialContext } from './communities/urls.js';
import type { ContextProblem } from './context-problem.js';
import type { ContextDocument } from './context-source.js';
import { ContextProcessor, scopedOrigins, type ContextHost, type Processed, type Scope } from './process-context.js';
import { SCHEMA_CONTEXT } from './schema-context.js';

// Code that most documents do not need, once it has been loaded.
let algorithms: TermAlgorithms | undefined;
let builtInContext: ((url: string) => unknown) | undefined;
let credentialContext: typeof builtInContext;

type LateCode = 'algorithms' | 'communities' | 'credentials';

const USUAL_URLS = new Set(['https://schema.org', 'http://schema.org', 'https://schema.org/', 'http://schema.org/']);
const NOT_FETCHED: ContextDocument = {
  failure: 'nothing is fetched without --remote-contexts or a "documentLoader"',
  untried: true,
};

/**
 * The contexts of one document. Reading is synchronous: a pass notes what it lacks, and is made again once that
 * has been loaded.
 */
export class DocumentContexts implements ContextHost {
  /** The base of the block that is being read. */
  base: string | undefined;
  /** The code that the last pass needed, and that is loaded late. */
  private readonly lackingCode = new Set<LateCode>();
  private results = new Map<ActiveContext, Map<unknown, Processed>>();
  private readonly loaded = new Map<string, ContextDocument>();
  private readonly lacking = new Set<string>();
  /** Whether the context that is being processed has used anything of this document. */
  private particular = false;
  private spent = 0;
  private place: Span | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly settings: ReadSettings,
  ) {}

  /** Whether the last pass lacked something. */
  get isWaiting(): boolean {
    return this.lacksCode || this.lacking.size > 0;
  }

  /** Whether the last pass lacked some of our own code. */
  get lacksCode(): boolean {
    return this.lackingCode.size > 0;
  }

  /** Loads what the last pass lacked. */
  async catchUp(): Promise<void> {
    if (this.lackingCode.has('communities')) builtInContext ??= (await import('./communities/index.js')).builtInContext;
    if (this.lackingCode.has('credentials'))
      credentialContext ??= (await import('./communities/credentials.js')).credentialContext;
    if (this.lacksCode) algorithms ??= (await import('jsonld/lib/context.js')).default;
    else for (const url of this.lacking) this.loaded.set(url, await this.settings.contexts.load(url));
    this.lacking.clear();
    this.lackingCode.clear();
    [this.results, this.spent] = [new Map(), this.loaded.size];
  }

  /** Forgets the documents that the last pass lacked, and tells whether there were any. */
  giveUp(): boolean {
    const lacked = this.lacking.size > 0;
    this.lacking.clear();
    return lacked;
  }

  /** Applies the `@context` of an object. */
  embedded(active: ActiveContext, written: JsonNode): ActiveContext {
    const { value } = written;
    const isPlain = active === INITIAL_CONTEXT || active === SCHEMA_CONTEXT;
    if (isPlain && typeof value === 'string' && USUAL_URLS.has(value) && !this.isSupplied(value)) return SCHEMA_CONTEXT;
    const { context, problems } = this.apply(active, jsonText(written), {}, written);
    for (const problem of problems) {
      const part = problem.path.reduce((node: JsonNode, step) => node.get(step) ?? node, written);
      this.report(problem, (problem.inKey && part.keySpan) || part);
    }
    return context;
  }

  /** Applies the context that an HTTP Link header named. */
  linked(active: ActiveContext, url: string, span: Span): ActiveContext {
    const { context, problems } = this.apply(active, JSON.stringify(url), {}, span);
    for (const problem of problems) this.report(problem, span);
    return context;
  }

  /** Applies the context of a term, if it has one, where the term is used as a property or as a type. */
  scoped(
    active: ActiveContext,
    definition: TermDefinition | undefined,
    usedAs: 'property' | 'type',
    span: Span | undefined,
  ): ActiveContext {
    if (definition?.['@context'] === undefined) return active;
    const origin = scopedOrigins.get(definition);
    const scope = { url: origin?.url, propagate: usedAs === 'property', overrideProtected: usedAs === 'property' };
    // Each use has a key of its own, since they give different results.
    const key = usedAs === 'property' ? definition : (origin ?? {});
    const { context, problems } = this.apply(active, key, scope, span, definition['@context']);
    if (!origin?.faulty)
      for (const problem of problems) if (problem.rule.code === 'invalid-json-ld') this.report(problem, span);
    return context;
  }

  algorithms(): TermAlgorithms | undefined {
    if (!algorithms) this.lack('algorithms');
    return algorithms;
  }

  documentBase(): string | undefined {
    this.particular = true;
    return this.base;
  }

  isSupplied(url: string): boolean {
    return this.settings.contexts.supplied.has(url);
  }

  document(url: string): ContextDocument {
    const { supplied, loader } = this.settings.contexts;
    const given = supplied.get(url) ?? supplied.get(url.replace(/#.*/, ''));
    if (given) return given;
    if (namesCommunityContext(url)) {
      if (!builtInContext) this.lack('communities');
      return { context: builtInContext?.(url) ?? {}, url };
    }
    if (namesCredentialContext(url)) {
      if (!credentialContext) this.lack('credentials');
      return { context: credentialContext?.(url) ?? {}, url };
    }
    if (!loader) return NOT_FETCHED;
    this.particular = true;
    if (!this.loaded.has(url)) this.lacking.add(url);
    return this.loaded.get(url) ?? NOT_FETCHED;
  }

  spend(cost: number): void {
    const most = this.settings.limits.contexts;
    if ((this.spent += cost) <= most) return;
    throw new LimitError(`The document has more than ${most} contexts, or very large ones`, 'contexts', this.place);
  }

  private lack(code: LateCode): void {
    this.lackingCode.add(code);
    this.particular = true;
  }

  /** @param key The local context as JSON, or else a key for `local`. */
  private apply(
    active: ActiveContext,
    key: string | object,
    scope: Scope,
    place: Span | undefined,
    local?: unknown,
  ): Processed {
    const own = this.results.get(active) ?? new Map<unknown, Processed>();
    let result = own.get(key);
    if (result) return result;
    this.place = place;
    const source = this.settings.contexts;
    result = typeof key === 'string' ? source.recall(active, key) : undefined;
    // A remembered result counts in full, so that a limit never depends on what was read before.
    if (result) this.spend(result.cost);
    else {
      const [processor, before] = [new ContextProcessor(this), this.spent];
      this.particular = false;
      const context = processor.process(active, typeof key === 'string' ? JSON.parse(key) : local, scope);
      result = { context, problems: processor.problems, cost: this.spent - before };
      if (typeof key === 'string' && !this.particular) source.remember(active, intern(key), result);
    }
    this.results.set(active, own.set(key, result));
    return result;
  }

  private report({ rule, message, suggestion, replaces }: ContextProblem, span: Span | undefined): void {
    if (rule.code === 'misspelled-namespace') this.reading.misspelled(replaces ?? '', suggestion ?? '', span);
    else this.reading.findings.push({ rule, message, suggestion, replaces, span });
  }
}
