import { loadDescriptions } from '../explain/descriptions.js';
import type { Knowledge } from '../explain/knowledge.js';
import { documentationOf } from '../explain/terms.js';
import { localName, SCHEMA } from '../model/namespaces.js';
import type { Completion, Completions } from './assistance.js';
import { candidatesFor } from './candidates.js';
import { meaningOf } from './context.js';
import { findSpot, type SpotSettings } from './find-spot.js';
import type { Spot } from './spot.js';

const KEYWORDS: Record<string, string> = {
  '@context': 'The vocabulary',
  '@type': 'What kind of thing this is',
  '@id': 'The URL that names this thing',
  '@graph': 'Several things',
};

/** Makes the function that writes a term as the context allows, or gives undefined where it should not be offered. */
function spellerOf({ role, context, inFull }: Spot, stem: string): (iri: string) => string | undefined {
  const means = (iri: string) => (word: string) => meaningOf(word, context) === iri;
  // The user has begun with a namespace or a prefix, which stays.
  if (stem) return (iri) => (means(iri)(stem + localName(iri)) ? localName(iri) : undefined);
  if (inFull || role === 'value') return (iri) => iri;
  const words = new Map([...context.mappings.keys()].map((word) => [meaningOf(word, context), word]));
  return (iri) => {
    const name = localName(iri);
    const prefix = words.get(iri.slice(0, -name.length));
    const short = [name, words.get(iri) ?? [], prefix ? `${prefix}:${name}` : []].flat().find(means(iri));
    // Where the context knows nothing of schema.org, the data is in another vocabulary.
    return short ?? (iri.startsWith(SCHEMA) ? undefined : iri);
  };
}

/** What may be written at an offset of a text, which need not be well formed. */
export async function complete(
  text: string,
  offset: number,
  settings: SpotSettings,
  knowledge: Knowledge,
): Promise<Completions | undefined> {
  const spot = findSpot(text, offset, settings);
  if (!spot) return undefined;
  const { role, holder, keywords = [], frame } = spot;
  const framed = (word: string): string => frame.before + word + frame.after;
  const keyword = (label: string, detail = ''): Completion => ({ kind: 'keyword', label, text: framed(label), detail });
  if (role === 'context') return { start: spot.start, end: frame.end, items: [keyword('https://schema.org')] };

  const stem = /^.*[:/#]/.exec(text.slice(spot.start, offset))?.[0] ?? '';
  const spell = spellerOf(spot, stem);
  const describe = await loadDescriptions(knowledge.vocabulary);
  const terms = (await candidatesFor(spot, knowledge)).flatMap(({ iri, ...candidate }): Completion[] => {
    const word = holder.taken.includes(iri) ? undefined : spell(iri);
    if (word === undefined) return [];
    const label = word === iri ? localName(iri) : word;
    const description = describe(iri).description?.split('\n', 1)[0];
    return [{ ...candidate, label, text: framed(word), ...(description && { description }), ...documentationOf(iri) }];
  });
  const free = keywords.filter((each) => !stem && !holder.taken.includes(each));
  const marks = free.map((each) => keyword(each, KEYWORDS[each]));
  const items = holder.types.length > 0 ? [...terms, ...marks] : [...marks, ...terms];
  return items.length > 0 ? { start: spot.start + stem.length, end: frame.end, items } : undefined;
}
