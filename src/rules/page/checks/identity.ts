// Whether the markup is about this page at all: its name, its address and its language.
import { subjectOf } from '../../../mapper/sentences.js';
import type { Edge } from '../../../model/graph.js';
import { resolveIri } from '../../../model/iri.js';
import { quote } from '../../../model/phrases.js';
import { bareHostOf, pageKey } from '../../../values/addresses.js';
import { namesOf, type Kind } from '../main-things.js';
import { askingPrices } from '../shown/asking-prices.js';
import { headingOf } from '../shown/places.js';
import { plain, WordIndex } from '../shown/words.js';
import { valuesOf, type PageCheck } from './check.js';
import { isTitled, wordsOfNames } from './names.js';

/** What is the page's own text. A book or an event may have another language, and a page of its own elsewhere. */
const WRITINGS: readonly Kind[] = ['Article', 'Recipe', 'HowTo', 'FAQPage'];
const AT_HOME: readonly Kind[] = [...WRITINGS, 'Product', 'JobPosting'];
/** How much text after a heading opens an article, and the share of a headline's words that it must have. */
const OPENING = 600;
const NEARLY_ALL = 0.8;

export const nameDiffers: PageCheck = (thing, view) => {
  const { node, kind } = thing;
  const [edge] = namesOf(node);
  if (!edge || kind === 'FAQPage' || isTitled(node, view)) return undefined;
  // A heading with a price under it is a product's page, however short.
  if (!view.isFull && !(kind === 'Product' && askingPrices(thing, view).length > 0)) return undefined;
  const names = wordsOfNames(node);
  if (names.some((name) => view.words.includes(name) || view.words.shareOfPairs(name) > 0.6)) return undefined;
  const heading = headingOf(node, view);
  if (heading && kind === 'Article') {
    // Editors write one headline for readers and another for search engines, which sums up the opening.
    const opening = new WordIndex(view.content.slice(heading.index, heading.index + heading.value.length + OPENING));
    if (names.some((name) => name.length > 3 && opening.shareOfWords(name) >= NEARLY_ALL)) return undefined;
  }
  const own = heading ?? view.page.title;
  // Without a heading, a script may be about to write one.
  if (!own?.value || (!heading && new WordIndex(plain(view.dataBeside([edge]))).includes(names[0] ?? [])))
    return undefined;
  const shown = `${heading ? 'heading' : 'title'} ${view.onLine(own.start)} is ${quote(own.value)}`;
  return { edge, message: `${subjectOf(edge.predicate, edge.value)} is not on the page, whose ${shown}.` };
};

const MEDIA = /\.(?:jpe?g|png|gif|webp|avif|svg|mp[34]|webm|pdf)$/;
/** The address of a record, as Drupal, Magento and Shopware have one beside the readable address. */
const RECORD = /\/(?:(?:node|id|\w*print)\/\d+|[\da-f]{32})$/;

function pathOf(url: string): string {
  const key = pageKey(url.split('?', 1)[0] as string);
  try {
    return decodeURIComponent(key).toLowerCase().normalize();
  } catch {
    return key;
  }
}

/** The last part of a path that tells pages apart. */
const slugOf = (path: string): string =>
  /\/([^/]*)$/.exec(path.replace(/\/(?:amp|print|(?:page\/)?\d{1,2})$/, ''))?.[1] ?? '';

/** Whether two paths may lead to one page: the slug of one is in the other, or they share a long number. */
function areAlike(one: string, other: string): boolean {
  const holds = (path: string, part: string): boolean => part.length > 0 && path.split('/').includes(part);
  const [first, second] = [slugOf(one), slugOf(other)];
  const extend = (long: string, short: string): boolean => short.length > 8 && long.includes(short);
  const numbers: string[] = one.match(/\d{5,}/g) ?? [];
  return (
    first === second ||
    // The parent of the canonical page is a list. A child of it is a part or a variant.
    holds(one, second) ||
    extend(first, second) ||
    extend(second, first) ||
    numbers.some((number) => other.includes(number))
  );
}

/** The addresses that a value gives: itself, and the `url` of the WebPage that it names. */
const addressesOf = ({ value, target }: Edge): string[] =>
  [value, ...(target ? valuesOf(target, 'url').map((edge) => edge.value) : [])]
    .filter(({ termType, value: text }) => termType !== 'BlankNode' && /^(?:https?:)?\/\S*$/.test(text.trim()))
    .map((term) => term.value.trim());

export const urlDiffers: PageCheck = ({ node, kind }, view) => {
  const { canonical } = view.page;
  const host = bareHostOf(canonical?.value);
  if (!canonical || !host || !AT_HOME.includes(kind)) return undefined;
  const isOwn = (address: string): boolean => {
    const url = resolveIri(address, canonical.value);
    const path = pathOf(url);
    // A short link such as `/?p=12` does not show where it leads.
    if (bareHostOf(url) !== host || MEDIA.test(path) || (/[?&][^=&]*=\d/.test(url) && !slugOf(path))) return true;
    if (RECORD.test(path) && !RECORD.test(pathOf(canonical.value))) return true;
    if (areAlike(path, pathOf(canonical.value))) return true;
    const others = [view.context.options.baseIRI ?? '', ...view.page.alternates.map(({ value }) => value)];
    return others.some((other) => pathOf(other) === path);
  };
  for (const property of ['url', 'mainEntityOfPage']) {
    const [edge, other] = valuesOf(node, property);
    const addresses = edge && !other ? addressesOf(edge) : [];
    // A thing that the page does not name in its title is a teaser for the page at its address.
    if (!edge || !addresses[0] || addresses.some(isOwn) || !isTitled(node, view)) continue;
    const link = `${JSON.stringify(canonical.value)} ${view.onLine(canonical.start)}`;
    const message = `The ${property} ${JSON.stringify(addresses[0])} is another page than the canonical link, ${link}.`;
    return { edge, message };
  }
  return undefined;
};

/** Codes that were replaced, or that are used for one another. */
const SAME_LANGUAGE: Record<string, string> = { nb: 'no', nn: 'no', iw: 'he', in: 'id', ji: 'yi' };

function languageOf(tag: string): string | undefined {
  const code = /^\s*([a-z]{2})(?:[-_]|\s*$)/i.exec(tag)?.[1]?.toLowerCase();
  return code && (SAME_LANGUAGE[code] ?? code);
}

export const languageDiffers: PageCheck = ({ node, kind }, view) => {
  const [edge, other] = WRITINGS.includes(kind) ? valuesOf(node, 'inLanguage') : [];
  const stated = edge && !other && languageOf(edge.value.value);
  const lang = stated && view.page.lang;
  if (!lang || (languageOf(lang.value) ?? stated) === stated) return undefined;
  const shown = `${quote(lang.value)} ${view.onLine(lang.start)}`;
  return { edge, message: `${subjectOf(edge.predicate, edge.value)} differs from the page's lang, ${shown}.` };
};
