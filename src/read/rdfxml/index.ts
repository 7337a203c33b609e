import { reportNestedIds } from '../nested-ids.js';
import type { Reading, ReadSettings } from '../reading.js';
import { Parser } from './parser.js';
import { RDF_RULES } from '../../rules/reading/rdf.js';

/** Reads `reading.text` as https://www.w3.org/TR/rdf-syntax-grammar/. What lies past a fault of XML is not read. */
export function readRdfXml(reading: Reading, settings: ReadSettings): void {
  const text = reading.text ?? '';
  const parser = new Parser(reading, settings);
  try {
    parser.run(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    const end = Math.min(parser.position, text.trimEnd().length);
    const message = `The XML is broken, so the rest was not checked: ${cause}.`;
    reading.findings.push({ rule: RDF_RULES['malformed-xml'], message, span: { start: Math.max(0, end - 1), end } });
  }
  reportNestedIds(reading, 0);
}
