import { quote } from '../../model/phrases.js';
import type { Scanner } from './scanner.js';
import { readOddString } from './strings.js';
import { JsonNode } from '../../model/json-tree.js';

const TOKEN = /[\w.+-]+/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const WORDS = new Map(Object.entries({ true: true, false: false, null: null }));
/** How other languages write them. */
const FOREIGN_WORDS = new Map([...WORDS, ...['none', 'nil', 'undefined', 'nan'].map((word) => [word, null] as const)]);

/** Reads a value that is no object, array or proper string. */
export function readScalar(scanner: Scanner, nested: boolean): JsonNode {
  const start = scanner.at;
  const node = (value: string | number | boolean | null): JsonNode =>
    new JsonNode(
      value === null ? 'null' : (typeof value as 'string' | 'number' | 'boolean'),
      scanner.offset + start,
      scanner.offset + scanner.at,
      value,
    );

  const token = scanner.peek(TOKEN);
  if (token === undefined) {
    const text = readOddString(scanner);
    if (text !== undefined) return node(text);
    if (!nested || !scanner.peek(/[,}]/y) || !/:\s*$/.test(scanner.text.slice(Math.max(0, start - 80), start)))
      scanner.unexpected('a value');
    scanner.fault('json-missing-value', 'The key has no value; give it one, or remove it.', start, start + 1);
    return node(null);
  }
  const isWord = WORDS.has(token);
  if (isWord || NUMBER.test(token)) {
    scanner.at += token.length;
    return node(isWord ? (WORDS.get(token) ?? null) : Number(token));
  }

  if (!nested || !scanner.peek(/\s*[,}\]]/y, start + token.length))
    scanner.unexpected('a value (text needs quotation marks)');
  scanner.at += token.length;
  const word = FOREIGN_WORDS.get(token.toLowerCase());
  const end = scanner.at;
  if (word === undefined) {
    const message = `${quote(token)} is no JSON number, and text needs quotation marks.`;
    scanner.fault('json-unquoted-text', message, start, end, [[start, end, `"${token}"`]]);
    return node(token);
  }
  const fault = scanner.fault(
    'json-foreign-literal',
    `JSON has no value ${token}; its words are true, false and null.`,
    start,
    end,
  );
  Object.assign(fault, { suggestion: String(word), replaces: token });
  return node(word);
}
