// What the markup has and the page lacks. A lack proves less than a contradiction, so these rules ask for much of it.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { quote } from '../../../model/phrases.js';
import { finderOf } from '../shown/languages.js';
import type { PageView } from '../shown/view.js';
import { plain, WordIndex, wordsOf } from '../shown/words.js';
import { textsOf, thingsOf, valuesOf, type Mismatch, type PageCheck } from './check.js';

/** How the entries of a list are looked for. */
interface Search {
  /** The pieces of an entry that, found as they stand, show that it is there. */
  pieces: (entry: string) => string[];
  /** Whether its folded words are there. */
  isIn: (index: WordIndex, words: string[]) => boolean;
}

/** Units that a page may shorten or convert, as folded words. */
const UNIT =
  /^(?:(?:table|tea)spoons?|tbsp|tsp|cups?|pounds?|ounces?|(?:kilo)?gram(?:s|m|mes?|mi|os)?|(?:milli)?lit(?:er|re)s?|(?:ess|tee)loffel|(?:eet|thee)lepels?|cuilleres?|cuchara(?:da|dita)s?|cucchia(?:io?|in[oi]))$/;
const PAYWALL = /\s(?:class|id)=["'][^"'<>]{0,200}paywall/i;

/** A table may put the amount after the ingredient, or convert it. */
const byWords: Search = {
  pieces: (entry) => entry.split(/[\s\d(),./]+/, 20).filter(({ length }) => length > 2),
  isIn: (index, words) => index.shareOfWords(words.filter((word) => !/^\d/.test(word) && !UNIT.test(word))) > 0.6,
};
const byPairs: Search = {
  pieces: (entry) => [entry.slice(0, 40)],
  isIn: (index, words) => index.shareOfPairs(words) >= 0.4,
};

/** How many entries are looked for as they stand, which spares most pages the folding of their text. */
const SAMPLE = 12;

/** Reports a list of which at least half is missing, at the property that holds it. */
function missingList(
  holder: Edge | undefined,
  entries: Edge[],
  noun: string,
  { pieces, isIn }: Search,
  view: PageView,
): Mismatch | undefined {
  if (!holder || entries.length === 0 || !view.isFull) return undefined;
  const textOf = ({ value }: Edge): string => plain(value.value).replace(/\s+/g, ' ').trim();
  const step = Math.ceil(entries.length / SAMPLE);
  const sample = entries.filter((_, at) => at % step === 0);
  const stands = (entry: Edge): boolean => {
    const all = pieces(textOf(entry));
    return all.length > 0 && all.every((piece) => view.content.includes(piece));
  };
  if (2 * sample.filter(stands).length > sample.length) return undefined;
  const isMuch = (some: Edge[]): boolean => 2 * some.length >= entries.length;
  const unseen = entries.filter((entry) => !isIn(view.words, wordsOf(textOf(entry))));
  if (!isMuch(unseen) || PAYWALL.test(view.context.document.source?.text ?? '')) return undefined;
  const data = new WordIndex(view.dataBeside(entries).replace(/&#?\w+;/g, plain));
  const missing = unseen.filter((entry) => data.shareOfPairs(wordsOf(textOf(entry))) < 0.6);
  if (!missing[0] || !isMuch(missing)) return undefined;
  const first = quote(textOf(missing[0]));
  const message =
    entries.length === 1
      ? `The page does not show the ${noun} ${first}.`
      : `The page does not show ${missing.length} of the ${entries.length} ${noun}s, such as ${first}.`;
  return { edge: holder, span: missing[0].statement.value, message };
}

export const ingredientsNotShown: PageCheck = ({ node }, view) => {
  const entries = textsOf(node, 'recipeIngredient', 'ingredients');
  return missingList(entries[0], entries, 'ingredient', byWords, view);
};

/** The texts of some steps, through their sections. */
function stepsIn(edges: Edge[]): Edge[] {
  const texts: Edge[] = [];
  const seen = new Set<GraphNode>();
  for (const pending = edges.toReversed(); pending.length > 0;) {
    const edge = pending.pop() as Edge;
    const { target } = edge;
    if (!target && edge.value.value.trim()) texts.push(edge);
    if (!target || seen.has(target)) continue;
    seen.add(target);
    const parts = valuesOf(target, 'itemListElement', 'item');
    for (const part of (parts.length > 0 ? parts : textsOf(target, 'text')).toReversed()) pending.push(part);
  }
  return texts;
}

export const stepsNotShown: PageCheck = ({ node }, view) => {
  const steps = valuesOf(node, 'recipeInstructions', 'step');
  return missingList(steps[0], stepsIn(steps), 'step', byPairs, view);
};

export const questionsNotShown: PageCheck = ({ node, kind }, view) => {
  if (kind !== 'FAQPage') return undefined;
  const questions = thingsOf(node, 'mainEntity').flatMap((question) => textsOf(question, 'name').slice(0, 1));
  return missingList(valuesOf(node, 'mainEntity')[0], questions, 'question', byPairs, view);
};

const REVIEWS = finderOf('reviews');
/** Stars, the classes of ratings, and the services whose scripts draw them. */
const WIDGET =
  /[★☆⭐]|review(?<!preview)|rating(?<!(?:ope|gene|deco|integ|celeb|sepa|incorpo)rating)|star(?<![a-z]star)s?(?![a-z])|yotpo|bazaarvoice|data-bv-|trustpilot|jdgm|judge\.me|loox|okendo|stamped|feefo|trustedshops|ekomi|junip/i;

export const ratingNotShown: PageCheck = ({ node }, view) => {
  const [edge] = valuesOf(node, 'aggregateRating');
  const [value] = edge?.target ? textsOf(edge.target, 'ratingValue') : [];
  if (!edge || !value || Number(value.value.value) === 0 || !view.isFull) return undefined;
  if (REVIEWS.test(view.content)) return undefined;
  for (const part of view.partsBeside([])) if (WIDGET.test(part)) return undefined;
  return {
    edge,
    message: `The markup has a rating of ${quote(value.value.value.trim())}, and the page shows no rating or review.`,
  };
};
