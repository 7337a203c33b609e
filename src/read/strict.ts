import { levelOf } from '../model/rule.js';
import { DEFAULT_LIMITS, OptionError, type Input } from '../model/options.js';
import { Quad } from '../model/terms.js';
import { ContextSource } from './jsonld/context-source.js';
import { read } from './read.js';

/**
 * The quads of a vocabulary or of shapes, as written.
 * @param what Names the input in the `OptionError` that any error in it gives: "The extension".
 */
export async function readStrictly(input: Input, what: string): Promise<Quad[]> {
  const reading = await read(input, { limits: DEFAULT_LIMITS, contexts: new ContextSource() });
  const error = reading.findings.find(({ rule }) => levelOf(rule) === 'error');
  if (error) {
    const place = error.span && reading.text ? ` at line ${reading.lines.lineAt(error.span.start)}` : '';
    throw new OptionError(
      `${what.replace(/^\w/, (letter) => letter.toUpperCase())} cannot be read${place}: ${error.message}`,
    );
  }
  return reading.statements.map(({ subject, predicate, object, graph }) => new Quad(subject, predicate, object, graph));
}
