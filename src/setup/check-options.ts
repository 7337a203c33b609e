import { nearest } from '../model/nearest.js';
import { listOf, quote } from '../model/phrases.js';
import {
  DEFAULT_LIMITS,
  FORMATS,
  OptionError,
  PROFILES,
  profileSource,
  type DocumentOptions,
  type Options,
} from '../model/options.js';
import { isAbsoluteIri } from '../model/iri.js';
import { canonicalIri, localName } from '../model/namespaces.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import {
  aBoolean,
  aFunction,
  anObject,
  aString,
  checkChoice,
  checkValues,
  mustBe,
  unchecked,
  type OptionTable,
} from './option-table.js';

const LEVELS = ['off', 'info', 'warning', 'error'];
const LIMITS = Object.keys(DEFAULT_LIMITS);

/** Throws `OptionError` unless each entry names a built-in profile, or is a profile of the user's own. */
export function checkProfiles(profiles: unknown): void {
  if (!Array.isArray(profiles)) throw new OptionError('The option "profiles" must be an array of names.');
  for (const option of profiles) {
    const { name, shapes } = profileSource(option) ?? {};
    if (typeof option === 'string' && shapes === undefined) checkChoice('profile', name, PROFILES);
    else if (typeof name !== 'string' || !shapes)
      throw new OptionError('A profile of your own must be its Turtle, or an object with "name" and "shapes".');
  }
}

function checkBase(value: unknown, name: string): void {
  aString(value, name);
  const base = value as string;
  if (base && !isAbsoluteIri(base))
    throw new OptionError(`The base ${quote(base)} is not an absolute IRI, such as https://example.com/page.`);
}

function checkDay(value: unknown, name: string): void {
  aString(value, name);
  const day = value as string;
  if (new Date(day).toJSON()?.slice(0, 10) !== day)
    throw new OptionError(`The option "${name}" must be a date such as 2030-06-21, not ${quote(day)}.`);
}

function checkRules(value: unknown, name: string): void {
  anObject(value, name);
  for (const level of Object.values(value as object)) if (level !== undefined) checkChoice('level', level, LEVELS);
}

function checkLimits(value: unknown, option: string): void {
  anObject(value, option);
  for (const [name, limit] of Object.entries(value as object)) {
    checkChoice('limit', name, LIMITS);
    if (limit !== undefined && !(typeof limit === 'number' && limit > 0))
      throw new OptionError(`The limit "${name}" must be a number above 0.`);
  }
}

function isResponse(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { url, headers = {} } = value as { url?: unknown; headers?: object };
  // The Headers of fetch have no entries of their own, and would pass as empty.
  if (typeof headers !== 'object' || headers === null || Symbol.iterator in headers) return false;
  return [url, ...Object.values(headers).flat()].every((each) => each === undefined || typeof each === 'string');
}

/** The options that a document can have. */
export const DOCUMENT_OPTIONS: OptionTable<DocumentOptions> = {
  format: (value) => checkChoice('format', value, FORMATS),
  baseIRI: checkBase,
  encoding: aString,
  contextUrl: aString,
  response: mustBe('an object whose url and headers are strings', isResponse),
  served: aString,
  xhtml: aBoolean,
  snippet: aBoolean,
  mergeGraphs: aBoolean,
  expectType: aString,
  expectFeatures: mustBe(
    'an array of names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ),
  today: checkDay,
  fixes: aBoolean,
  unsafeFixes: aBoolean,
  rules: checkRules,
  defaultRegion: aString,
};

/** The options of a validator. */
export const VALIDATOR_OPTIONS: OptionTable<Options> = {
  ...DOCUMENT_OPTIONS,
  contexts: anObject,
  documentLoader: aFunction,
  vocabulary: unchecked,
  extensions: unchecked,
  shapes: unchecked,
  plainShacl: aBoolean,
  profiles: checkProfiles,
  limits: checkLimits,
};

/** Throws `OptionError` for the first option whose value cannot be used. */
export function checkOptions(options: Options): void {
  checkValues(options, VALIDATOR_OPTIONS);
}

/**
 * The IRI of the class that an option names: by its IRI, its name in schema.org, or its name in one extension.
 * @param what Names the option in the `OptionError` for any other text: "The expected type".
 */
export function namedClass(name: string, { classes }: Vocabulary, what: string): string {
  const iri = canonicalIri(termIri(name.replace(/^schema:/, '')));
  if (classes.has(iri)) return iri;
  const iris = [...classes.keys()];
  const candidates = iris.filter((each) => localName(each) === name);
  if (candidates.length === 1 && candidates[0]) return candidates[0];
  if (candidates.length > 1)
    throw new OptionError(`${what} ${quote(name)} may be ${listOf(candidates)}; give its IRI.`);
  const meant = nearest(localName(iri), iris.map(localName));
  throw new OptionError(
    `${what} ${quote(name)} is not a class of the vocabulary${meant ? `; did you mean ${meant}?` : '.'}`,
  );
}

/** Returns quads as they are, and throws `OptionError` for what is given in their place, such as text or a promise. */
export function checkQuads<Quads>(quads: Quads, what: string): Quads {
  if (typeof quads === 'object' && quads !== null && Symbol.iterator in quads) return quads;
  throw new OptionError(`${what} must be RDF/JS quads, such as the "dataset" that normalize resolves to.`);
}
