// https://github.github.com/gfm/
import { printable } from './printable.js';
import { provenanceInWords, type Provenance } from './provenance.js';
import { grouped } from './wording.js';

/** The characters that a section may take, unless it is given more. */
const ROOM = 5000;
const LONGEST_CODE = 300;
const LONGEST_PROVENANCE = 2000;
/** Text in quotation marks is escaped as one word. */
const WORD = /(?:"(?:[^"\\]|\\.)*"|\S)+/g;
const PLAIN_WORD = /^\(?(?:schema\.org|[\d,]+|-{0,2}\p{L}[\p{L}\d]*(?:['-]\p{L}+)*)[.,;:)]*$/u;

/** Only in a code span is text safe from becoming markup, a link, an emoji or a mention of a user. */
export function code(text: string, longest = LONGEST_CODE): string {
  const shown = printable(text.length > longest ? `${text.slice(0, longest)}…` : text);
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 || !shown ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

/** A sentence that may hold users' text: all but its plain words are code. */
export function prose(sentence: string): string {
  return sentence
    .replace(/\s/g, ' ')
    .trim()
    .replace(WORD, (word) => (PLAIN_WORD.test(word) ? word : word.replace(/^.+?(?=[.,;:]?$)/, (part) => code(part))));
}

/** A list under a title, cut to its room. `count` includes the items that were not kept. */
export function section(title: string, items: string[], room = ROOM, count = items.length): string {
  let left = room;
  const shown = items.filter((item) => (left -= item.length + 3) >= 0);
  const rest = count > shown.length ? `\nAnd ${grouped(count - shown.length)} more.\n` : '';
  return count ? `### ${title}\n\n${shown.map((item) => `- ${item}\n`).join('')}${rest}` : '';
}

/** The section that says what made a report. */
export const madeBySection = (runs: readonly Provenance[]): string =>
  section(
    'Made by',
    runs.map((run) => code(provenanceInWords(run), LONGEST_PROVENANCE)),
  );
