import type { Term } from '../../model/terms.js';
import type { Path } from '../path.js';
import type { Spelling } from '../rdf/spelling.js';
import { isKeyword, patternOf, tokensOf, variableOf, withDepths, type Token } from './tokens.js';

/** A query of a shape, cut where the values of its pre-bound variables go in. */
export interface Query {
  form: 'SELECT' | 'ASK';
  /** What comes before its pattern, the pattern with its braces, and what follows. */
  parts: [head: Token[], pattern: Token[], tail: Token[]];
  /** The names of all its variables. */
  variables: ReadonlySet<string>;
  /** The pre-bound variables whose values are the same for every focus. */
  constants: ReadonlyMap<string, Term>;
  /** The variables that it may not bind itself. */
  preBound: readonly string[];
}

/** What a query is read with. */
export interface QuerySetting extends Pick<Query, 'form' | 'constants' | 'preBound'> {
  prefixes: ReadonlyMap<string, string>;
  spelling: Spelling;
  /** What `$PATH` stands for. */
  path?: Path;
}

const QUANTIFIERS: Record<string, string> = { zeroOrMore: '*', oneOrMore: '+', zeroOrOne: '?' };

function pathSyntax(path: Path): string {
  if (typeof path === 'string') return `<${path}>`;
  if (Array.isArray(path)) return `(${path.map(pathSyntax).join('/')})`;
  if ('anyOf' in path) return `(${path.anyOf.map(pathSyntax).join('|')})`;
  const [[form, operand]] = Object.entries(path) as [[string, Path]];
  return form === 'inverse' ? `(^${pathSyntax(operand)})` : `(${pathSyntax(operand)}${QUANTIFIERS[form]})`;
}

const significant = (tokens: readonly Token[]): Token[] => tokens.filter(({ kind }) => kind !== 'space');

/** Writes every name as an IRI in the spelling of the data. Gives the prefixes that nothing declares. */
function expandNames(tokens: Token[], { prefixes, spelling, path }: QuerySetting): string[] {
  const namespaces = new Map(prefixes);
  const undeclared = new Set<string>();
  const list = significant(tokens);
  list.forEach((token, index) => {
    const { kind, text } = token;
    if (kind === 'iri') token.text = `<${spelling(text.slice(1, -1))}>`;
    if (path && variableOf(token) === 'PATH') Object.assign(token, { kind: 'iri', text: pathSyntax(path) });
    if (kind !== 'prefixed') return;
    const prefix = text.slice(0, text.indexOf(':'));
    const local = text.slice(prefix.length + 1).replace(/\\(.)/g, '$1');
    if (isKeyword(list[index - 1], 'PREFIX')) namespaces.set(prefix, list[index + 1]?.text.slice(1, -1) ?? '');
    else if (!namespaces.has(prefix)) undeclared.add(prefix);
    else Object.assign(token, { kind: 'iri', text: `<${spelling(namespaces.get(prefix) + local)}>` });
  });
  return [...undeclared];
}

/** The pre-bound variables that a subquery hides from its pattern. */
function hiddenBy(list: Token[], start: number, preBound: readonly string[]): string[] {
  const [open, close] = patternOf(list, start);
  const selected = withDepths(list.slice(start, open), '()').flatMap(([token, depth]) => (depth ? [] : token));
  const pattern = list.slice(open, close);
  // A star selects what the pattern binds, and a filter binds nothing.
  const shown = selected.some(({ text }) => text === '*')
    ? withDepths(pattern, '()').flatMap(([token, depth]) => (depth ? [] : token))
    : selected;
  const isNeeded = (name: string): boolean => name === 'this' || pattern.some((each) => variableOf(each) === name);
  return preBound.filter((name) => isNeeded(name) && !shown.some((each) => variableOf(each) === name));
}

/** https://www.w3.org/TR/shacl/#pre-binding */
function preBindingFaults(list: Token[], preBound: readonly string[]): string[] {
  const main = list.findIndex((token) => isKeyword(token, 'SELECT', 'ASK'));
  return list.flatMap((token, index) => {
    const word = token.text.toUpperCase();
    if (isKeyword(token, 'SERVICE', 'FROM')) return `uses ${word}, but a query sees only the document; remove it`;
    if (preBound.length === 0) return [];
    if (isKeyword(token, 'MINUS')) return 'uses MINUS, which SHACL forbids; use FILTER NOT EXISTS';
    if (isKeyword(token, 'VALUES')) return 'uses VALUES, which SHACL forbids; use FILTER with IN';
    const assigned = isKeyword(token, 'AS') && variableOf(list[index + 1]);
    if (assigned && preBound.includes(assigned)) return `assigns to $${assigned}, which SHACL binds; use another name`;
    const hidden = index > main && isKeyword(token, 'SELECT') ? hiddenBy(list, index, preBound) : [];
    return hidden.map((name) => `has a subquery that does not select $${name}, as SHACL requires`);
  });
}

/** Reads the text of a query. What keeps it from running is given as clauses: "uses MINUS, …". */
export function readQuery(text: string, setting: QuerySetting): Query | string[] {
  const { form, constants, preBound } = setting;
  const tokens = tokensOf(text);
  const faults = expandNames(tokens, setting).map(
    (prefix) => `uses the prefix "${prefix}:", which neither it nor its sh:prefixes declares`,
  );
  const start = tokens.findIndex((token) => isKeyword(token, 'SELECT', 'ASK', 'CONSTRUCT', 'DESCRIBE'));
  const [open, close] = isKeyword(tokens[start], form) ? patternOf(tokens, start) : [-1, -1];
  if (close < 0) return [...faults, `is not a whole ${form} query`];
  faults.push(...new Set(preBindingFaults(significant(tokens), preBound)));
  if (faults.length > 0) return faults;
  return {
    form,
    parts: [tokens.slice(0, open), tokens.slice(open, close + 1), tokens.slice(close + 1)],
    variables: new Set(tokens.flatMap((token) => variableOf(token) ?? [])),
    constants,
    preBound,
  };
}
