// The sentences of the vocabulary's findings. Each says what is wrong and what was expected.
import type { Finding } from '../model/finding.js';
import type { Edge, GraphNode } from '../model/graph.js';
import type { Plan } from '../shapes/plan.js';
import { listOf, quote, shorten, withArticle } from '../model/phrases.js';
import { localName, namespaceOf, SCHEMA, XSD } from '../model/namespaces.js';
import { termText, type Term } from '../model/terms.js';
import { JsonNode } from '../model/json-tree.js';
import { describeRange } from '../shapes/wording.js';
import { hasSpaceInHandle } from '../values/hosts.js';
import { matches, ODD_URL } from '../values/lexical.js';
import type { FormatRule } from '../rules/value/formats.js';
import { PLACEHOLDER } from '../rules/value/placeholders.js';
import { VOCABULARY_RULES as RULES } from '../rules/vocabulary.js';
import type { Range } from '../vocabulary/range.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

/** The place in a statement that a term was used in. */
export type Use = 'type' | 'property' | 'data type' | 'term';

/** Unknown names that show what went wrong. */
const HINTS: [Use, RegExp, string][] = [
  ['type', /,/, 'give several types as separate values'],
  ['property', /^\d+$/, 'a list of values is an array, not an object with numbers as keys'],
  ['property', /^(?!id$)[a-z]{2}(?:-[A-Z]{2})?$/, 'text in a language is an object with "@value" and "@language"'],
];

const MOST_MEMBERS = 5;

const names = (iris: readonly string[]): string[] => iris.map((iri) => shorten(localName(iri)));

/** Where to find all of a list that a sentence cuts short after `most` entries. */
export const seeAll = (length: number, term: string, most = 6): string =>
  length > most ? ` (run "sdo-validate explain ${shorten(localName(term))}" for all)` : '';

/** The start of a sentence about a value: `The price "free"`. */
export const subjectOf = (property: string, value: Term): string =>
  `The ${localName(property)} ${quote(termText(value).trim())}`;

/** A node by its known types: "a Book", "a Suite and Product". */
export function describeNode({ types }: GraphNode, vocabulary: Vocabulary): string {
  const known = vocabulary.known(types);
  return known.length > 0 ? withArticle(listOf(names(known), 'and')) : 'an object';
}

function describeValue({ value, target }: Edge, written: string, vocabulary: Vocabulary): string {
  if (value.termType === 'Literal') {
    const type = value.datatype.value;
    if (type === `${XSD}boolean`) return `the boolean ${shorten(value.value)}`;
    return type === `${XSD}integer` || type === `${XSD}double`
      ? `the number ${shorten(termText(value))}`
      : quote(value.value.trim());
  }
  return target && (target.outgoing || value.termType === 'BlankNode')
    ? describeNode(target, vocabulary)
    : `a link to ${quote(written)}`;
}

/** For a term that the vocabulary does not have in this use. */
export function unknownTerm(iri: string, use: Use, vocabulary: Vocabulary): string {
  const name = iri.endsWith('/') && vocabulary.namespaces.includes(iri) ? '' : localName(iri);
  const source = iri.startsWith(SCHEMA) ? 'schema.org' : shorten(namespaceOf(iri));
  const member = vocabulary.members.get(iri);
  if (name === '') return `The ${use} is empty; expected a name that ${source} defines.`;
  if (vocabulary.properties.has(iri)) return `${quote(name)} is a property, not a ${use}.`;
  if (vocabulary.classes.has(iri)) return `${quote(name)} is a type, not a ${use}.`;
  if (member)
    return `${quote(name)} is a value of ${listOf(names(member.types), 'and')}, not a ${use}; give it as the value of a property.`;
  const { newer } = vocabulary;
  if (newer?.term(iri))
    return `${quote(name)} is not in the chosen release of schema.org, though release ${newer.release} has it.`;
  const hint = HINTS.find(([where, pattern]) => where === use && pattern.test(name))?.[2];
  return `${source} has no ${use} ${quote(name)}${hint ? `; ${hint}` : ''}.`;
}

/** What to add where the unknown term is the identifier of a thing, which its author hardly meant as a term. */
export function asIdentifier({ target, statement: { value } }: Edge, property: string): string {
  const isIdentifier = target?.outgoing !== undefined || (value instanceof JsonNode && value.kind === 'object');
  return isIdentifier && (target?.outgoing || /\d/.test(localName(target?.term.value ?? '')))
    ? ` It is the identifier (@id or itemid) of the ${property}, and lies among schema.org's own URLs; give a URL of your site.`
    : '';
}

/** What is wrong with text that lacks its standard form. */
export function formatFault(text: string, { says, unless }: FormatRule): string {
  const separator = /[,;]$/.exec(text)?.[0];
  return separator && matches(unless, text.slice(0, -1))
    ? `ends with a ${separator === ',' ? 'comma' : 'semicolon'} that nothing follows; remove it`
    : says;
}

/** What a property takes, and where to find the rest if that is too much to list. */
function describeExpected(property: string, range: Range, vocabulary: Vocabulary): [expected: string, rest: string] {
  const [enumeration] = range.enumerations;
  const all = enumeration && range.entries.length === 1 ? vocabulary.membersOf(enumeration) : [];
  const members = names(all.flatMap(({ iri, supersededBy }) => (supersededBy.length === 0 ? iri : [])));
  return enumeration && members.length > 0
    ? [
        `${describeRange(range)} (${listOf(members, 'or', MOST_MEMBERS)})`,
        seeAll(members.length, enumeration, MOST_MEMBERS),
      ]
    : [describeRange(range), seeAll(range.entries.length, property)];
}

/** For a bare word in the place of a link, such as `href="InStock"`. */
export const relativeLink = (property: string, word: string, meant: 'value' | 'profile'): string =>
  `The ${property} ${quote(word)} is a relative link, so it leads to a page of this site; give the whole URL of the ${meant}.`;

/** For a value that fits nothing in the range. */
export function unexpectedValue(
  edge: Edge,
  property: string,
  range: Range,
  written: string,
  vocabulary: Vocabulary,
): string {
  const day = /^\s*(\d{4}-\d\d-\d\d)(?!\d)/.exec(edge.value.value)?.[1];
  const isDated = range.forms.includes('Date') || range.forms.includes('DateTime');
  if (day && isDated && new Date(day).toJSON()?.slice(0, 10) !== day)
    return `The ${property} ${quote(edge.value.value.trim())} names a day that does not exist.`;
  if (
    edge.value.termType === 'NamedNode' &&
    !edge.target?.outgoing &&
    !edge.value.value.startsWith(SCHEMA) &&
    range.enumerations.length > 0 &&
    /^\w+$/.test(written) &&
    !matches(PLACEHOLDER, written)
  )
    return relativeLink(property, written, 'value');
  const member = vocabulary.members.get(edge.value.value);
  const found = member
    ? `${localName(member.iri)}, a member of ${listOf(names(member.types), 'and')}`
    : describeValue(edge, written, vocabulary);
  const [expected, rest] = describeExpected(property, range, vocabulary);
  const cause = matches(PLACEHOLDER, edge.value.value)
    ? ', which a program or a template left in the place of the value'
    : '';
  return `${property} takes ${expected}, not ${found}${cause || rest}.`;
}

/** For a node, or the IRI of a class, outside the range. */
export function unexpectedClass(
  { value, target }: Edge,
  property: string,
  range: Range,
  vocabulary: Vocabulary,
): string {
  const isTyped = vocabulary.known(target?.types ?? []).length > 0;
  const found =
    target && isTyped ? describeNode(target, vocabulary) : `the type ${shorten(localName(value.value.trim()))}`;
  return `${property} takes ${describeRange(range)}, not ${found}${seeAll(range.entries.length, property)}.`;
}

/** For a value that can be read, but does not follow its standard. */
export function nonstandardValue({ value }: Edge, property: string, { range }: Plan): Finding {
  const text = value.value.trim();
  const finding = (name: keyof typeof RULES, says: string): Finding => ({
    rule: RULES[name],
    message: `The ${property} ${quote(text)} ${says}.`,
  });
  if (range?.forms.includes('URL') && matches(ODD_URL, text)) {
    if (/\s(?:https?:|www\.)/.test(text))
      return finding('several-urls', 'holds several URLs; give each as a value of its own');
    if (/^https?:\/*$/.test(text))
      return finding('url-without-host', 'is only the start of a URL; the host name is missing');
    if (hasSpaceInHandle(text))
      return finding('space-in-url', 'has a space, which no user name on that site has; copy the URL from the profile');
    return /\s/.test(text)
      ? finding('space-in-url', 'is a URL with a space in it; write the space as %20')
      : finding('url-without-scheme', 'does not begin with https://, so it is read as a link within the site');
  }
  if (!range?.forms.includes('DateTime'))
    return finding('date-with-time', `has a time, but ${property} takes only a date`);
  return text.includes(' ')
    ? finding('space-before-time', 'has a space between the date and the time, where ISO 8601 has a T')
    : finding(
        'date-without-time',
        `has no time, but ${property} takes a date with a time, such as 2030-06-21T18:30:00Z`,
      );
}
