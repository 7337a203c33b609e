// Where on a page a piece of text stands: near the heading or not, hidden, struck through, or among other products.
import type { GraphNode } from '../../../model/graph.js';
import { oncePer } from '../../../model/once.js';
import type { Heading, PageElement } from '../../../model/page.js';
import { namesOf } from '../main-things.js';
import { finderOf } from './languages.js';
import type { PageView } from './view.js';
import { plain, WordIndex, wordsOf } from './words.js';

/** How many characters of text before and after a heading are near it. */
const BEFORE = 150;
const AFTER = 1500;
/** How far a line is followed to each side, and how many elements are climbed. Both keep the work linear. */
const REACH = 60;
const DEPTH = 30;

const RELATED = finderOf('related');
const HIDDEN_CLASS = /(?:^|[\s_-])(?:hidden|hide|d-none|invisible|modal|popup|tooltip)(?:\s|$)/i;
const HIDDEN_STYLE = /display\s*:\s*none|visibility\s*:\s*hidden/i;
const STRUCK_CLASS =
  /strike|line-?through|crossed|(?:old|was|compare|previous|before)[\w-]{0,6}price|price[_-]*(?:old|was|compare|before)|compare-?at|\b(?:rrp|msrp|was)\b/i;
const REGULAR_CLASS =
  /(?<!(?:with|has|no)[_-])(?:original|list)[_-]?price|price[_-]*original|\bbarr(?:ed?|é)\b|streichpreis/i;
const RELATED_CLASS = /related|recommend|similar|up-?sell|cross-?sell|recently/i;
const ASIDE_ELEMENTS = new Set(['nav', 'aside', 'footer', 'select', 'option']);
const ASIDE_CLASS = /carousel|accessor|mini-?(?:cart|basket)|(?<!free[_-])(?:shipping|delivery)/i;

/** The stretch of the content around the heading of a thing. */
export interface Vicinity {
  heading: Heading;
  start: number;
  end: number;
}

/** The heading that bears a thing's name, or else the page's main one. */
export function headingOf(node: GraphNode, { page }: PageView): Heading | undefined {
  const written = plain(namesOf(node)[0]?.value.value ?? '');
  const name = new WordIndex(written);
  const headings = page.headings.filter(({ level, value }) => level <= 3 && value);
  const isNamed = ({ value }: Heading): boolean => name.shareOfWords(wordsOf(value)) > 0.6;
  const main = headings.filter(({ level }) => level === 1);
  // A short heading, such as that of a menu, may share a word with the name.
  const isLong = ({ value }: Heading): boolean => 2 * value.length >= written.length;
  return main.find(isNamed) ?? headings.find((each) => isLong(each) && isNamed(each)) ?? main[0];
}

/** It ends early at a heading of other products. */
export const vicinityOf = oncePer((node: GraphNode, view: PageView): Vicinity | undefined => {
  const heading = headingOf(node, view);
  if (!heading) return undefined;
  const others = view.page.headings.find(({ index, value }) => index > heading.index && RELATED.test(value));
  const end = Math.min(heading.index + heading.value.length + AFTER, others?.index ?? Infinity);
  return { heading, start: Math.max(0, heading.index - BEFORE), end };
});

/** The matches of a global pattern in a vicinity: first those after its heading, then those before. */
export function matchesNear(pattern: RegExp, { heading, start, end }: Vicinity, view: PageView): RegExpExecArray[] {
  const matches = [...view.content.slice(start, end).matchAll(pattern)];
  for (const match of matches) match.index += start;
  const isAfter = ({ index }: RegExpExecArray): boolean => index >= heading.index;
  return [...matches.filter(isAfter), ...matches.filter((match) => !isAfter(match))];
}

/** The text before and after a stretch of the content, within its line. */
export function lineAround(start: number, end: number, { content }: PageView): { before: string; after: string } {
  const before = content.slice(Math.max(0, start - REACH), start);
  return {
    before: before.slice(before.lastIndexOf('\n') + 1),
    after: content.slice(end, end + REACH).split('\n', 1)[0] as string,
  };
}

/** The elements around an index of the content, from the inside out. Those that hold the heading too are left out. */
export function elementsAround(index: number, { page }: PageView, heading?: Heading): PageElement[] {
  const elements: PageElement[] = [];
  let element: PageElement | undefined = page.elementAt(page.text.runAt(index)?.start ?? 0);
  for (; element && elements.length < DEPTH; element = element.parent) {
    if (heading && element.start <= heading.start && heading.start < element.contentEnd) break;
    elements.push(element);
  }
  return elements;
}

/** The class and the `id` of an element. */
export const labelsOf = ({ attributes }: PageElement): string =>
  `${attributes.get('class') ?? ''} ${attributes.get('id') ?? ''}`;

/** A browser knows. Without one, attributes and the usual classes tell. */
export const isHidden = (element: PageElement): boolean =>
  element.name === 'noscript' ||
  (element.appearance?.isHidden ??
    (element.attributes.has('hidden') ||
      HIDDEN_STYLE.test(element.attributes.get('style') ?? '') ||
      HIDDEN_CLASS.test(labelsOf(element))));

export const isStruck = (element: PageElement): boolean =>
  element.appearance?.isStruck === true ||
  ['s', 'del', 'strike'].includes(element.name) ||
  /line-through/i.test(element.attributes.get('style') ?? '') ||
  STRUCK_CLASS.test(labelsOf(element));

/** Whether an element has a class for the price before a discount. With no discount, some themes give it to the price. */
export const isRegular = (element: PageElement): boolean => REGULAR_CLASS.test(labelsOf(element));

/** Whether an element holds other products. */
export const isRelated = (element: PageElement): boolean => RELATED_CLASS.test(labelsOf(element));

/** Whether an element leads to another page. */
export const isLink = ({ name, attributes }: PageElement): boolean =>
  name === 'a' && /^(?!#|javascript:)./i.test(attributes.get('href') ?? '');

/** Whether an element is about something else than the page's main thing. */
export const isAside = (element: PageElement): boolean =>
  ASIDE_ELEMENTS.has(element.name) || isLink(element) || isRelated(element) || ASIDE_CLASS.test(labelsOf(element));
