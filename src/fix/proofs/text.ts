// A second reader of garbled text. The first decodes what gives a fitting character. This one decodes what nobody
// would write, so the two agree only where both hold.
import { decodeHTMLStrict } from 'entities/decode';
import { bytesOf, decodeUtf8, MISREAD_RUN } from '../../values/characters.js';

/** A letter that ends a word, or a sign of multiplication, and then what people put after one. */
const END_OF_WORD = /^[Ã-ï](?:[…‘’“”«»‹›–—®™²³·•†´\u00a0\u00ad]+|(?<=×)[¼½¾])$/;

/** Letters that stand side by side in Czech, Slovak and Estonian. */
const LETTERS = /^(?:[ÉÍÓÕÖÚÜÝ][ŠŽšž]|[áéí][šž][šž…“”’»–—®™\u00a0])$/;

function mayBeSound(run: string, before: string, after: string): boolean {
  if (LETTERS.test(run)) return /[a-z]/i.test(before.slice(-1) + after);
  // A dash may join a Portuguese word to the next.
  if (run === 'Ã–' && /(?:Ç|RM|NH)$/.test(before)) return true;
  if (!END_OF_WORD.test(run)) return false;
  if (!/^\p{Lu}/u.test(run) || run.startsWith('×')) return true;
  // Ã ends Portuguese words, but is none. Nor are the letters that begin Greek and Cyrillic.
  if (/^[ÃÎ-Ñ]/.test(run) ? !/\p{Lu}$/u.test(before) : /\p{Ll}$/u.test(before)) return false;
  return !/\p{L}/u.test(after) || /[’\u00a0\u00ad]$/.test(run);
}

const withoutMisreading = (text: string): string =>
  text.replace(MISREAD_RUN, (run: string, at: number) =>
    mayBeSound(run, text.slice(Math.max(0, at - 2), at), text.charAt(at + run.length))
      ? run
      : new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytesOf(run)),
  );

const LOST = /[\ufffd\p{Cn}\p{Co}]|[^\P{Cc}\s]/u;

/** Whether a text is another with character references and misread UTF-8, however often it was garbled. */
export function isGarbled(written: string, meant: string): boolean {
  let text = written;
  for (let last = ''; text !== last;) {
    last = text;
    text = decodeHTMLStrict(text);
    if (text === last) text = withoutMisreading(text);
  }
  // A text that may still be misread in part would look mended, and is not.
  const isHalfDone = decodeUtf8(meant) !== meant || /â€|[a-z][ÃÂ]/.test(meant);
  return text.trim() === meant && !isHalfDone && !LOST.test(meant);
}
