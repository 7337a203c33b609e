import type { Finding } from '../../model/finding.js';
import { nearest } from '../../model/nearest.js';
import { quote } from '../../model/phrases.js';
import { intern } from '../../model/intern.js';
import { forbiddenInIri, isAbsoluteIri } from '../../model/iri.js';
import { canonicalIri, intendedIri, SCHEMA } from '../../model/namespaces.js';
import { CorrectedIri, NamedNode } from '../../model/terms.js';
import { bundledFacts } from '../../vocabulary/bundled.js';
import { undefinedPrefix } from '../prefixes.js';
import {
  expandTerm,
  INITIAL_CONTEXT,
  isKeyword,
  isKeywordLike,
  KEYWORDS,
  type ActiveContext,
  type TermDefinition,
} from './active-context.js';
import { JSON_LD_RULES, type JsonLdRule } from '../../rules/reading/json-ld.js';

/** What a key or a type means in a context. */
export interface Meaning {
  keyword: string | undefined;
  /** Undefined for a keyword, and for a term that is dropped. */
  iri: NamedNode | undefined;
  definition: TermDefinition | undefined;
  /** Whether, as a key, it can only be the index of an array. */
  isNumber: boolean;
  /** What to report wherever it is used. */
  fault: Pick<Finding, 'rule' | 'message' | 'suggestion' | 'replaces'> | undefined;
}

/** A context forgets its meanings when it has this many. */
const MOST_MEANINGS = 5000;

/** The property of schema.org that a key such as `@url` is with its `@` left off. */
const asProperty = (key: string): string | undefined =>
  Object.hasOwn(bundledFacts.properties, key.slice(1)) ? key.slice(1) : undefined;

const termLists = new WeakMap<ActiveContext, string[]>();

/** The terms that a context defines, as one list that `nearest` can search again fast. */
function termsOf(context: ActiveContext): string[] {
  if (!termLists.has(context)) termLists.set(context, [...context.mappings.keys()]);
  return termLists.get(context) as string[];
}

/** The terms that CodeMeta 3 renamed. A file often has the name of the other version. */
const RENAMED = [
  ['contIntegration', 'continuousIntegration'],
  ['embargoDate', 'embargoEndDate'],
];

/** https://www.w3.org/TR/json-ld11/#compact-iris */
function whyNoPrefix(context: ActiveContext, prefix: string, text: string): string {
  const iri = context.mappings.get(prefix)?.['@id'];
  const effect = `so ${quote(text)} is taken for a whole URL`;
  if (!iri)
    return `No context defines the prefix ${quote(prefix)}, ${effect}; define the prefix, or write the full URL.`;
  return /[/#:?[\]@]$/.test(iri)
    ? `${quote(prefix)} is defined as a term but not as a prefix, ${effect}; define it by its URL alone, or add "@prefix": true.`
    : `The prefix ${quote(prefix)} stands for ${quote(iri)}, which does not end in / or #, ${effect}; add the / or # to the prefix.`;
}

function faultOf(context: ActiveContext, text: string, expanded: string | undefined): Meaning['fault'] {
  const dropped = (rule: JsonLdRule, cause: string): NonNullable<Meaning['fault']> => ({
    rule: JSON_LD_RULES[rule],
    message: `${quote(text)} ${cause}, so a JSON-LD reader drops it.`,
  });
  if (isKeywordLike(text)) {
    const suggestion =
      nearest(text, KEYWORDS) ??
      KEYWORDS.find((keyword) => keyword.startsWith(text) && text.length > 3) ??
      asProperty(text);
    return {
      ...dropped('unknown-keyword', 'has the form of a keyword and is none'),
      suggestion,
      replaces: suggestion && text,
    };
  }
  if (context.incomplete && (expanded === undefined || expanded === text)) return undefined;
  if (expanded === undefined) {
    const renamed = RENAMED.find((names) => names.includes(text))?.find((name) => context.mappings.has(name));
    const suggestion = renamed ?? nearest(text, termsOf(context));
    return {
      ...dropped('term-not-in-context', 'is not defined by any context'),
      suggestion,
      replaces: suggestion && text,
    };
  }
  if (expanded.startsWith('_:') || isKeyword(expanded)) return undefined;
  if (!isAbsoluteIri(expanded)) return dropped('term-not-url', 'does not expand to an absolute IRI');
  const prefix = expanded === text && !context.mappings.has(text) ? undefinedPrefix(text) : undefined;
  if (prefix !== undefined)
    return { rule: JSON_LD_RULES['prefix-not-in-context'], message: whyNoPrefix(context, prefix, text) };
  // In schema.org it is an unknown term, which says more.
  return forbiddenInIri(expanded) && !canonicalIri(expanded).startsWith(SCHEMA)
    ? dropped('term-not-url', 'expands to a URL with a character that a URL cannot have')
    : undefined;
}

function nodeOf(iri: string, text: string, { misspelledVocab, mappings }: ActiveContext): NamedNode {
  const isCorrected = misspelledVocab !== undefined && iri === SCHEMA + text && !mappings.has(text);
  return isCorrected ? new CorrectedIri(intern(iri), misspelledVocab + text) : new NamedNode(intern(iri));
}

function work(context: ActiveContext, text: string): Meaning {
  const definition = context.mappings.get(text);
  // Without its scheme it would be appended to the vocabulary. It is reported and corrected when the graph is built.
  if (!definition && intendedIri(text))
    return { keyword: undefined, iri: new NamedNode(text), definition, isNumber: false, fault: undefined };
  const expanded = expandTerm(context, text);
  const isNumber =
    !definition &&
    /^\d+$/.test(text) &&
    (context === INITIAL_CONTEXT || canonicalIri(expanded ?? '') === SCHEMA + text);
  if (expanded === null) return { keyword: undefined, iri: undefined, definition, isNumber, fault: undefined };
  const keyword = expanded !== undefined && isKeyword(expanded) ? intern(expanded) : undefined;
  const iri = keyword ? undefined : expanded;
  return {
    keyword,
    iri: iri === undefined ? undefined : nodeOf(iri, text, context),
    definition,
    isNumber,
    fault: faultOf(context, text, expanded),
  };
}

/** The meanings of keys and types in one context, each worked out once. */
export class Meanings {
  private static readonly all = new WeakMap<ActiveContext, Meanings>();
  private readonly known = new Map<string, Meaning>();

  private constructor(readonly context: ActiveContext) {}

  /** The meanings of a context. */
  static in(context: ActiveContext): Meanings {
    let meanings = Meanings.all.get(context);
    if (!meanings) Meanings.all.set(context, (meanings = new Meanings(context)));
    return meanings;
  }

  of(text: string): Meaning {
    let meaning = this.known.get(text);
    if (meaning) return meaning;
    if (this.known.size >= MOST_MEANINGS) this.known.clear();
    const own = intern(text);
    this.known.set(own, (meaning = work(this.context, own)));
    return meaning;
  }
}
