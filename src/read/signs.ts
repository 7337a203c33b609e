// What shows, without reading a text, that it carries data.

const MARKUP =
  /<[a-z][^<>]*?(?:ld\+json|\s(?:itemscope|(?:typeof|vocab)\s*=|(?:itemtype|property|rel)=["']?(?:https?:\/\/(?:www\.)?)?schema\b))/i;
const NAMES_SCHEMA =
  /(?:itemtype|vocab|prefix|xmlns(?::\w+)?)\s*=[^<>]{0,200}?schema\.org|typeof\s*=\s*["']?schema:|@(?:context|vocab)\W[^]{0,200}?schema\.org|<https?:\/\/schema\.org/i;

/** Whether a text has a tag of JSON-LD, Microdata or RDFa. */
export const hasMarkup = (text: string): boolean => MARKUP.test(text);

/** Whether a text in any syntax names schema.org as its vocabulary. A link to that site does not. */
export const namesSchema = (text: string): boolean => NAMES_SCHEMA.test(text);

/** Whether a text holds tags with schema.org data. */
export const carriesMarkup = (text: string): boolean => namesSchema(text) && hasMarkup(text);

/** Whether a whole text is JSON-LD about schema.org, unlike a program or its state that has some inside. */
export const isSchemaJsonLd = (text: string): boolean =>
  /^[\s[]*\{\s*"@(?:context|type|graph|id)"/.test(text) && /[}\]]/.test(text.trimEnd().slice(-1)) && namesSchema(text);
