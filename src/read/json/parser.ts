import { quote } from '../../model/phrases.js';
import { LimitError, tooManyValues } from '../reading.js';
import { dropRepeatedKeys } from './repeated-keys.js';
import { readScalar } from './scalars.js';
import { Scanner, type Patch } from './scanner.js';
import { readOddString, readString, rereadString } from './strings.js';
import { JsonNode } from '../../model/json-tree.js';

const [QUOTE, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT, END] = [
  34, 44, 58, 91, 93, 123, 125, -1,
];
/** A key without quotation marks counts only at the start of a line, since text has colons too. */
const NEXT_KEY = /(?:"[^"\r\n]{0,200}"|['“‘][@\w:-]{1,200}['”’]|(?<=[\r\n][ \t]{0,200})@?[a-z]\w{0,200}(?!:\/\/))\s*:/y;
/** A quotation mark that is doubled at the edge of a word, as in CSV, begins no item. */
const NEXT_ITEM = /[{[]|(?<!\s")"[^"]*"\s*[,\]"]|(?<=\s)'[^']*'\s*[,\]']|-?\d/y;

/** The limits on the JSON of a document, and how many values its blocks have used. */
export interface JsonBudget {
  jsonDepth: number;
  values: number;
  used: number;
}

const SEVERAL = 'A second value follows the JSON value; put them all in one array.';
const FALSE_STARTS: [RegExp, string][] = [
  [/<script\b/iy, 'The JSON stands in a script tag, which only HTML may have'],
  [/"[^"\n]{1,200}"\s*:/y, 'The members have no { and } around them'],
];

/** Parses JSON into a tree with positions. Where the meaning of a fault is clear, it reports it and goes on. */
export class JsonParser extends Scanner {
  constructor(
    text: string,
    offset: number,
    private readonly budget: JsonBudget,
  ) {
    super(text, offset);
  }

  /** Reads the value of the text, and any that follow it. Throws `FatalSyntax` where the meaning is not clear. */
  document(roots: JsonNode[]): void {
    if (this.next() === END)
      return void this.fault('empty-json', 'The JSON is empty; expected an object.', 0, this.text.length);
    for (const [start, cause] of FALSE_STARTS) {
      const found = this.peek(start);
      if (found) this.fatal(cause, this.at, this.at + found.length);
    }
    if (this.peek(/[A-Za-z<]/y) && !this.peek(/(?:true|false|null)\s*$/y))
      this.unexpected('JSON, which begins with { or [,');
    roots.push(this.value(0));
    while (this.next() !== END) {
      const gap = this.peek(/[,;\s]*(?=\{)/y);
      if (gap === undefined) {
        const rest = this.text.slice(this.at).trimEnd();
        const advice = /["{]/.test(rest)
          ? ', which was not checked; look for a bracket that closes too early'
          : '; remove it';
        const [start, end] = [this.at, this.at + rest.length];
        const repair: Patch[] | undefined = /^[;,]+$/.test(rest) ? [[start, end, '']] : undefined;
        this.fault(
          'json-trailing-text',
          `The JSON value is followed by the text ${quote(rest)}${advice}.`,
          start,
          end,
          repair,
        );
        break;
      }
      const last = (roots.at(-1) as JsonNode).end - this.offset;
      const comma: Patch[] = [[last, last, ',']];
      for (const { index } of gap.matchAll(/[,;]/g)) comma.push([this.at + index, this.at + index + 1, '']);
      this.at += gap.length;
      this.faultOnce('json-several-values', SEVERAL, this.at, this.at + 1, comma);
      roots.push(this.value(0));
    }
    if (roots.length === 1) return;
    const [start, end] = [(roots[0] as JsonNode).start - this.offset, (roots.at(-1) as JsonNode).end - this.offset];
    this.faultOnce('json-several-values', SEVERAL, start, end, [
      [start, start, '['],
      [end, end, ']'],
    ]);
  }

  private value(depth: number): JsonNode {
    const code = this.next();
    const start = this.offset + this.at;
    if (++this.budget.used > this.budget.values) throw tooManyValues(this.budget.values, { start, end: start });
    if (code === QUOTE) {
      const value = readString(this);
      return new JsonNode('string', start, this.offset + this.at, value);
    }
    if (code !== OPEN_OBJECT && code !== OPEN_ARRAY) return readScalar(this, depth > 0);
    if (depth >= this.budget.jsonDepth)
      throw new LimitError(`The JSON is nested more than ${this.budget.jsonDepth} deep`, 'jsonDepth', {
        start,
        end: start + 1,
      });

    const isObject = code === OPEN_OBJECT;
    const closer = isObject ? CLOSE_OBJECT : CLOSE_ARRAY;
    const node = new JsonNode(isObject ? 'object' : 'array', start, start);
    this.at++;
    for (let next = this.skipCommas(this.next()); next !== closer;) {
      if (isObject) this.member(node, next, depth + 1);
      else node.append(this.entry(depth + 1, false));
      next = this.separator(node, closer);
    }
    this.at = Math.min(this.at + 1, this.text.length);
    node.end = this.offset + this.at;
    if (isObject) dropRepeatedKeys(node, this.faults);
    return node;
  }

  private member(object: JsonNode, code: number, depth: number): void {
    const start = this.at;
    const key = code === QUOTE ? readString(this) : this.oddKey();
    const end = this.at;
    if (this.next() !== COLON) this.unexpected('a colon after the key');
    this.at++;
    object.append(this.entry(depth, true), key, this.offset + start, this.offset + end);
  }

  private oddKey(): string {
    const quoted = readOddString(this);
    if (quoted !== undefined) return quoted;
    const bare = this.peek(/[@$\w-]+(?=\s*:)/y) ?? this.unexpected('a key in quotation marks');
    const [start, end] = [this.at, this.at + bare.length];
    const repair: Patch[] = [[start, end, `"${bare}"`]];
    this.faultOnce('json-unquoted-key', 'JSON keys need double quotation marks around them.', start, end, repair);
    this.at = end;
    return bare;
  }

  /** A value inside an object or array. What follows a string shows whether it really ended. */
  private entry(depth: number, inObject: boolean): JsonNode {
    const node = this.value(depth);
    if (node.kind !== 'string') return node;
    const code = this.next();
    if (code === CLOSE_OBJECT || code === CLOSE_ARRAY || code === END) return node;
    const [start, end] = [node.start - this.offset, node.end - this.offset];
    if (code === COMMA ? !this.startsProse(end) : this.peek(inObject ? NEXT_KEY : NEXT_ITEM)) return node;
    if (this.text[start] !== '"' || code === COLON) return node;
    const value = rereadString(this, start, end, inObject);
    return new JsonNode('string', node.start, this.offset + this.at, value);
  }

  /** Whether the comma after a string goes on with words, as in `"the "Globe", a theatre"`. */
  private startsProse(end: number): boolean {
    return (
      this.at === end &&
      this.text.charCodeAt(end + 1) === 32 &&
      this.peek(/, (?!(?:true|false|null)\b)\p{L}+[ ."]/uy) !== undefined
    );
  }

  /** Moves past what follows an entry, and returns the first code unit of the next entry, or the closer. */
  private separator(node: JsonNode, closer: number): number {
    const code = this.next();
    if (code === closer) return code;
    if (code === COMMA) {
      const comma = this.at++;
      const next = this.skipCommas(this.next());
      if (next === closer)
        this.fault(
          'json-extra-comma',
          `JSON does not allow a trailing comma before ${String.fromCharCode(closer)}; remove it.`,
          comma,
          comma + 1,
          [[comma, comma + 1, '']],
        );
      return next;
    }
    const last = node.children.at(-1) as JsonNode;
    const end = last.end - this.offset;
    if (code === END) return this.closeAtEnd(last, closer);
    if (!this.peek(closer === CLOSE_OBJECT ? NEXT_KEY : NEXT_ITEM))
      this.unexpected(`a comma or ${String.fromCharCode(closer)}`);
    this.fault(
      'json-missing-comma',
      'A comma is missing after this value.',
      last.children.length > 0 ? end - 1 : last.start - this.offset,
      end,
      [[end, end, ',']],
    );
    return code;
  }

  /** Text that is cut off can be read. If it ends in a bracket, the missing one could belong anywhere before. */
  private closeAtEnd(last: JsonNode, closer: number): number {
    const end = this.text.trimEnd().length;
    if (/[}\]]/.test(this.text.charAt(end - 1)) && last.children.length > 1) {
      const start = (last.parent as JsonNode).start - this.offset;
      this.fatal(
        `The JSON ends before this ${this.text[start]} is closed by ${String.fromCharCode(closer)}`,
        start,
        start + 1,
      );
    }
    const bracket = String.fromCharCode(closer);
    this.faultOnce('json-missing-bracket', `The JSON ends without its closing ${bracket}.`, end - 1, end, [
      [end, end, bracket],
    ]);
    return closer;
  }

  private skipCommas(code: number): number {
    if (code !== COMMA) return code;
    const fault = this.fault('json-extra-comma', 'This comma has no value before it; remove it.', this.at, this.at + 1);
    while (this.next() === COMMA) this.addRepair(fault, [[this.at, ++this.at, '']]);
    return this.next();
  }
}
