import { quote } from '../../model/phrases.js';
import { escapeIri, forbiddenInIri, isAbsoluteIri, resolveIri } from '../../model/iri.js';
import { SCHEMA_HTTP } from '../../model/namespaces.js';
import { NamedNode, type BlankNode, type Resource } from '../../model/terms.js';
import type { JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import type { Reading } from '../reading.js';
import { expandReference, isKeywordLike, type ActiveContext } from './active-context.js';
import { invalid } from './context-problem.js';
import type { DocumentContexts } from './document-contexts.js';
import { describedIds } from './snippet.js';
import { Meanings, type Meaning } from './terms.js';
import { JSON_LD_RULES, type JsonLdRule } from '../../rules/reading/json-ld.js';

const REFUSED = 'so a processor that signs the credential refuses it';

/** One pass over one JSON-LD block: how its identifiers become terms, and where its findings go. */
export class BlockState {
  /** Members that have had their message, and are not read. */
  readonly skipped = new Set<JsonNode>();
  isCredential = false;
  private labels: Map<string, BlankNode> | undefined = undefined;
  private described: Set<unknown> | undefined = undefined;

  constructor(
    readonly reading: Reading,
    readonly contexts: DocumentContexts,
    private readonly root: JsonNode,
    /** Whether the block is read as documentation shows it. */
    public snippet: boolean,
    /** Whether the caller has said what the block describes, so that it is schema.org even with no context or type. */
    readonly isExpected: boolean,
  ) {}

  /** Takes note of a context in use. Those of credentials define this type; that of DIDs, which may be relative, does not. */
  entered(context: ActiveContext): Meanings {
    this.isCredential ||= context.mappings.has('VerifiableCredential');
    return Meanings.in(context);
  }

  /** Reports a violation of the grammar. */
  invalid(rule: JsonLdRule, sentence: string, errorCode: string, span: Span | undefined): void {
    this.reading.findings.push({ ...invalid(rule, sentence, errorCode), span });
  }

  /** Reports something that a conforming reader loses. */
  dropped(rule: JsonLdRule, message: string, span: Span | undefined): void {
    this.reading.findings.push({ rule: JSON_LD_RULES[rule], message, span });
  }

  /** In a credential, reports what other readers pass over without loss, and a processor in safe mode refuses. */
  unsignable(what: string, span: Span | undefined): void {
    if (this.isCredential) this.dropped('unsignable-part', `${what}, ${REFUSED}; leave it out.`, span);
  }

  /** Reports what is wrong with a key or type, if anything. */
  check({ fault }: Meaning, span: Span | undefined): void {
    if (fault && !(this.snippet && fault.rule.code === 'undefined-prefix'))
      this.reading.findings.push({ ...fault, span });
  }

  /** The node that an `@id` names. A malformed one is reported and kept, so that what lies under it is checked. */
  reference(text: string, meanings: Meanings, span: Span | undefined): Resource {
    if (this.snippet && /^\w+$/.test(text) && !(this.described ??= describedIds(this.root)).has(text))
      return new NamedNode(SCHEMA_HTTP + text);
    if (isKeywordLike(text)) {
      this.dropped(
        'id-not-url',
        `The identifier ${quote(text)} has the form of a keyword, so a JSON-LD reader drops the statements that use it.`,
        span,
      );
      return new NamedNode(text);
    }
    const character = text.startsWith('_:') ? undefined : forbiddenInIri(text);
    if (character !== undefined) {
      const message = `The identifier ${quote(text)} holds ${character === ' ' ? 'a space' : quote(character)}, which a URL cannot have, so a JSON-LD reader drops the data that uses it.`;
      const fix = /[{<]|^\s*$/.test(text) ? undefined : { suggestion: escapeIri(text), replaces: text };
      const cause = { rule: JSON_LD_RULES['id-not-url'], message, span, ...fix };
      this.reading.findings.push(cause);
      if (span) this.reading.foreseen.set(span, { cause, code: 'nonstandard-value' });
    } else if (this.isCredential) this.checkAbsolute('identifier', text, meanings, span);
    return this.resource(
      expandReference(meanings.context, character === undefined ? text : text.trim(), this.contexts.base),
    );
  }

  /** The node that a type names, or a value that is coerced to `@vocab`. */
  term(text: string, meanings: Meanings, span: Span | undefined): Resource | undefined {
    const meaning = meanings.of(text);
    const { iri } = meaning;
    if (iri && !meaning.fault) return iri.value.charCodeAt(0) === 95 ? this.resource(iri.value) : iri;
    if (iri || meaning.definition || text.startsWith('@')) {
      this.check(meaning, span);
      return iri;
    }
    const { base, incomplete } = meanings.context;
    const resolved = resolveIri(text, base === undefined ? this.contexts.base : base);
    if (!base && !incomplete && /^[\w ]*$/.test(text)) {
      const outcome = isAbsoluteIri(resolved) ? 'takes it for a relative URL' : 'drops it';
      this.dropped(
        'term-not-in-context',
        `${quote(text)} is not defined by any context, so a JSON-LD reader ${outcome}.`,
        span,
      );
    } else if (!incomplete && this.isCredential) this.checkAbsolute('term', text, meanings, span);
    return new NamedNode(resolved);
  }

  /** A signature must not depend on where the credential lies, so only a base in its context counts. */
  checkAbsolute(what: string, text: string, { context }: Meanings, span: Span | undefined): void {
    const iri = expandReference(context, text, undefined);
    if (iri.startsWith('_:') || isAbsoluteIri(iri)) return;
    const message = `The ${what} ${quote(text)} is no whole URL, ${REFUSED}; start it with https:, did: or urn:.`;
    this.dropped('relative-url-in-credential', message, span);
  }

  /** The node of an IRI or of a blank node's label. */
  resource(iri: string): Resource {
    if (!iri.startsWith('_:')) return new NamedNode(iri);
    let node = (this.labels ??= new Map()).get(iri);
    if (!node) this.labels.set(iri, (node = this.reading.blankNode()));
    return node;
  }
}
