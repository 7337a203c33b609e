import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import { JSON_RULES, type JsonRule } from '../../rules/reading/json.js';

/** Ends the parsing of a block whose meaning is no longer clear. */
export class FatalSyntax extends Error {
  readonly finding: Finding;

  /** @param reason What is wrong, without what follows from it for the data. */
  constructor(reason: string, span: Span) {
    super(reason);
    const message = `${reason}, so the data in this JSON was not checked.`;
    this.finding = { rule: JSON_RULES['malformed-json'], message, span };
  }
}

const WRAPPER = 'a script of JSON-LD holds JSON alone, so remove it.';
/** What people put between tokens and JSON does not allow: its pattern, its rule, and what to say. */
const TRIVIA: [pattern: RegExp, rule: JsonRule, message: string][] = [
  [
    /(?:\/\/|\/\*)?[ \t]*(?:<!\[CDATA\[|\]\]>)(?:[ \t]*\*\/)?/y,
    'json-wrapper',
    `The JSON is inside a CDATA wrapper; ${WRAPPER}`,
  ],
  [
    /(?:\/\/)?[ \t]*(?:<!--(?=\s*(?:[{[]|\/\/|$))|-->)/y,
    'json-wrapper',
    `The JSON is inside a comment wrapper; ${WRAPPER}`,
  ],
  [/\/\/[^\r\n]*|\/\*[^]*?\*\/|<!--[^]*?-->/y, 'json-comment', 'JSON does not allow comments; remove them.'],
  [
    /[\v\f\u00a0\u2000-\u200d\u2028\u2029\u202f\u2060\u3000\ufeff]+/y,
    'json-invisible-character',
    'JSON does not allow this invisible character between values; use an ordinary space.',
  ],
];

/** A replacement in the text that is scanned. */
export type Patch = [start: number, end: number, text: string];

/** A position in JSON text, and the faults found up to it. */
export class Scanner {
  at = 0;
  readonly faults: Finding[] = [];
  /** Whether a broken string was read that looks like several members, so that a repair would bury them in it. */
  swallowedStructure = false;
  private reported: Map<string, Finding> | undefined = undefined;

  /** @param offset Where the text begins in the source. */
  constructor(
    readonly text: string,
    readonly offset: number,
  ) {}

  /** Moves to the next token, and returns its first code unit, or -1 at the end. */
  next(): number {
    const { text } = this;
    for (let at = this.at; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10 || code === 13 || code === 9) continue;
      this.at = at;
      const mayBeTrivia =
        code === 47 ||
        code === 60 ||
        code < 32 ||
        code > 127 ||
        (code === 45 && text.startsWith('-->', at)) ||
        (code === 93 && text.startsWith(']]>', at));
      if (!mayBeTrivia || !this.skipTrivia()) return code;
      at = this.at - 1;
    }
    this.at = text.length;
    return -1;
  }

  /** The text that a sticky pattern matches at a position. */
  peek(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  /** Reports a fault that leaves the meaning clear. */
  fault(rule: JsonRule, message: string, start: number, end: number, repair?: Patch[]): Finding {
    const span = { start: this.offset + start, end: this.offset + end };
    const finding: Finding = { rule: JSON_RULES[rule], message, span };
    this.faults.push(finding);
    if (repair) this.addRepair(finding, repair);
    return finding;
  }

  /** Reports a way of writing, such as single quotes, the first time that the block shows it. One repair ends it. */
  faultOnce(rule: JsonRule, message: string, start: number, end: number, repair: Patch[], key: string = rule): void {
    const first = (this.reported ??= new Map()).get(key);
    if (first) this.addRepair(first, repair);
    else this.reported.set(key, this.fault(rule, message, start, end, repair));
  }

  /** Adds to the repair of a fault. */
  addRepair(finding: Finding, patches: Patch[]): void {
    const changes = (finding.repair ??= []);
    for (const [start, end, text] of patches)
      changes.push({ start: this.offset + start, end: this.offset + end, text });
  }

  /** Gives up on the block. */
  fatal(message: string, start: number, end: number): never {
    throw new FatalSyntax(message, { start: this.offset + start, end: this.offset + end });
  }

  /** Gives up because the next token is not the expected one. */
  unexpected(expected: string): never {
    const token = this.peek(/[\w$]{1,40}|[^]/uy);
    if (token !== undefined)
      return this.fatal(`Expected ${expected} but found ${quote(token)}`, this.at, this.at + token.length);
    const end = this.text.trimEnd().length;
    return this.fatal(`The JSON ends where ${expected} is expected`, Math.max(0, end - 1), end);
  }

  private skipTrivia(): boolean {
    for (const [pattern, rule, message] of TRIVIA) {
      const found = this.peek(pattern);
      if (!found || (rule === 'json-wrapper' && found.endsWith('<!--') && this.commentsOut())) continue;
      const [start, end] = [this.at, this.at + found.length];
      const patch: Patch =
        rule === 'json-invisible-character' ? [start, end, ' '.repeat(found.length)] : this.removal(start, end);
      this.faultOnce(rule, message, start, end, [patch]);
      this.at = end;
      return true;
    }
    return false;
  }

  /** Whether the `<!--` here switches off a part of the text, with JSON before or after it, and so wraps nothing. */
  private commentsOut(): boolean {
    const end = this.text.indexOf('-->', this.at);
    return end >= 0 && (this.text.lastIndexOf('{', this.at) >= 0 || this.peek(/-->\s*[{[]/y, end) !== undefined);
  }

  /** Removes a stretch with the blanks before it, and with its line if it has that to itself. */
  private removal(start: number, end: number): Patch {
    let from = start;
    while (/[ \t]/.test(this.text.charAt(from - 1))) from--;
    const lineEnd = this.peek(/[ \t]*(?:\r\n?|\n)/y, end);
    const startsLine = /[\r\n]/.test(this.text.charAt(from - 1));
    if (startsLine) return lineEnd ? [from, end + lineEnd.length, ''] : [start, end, ''];
    return [from, end, ''];
  }
}
