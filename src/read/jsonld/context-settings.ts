import { quote } from '../../model/phrases.js';
import { isAbsoluteIri, resolveIri } from '../../model/iri.js';
import { intendedIri, SCHEMA, SCHEMA_HTTP } from '../../model/namespaces.js';
import { expandTerm, type ActiveContext } from './active-context.js';
import { invalid, languageFault, misspelled, type ContextPath, type ContextProblem } from './context-problem.js';
import { spellOutSchemaTerms } from './schema-context.js';

const isText = (value: unknown): boolean => value === null || typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

/** The keys of a context that are not terms: what each takes, and the error code for anything else. */
export const SETTINGS: ReadonlyMap<string, [takes: (value: unknown) => boolean, inWords: string, errorCode: string]> =
  new Map([
    ['@version', [(value) => value === 1.1, 'the number 1.1', 'invalid @version value']],
    ['@import', [(value) => typeof value === 'string', 'a URL', 'invalid @import value']],
    ['@base', [isText, 'an IRI or null', 'invalid base IRI']],
    ['@vocab', [isText, 'an IRI or null', 'invalid vocab mapping']],
    ['@language', [isText, 'a language tag or null', 'invalid default language']],
    [
      '@direction',
      [
        (value) => value === null || value === 'ltr' || value === 'rtl',
        '"ltr", "rtl" or null',
        'invalid base direction',
      ],
    ],
    ['@propagate', [isFlag, 'true or false', 'invalid @propagate value']],
    ['@protected', [isFlag, 'true or false', 'invalid @protected value']],
  ]);

/** What the settings of a context need from the document, and where their faults go. */
interface Surroundings {
  problems: ContextProblem[];
  documentBase(): string | undefined;
}

function setVocabulary(draft: ActiveContext, written: string | null, path: ContextPath, run: Surroundings): void {
  let vocabulary = written ?? undefined;
  delete draft.misspelledVocab;
  if (written !== null && intendedIri(written) === SCHEMA) {
    run.problems.push(misspelled(written, SCHEMA, path));
    vocabulary = SCHEMA;
    draft.misspelledVocab = written;
  } else if (written !== null) {
    vocabulary =
      expandTerm(draft, written) ?? resolveIri(written, draft.base === undefined ? run.documentBase() : draft.base);
  }
  if (draft.impliesSchemaTerms && vocabulary !== SCHEMA_HTTP) spellOutSchemaTerms(draft);
  if (vocabulary === undefined) delete draft['@vocab'];
  else draft['@vocab'] = vocabulary;
}

/** Applies `@base`, `@vocab` and `@language` to a draft, and checks the other settings. */
export function applySettings(
  draft: ActiveContext,
  local: Record<string, unknown>,
  path: ContextPath,
  remote: boolean,
  run: Surroundings,
): void {
  for (const [key, [takes, inWords, errorCode]] of SETTINGS) {
    if (!(key in local)) continue;
    const here = [...path, key];
    if (!takes(local[key])) {
      run.problems.push({
        ...invalid('invalid-context', `${quote(key)} in a context must be ${inWords}`, errorCode),
        path: here,
      });
      draft.incomplete ||= key === '@vocab' || key === '@import';
      continue;
    }
    const value = local[key] as string | null;
    if (key === '@vocab') setVocabulary(draft, value, here, run);
    if (key === '@base' && !remote) {
      draft.base =
        value === null || isAbsoluteIri(value)
          ? value
          : resolveIri(value, draft.base === undefined ? run.documentBase() : draft.base);
    }
    if (key === '@language') {
      const fault = value === null ? undefined : languageFault(value);
      if (fault) run.problems.push({ ...fault, path: here });
      draft.language = fault ? undefined : value?.toLowerCase();
    }
  }
}
