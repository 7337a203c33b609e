import { loadDescriptions } from '../explain/descriptions.js';
import type { Explanation, TermExplanation } from '../explain/explanation.js';
import type { Knowledge } from '../explain/knowledge.js';
import { explainTerm, membersIn } from '../explain/terms.js';
import { localName } from '../model/namespaces.js';
import { listOf } from '../model/phrases.js';
import type { TermInfo, Vocabulary } from '../vocabulary/vocabulary.js';
import type { Hover } from './assistance.js';
import { rangeOf } from './candidates.js';
import { meaningOf } from './context.js';
import { findSpot, type SpotSettings } from './find-spot.js';
import { needsOf, type Need } from './needs.js';
import type { Spot } from './spot.js';

type Term = Extract<Explanation, TermExplanation>;

const MOST_NAMES = 12;

/** A sentence that lists names, or none if there are none. */
function listing(opening: string, names: string[], conjunction = 'and'): string[] {
  return names.length > 0 ? [`${opening} ${listOf(names, conjunction, MOST_NAMES)}.`] : [];
}

function termAt(word: string, { role, property, context }: Spot, vocabulary: Vocabulary): TermInfo | undefined {
  // A plain value is a term only where its property takes that member. Elsewhere it is text that looks like one.
  if (role !== 'value' || word.includes(':')) return vocabulary.term(meaningOf(word, context));
  return membersIn(rangeOf(property, vocabulary), vocabulary).find(({ iri }) => localName(iri) === word);
}

function factsOf(term: Term): string[] {
  if (term.kind === 'member') return listing('A member of', term.memberOf);
  if (term.kind === 'property')
    return [
      listing('A property of', term.belongsTo.length > 0 ? term.belongsTo : ['any class']),
      listing('Takes', term.takes, 'or'),
      listing('Its values include', term.members),
    ].flat();
  const kind = `${term.kind === 'enumeration' ? 'An' : 'A'} ${term.kind}`;
  return [
    listing(`${kind} under`, term.ancestors)[0] ?? `${kind}.`,
    ...listing('Its members are', term.members),
    ...term.features.flatMap(({ profile, feature, required, retired }) =>
      required.length > 0 && !retired ? `${feature} (${profile}) requires: ${required.join(', ')}.` : [],
    ),
  ];
}

function sentenceOf({ profile, feature, level, others }: Need): string {
  const rest = others.length > 0 ? `, or else ${listOf(others)}` : '';
  return `${feature} (${profile}) ${level === 'required' ? 'requires' : 'recommends'} it${rest}.`;
}

/** What the term at an offset of a text is, where there is one. The text need not be well formed. */
export async function hover(
  text: string,
  offset: number,
  settings: SpotSettings,
  knowledge: Knowledge,
): Promise<Hover | undefined> {
  const spot = findSpot(text, offset, settings);
  if (!spot) return undefined;
  const { start, end, role, holder } = spot;
  const found = termAt(text.slice(start, end).replaceAll('\\/', '/'), spot, knowledge.vocabulary);
  if (!found) return undefined;
  const term = await explainTerm(found, knowledge);
  const needs = role === 'property' ? await needsOf(holder, knowledge) : [];
  const facts = [
    ...listing('Superseded by', term.supersededBy, 'or'),
    ...factsOf(term),
    ...new Set(needs.filter(({ name }) => name === term.name).map(sentenceOf)),
    ...(term.pending ? ['It is pending, and may still change.'] : []),
  ];
  const describe = await loadDescriptions(knowledge.vocabulary);
  return { start, end, title: term.name, ...describe(term.iri), facts, documentation: term.documentation };
}
