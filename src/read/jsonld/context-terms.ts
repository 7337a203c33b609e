import { quote } from '../../model/phrases.js';
import { intendedIri, SCHEMA } from '../../model/namespaces.js';
import { isKeyword, isKeywordLike, type ActiveContext, type TermAlgorithms } from './active-context.js';
import { invalid, languageFault, misspelled, type ContextPath, type ContextProblem } from './context-problem.js';
import { SETTINGS } from './context-settings.js';
import { isMap } from './context-source.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

/** Why a term cannot be defined, by the error code of the specification. */
const CAUSES: Record<string, string> = {
  'cyclic IRI mapping': 'depends on itself',
  'invalid IRI mapping': 'does not map it to an absolute IRI that it can stand for',
  'invalid container mapping': 'has a "@container" that JSON-LD does not have',
  'invalid keyword alias': 'makes it an alias of a keyword that cannot have one',
  'invalid language mapping': 'has a "@language" that is not a string or null',
  'invalid reverse property': 'combines "@reverse" with something that it excludes',
  'invalid type mapping': 'has a "@type" that is not an IRI, "@id", "@vocab", "@json" or "@none"',
  'keyword redefinition': 'is not allowed, since a keyword cannot be redefined',
  'protected term redefinition': 'is not allowed, since an earlier context protects that term',
};

function faultOf(term: string, error: unknown): Pick<ContextProblem, 'rule' | 'message'> {
  if (term === '')
    return invalid(
      'invalid-term-definition',
      'A context cannot define the empty string as a term',
      'invalid term definition',
    );
  const errorCode = (error as { details?: { code?: string } }).details?.code ?? 'invalid term definition';
  return invalid(
    'invalid-term-definition',
    `The definition of ${quote(term)} ${CAUSES[errorCode] ?? 'is not an IRI, null, or an object with the right keywords and values'}`,
    errorCode,
  );
}

/** The definitions with near misses of schema.org corrected, and those that readers ignore reported. */
function linted(
  local: Record<string, unknown>,
  path: ContextPath,
  problems: ContextProblem[],
): Record<string, unknown> {
  const corrected = { ...local };
  for (const [term, value] of Object.entries(local)) {
    if (SETTINGS.has(term)) continue;
    const iri = isMap(value) ? (value['@id'] ?? value['@reverse']) : value;
    if (isKeywordLike(term) || (typeof iri === 'string' && isKeywordLike(iri))) {
      const message = `A JSON-LD reader ignores the definition of ${quote(term)}, since ${quote(isKeywordLike(term) ? term : String(iri))} has the form of a keyword and is none.`;
      problems.push({ rule: JSON_LD_RULES['ignored-term-definition'], message, path: [...path, term], inKey: true });
    } else if (typeof value === 'string' && intendedIri(value) === SCHEMA) {
      problems.push(misspelled(value, SCHEMA, [...path, term]));
      corrected[term] = SCHEMA;
    } else if (isMap(value) && typeof value['@language'] === 'string') {
      const fault = languageFault(value['@language']);
      if (fault) problems.push({ ...fault, path: [...path, term, '@language'] });
      if (fault) corrected[term] = { ...value, '@language': null };
    }
  }
  return corrected;
}

/** What defining terms needs beside the context. */
export interface TermRun {
  algorithms: TermAlgorithms;
  overrideProtected: boolean;
  problems: ContextProblem[];
  /** Counts work, in terms that are copied. */
  spend(terms: number): void;
}

/** Defines the terms of a local context in a draft. One that is at fault is reported and left out; the rest hold. */
export function defineTerms(
  draft: ActiveContext,
  written: Record<string, unknown>,
  path: ContextPath,
  run: TermRun,
): void {
  const localCtx = linted(written, path, run.problems);
  const defined = new Map([['@protected', localCtx['@protected'] === true]]);
  const before = new Map(draft.mappings);
  const failed = new Set<string>();
  for (const term of Object.keys(localCtx)) {
    if (SETTINGS.has(term) || failed.has(term)) continue;
    // For each such term the library copies the whole table.
    if (/[:/]/.test(term)) run.spend(defined.size / 50);
    try {
      run.algorithms.createTermDefinition({
        activeCtx: draft,
        localCtx,
        term,
        defined,
        options: {},
        overrideProtected: run.overrideProtected,
      });
    } catch (error) {
      run.problems.push({ ...faultOf(term, error), path: [...path, term], inKey: term === '' || isKeyword(term) });
      run.spend(defined.size / 50);
      draft.incomplete ||= term === '@context';
      for (const [unfinished, done] of defined)
        if ((!done && unfinished !== '@protected' && !isKeywordLike(unfinished)) || unfinished === term)
          failed.add(unfinished);
      for (const each of failed) {
        if (defined.get(each) === true && each !== term) continue;
        defined.set(each, true);
        // Its uses get no message of their own.
        const fallback =
          before.get(each) ?? (draft['@vocab'] === undefined ? { '@id': null, reverse: false } : undefined);
        if (fallback) draft.mappings.set(each, fallback);
        else draft.mappings.delete(each);
      }
    }
  }
}
