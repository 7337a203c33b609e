// The terms of Turtle, which also cover TriG, N-Triples and N-Quads: https://www.w3.org/TR/turtle/#sec-grammar-grammar
import { traitsOf } from '../../model/catalogue/index.js';
import type { Change } from '../../model/edit.js';
import { forbiddenInIri, isAbsoluteIri } from '../../model/iri.js';
import { corrected, type Correction } from '../correction.js';
import type { Target } from '../target.js';
import { respell, spell } from './respell.js';
import { turtleString } from './spellings.js';

const NUMBER = /^[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?$/i;
const QUOTES = /^(?:"""|'''|"|')/;
const PREFIXED_NAME = /^([^\s<>"':]*):(\S*)$/;
const LOCAL_NAME = /^\w[\w-]*$/;
const DECLARATION = /prefix\s+([^\s:]*):\s*<([^\s<>]*)>/gi;

const iri = (text: string, target: Target): string | undefined =>
  forbiddenInIri(text) ? undefined : `<${spell(text, turtleString('"'), target)}>`;

function stringChanges(quotes: string, correction: Correction, target: Target): Change[] | undefined {
  const inner = { start: correction.span.start + quotes.length, end: correction.span.end - quotes.length };
  const text = corrected(correction.value?.value ?? target.textOf(inner), correction);
  return text === undefined ? undefined : respell(inner, text, turtleString(quotes.charAt(0)), target);
}

/** The term that takes the place of a number, an IRI or a prefixed name. */
function term(written: string, { replaces, suggestion }: Correction, target: Target): string | undefined {
  if (written === replaces && NUMBER.test(written))
    return NUMBER.test(suggestion) || /^(?:true|false)$/.test(suggestion)
      ? suggestion
      : `"${spell(suggestion, turtleString('"'), target)}"`;
  if (written === `<${replaces}>`) return iri(suggestion, target);
  const [, prefix, local] = PREFIXED_NAME.exec(written) ?? [];
  if (local !== replaces) return undefined;
  if (LOCAL_NAME.test(suggestion)) return `${prefix}:${suggestion}`;
  return isAbsoluteIri(suggestion) ? iri(suggestion, target) : undefined;
}

const declarations = new WeakMap<Target, RegExpExecArray[]>();

/** A misspelled namespace is fixed where its prefix is declared, and so for every name that uses it. */
function declarationChanges(written: string, correction: Correction, target: Target): Change[] | undefined {
  const { replaces, suggestion, span } = correction;
  const [, prefix, local] = PREFIXED_NAME.exec(written) ?? [];
  if (!local || !replaces.endsWith(local) || !suggestion.endsWith(local)) return undefined;
  if (!declarations.has(target)) declarations.set(target, [...target.source.text.matchAll(DECLARATION)]);
  const wrong = replaces.slice(0, -local.length);
  const found = declarations
    .get(target)
    ?.findLast((each) => each[1] === prefix && each[2] === wrong && each.index < span.start);
  if (!found) return undefined;
  const end = found.index + found[0].length - 1;
  return [{ start: end - wrong.length, end, text: suggestion.slice(0, -local.length) }];
}

/** Applies a correction to the term that a finding points at. */
export function turtleChanges(correction: Correction, target: Target): Change[] | undefined {
  const { start, end } = correction.span;
  const written = target.textOf(correction.span);
  const quotes = QUOTES.exec(written)?.[0];
  if (quotes) return stringChanges(quotes, correction, target);
  const text = term(written, correction, target);
  if (text !== undefined) return [{ start, end, text }];
  return traitsOf(correction.rule.code).corrects === 'namespace'
    ? declarationChanges(written, correction, target)
    : undefined;
}
