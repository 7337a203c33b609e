// Oxigraph stores numbers and dates by value: "01"^^xsd:int comes back as 1. STR and DATATYPE would be wrong of those, and
// different terms would become one. So such a literal is stored under a data type that oxigraph does not know, and a
// query gets its value back wherever it computes with it.
import { SDV, XSD } from '../../model/namespaces.js';
import { Literal, NamedNode, type Term } from '../../model/terms.js';
import { isKeyword, tokensOf, type Token } from '../../shapes/sparql/tokens.js';

const KEPT = `${SDV}kept:`;

/** A literal in the form that oxigraph leaves alone. */
export const kept = ({ value, datatype }: Literal): Literal => new Literal(value, new NamedNode(KEPT + datatype.value));

/** The data type that a literal had before it was kept. */
export const ownDatatype = (iri: string): string => (iri.startsWith(KEPT) ? iri.slice(KEPT.length) : iri);

const isKept = (variable: string): string =>
  `isLiteral(${variable}) && STRSTARTS(STR(DATATYPE(${variable})), "${KEPT}")`;
const datatypeOf = (variable: string): string => `IRI(STRAFTER(STR(DATATYPE(${variable})), "${KEPT}"))`;
const valueOf = (variable: string): string =>
  `IF(${isKept(variable)}, STRDT(STR(${variable}), ${datatypeOf(variable)}), ${variable})`;

/** What a bracket holds. In a pattern, `clause` is the last keyword after which a round bracket opens an expression. */
interface Scope {
  isExpression: boolean;
  clause?: string;
  /** The token before the bracket. */
  opener?: Token;
}

const CLAUSES = ['SELECT', 'FILTER', 'BIND', 'GROUP', 'HAVING', 'ORDER', 'LIMIT', 'OFFSET'];

/** The literal that begins at an index of a pattern, if it is typed, with the number of its tokens. */
function constantAt(list: Token[], index: number): [Literal, number] | undefined {
  const [first, caret, , type] = list.slice(index, index + 4) as [Token, Token?, Token?, Token?];
  const text = /^["']+([\w:.+-]+)["']+$/.exec(first.text)?.[1];
  if (text && caret?.text === '^' && type?.kind === 'iri' && type.text.startsWith(`<${XSD}`))
    return [new Literal(text, new NamedNode(type.text.slice(1, -1))), 4];
  if (first.kind !== 'number') return undefined;
  const name = /e/i.test(first.text) ? 'double' : first.text.includes('.') ? 'decimal' : 'integer';
  return [new Literal(first.text, new NamedNode(XSD + name)), 1];
}

/** What stands for a variable in an expression. Undefined where the term itself is meant, and not its value. */
function inExpression(list: Token[], index: number, { opener }: Scope, outer: Scope | undefined): string | undefined {
  const [before, { text }, after] = list.slice(index - 1, index + 2) as [Token, Token, Token?];
  const isAlone = before.text === '(' && after?.text === ')';
  // An empty text is no number or date, so oxigraph leaves its data type alone.
  if (isAlone && isKeyword(opener, 'DATATYPE')) return `IF(${isKept(text)}, STRDT("", ${datatypeOf(text)}), ${text})`;
  const isAssigned = isKeyword(before, 'AS') || (before.text === '(' && isKeyword(after, 'AS'));
  const isGrouped =
    isAlone &&
    outer?.clause === 'GROUP' &&
    (opener?.text === ')' || opener?.kind === 'variable' || isKeyword(opener, 'BY'));
  const isArgument = (before.text === '(' || isKeyword(before, 'DISTINCT')) && after?.text === ')';
  const isCompared = isKeyword(opener, 'SAMETERM') && [-2, 2].some((step) => list[index + step]?.kind === 'variable');
  const isTerm = isArgument && isKeyword(opener, 'STR', 'BOUND', 'COUNT', 'SAMPLE');
  return isAssigned || isGrouped || isCompared || isTerm ? undefined : valueOf(text);
}

/**
 * The parts of a query, changed to run on kept literals.
 * @param stored Gives the syntax of a term as it is in the store.
 */
export function forKeptLiterals(parts: readonly Token[][], stored: (term: Term) => string): Token[][] {
  const list = parts.flat().filter(({ kind }) => kind !== 'space');
  const changes = new Map<Token, string>();
  const scopes: Scope[] = [{ isExpression: false }];
  list.forEach((token, index) => {
    const scope = scopes.at(-1) as Scope;
    const { kind, text } = token;
    if (text === '(' || text === '{') {
      const isExpression = text === '(' && (scope.isExpression || scope.clause !== undefined);
      if (text === '{' || scope.clause === 'FILTER' || scope.clause === 'BIND') scope.clause = undefined;
      scopes.push({ isExpression, opener: list[index - 1] });
    } else if (text === ')' || text === '}') scopes.pop();
    else if (scope.isExpression) {
      const change = kind === 'variable' && inExpression(list, index, scope, scopes.at(-2));
      if (change) changes.set(token, change);
    } else if (isKeyword(token, ...CLAUSES)) scope.clause = text.toUpperCase();
    else if (isKeyword(token, 'VALUES')) scope.clause = undefined;
    else if (scope.clause === 'ORDER' && kind === 'variable') changes.set(token, `(${valueOf(text)})`);
    else if (!scope.clause) {
      const [constant, length] = constantAt(list, index) ?? [];
      if (constant) list.slice(index, index + (length as number)).forEach((each) => changes.set(each, ''));
      if (constant) changes.set(token, ` ${stored(constant)}`);
    }
  });
  return parts.map((part) =>
    part.flatMap((token) => (changes.has(token) ? tokensOf(changes.get(token) ?? '') : token)),
  );
}
