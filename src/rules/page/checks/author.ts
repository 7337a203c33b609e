// The author of an article or a recipe, against the byline near its heading.
import type { Edge } from '../../../model/graph.js';
import type { PageElement } from '../../../model/page.js';
import { quote } from '../../../model/phrases.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Kind } from '../main-things.js';
import { patternOf } from '../shown/languages.js';
import { elementsAround, isAside, isHidden, labelsOf, matchesNear, vicinityOf } from '../shown/places.js';
import { plain, wordsOf } from '../shown/words.js';
import { textsOf, valuesOf, type PageCheck } from './check.js';

const SIGNED: readonly Kind[] = ['Article', 'Recipe', 'HowTo'];
const PERSON = termIri('Person');
/** The date with which many themes begin the line. */
const DATED = String.raw`(?:(?:posted|published)(?: on)? )?(?:\S{3,9} \d\d?,|\d\d?\.? \S{3,10}) 20\d\d[ |·•,–—-]{1,3}`;
const LABEL = new RegExp(String.raw`(?<=^(?:${DATED})?)${patternOf('byline')}(?:\s?[:：]\s?|\s)(?=(.{1,60}))`, 'gim');
/** Two to four words with capitals, or a name in Chinese or Japanese, with nothing after it but a date or a title. */
const NAME =
  /^(?:\p{Lu}[\p{L}.'’-]*(?: (?:(?:van|von|de[nrl]?|d[ai]) )*\p{Lu}[\p{L}.'’-]*){1,3}|\p{sc=Han}{2,5})(?=$|\s?[,|·•/(\d–—-]| (?:on|in|and|am|und|le|et)\s)/u;
/** A desk or an agency may stand for its writer, and a sentence may begin with "By" too. */
const NO_PERSON =
  /^The |\b(?:staff|team|desk|editors?|editorial|reporters?|correspondent|press|news|agenc(?:y|ies)|redaktion|redacción|rédaction|redazione|redactie|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b/i;
/** How far after the heading a byline stands, in characters. */
const REACH = 500;

/** A caption credits a picture, and a subheading may begin with any word. */
const isOtherText = (element: PageElement): boolean =>
  /^(?:figcaption|h2)$/.test(element.name) && !/author|byline/i.test(labelsOf(element));

const namesIn = (edge: Edge): Edge[] => (edge.target ? textsOf(edge.target, 'name') : [edge]);

export const authorDiffers: PageCheck = ({ node, kind }, view) => {
  const authors = SIGNED.includes(kind) ? valuesOf(node, 'author') : [];
  // A publisher may sign what its staff wrote.
  const arePeople = authors.every(({ target }) => !target || target.types.includes(PERSON));
  const names = authors.flatMap(namesIn).map(({ value }) => plain(value.value).trim());
  const [edge] = authors;
  if (!edge || !arePeople || !names[0] || names.length < authors.length || names.length > 20) return undefined;
  if (names.some((name) => view.content.includes(name))) return undefined;
  const vicinity = vicinityOf(node, view);
  if (!vicinity) return undefined;
  const { heading } = vicinity;
  const end = Math.min(vicinity.end, heading.index + heading.value.length + REACH);
  for (const { index, 0: label, 1: rest = '' } of matchesNear(LABEL, { ...vicinity, end }, view)) {
    const name = NAME.exec(rest)?.[0];
    const isInHeading = index >= heading.index && index < heading.index + heading.value.length;
    if (!name || isInHeading || NO_PERSON.test(name)) continue;
    if (
      elementsAround(index, view, heading).some(
        (element) => isHidden(element) || isAside(element) || isOtherText(element),
      )
    )
      continue;
    const isOnPage = (words: string[]): boolean => view.words.includes(words) || view.words.shareOfWords(words) >= 0.5;
    if (names.map(wordsOf).some(isOnPage)) return undefined;
    // A user's name is often made of the surname.
    const surname = wordsOf(name).at(-1) ?? '';
    if (surname.length > 3 && names.some((each) => !each.includes(' ') && each.toLowerCase().includes(surname)))
      return undefined;
    const byline = `${view.onLine(view.offsetOf(index))} is ${quote((label + name).replace(/\s+/g, ' '))}`;
    return { edge, message: `The author ${quote(names[0])} is not on the page, whose byline ${byline}.` };
  }
  return undefined;
};
