import { quote, shorten } from '../model/phrases.js';
import { BlankNode } from '../model/terms.js';
import type { Span } from '../model/statement.js';
import type { Reading, ReadSettings } from './reading.js';
import { Attempt, type Failure, type TurtleState } from './turtle/attempt.js';
import { SharedIris } from './turtle/statements.js';
import { RDF_RULES } from '../rules/reading/rdf.js';

const NAMES = { turtle: 'Turtle', trig: 'TriG', ntriples: 'N-Triples', nquads: 'N-Quads' };

/** The cause of an error and its place. The lexer gives only a line, on which it stopped at the next word. */
function explain({ message, token, span }: Failure, text: string): { cause: string; span: Span } {
  if (token?.type === 'eof') {
    const end = text.trimEnd().length;
    return { cause: 'the text ends in the middle of a statement', span: { start: end - 1, end } };
  }
  if (token) {
    const found = quote(text.slice(span.start, span.end));
    if (message.startsWith('Invalid IRI')) return { cause: `${found} is not an absolute IRI`, span };
    if (/^Expected (?:punctuation|dot) to follow/.test(message))
      return { cause: `expected a full stop or other punctuation before ${found}`, span };
    return {
      cause: `${shorten(message.replace(/ on line \d+\.$/, '')).replace(/^\w/, (letter) => letter.toLowerCase())} at ${found}`,
      span,
    };
  }
  const [, gap = '', word = ''] = /^(\s*)(<[^>\r\n]*>?|\S*)/.exec(text.slice(span.start, span.start + 2000)) ?? [];
  const start = span.start + gap.length;
  let cause = `${quote(word)} is not a term or a mark that can stand here`;
  if (/^["']/.test(word)) cause = 'this string is not closed on its line, or has an escape that does not exist';
  if (word.startsWith('<')) cause = 'this IRI is not closed, or holds a space or another character that it cannot have';
  return { cause, span: { start, end: start + word.length } };
}

/** Reads Turtle, TriG, N-Triples or N-Quads. After an error it goes on with the next line or statement. */
export function readTurtle(reading: Reading, settings: ReadSettings, format: keyof typeof NAMES): void {
  const text = reading.text ?? '';
  let [stem, count] = ['b', 0];
  while (text.includes(`_:${stem}`)) stem += stem.length < 4 ? '_' : stem;
  const state: TurtleState = {
    reading,
    lines: reading.lines,
    format: NAMES[format],
    mostValues: settings.limits.values,
    base: settings.baseIRI,
    prefixes: reading.prefixes,
    iris: new SharedIris(),
    graph: undefined,
    anonymous: () => new BlankNode(stem + count++),
  };
  const byLine = format === 'ntriples' || format === 'nquads';
  const boundary = byLine ? /\r\n?|\n/g : /(?:\.|(\}))[ \t]*(?:#[^\r\n]{0,500})?(?:\r\n?|\n)/g;

  for (let from = 0; from < text.length;) {
    const attempt = new Attempt(state, from);
    const failure = attempt.run();
    if (!failure) break;
    const { cause, span } = explain(failure, text);
    // A line that ends too early shows only on the next one, which may well be right.
    const lineStart = reading.lines.startOf(reading.lines.lineAt(span.start));
    const unfinished = byLine ? attempt.unfinishedBefore(lineStart) : undefined;
    const message = `The ${NAMES[format]} is broken: ${unfinished ? 'this line does not end with a full stop after a whole statement' : cause}.`;
    reading.findings.push({ rule: RDF_RULES['malformed-statement'], message, span: unfinished ?? span });
    boundary.lastIndex = Math.max(from, (unfinished ?? span).start);
    const end = boundary.exec(text);
    if (end?.[1]) state.graph = undefined;
    from = end && failure.token?.type !== 'eof' ? boundary.lastIndex : text.length;
  }
}
