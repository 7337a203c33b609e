import { oncePer } from '../model/once.js';
import { termIri, type TermInfo, type Vocabulary } from './vocabulary.js';

/** The data types that have a lexical form of their own, the more specific first. */
const FORMS = ['URL', 'Text', 'Boolean', 'Integer', 'Number', 'DateTime', 'Date', 'Time', 'Duration'] as const;
/** A data type with a lexical form of its own. */
export type Form = (typeof FORMS)[number];

const TEMPORAL: Form[] = ['Date', 'DateTime', 'Time', 'Duration'];
const MEASURES = ['Quantity', 'QuantitativeValue', 'MonetaryAmount', 'PropertyValue'].map(termIri);

/** The range of a property, sorted into the kinds of entry that the rules tell apart. */
export interface Range {
  /** Every entry, as the vocabulary gives them. */
  entries: string[];
  /** The lexical forms of its data types. */
  forms: Form[];
  enumerations: string[];
  /** The entries that are neither enumerations nor data types. Mass, Distance and Energy are among them. */
  classes: string[];
  /** Whether an enumeration in it has no members of its own, and so takes any text or outside IRI. */
  openEnumeration: boolean;
  /** Whether text or a URL may stand for a node of one of its classes. */
  indirectLiterals: boolean;
  /** Whether that text may also be a bare number. */
  bareNumbers: boolean;
}

/** The lexical form of a data type, or undefined for a class. */
export function formOf(vocabulary: Vocabulary, iri: string): Form | undefined {
  return FORMS.find((form) => vocabulary.isA(iri, termIri(form)));
}

/** Sorts the entries of a range. */
export function analyseRange(vocabulary: Vocabulary, entries: string[]): Range {
  const forms = [...new Set(entries.flatMap((entry) => formOf(vocabulary, entry) ?? []))];
  const enumerations = entries.filter((entry) => vocabulary.isEnumeration(entry));
  const classes = entries.filter((entry) => !formOf(vocabulary, entry) && !enumerations.includes(entry));
  const isOpen = (enumeration: string): boolean =>
    vocabulary.isA(enumeration, termIri('QualitativeValue')) ||
    !vocabulary.membersOf(enumeration).some((member) => member.types.includes(enumeration));
  const indirectLiterals = classes.length > 0 && !forms.some((form) => TEMPORAL.includes(form));
  const bareNumbers =
    indirectLiterals && classes.some((entry) => MEASURES.some((measure) => vocabulary.isA(entry, measure)));
  return {
    entries,
    forms,
    enumerations,
    classes,
    openEnumeration: enumerations.some(isOpen),
    indirectLiterals,
    bareNumbers,
  };
}

const rangesIn = oncePer((vocabulary: Vocabulary) => oncePer(({ range }: TermInfo) => analyseRange(vocabulary, range)));

/** The range of a predicate, if it is a property of the vocabulary. */
export function rangeOf(vocabulary: Vocabulary, predicate: string): Range | undefined {
  const property = vocabulary.properties.get(predicate);
  return property && rangesIn(vocabulary)(property);
}
