// A location covers a whole value, or the start tag of the element that holds it. An excerpt needs the spot in it.
import type { Message } from '../model/report.js';
import { VALUE_RULES } from '../rules/value/index.js';
import { compiled } from '../values/lexical.js';

/** How many characters before and after a spot are looked for, until one try finds them. Tags may lie between words. */
const WINDOWS = [
  [16, 16],
  [0, 12],
  [12, 1],
  [0, 4],
] as const;
const DATA_ATTRIBUTE = /(?<=\s)(?:itemprop|property|itemtype|typeof)\s*=/i;

/** What the rule of this name looks for in a value. */
function patternOf(name: string): RegExp | undefined {
  const rule = VALUE_RULES.find((each) => each.name === name || each.cases?.some((inner) => inner.name === name));
  return rule && compiled(rule.wrong);
}

/** Where a text first differs from its correction, white space aside. */
function firstDifference(text: string, correction: string): number {
  const kept = correction.replace(/\s/g, '');
  let next = 0;
  for (let index = 0; index < text.length; index++)
    if (text.charAt(index).trim() && text[index] !== kept[next++]) return index;
  return Math.max(0, text.length - 1);
}

/** A pattern for a text as a source may spell it, with the escapes of JSON, Turtle or HTML. */
function spelled(text: string): string {
  return text.replace(/(\s+)|[^\da-z]/gi, (character, space) =>
    space
      ? String.raw`(?:\s|\\[nrt]|\\u00a0|&nbsp;){1,200}`
      : String.raw`(?:&#?\w{1,8};|\\u\w{4}|\\?\u${character.charCodeAt(0).toString(16).padStart(4, '0')})`,
  );
}

function offsetOf(text: string, index: number, written: string): number | undefined {
  const whole = written.indexOf(text);
  if (whole >= 0) return whole + index;
  for (const [before, after] of WINDOWS) {
    const lead = spelled(text.slice(Math.max(0, index - before), index));
    const match = new RegExp(`(${lead})${spelled(text.slice(index, index + after))}`).exec(written);
    if (match) return match.index + (match[1]?.length ?? 0);
  }
  return undefined;
}

/** Where in the text of its location a finding's fault lies. `content` is what follows, where that is a start tag. */
export function faultOffset(finding: Message, written: string, content: string): number | undefined {
  const { rule, value, replaces, suggestion, datatype } = finding;
  const text = replaces ?? value;
  if (text?.trim() && !text.startsWith('_:')) {
    const found = patternOf(rule)?.exec(text)?.index;
    const isCorrected = replaces !== undefined && suggestion !== undefined;
    // A pattern for the whole of a value matches at its start, which says nothing.
    const index = found || (isCorrected ? firstDifference(text, suggestion) : text.search(/\S/));
    const offset = offsetOf(text, index, datatype ? written + content : written);
    if (offset !== undefined) return offset;
  }
  return written.startsWith('<') ? DATA_ATTRIBUTE.exec(written)?.index : undefined;
}
