// As much of SPARQL's grammar as pre-binding needs: https://www.w3.org/TR/sparql11-query/#grammar

/** A piece of a query. Together they are its whole text, with a space for each comment. */
export interface Token {
  kind: 'space' | 'string' | 'iri' | 'variable' | 'label' | 'prefixed' | 'number' | 'word' | 'sign';
  text: string;
}

const LETTER = String.raw`[\p{L}\p{N}\p{M}_·]`;
const IN_LOCAL_NAME = String.raw`(?:${LETTER}|[:-]|%[\da-fA-F]{2}|\\.)`;

const PATTERNS: Record<Token['kind'], string> = {
  space: String.raw`\s+|#[^\r\n]*`,
  string: String.raw`"""(?:[^\\]|\\.)*?"""|'''(?:[^\\]|\\.)*?'''|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`,
  // Oxigraph takes "?a<9&&?a>1" for two comparisons.
  iri: String.raw`<(?![=?$(+\d-])[^<>"{}|^\x60\x00-\x20]*>`,
  variable: `[?$]${LETTER}+`,
  // A blank node or a language tag, either of which may look like a keyword.
  label: `(?:_:|@)(?:${LETTER}|-)+`,
  prefixed: String.raw`(?:\p{L}(?:\.*(?:${LETTER}|-))*)?:(?:${IN_LOCAL_NAME}(?:\.*${IN_LOCAL_NAME})*)?`,
  number: String.raw`[+-]?(?:(?:\d+\.\d*|\.?\d+)[eE][+-]?\d+|\d*\.\d+|\d+)`,
  word: `${LETTER}+`,
  sign: '.',
};

const KINDS = Object.keys(PATTERNS) as Token['kind'][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'gsu');

/** Splits a query. Any text can be split; the SPARQL engine says whether it is a query. */
export function tokensOf(query: string): Token[] {
  return Array.from(query.matchAll(TOKEN), ([text, ...groups]) => ({
    kind: KINDS[groups.findIndex((group) => group !== undefined)] as Token['kind'],
    text: text.startsWith('#') ? ' ' : text,
  }));
}

/** Whether a token is one of some keywords, which are given in upper case. */
export const isKeyword = (token: Token | undefined, ...words: string[]): boolean =>
  token?.kind === 'word' && words.includes(token.text.toUpperCase());

/** The name of a variable. Undefined for any other token. */
export const variableOf = (token: Token | undefined): string | undefined =>
  token?.kind === 'variable' ? token.text.slice(1) : undefined;

/** The text of some tokens. */
export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** Each token, with the number of brackets of one kind around it. A bracket lies outside its own pair. */
export function withDepths(tokens: readonly Token[], [open, close]: '()' | '{}'): [Token, number][] {
  let depth = 0;
  return tokens.map((token) => [token, token.text === open ? depth++ : token.text === close ? --depth : depth]);
}

/** Where the pattern of the query that begins at an index opens and closes. Either is -1 if it is missing. */
export function patternOf(tokens: readonly Token[], start: number): [open: number, close: number] {
  // A selected expression may hold a pattern of its own, after EXISTS.
  const open = withDepths(tokens.slice(start), '()').findIndex(([{ text }, depth]) => text === '{' && depth === 0);
  if (open < 0) return [-1, -1];
  const close = withDepths(tokens.slice(start + open), '{}').findIndex(([{ text }, depth]) => text === '}' && !depth);
  return [start + open, close < 0 ? -1 : start + open + close];
}
