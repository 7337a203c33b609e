import { diffArrays } from 'diff/lib/diff/array.js';
import type { Change } from '../../model/edit.js';
import type { Span } from '../../model/statement.js';
import { applyChanges } from '../changes.js';
import type { Target } from '../target.js';
import type { Spelling } from './spellings.js';

/** Up to this length, a value without escapes is replaced as a whole, which is the edit that people expect. */
const SHORT = 100;
/** Comparing two texts takes time by the square of their differences. */
const MOST_DIFFERENCES = 1000;
const WORD = /[A-Za-z0-9]+|[^]/gu;
/** Control characters, invisible ones and halves of a surrogate pair. */
const HIDDEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u;

/** Text as it is written in a place. */
export function spell(text: string, { reserved, write }: Spelling, target: Target): string {
  return text.replace(/[^\w ]/gu, (character) =>
    reserved.test(character) || HIDDEN.test(character) || (character > '~' && !target.takesUnicode)
      ? write(character)
      : character,
  );
}

/** The words, escapes and other characters of a written value: what each means, and where each begins. */
function split(written: string, { escape, read }: Spelling): { words: string[]; starts: number[] } {
  const [words, starts] = [[] as string[], [0]];
  const add = (word: string, { length } = word): void => {
    starts.push((starts[words.length] as number) + length);
    words.push(word);
  };
  written.split(new RegExp(`(${escape.source})`)).forEach((part, index) => {
    const meaning = index % 2 ? read(part) : part;
    if (meaning !== part) add(meaning, part);
    else for (const word of part.match(WORD) ?? []) add(word);
  });
  return { words, starts };
}

function differences(span: Span, value: string, spelling: Spelling, target: Target): Change[] | undefined {
  const { words, starts } = split(target.textOf(span), spelling);
  const wanted = value.match(WORD) ?? [];
  // The search would take its longest to find that out.
  if (Math.abs(words.length - wanted.length) > MOST_DIFFERENCES) return undefined;
  const parts = diffArrays(words, wanted, { maxEditLength: MOST_DIFFERENCES });
  if (!parts) return undefined;
  const changes: Change[] = [];
  let index = 0;
  const place = (): number => span.start + (starts[index] as number);
  for (const { added, removed, count, value: run } of parts) {
    const start = place();
    if (!added) index += count;
    if (!added && !removed) continue;
    if (changes.at(-1)?.end !== start) changes.push({ start, end: start, text: '' });
    const change = changes.at(-1) as Change;
    change.end = place();
    if (added) change.text = spell(run.join(''), spelling, target);
  }
  return changes;
}

/** How often a text has what ends a script or its CDATA section, or keeps a script from ending. */
export const scriptMarks = (text: string): number => text.match(/<\/script|<!--|\]\]>/gi)?.length ?? 0;

/** The changes that make the text between two quotation marks mean `value`. What stays keeps its escapes. */
export function respell(span: Span, value: string, spelling: Spelling, target: Target): Change[] {
  const written = target.textOf(span);
  const whole = (): Change[] => [{ start: span.start, end: span.end, text: spell(value, spelling, target) }];
  if (written.length <= SHORT && spell(written, spelling, target) === written) return whole();
  const changes = differences(span, value, spelling, target);
  if (!changes) return whole();
  // Old text and new may join into an escape or a tag.
  const result = applyChanges(written, changes, span.start);
  const isSound = split(result, spelling).words.join('') === value && scriptMarks(result) <= scriptMarks(written);
  return isSound ? changes : whole();
}
