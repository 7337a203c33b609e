import { localName } from '../model/namespaces.js';
import { listOf, quote, shorten, withArticle } from '../model/phrases.js';
import { termText, type Term } from '../model/terms.js';
import type { ShapeStore } from './rdf/store.js';
import type { Constant, Constraints, Parameter, Shape } from './shape.js';

const NODE_KINDS: Record<string, string> = {
  IRI: 'an IRI',
  Literal: 'a literal',
  BlankNode: 'a node without an IRI',
  BlankNodeOrIRI: 'a node',
  BlankNodeOrLiteral: 'a literal or a node without an IRI',
  IRIOrLiteral: 'an IRI or a literal',
};

/** A value as a message shows it. */
export function valueText(term: Constant): string {
  if (typeof term === 'string') return shorten(term);
  return term.termType === 'Literal' && /#(?:integer|decimal|double|boolean)$/.test(term.datatype.value)
    ? shorten(termText(term))
    : quote(term.value);
}

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
const comparedTo = (words: string) => (bound: Term) =>
  `must be ${bound.termType === 'Literal' && /#(?:integer|decimal|double)$/.test(bound.datatype.value) ? 'a number ' : ''}${words} ${valueText(bound)}`;
const named = ({ source }: Shape, store: ShapeStore): string => (source ? store.describe(source) : 'an unnamed shape');

const DEMANDS: { [Name in Parameter]: (argument: Required<Constraints>[Name], store: ShapeStore) => string } = {
  class: (iri) => `must be ${withArticle(localName(iri))}`,
  datatype: (iri) => `must have the data type ${localName(iri)}`,
  nodeKind: (kind) => `must be ${NODE_KINDS[kind]}`,
  minCount: (least) => (least === 1 ? 'is required' : `must have at least ${count(least, 'value')}`),
  maxCount: (most) => (most === 0 ? 'is not allowed' : `must have at most ${count(most, 'value')}`),
  minInclusive: comparedTo('no less than'),
  maxInclusive: comparedTo('no more than'),
  minExclusive: comparedTo('above'),
  maxExclusive: comparedTo('below'),
  minLength: (least) => `must have at least ${count(least, 'character')}`,
  maxLength: (most) => `must have at most ${count(most, 'character')}`,
  pattern: (pattern) => `must match /${shorten(pattern.replace(/\s/g, ' '))}/`,
  languageIn: (tags) => `must be in the language ${listOf(tags.map(quote))}`,
  uniqueLang: () => 'must have at most one value in each language',
  equals: (iri) => `must be the same as ${localName(iri)}`,
  disjoint: (iri) => `must differ from ${localName(iri)}`,
  lessThan: (iri) => `must be less than ${localName(iri)}`,
  lessThanOrEquals: (iri) => `must be no more than ${localName(iri)}`,
  not: (shape, store) => `must not conform to ${named(shape, store)}`,
  and: () => 'must conform to all the shapes of its sh:and',
  or: () => 'must conform to one of the shapes of its sh:or',
  xone: () => 'must conform to exactly one of the shapes of its sh:xone',
  node: (shape, store) => `must conform to ${named(shape, store)}`,
  property: () => 'must conform to its property shapes',
  qualifiedMinCount: (least) => `must have at least ${count(least, 'value')} of its qualified shape`,
  qualifiedMaxCount: (most) => `must have at most ${count(most, 'value')} of its qualified shape`,
  sparql: () => 'must meet its SPARQL constraints',
  closed: () => 'is not allowed',
  hasValue: (value) => `must have the value ${valueText(value)}`,
  in: (values) => `must be ${listOf(values.map(valueText))}`,
};

/** What one constraint of a shape demands, to follow its subject: "must have at most 1 value". */
export function demandOf<Name extends Parameter>(shape: Shape, parameter: Name, store: ShapeStore): string {
  return DEMANDS[parameter](shape[parameter] as Required<Constraints>[Name], store);
}
