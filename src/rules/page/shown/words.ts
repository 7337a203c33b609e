// Compares texts by their letters and digits, with case and accents folded.
import { decodeText } from '../../../read/html/references.js';

/** Thai, Japanese and Chinese put no space between words, so each of their characters counts as one. */
const UNSPACED = String.raw`\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|\d+|[^\P{L}${UNSPACED}]+`, 'gu');
const ROUGH_WORD = new RegExp(String.raw`[${UNSPACED}]{1,2}|[^\s${UNSPACED}]+`, 'g');
const MARKS = /[\p{M}\u00ad\u200b]/gu;

export const wordsOf = (text: string): string[] =>
  text.normalize('NFKD').replace(MARKS, '').toLowerCase().match(WORD) ?? [];

/** A value as a page would show it. Plugins leave tags in it, some as escapes without their backslash, and character references, some escaped twice. */
export const plain = (text: string): string =>
  decodeText(decodeText(text)).replace(/<\/?[a-z][^<>]*>|u003c.{1,80}?u003e/gi, ' ');

/** Whether a text has some number of words. It is read no further than that. */
export function hasWords(text: string, count: number): boolean {
  ROUGH_WORD.lastIndex = 0;
  for (let seen = 0; seen < count; seen++) if (!ROUGH_WORD.test(text)) return false;
  return true;
}

const pairsOf = (words: readonly string[]): string[] => words.slice(1).map((word, at) => `${words[at]} ${word}`);
/** Endings differ between a list and a sentence, as in "egg" and "eggs". */
const stemOf = (word: string): string => word.replace(/(?<=...)e?s$/, '').slice(0, 6);

/** The words of a text, to look others up in. */
export class WordIndex {
  private readonly words: string[];
  private stems: Set<string> | undefined;
  private pairs: Set<string> | undefined;
  private letters: string | undefined;

  constructor(text: string) {
    this.words = wordsOf(text);
  }

  /** The share of some words that it has, in any order. Long words weigh more, since short ones are in every text. */
  shareOfWords(words: readonly string[]): number {
    const stems = (this.stems ??= new Set([...new Set(this.words)].map(stemOf)));
    const weigh = (some: readonly string[]): number => some.reduce((sum, { length }) => sum + length, 0);
    return words.length === 0 ? 1 : weigh(words.filter((word) => stems.has(stemOf(word)))) / weigh(words);
  }

  /** The share of neighbouring words that are neighbours in it too. */
  shareOfPairs(words: readonly string[]): number {
    if (words.length < 2) return this.shareOfWords(words);
    const pairs = (this.pairs ??= new Set(pairsOf(this.words)));
    return pairsOf(words).filter((pair) => pairs.has(pair)).length / (words.length - 1);
  }

  /** Whether it has some words in a row, however they are parted. */
  includes(words: readonly string[]): boolean {
    return (this.letters ??= this.words.join('')).includes(words.join(''));
  }
}
