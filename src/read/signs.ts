// What shows, without reading a text, that it carries data.

/** What a tag has where a thing begins. */
const STARTS_THING = String.raw`ld\+json|\sitemscope|\stypeof=`;
/** What else a tag of Microdata or RDFa may have. */
const OTHER_MARK = String.raw`\s(?:(?:typeof|vocab)\s*=|(?:itemtype|property|rel)=["']?(?:https?://(?:www\.)?)?schema\b)`;
/** A tag that starts a line of Markdown starts a block of HTML. Indented further, or after a backtick, it is code. */
const BLOCK_START = '^ {0,3}(?=<[a-z])(?:<[^<>]*>[^<>`\\r\\n]*){0,8}?';

const MARKUP = new RegExp(`<[a-z][^<>]*?(?:${STARTS_THING}|${OTHER_MARK})`, 'i');
const MARKUP_BLOCK = new RegExp(`${BLOCK_START}<[a-z][^<>]*?(?:${STARTS_THING})`, 'im');
const NAMES_SCHEMA =
  /(?:itemtype|vocab|prefix|xmlns(?::\w+)?)\s*=[^<>]{0,200}?schema\.org|typeof\s*=\s*["']?schema:|@(?:context|vocab)\W[^]{0,200}?schema\.org|<https?:\/\/schema\.org/i;

/** Whether a text has a tag of JSON-LD, Microdata or RDFa. */
export const hasMarkup = (text: string): boolean => MARKUP.test(text);

/** Whether Markdown has a block of HTML in which a thing begins. */
export const hasMarkupBlock = (text: string): boolean => MARKUP_BLOCK.test(text);

/** Whether a text in any syntax names schema.org as its vocabulary. A link to that site does not. */
export const namesSchema = (text: string): boolean => NAMES_SCHEMA.test(text);

/** Whether a text holds tags with schema.org data. */
export const carriesMarkup = (text: string): boolean => namesSchema(text) && hasMarkup(text);

/** Whether a whole text is JSON-LD about schema.org, unlike a program or its state that has some inside. */
export const isSchemaJsonLd = (text: string): boolean =>
  /^[\s[]*\{\s*"@(?:context|type|graph|id)"/.test(text) && /[}\]]/.test(text.trimEnd().slice(-1)) && namesSchema(text);
