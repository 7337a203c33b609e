// A second reader of broken JSON. The first looks ahead for a way to go on, and so can take a guess for a reading. This
// one ends each string at its first mark, and gives up wherever two faults meet.
import { decodeXML } from 'entities/decode';
import { holdsStructure } from '../../read/json/structure.js';

interface Token {
  /** A mark of punctuation, or the kind of a value. */
  kind: string;
  /** What it stands for. */
  value: string;
  /** Whether it is written as JSON wants it. */
  isProper: boolean;
  /** The space and comments before it. */
  gap: string;
}

const GAP = /(?:[\s\u200b-\u200d\u2060]|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->)*/y;
const TOKEN = new RegExp(
  [
    String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`,
    // An apostrophe inside a word ends no string.
    String.raw`'(?:[^'\\]|\\[^]|(?<=\p{L})'(?=\p{L}))*'`,
    String.raw`‘(?:[^‘’'\\]|\\[^]|(?<=\p{L})[’'](?=\p{L}))*[’']`,
    String.raw`[“”](?:[^“”"\\]|\\[^])*[“”"]`,
    String.raw`[@$\w.+-]+`,
    String.raw`[{}[\]:,;]`,
  ].join('|'),
  'uy',
);
/** CDATA, and the comment whose last line is one of JavaScript, hid scripts from old parsers. Other comments switch off. */
const WRAPPERS = [
  /^\s*(?:\/\/|\/\*)?[ \t]*<!\[CDATA\[(?:[ \t]*\*\/)?([^]*?)(?:\/\/|\/\*)?[ \t]{0,80}\]\]>(?:[ \t]*\*\/)?\s*$/,
  /^\s*(?:\/\/)?[ \t]*<!--([^]*)\/\/[ \t]*-->\s*$/,
];
const LETTERS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

function meaningOf(content: string): string {
  return content.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (escape, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (LETTERS[letter] ?? (/\w/.test(letter) ? escape : letter)),
  );
}

function tokenOf(written: string, gap: string): Token | undefined {
  if (/^[{}[\]:,;]/.test(written)) return { kind: written, value: written, isProper: true, gap };
  if (/^[@$\w.+-]/.test(written))
    return { kind: 'word', value: written, isProper: /^(?:true|false|null|-?\d[\d.eE+-]*)$/.test(written), gap };
  const content = written.slice(1, -1);
  const isProper = written.startsWith('"') && !/[\r\n]/.test(content);
  return isProper || !holdsStructure(content)
    ? { kind: 'string', value: meaningOf(content), isProper, gap }
    : undefined;
}

function tokensOf(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (let at = 0; ; at = TOKEN.lastIndex) {
    GAP.lastIndex = at;
    const gap = GAP.exec(text)?.[0] ?? '';
    TOKEN.lastIndex = at + gap.length;
    if (TOKEN.lastIndex === text.length) return tokens;
    const written = TOKEN.exec(text)?.[0];
    const token = written && tokenOf(written, gap);
    if (!token) return undefined;
    tokens.push(token);
  }
}

/** Whether nothing but a comma can be missing between two tokens. */
function lacksOnlyComma(last: Token, next: Token, inObject: boolean): boolean {
  if (!last.isProper || !next.isProper) return false;
  if (inObject || /[}\]]/.test(last.kind) || /[{[]/.test(next.kind)) return true;
  // [1 200] may be one number, and ["The ""Globe"" hall"] one text. So may a string that goes on in the next line.
  if (last.kind !== 'string' || next.kind !== 'string') return /[\r\n]/.test(next.gap);
  return next.gap !== '' && !/\s$/.test(last.value) && !/^\s/.test(next.value);
}

/** Reads tokens by the grammar of JSON, with commas that may be missing or spare. */
class Reader {
  private at = 0;
  /** The keys, values and brackets, in order. */
  readonly data: string[] = [];
  private contexts = 0;

  constructor(private readonly tokens: Token[]) {}

  /** Whether all of the tokens could be read. Several objects are read as an array of them. */
  document(): boolean {
    const roots: { isObject: boolean; hasContext: boolean }[] = [];
    while (this.at < this.tokens.length) {
      const isObject = this.tokens[this.at]?.kind === '{';
      const { contexts } = this;
      if (!this.value(0)) return false;
      roots.push({ isObject, hasContext: this.contexts > contexts });
      while (this.take(',') || this.take(';'));
    }
    if (roots.length === 1) return true;
    this.data.unshift('[');
    this.data.push(']');
    // An object without the context of the others may be a part of one that was closed too early.
    return roots.every(({ isObject, hasContext }) => isObject && hasContext === roots[0]?.hasContext);
  }

  private take(kind: string): boolean {
    if (this.tokens[this.at]?.kind !== kind) return false;
    this.at++;
    return true;
  }

  private scalar(): Token | undefined {
    const token = this.tokens[this.at];
    if (!token || !(this.take('string') || this.take('word'))) return undefined;
    this.data.push(`=${token.value}`);
    return token;
  }

  private value(depth: number): boolean {
    const inObject = this.take('{');
    if (!inObject && !this.take('[')) return this.scalar() !== undefined;
    const closer = inObject ? '}' : ']';
    this.data.push(inObject ? '{' : '[');
    for (let isFirst = true; ; isFirst = false) {
      const last = this.tokens[this.at - 1] as Token;
      let isSeparated = isFirst;
      while (this.take(',')) isSeparated = true;
      if (this.take(closer)) break;
      const next = this.tokens[this.at];
      if (!next || !(isSeparated || lacksOnlyComma(last, next, inObject))) return false;
      if (inObject && !(this.scalar() && this.take(':'))) return false;
      if (inObject && depth === 0 && next.value === '@context') this.contexts++;
      if (!this.value(depth + 1)) return false;
    }
    this.data.push(closer);
    return true;
  }
}

function dataOf(written: string): string | undefined {
  const text = WRAPPERS.reduce((inner, wrapper) => wrapper.exec(inner)?.[1] ?? inner, written);
  const tokens = tokensOf(text);
  const reader = tokens && new Reader(tokens);
  return reader?.document() ? JSON.stringify(reader.data) : undefined;
}

/** Whether some broken JSON has one reading, and its repairs keep that. */
export function isOnlyReading(written: string, repaired: string): boolean {
  const isEscaped = !written.includes('"') && /^[\s[{]*&/.test(written);
  const data = dataOf(isEscaped ? decodeXML(written) : written);
  return data !== undefined && data === dataOf(repaired);
}
