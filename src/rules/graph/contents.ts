// Values that fit their property, and are not the kind of thing that it is for.
import type { Edge } from '../../model/graph.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import type { RuleContext } from '../context.js';
import { comparing, iris, isAnyOf, textOf, type Comparison, type Doubt } from './comparing.js';
import { exampleOf, type GraphRule } from './rule.js';

const [NAME = '', CONTENT_URL = ''] = iris('name', 'contentUrl');
const MEDIA = iris('ImageObject', 'VideoObject', 'AudioObject');
const IMAGE = iris('ImageObject');
/** Here people write under their user names. */
const POSTS = iris('Comment', 'Review', 'DiscussionForumPosting', 'Message');

const IMAGE_FILES = ['image', 'logo', 'photo', 'thumbnail', 'thumbnailUrl', 'primaryImageOfPage', 'screenshot'];
const FILES = [...IMAGE_FILES, 'contentUrl', 'embedUrl', 'url'];

/** Whether a value is to be the address of a picture, a video or a sound. A dataset's file may have any name. */
function namesMediaFile({ subject, predicate }: Edge, context: RuleContext): boolean {
  const name = localName(predicate);
  if (name === 'url') return subject.out(CONTENT_URL).length === 0 && isAnyOf(subject, IMAGE, context);
  return IMAGE_FILES.includes(name) || isAnyOf(subject, MEDIA, context);
}

/** Finds the values that are at fault as the address of such a file, and have no other fault. */
const asMediaFile =
  (isWrong: (edge: Edge, context: RuleContext) => boolean, fault: string): Comparison =>
  (edges, context) =>
    edges
      .filter((edge) => isWrong(edge, context) && namesMediaFile(edge, context) && context.isSound(edge))
      .map((edge): Doubt => [edge, fault]);

const URL_START = /^(?:[a-z][a-z\d+.-]*:\S|[/#?]|[^\s/]*\/\S*$)/i;
const FILE_NAME = /\.[a-z\d]{2,5}(?:[?#\s,]|$)/i;

function isWords(edge: Edge, { vocabulary }: RuleContext): boolean {
  if (edge.target) return false;
  const text = textOf(edge);
  return text !== '' && !URL_START.test(text) && !FILE_NAME.test(text) && !vocabulary.classes.has(SCHEMA + text);
}

const isSiteRoot = (edge: Edge): boolean =>
  !edge.target?.outgoing && /^(?:(?:https?:)?\/\/[^\s/?#]+\/?|\/|#)$/.test(textOf(edge));

const LOGIN = /^(?:admin(?:istrator|istrador|istrateur)?|(?:wp|site|super)[ _-]?admin|super user|root|webmaster)$/i;

const defaultLogin: Comparison = (edges, context) =>
  edges
    .flatMap((edge) => (edge.target ? edge.target.out(NAME) : edge))
    .filter((edge) => LOGIN.test(textOf(edge)) && !isAnyOf(edges[0].subject, POSTS, context))
    .map((edge): Doubt => [edge, "is the site's default login, not an author; set the user's display name"]);

/** A quantity, and a word on the same line. */
const ENTRY = /^[\s*•-]*[\d¼½¾⅓⅔][\d/.,¼½¾⅓⅔ –-]{0,12}\p{L}/u;
const FEWEST_ENTRIES = 3;

const FEWEST_LINES = 5;

function holdsList(edge: Edge, isAlone: boolean): boolean {
  const text = textOf(edge);
  // One of several ingredients may well be "2 eggs, 1 whole, 1 beaten".
  const parts = text.split(isAlone ? /[\n;•|]|,\s/ : /\n/);
  if (parts.filter((part) => ENTRY.test(part)).length >= FEWEST_ENTRIES) return true;
  // Indented lines are the elements of one ingredient in HTML.
  return isAlone && text.split('\n').filter((line) => /^\p{L}{2}/u.test(line)).length >= FEWEST_LINES;
}

const listInOneValue: Comparison = (edges) =>
  edges
    .filter((edge) => holdsList(edge, edges.length === 1))
    .map((edge): Doubt => [
      edge,
      'holds a whole list, which readers take for one ingredient; give each as a value of its own',
    ]);

/** The rules about what a value holds. */
export const CONTENTS: GraphRule[] = [
  {
    name: 'words-as-media-file',
    code: 'nonstandard-value',
    description: 'Words or a bare identifier stand where the URL of an image, a video or a sound is due.',
    example: exampleOf('Organization', { logo: 'Tide Works logo' }, { logo: 'https://example.com/logo.png' }),
    on: FILES,
    check: comparing(asMediaFile(isWords, 'is words or an identifier, not the address of a file; give its URL')),
  },
  {
    name: 'site-root-as-media-file',
    code: 'placeholder-value',
    description: 'The URL of an image, a video or a sound has no path, as when a template had no file to add to it.',
    example: exampleOf('Product', { image: 'https://example.com/' }, { image: 'https://example.com/lamp.jpg' }),
    on: FILES,
    check: comparing(
      asMediaFile(isSiteRoot, 'leads to a page, not to a file; give the URL of the file, or leave the property out'),
    ),
  },
  {
    name: 'default-login-as-author',
    code: 'placeholder-value',
    description:
      'The author of a work is `admin` or another login that a CMS starts with. Comments and posts in a forum pass.',
    example: exampleOf('Article', { author: 'admin' }, { author: 'Ann Lee' }),
    on: ['author', 'creator'],
    check: comparing(defaultLogin),
  },
  {
    name: 'list-in-one-ingredient',
    code: 'implausible-value',
    description: 'One `recipeIngredient` holds three or more ingredients with their quantities, or five lines.',
    example: exampleOf(
      'Recipe',
      { recipeIngredient: '2 leeks\n1 onion\n1 l stock' },
      { recipeIngredient: ['2 leeks', '1 onion', '1 l stock'] },
    ),
    on: ['recipeIngredient'],
    check: comparing(listInOneValue),
  },
];
