// Whether a page bears the name of a thing.
import type { GraphNode } from '../../../model/graph.js';
import { namesOf } from '../main-things.js';
import type { PageView } from '../shown/view.js';
import { plain, WordIndex, wordsOf } from '../shown/words.js';
import { textsOf } from './check.js';

/** The share of a name's words that a title must have. */
const MOST = 0.5;

export const wordsOfNames = (node: GraphNode): string[][] =>
  [...namesOf(node), ...textsOf(node, 'alternativeHeadline', 'alternateName')]
    .slice(0, 10)
    .map(({ value }) => wordsOf(plain(value.value)));

/** Whether the titles or the main headings name a thing. The text is read only if the titles do not. */
export function isTitled(node: GraphNode, view: PageView): boolean {
  const names = wordsOfNames(node);
  const isIn = (texts: string[]): boolean => {
    const index = new WordIndex(texts.join('\n'));
    return names.some((name) => index.shareOfWords(name) >= MOST || index.includes(name));
  };
  if (isIn(view.titles)) return true;
  const headings = view.page.headings.filter(({ level, value }) => level === 1 && value).map(({ value }) => value);
  const own = new WordIndex(names.flat().join(' '));
  return isIn([...view.titles, ...headings]) || headings.some((heading) => own.shareOfWords(wordsOf(heading)) > 0.7);
}

/** Whether a page that is about something else names a thing, as a list or an article does. */
export const isMentioned = (node: GraphNode, view: PageView): boolean =>
  !isTitled(node, view) && wordsOfNames(node).some((name) => view.words.includes(name));

/** Whether a main heading has a thing's name, so that the page is no longer waiting for its content. */
export function isHeaded(node: GraphNode, { page }: PageView): boolean {
  const headings = new WordIndex(page.headings.flatMap(({ level, value }) => (level === 1 ? value : [])).join('\n'));
  return wordsOfNames(node).some((name) => name.length > 0 && headings.includes(name));
}
