import { quote } from '../../model/phrases.js';
import type { JsonRule } from '../../rules/reading/json.js';
import type { Patch, Scanner } from './scanner.js';
import { holdsStructure } from './structure.js';

/* eslint-disable no-control-regex -- Control characters are what a JSON string may not hold. */
const PLAIN = /[^"\\\x00-\x1f]*/y;
const ESCAPE_OR_CONTROL = /\\(?:u[0-9a-fA-F]{4}|[^]?)|[\x00-\x1f]/g;
/* eslint-enable no-control-regex */
const ESCAPES: Record<string, string> = { '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
/** Up to this length a loop is faster than a call of the pattern. */
const SHORT = 24;

const escaped = (text: string): string => JSON.stringify(text).slice(1, -1);

/** The first of these quotation marks, from a position on, that no backslash escapes. */
function closingQuote(text: string, from: number, mark: string): number {
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === 92) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return -1;
}

/** The value of a string's content, with one message for each kind of fault in it. */
function unescape(scanner: Scanner, start: number, end: number, mark = '"'): string {
  const fault = (rule: JsonRule, message: string, at: number, { length }: string, repaired: string): void =>
    scanner.faultOnce(
      rule,
      message,
      start + at,
      start + at + length,
      [[start + at, start + at + length, repaired]],
      `${rule} ${start} ${end}`,
    );
  return scanner.text.slice(start, end).replace(ESCAPE_OR_CONTROL, (found: string, at: number) => {
    if (found[0] !== '\\') {
      const what = /[\r\n]/.test(found) ? 'a line break' : found === '\t' ? 'a tab' : 'a control character';
      const message = `A JSON string cannot hold ${what}; write it as ${escaped(found.replace('\r', '\n'))} or remove it.`;
      fault('json-control-character', message, at, found, escaped(found));
      return found;
    }
    if (found.length === 6) return String.fromCharCode(parseInt(found.slice(2), 16));
    const letter = found.slice(1);
    if (letter === mark) return mark;
    if (ESCAPES[letter] !== undefined) return ESCAPES[letter];
    const meant = /\w/.test(letter) ? found : letter;
    const message = `JSON has no escape of ${quote(letter)} by a backslash; remove the backslash, or double it if it is meant.`;
    // The backslash in `<\!--` keeps a script whole, so an escape takes its place.
    fault('json-invalid-escape', message, at, found, letter === '!' ? '\\u0021' : escaped(meant));
    return meant;
  });
}

/** Repairs the inside of a string that ends with `mark`: a double quotation mark gets a backslash, and that mark none. */
function innerMarks({ text }: Scanner, start: number, end: number, mark: string): Patch[] {
  return [...text.slice(start, end).matchAll(/\\[^]|"/g)].flatMap(({ 0: found, index }): Patch[] => {
    const at = start + index;
    if (found === '"') return [[at, at, '\\']];
    return mark !== '"' && found === `\\${mark}` ? [[at, at + 1, '']] : [];
  });
}

function noteStructure(scanner: Scanner, start: number, end: number): void {
  scanner.swallowedStructure ||= holdsStructure(scanner.text.slice(start + 1, end));
}

function readEscaped(scanner: Scanner, start: number, from: number): string {
  const end = closingQuote(scanner.text, from, '"');
  if (end < 0) scanner.fatal('This string has no closing quotation mark', start, start + 1);
  scanner.at = end + 1;
  try {
    return JSON.parse(scanner.text.slice(start, end + 1)) as string;
  } catch {
    return unescape(scanner, start + 1, end);
  }
}

/** Reads the string that begins at the scanner's position. */
export function readString(scanner: Scanner): string {
  const { text, at: start } = scanner;
  let at = start + 1;
  let code = 0;
  for (const stop = Math.min(at + SHORT, text.length); at < stop; at++) {
    code = text.charCodeAt(at);
    if (code === 34 || code === 92 || code < 32) break;
  }
  if (code !== 34) {
    PLAIN.lastIndex = at;
    PLAIN.test(text);
    at = PLAIN.lastIndex;
    if (text[at] !== '"') return readEscaped(scanner, start, at);
  }
  scanner.at = at + 1;
  return text.slice(start + 1, at);
}

/** What follows a string that has ended: punctuation, or where a comma is missing, the next key or item. */
const AFTER_STRING = String.raw`(?=\s*(?:[,:}\]]|$)|\s+(?:["'“‘][^"'“”‘’\r\n]{0,200}["'”’]\s*[:,\]])|[ \t]*[\r\n]\s*(?:["'“‘]|[@\w]+\s*:))`;
const closing = (marks: string): RegExp => new RegExp(marks + AFTER_STRING, 'g');

const OTHER_QUOTES: Record<string, [closers: RegExp, name: string]> = {
  "'": [closing(String.raw`(?<!(?<!\\)\\)'`), 'single'],
  '“': [closing(String.raw`(?<!(?<!\\)\\)[”“"]`), 'curly'],
  '”': [closing(String.raw`(?<!(?<!\\)\\)[”“"]`), 'curly'],
  '‘': [closing("[’']"), 'curly'],
};

/** Reads a string in single or curly quotation marks, if one begins here. */
export function readOddString(scanner: Scanner): string | undefined {
  const { text, at: start } = scanner;
  const [closers, name] = OTHER_QUOTES[text.charAt(start)] ?? [];
  if (!closers) return undefined;
  closers.lastIndex = start + 1;
  const end = closers.exec(text)?.index;
  if (end === undefined) return undefined;
  if (/[\r\n]|['’”]\s*:/.test(text.slice(start + 1, end))) noteStructure(scanner, start, end);
  const inner = innerMarks(scanner, start + 1, end, text.charAt(end));
  const repair: Patch[] = [[start, start + 1, '"'], ...inner, [end, end + 1, '"']];
  scanner.faultOnce(
    'json-wrong-quotes',
    `JSON strings take straight double quotation marks ("), not ${name} ones.`,
    start,
    end + 1,
    repair,
    name,
  );
  scanner.at = end + 1;
  return unescape(scanner, start + 1, end, text.charAt(end));
}

const ENDS_MEMBER = /\s*(?:,\s*(?:"[^"\r\n]{0,200}"\s*:|\})|\}\s*(?:[,}\];]|$))/y;
const ENDS_ITEM = /\s*(?:,\s*["{[]|\])/y;

/**
 * Reads a string again that ended too early, at a quotation mark that was meant as part of it. It ends at the first
 * mark after which the JSON can go on.
 */
export function rereadString(scanner: Scanner, start: number, end: number, inObject: boolean): string {
  const { text, faults, offset } = scanner;
  while ((faults.at(-1)?.span?.start ?? -1) > offset + start) faults.pop();
  // A mark that comes first on its line, or after a comma there, opens the next key: this string was never closed.
  if (/[\n,]\s*$/.test(text.slice(Math.max(start, end - 200), end - 1)) && scanner.peek(/[^"\r\n]{0,200}"\s*:/y, end)) {
    scanner.fatal('This string has no closing quotation mark', start, start + 1);
  }
  for (let at = closingQuote(text, end, '"'); at >= 0; at = closingQuote(text, at + 1, '"')) {
    if (scanner.peek(inObject ? ENDS_MEMBER : ENDS_ITEM, at + 1) === undefined) {
      if (scanner.peek(/\s*:\s*["{[]/y, at + 1)) break;
      continue;
    }
    noteStructure(scanner, start, at);
    const repair = innerMarks(scanner, start + 1, at, '"');
    scanner.fault(
      'json-unescaped-quote',
      'A quotation mark inside a JSON string needs a backslash before it.',
      end - 1,
      end,
      repair,
    );
    scanner.at = at + 1;
    return unescape(scanner, start + 1, at);
  }
  return scanner.unexpected(`a comma or ${inObject ? '}' : ']'}`);
}
