// Faults of nesting that Microdata and RDFa share.
import type { Finding } from '../../model/finding.js';
import { canonicalIri, localName, SCHEMA } from '../../model/namespaces.js';
import { quote, withArticle } from '../../model/phrases.js';
import type { Source } from '../../model/source.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import { bundledVocabulary } from '../../vocabulary/bundled.js';
import type { MarkedElement } from './page-data.js';

/** The attribute that names a property, in Microdata and in RDFa. */
type Naming = 'itemprop' | 'property';

interface Part {
  type: string;
  /** The property that usually holds it. */
  property: string;
  /** Whether it may also stand alone, so that it is a part only of what has that property. */
  mayStandAlone?: true;
  /** The class that it is a part of, where it is independent inside any other. */
  whole?: string;
}

/** Things that describe another thing. A subclass comes before its class. */
const PARTS: Part[] = [
  { type: 'Offer', property: 'offers' },
  { type: 'AggregateRating', property: 'aggregateRating' },
  { type: 'Rating', property: 'reviewRating' },
  { type: 'HowToStep', property: 'step' },
  { type: 'ListItem', property: 'itemListElement' },
  { type: 'Answer', property: 'acceptedAnswer', whole: 'Question' },
  { type: 'Question', property: 'mainEntity', whole: 'FAQPage' },
  { type: 'Question', property: 'mainEntity', whole: 'QAPage' },
  { type: 'PostalAddress', property: 'address', mayStandAlone: true },
  { type: 'GeoCoordinates', property: 'geo', mayStandAlone: true },
  { type: 'NutritionInformation', property: 'nutrition', mayStandAlone: true },
  { type: 'OpeningHoursSpecification', property: 'openingHoursSpecification', mayStandAlone: true },
];

/** With one of these, a part names its whole itself. */
export const namesItsWhole = (property: string): boolean => /\bitem(?:Offered|Reviewed)\b/.test(property);

/** A thing that lies deeper than this in another is not read as its part. It also bounds the search. */
const MOST_LEVELS = 50;

/** The nearest element around one that is among some things. */
export function enclosing(
  element: MarkedElement,
  things: ReadonlyMap<MarkedElement, unknown>,
): MarkedElement | undefined {
  let outer = element.parent;
  for (let level = 0; outer && level < MOST_LEVELS; outer = outer.parent, level++) if (things.has(outer)) return outer;
  return undefined;
}

const isA = (types: readonly string[], name: string): boolean =>
  types.some((type) => bundledVocabulary().isA(canonicalIri(type), SCHEMA + name));

/** The finding for a thing that lies inside another and is the value of nothing, if it can only be a part. */
export function unlinkedPart(
  element: MarkedElement,
  types: string[],
  outerTypes: string[],
  naming: Naming,
): Finding | undefined {
  const part = PARTS.find(({ type, whole }) => isA(types, type) && (!whole || isA(outerTypes, whole)));
  if (!part) return undefined;
  const vocabulary = bundledVocabulary();
  const outer = vocabulary.known(outerTypes.map(canonicalIri));
  const property = vocabulary.properties.get(SCHEMA + part.property);
  const fits = property && outer.length > 0 && vocabulary.belongsTo(property, outer);
  if (!fits && part.mayStandAlone) return undefined;
  const advice = fits
    ? `add ${naming}="${part.property}"`
    : `move it into the thing that it describes, and add ${naming}`;
  const message = `The ${localName(canonicalIri(types[0] ?? ''))} has no ${naming}, so readers do not connect it to ${outer[0] ? `the ${localName(outer[0])}` : 'the item'} around it; ${advice}.`;
  return { rule: HTML_RULES['unconnected-part'], message, span: element };
}

/** More text than this is a region of the page, not a name that was meant as a value. */
const LONGEST_TEXT = 200;
const LONGEST_CONTENT = 4000;
/** Things that say enough by their type, and whose element is a region or a control of the page. */
const NEED_NO_PROPERTIES = ['WebPage', 'WebPageElement', 'Action'];

/** The finding for a value that is a thing with no properties, if its element has text that was meant to name it. */
export function lostText(element: MarkedElement, types: string[], source: Source, naming: Naming): Finding | undefined {
  const { attributes, end, contentEnd } = element;
  if (types.length === 0 || contentEnd - end > LONGEST_CONTENT) return undefined;
  const inside = source
    .slice(end, Math.max(end, contentEnd))
    .replace(/<(script|style|svg)\b[^]*?<\/\1\s*>|<!--[^]*?-->|<[^<>]*>|&nbsp;/gi, ' ');
  const text = (attributes.get('content') ?? inside).replace(/\s+/g, ' ').trim();
  if (!/[\p{L}\p{N}]/u.test(text) || text.length > LONGEST_TEXT || NEED_NO_PROPERTIES.some((name) => isA(types, name)))
    return undefined;
  const message = `The text ${quote(text)} is the value of no property, so readers see ${withArticle(localName(canonicalIri(types[0] ?? '')))} with nothing in it; put the text in an element with ${naming}, such as ${naming}="name".`;
  return { rule: HTML_RULES['text-without-property'], message, span: element };
}
