import { CHARACTER_REFERENCE, decodeReferences, decodeUtf8, LATER_BYTE } from '../../values/characters.js';
import { matches } from '../../values/lexical.js';
import { IN_PLAIN_TEXT, MAY_HOLD_HTML } from './plain-text.js';
import { takesText, valueExample, type ValueRule } from './rule.js';

const INLINE = 'a|b|i|u|em|strong|span|small|sub|sup|font|mark|code|cite|abbr|time|img|wbr|bdi|o:p|meta';
const BLOCK =
  'p|br|hr|div|[uod]l|li|d[dt]|h[1-6]|t(?:able|body|head|[rdh])|blockquote|fig(?:ure|caption)|section|article|pre|center';
const tagsNamed = (names: string): RegExp => new RegExp(String.raw`</?(?:${names})(?:\s[^<>]*)?/?>`, 'gi');
const [INLINE_TAGS, BLOCK_TAGS] = [tagsNamed(INLINE), tagsNamed(BLOCK)];

const NAME = '[A-Za-z][A-Za-z0-9:]{0,20}';
/** An opening tag with no attribute may be the subject of a sentence, so it counts only where no word would stand. */
const TAGS = [
  `</${NAME}>`,
  String.raw`<${NAME}\s+[a-z-]+=["'][^<>]*>|<(a|img)\s+(href|src)=[^<>]*>`,
  '<(br|BR) ?/>|<(br|BR)>[^ ,.]|[^ ]<(br|BR)>|[.:!] <br>',
  String.raw`^\s*<(p|P|b|em|div|span|strong|[uo]l|h[1-6])>[^\s,.:]`,
  String.raw`^\s*<!(--|\[CDATA\[)`,
];

const MISREAD = [
  // In capitals, Ã ends words, and a quotation mark or a sign may follow it.
  `(^|[^A-ZÇ])Ã${LATER_BYTE}`,
  `Ã${LATER_BYTE}[a-z]{2}|Ã[‰œ‡ˆ]|Ã[‘“„ƒ•˜†š][A-Z]`,
  // Portuguese words end in ÇÃ, RMÃ and NHÃ, and a dash may join them to the next.
  '([^ÇMH]|[^N]H|[^R]M)Ã[–…][A-Z]',
  // The second byte of à is a no-break space, which often becomes a plain one.
  '[a-z][ÃÂ]( |$)',
  'Â[\xa0-\xbf]',
  `[a-z][ÄÅ]${LATER_BYTE}|(Ä[°Œ]|Å[½šž])[a-z]`,
  `â[€‚„\x80\x82\x84]${LATER_BYTE}|(^|[^A-Za-z])â${LATER_BYTE}{2}`,
  `áº${LATER_BYTE}|á»[‡‹™›\x81-\x9f\xa1-\xb9]`,
  `([ÎÏÐÑ×ØÙ]${LATER_BYTE}){2}`,
  `([à-í]${LATER_BYTE}{2}){2}`,
  `ð[Ÿ\x9f]${LATER_BYTE}{2}`,
  'ï¿½|ï»¿',
];

/** Two escapes in a row: a word in another script, or an emoji. */
const ESCAPE_RUN = '(u0[3-6][0-9a-f]{2}){2,500}|(u[3-9a-d][0-9a-f]{3}){2,500}';
/** Without its backslash, an escape must be one that no word, year or product code looks like. */
const ESCAPES = [
  String.raw`\\u[0-9A-Fa-f]{4}`,
  'u00([c-f][0-9a-f]|a[039e]|b[0cde]|3[ce])',
  String.raw`u00(26amp;|26#|27s\s)`,
  String.raw`\su(0026|201[34])\s`,
  String.raw`u2019(s|t|m|d|re|ll|ve)([\s.,!?]|$)`,
  'u20(1[cd]|ac)',
  ESCAPE_RUN,
];
const ESCAPE = String.raw`\\{1,4}u[0-9A-Fa-f]{4}|u(00(2[267]|3[ce]|[a-f][0-9a-f])|201[3489cd]|2026|20ac)|${ESCAPE_RUN}`;
/** These hold any run of letters and digits. */
const HOLDS_CODE = /^(?:sku|mpn|identifier|model)$|(?:ID|Id|Code|Number|Token)$/;

const withoutEscapes = (text: string): string =>
  text.replace(new RegExp(ESCAPE, 'g'), (escapes) =>
    escapes.replace(/\\*u(....)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  );

const URL_LIKE = String.raw`^\s*((https?:|\.{0,2}/)\S*|[^\s?]*\?[^\s=]*=\S*)\s*$`;

/** A quotation mark or a space in a URL is a template's mistake, which decoding would only hide. */
function withoutReferences(text: string): string | undefined {
  const decoded = decodeReferences(text);
  return matches(URL_LIKE, text) && /["<>\s‘’“”„«»″]/.test(decoded.trim()) ? undefined : decoded;
}

/** A line that no punctuation ends is an entry of a list or an address, and needs its line break. */
const LINE_END = /(?<=[^\s.,:;!?>])\s?(?:<br ?\/?>|<\/(?:li|tr|d[dt])>)/gi;

/** The words of some HTML. Other tags, such as script and del, change what their words mean, and so give no correction. */
function withoutTags(html: string): string {
  // A single break before a word only wraps a title.
  const isList = /<\/(?:li|tr|d[dt])>|<br ?\/?>(?:\s*[\d•*–-]|[^]*<br)/i.test(html);
  return html
    .replace(/^\s*<!\[CDATA\[(.*)\]\]>\s*$/s, '$1')
    .replace(INLINE_TAGS, '')
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(LINE_END, isList ? '\n' : ' ')
    .replace(BLOCK_TAGS, ' ')
    .replace(/[ \n]{2,}/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .trim();
}

/** Text that a program damaged on its way into the document. */
export const GARBLED: ValueRule[] = [
  {
    name: 'misread-encoding',
    description: 'Text has UTF-8 that was read as Latin-1.',
    code: 'garbled-text',
    on: takesText,
    wrong: MISREAD.join('|'),
    cue: '[Â-Ùà-ð][\x80-\xbf\u0152-\u2122]|[ÃÂ]',
    says: 'has UTF-8 that was read as Latin-1 ($&); fix the encoding where the text comes from',
    fix: decodeUtf8,
    safeIf: ['same-text'],
    example: valueExample('Place.name', 'CafÃ©', 'Café'),
  },
  {
    name: 'lost-character',
    description: 'Text has the replacement character U+FFFD.',
    code: 'garbled-text',
    on: takesText,
    wrong: '\ufffd',
    cue: '\ufffd',
    says: 'has the replacement character U+FFFD, so a character was lost; fix the encoding where the text comes from',
    example: valueExample('Place.name', 'Caf\ufffd', 'Café'),
  },
  {
    name: 'character-reference',
    description:
      'Plain text has an HTML character reference that one pass decodes. Google makes that pass, and a conforming JSON-LD processor does not.',
    code: 'garbled-text',
    // https://github.com/w3c/json-ld-syntax/issues/498
    level: 'info',
    ...IN_PLAIN_TEXT,
    wrong: CHARACTER_REFERENCE,
    cue: '&',
    says: 'has an HTML character reference ($&), which Google decodes and other readers may not; write the character itself',
    fix: withoutReferences,
    cases: [
      {
        name: 'reference-in-url',
        code: 'garbled-text',
        description: 'A URL has an HTML character reference, and so is another address than was meant.',
        when: URL_LIKE,
        says: 'has an HTML character reference ($&), and so is another address than was meant; write the URL without HTML escaping',
        safeIf: ['same-text'],
        example: valueExample('Book.url', 'https://example.com/?a=1&amp;b=2', 'https://example.com/?a=1&b=2'),
      },
      {
        name: 'escaped-html-tag',
        code: 'garbled-text',
        description: 'Plain text has HTML tags that are written with character references.',
        when: `&(lt|LT|#0*60|#[xX]0*3[cC]);(/${NAME}|${NAME}( ?/)?(>|&gt;|&#)|${NAME} [a-z-]+=)`,
        says: 'has HTML tags that are written with character references, but is plain text; leave the tags out',
        example: valueExample('Book.name', '&lt;b&gt;Tides&lt;/b&gt;', 'Tides'),
      },
      {
        name: 'twice-escaped-reference',
        code: 'garbled-text',
        description:
          'Text has an HTML character reference that was escaped again, so that one pass does not decode it. In Microdata and RDFa, parsing the page is that pass.',
        when: '&(amp|AMP|#0*38|#[xX]0*26);(#[0-9]+|#[xX][0-9A-Fa-f]+|[A-Za-z][a-z][A-Za-z0-9]{0,30});',
        inMarkup: true,
        says: 'was escaped as HTML twice, so readers show a character reference in it; escape it once at most',
        safeIf: ['same-text'],
        example: valueExample('Book.name', 'Salt &amp;amp; Tar', 'Salt & Tar'),
      },
    ],
    safeIf: ['same-text'],
    example: valueExample('Book.name', 'Salt &amp; Tar', 'Salt & Tar'),
  },
  {
    name: 'html-tag',
    description: 'Plain text has HTML tags.',
    code: 'garbled-text',
    ...IN_PLAIN_TEXT,
    wrong: TAGS.join('|'),
    cue: '<',
    says: 'has HTML tags, but is plain text; leave the tags out',
    fix: withoutTags,
    example: valueExample('Book.name', '<b>Tides</b>', 'Tides'),
  },
  {
    name: 'broken-escape',
    description: 'Text has a JSON escape whose backslash was lost or doubled.',
    code: 'garbled-text',
    ...IN_PLAIN_TEXT,
    on: (name, range) => IN_PLAIN_TEXT.on(name, range) && !HOLDS_CODE.test(name),
    wrong: ESCAPES.join('|'),
    // URLs and hashes hold any run of letters and digits.
    unless: String.raw`^[^\s\\/_=]*[/_=][^\s\\]*$|^[^\s\\]{32,}$`,
    cue: String.raw`u[0-9][0-9a-f]|u[a-d][0-9a-f]{3}|\\u[0-9A-Fa-f]`,
    says: 'has a JSON escape whose backslash was lost or doubled ($&); write the character itself',
    fix: withoutEscapes,
    example: valueExample('Place.name', 'Cafu00e9', 'Café'),
  },
  {
    name: 'escape-left-in-text',
    description:
      'Text shows the escape of a line break or of a quotation mark, which was doubled or lost its backslash.',
    code: 'garbled-text',
    ...IN_PLAIN_TEXT,
    on: ['name', 'headline', 'description', 'text', 'reviewBody', 'caption', 'recipeInstructions', 'streetAddress'],
    wrong: String.raw`[^\s"'\\]\\r\\n|[.!?:] ?(\\n|rnrn)(\\n|rn){0,9}[A-Z]|[A-Za-z]\\'(s|t|re|ll|ve)([\s.,!?]|$)`,
    cue: String.raw`\\[n']|rnrn`,
    says: 'shows an escape as text ($&); escape the value once, when it is written as JSON',
    example: valueExample('Book.name', String.raw`Ann\'s tides`, "Ann's tides"),
  },
  {
    name: 'broken-escape-in-html',
    description: 'A property that may hold HTML has tags or letters whose JSON escapes have lost their backslashes.',
    code: 'garbled-text',
    // HTML may quote code, so an escape that has its backslash is let be.
    on: MAY_HOLD_HTML,
    wrong: String.raw`(^|[^\\])u003[cC]/?[a-z][a-z0-9]{0,9}(u003[eE]| [a-z/])|[a-z]u2019(s|t|re|ll|ve) |\s[A-Za-z]{1,20}u00[ef][0-9a-f][a-z]{0,20}[\s.,]`,
    cue: 'u00|u2019',
    says: 'has JSON escapes whose backslashes were lost; write the characters themselves',
    fix: withoutEscapes,
    example: valueExample('Answer.text', 'u003cpu003eAt noon.u003c/pu003e', '<p>At noon.</p>'),
  },
];
