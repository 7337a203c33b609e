// Text that went through one encoding too many, and the way back.

/** What Windows-1252 shows for the bytes 0x80 to 0x9F. It has no character for five of them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A byte of UTF-8 that continues a character, as Latin-1 or Windows-1252 shows it. */
export const LATER_BYTE = `[\x80-\xbf${WINDOWS_1252}]`;

/** The names that HTML has for U+00A0 to U+00FF. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
  acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
  Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash
  Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc
  euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute
  thorn yuml`;
/** Each is a name with its character after it. */
const OTHERS = `amp& lt< gt> quot" apos' lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ lsaquo‹ rsaquo› ndash– mdash— hellip…
  bull• euro€ trade™ prime′ Prime″ minus− frasl⁄ frac13⅓ frac23⅔ frac18⅛ larr← rarr→ le≤ ge≥ hearts♥ OEligŒ oeligœ
  ScaronŠ scaronš ZcaronŽ zcaronž CcaronČ ccaronč YumlŸ dagger† Dagger‡ permil‰ uarr↑ darr↓ harr↔ asymp≈ ne≠ infin∞
  alphaα betaβ gammaγ deltaδ lambdaλ muμ piπ sigmaσ omegaω DeltaΔ OmegaΩ star☆ starf★ check✓ numero№
  comma, period. colon: semi; excl! quest? lpar( rpar) sol/ plus+ percnt% num# dollar$ commat@ equals= lowbar_ AMP&`;
const INVISIBLE = { ensp: 0x2002, emsp: 0x2003, thinsp: 0x2009, zwnj: 0x200c, zwj: 0x200d, lrm: 0x200e, rlm: 0x200f };

const NAMED = new Map([
  ...LATIN_1.split(/\s+/).map((name, index) => [name, String.fromCharCode(0xa0 + index)] as const),
  ...OTHERS.split(/\s+/).map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
  ...Object.entries(INVISIBLE).map(([name, code]) => [name, String.fromCharCode(code)] as const),
]);

/** A numeric character reference of HTML, or one of the named ones that publishing tools write. */
export const CHARACTER_REFERENCE = `&(#[0-9]{1,6}|#[xX][0-9A-Fa-f]{1,5}|${[...NAMED.keys()].join('|')});`;

const EVERY_REFERENCE = new RegExp(CHARACTER_REFERENCE, 'g');

/** Text with its character references decoded, as often as they were encoded. */
export function decodeReferences(text: string): string {
  return text.replace(/&(?:amp;|#0*38;)+(?=#?\w+;)/g, '&').replace(EVERY_REFERENCE, (_, name: string) => {
    const code = Number(name.replace('#', '0'));
    return (
      NAMED.get(name) ??
      WINDOWS_1252[code - 0x80] ??
      String.fromCodePoint(code).replace(/[^\P{Cc}\s]|\p{Cs}/u, '\ufffd')
    );
  });
}

/** One or more characters of UTF-8, as Latin-1 or Windows-1252 shows them. */
export const MISREAD_RUN = new RegExp(`(?:[Â-ß]${LATER_BYTE}|[à-ï]${LATER_BYTE}{2}|ð${LATER_BYTE}{3})+`, 'g');

/** The bytes that Latin-1 or Windows-1252 shows as this text. */
export const bytesOf = (shown: string): Uint8Array =>
  Uint8Array.from(shown, (each) =>
    WINDOWS_1252.includes(each) ? 0x80 + WINDOWS_1252.indexOf(each) : each.charCodeAt(0),
  );

const decoded = (run: string): string => new TextDecoder().decode(bytesOf(run));

/** The letters of living languages that are written in the Latin script. */
const LATIN = /[À-žơưƠƯəƏȘ-țḀ-ỿ]/;
const SIGN = /[\x80-\xbf×÷\u02b0-\u02ff\u2000-\u2bff\u3000-\u303f\ufe10-\uffff\u{1f000}-\u{1faff}]|[\ufe00-\ufe0f]|^$/u;

/** Whether one character fits between the text before it and the character after it. */
function fits(character: string, before: string, after: string, isForeignText: boolean): boolean {
  if (SIGN.test(character)) return true;
  // An accent by itself belongs on a letter that takes it.
  if (/[\u0300-\u036f]/.test(character)) return (before.slice(-1) + character).normalize().length === 1;
  // A small letter does not end a word in capitals.
  if (LATIN.test(character))
    return !/[^\P{Ll}ß]/u.test(character) || !/\p{Lu}{2}$/u.test(before) || /\p{Ll}/u.test(after);
  // Greek letters serve as symbols in any text.
  if (/[Α-ω]/.test(character)) return !/\p{L}$/u.test(before);
  return isForeignText && /[\p{L}\p{M}\p{P}]/u.test(character) && !/[\u0250-\u02af\u0700-\u08ff]/.test(character);
}

/** Sound words that look misread: a vowel before Š or Ž in Czech and its neighbours, and the end of a Portuguese one. */
const SOUND = /(?:[ÉÍÓÕÖÚÜÝ][ŠŽšž]|[áéí][šž][šž…“”’»–—®™\u00a0]|(?:Ç|RM|NH)Ã[…–—”’»®™])$/;

/** Text as it was before its UTF-8 was read as Latin-1 or Windows-1252. Sound text beside it, such as `ß…`, stays. */
export function decodeUtf8(text: string): string {
  const isForeignText = (text.match(MISREAD_RUN) ?? []).some((run) => /[^\P{L}\p{sc=Latin}]{2}/u.test(decoded(run)));
  return text.replace(MISREAD_RUN, (run: string, at: number) => {
    const meant = decoded(run);
    const before = text.slice(Math.max(0, at - 2), at);
    // Two such characters in a row do not come about by chance.
    if ([...meant].length > 1) return meant;
    const after = text.charAt(at + run.length);
    const isSound = SOUND.test(before + run) && /[A-Za-z]/.test(before.slice(-1) + after);
    return !isSound && fits(meant, before, after, isForeignText) ? meant : run;
  });
}
