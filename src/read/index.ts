import type { ParsedDocument } from '../model/document.js';
import type { Input } from '../model/options.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { buildGraphs, namedGraphsOf } from './graphs.js';
import { read } from './read.js';
import type { ReadSettings } from './reading.js';

export { ContextSource } from './jsonld/context-source.js';
export type { ReadSettings };

/** Reads any input into a finished document. The readers' working state ends here. */
export async function readDocument(
  input: Input,
  settings: ReadSettings,
  vocabulary: Vocabulary,
): Promise<ParsedDocument> {
  const reading = await read(input, settings);
  const graphs = buildGraphs(reading, vocabulary, settings.mergeGraphs);
  const writtenGraphs = namedGraphsOf(reading, vocabulary, settings.mergeGraphs) ?? (() => graphs);
  const { source, lines, format, base, page, template, namedScripts, findings } = reading;
  const { jsonBlocks, datatypeSpans, uncertainBlocks, brokenBlocks, foreseen } = reading;
  const notes = { coercions: reading.coercions, jsonBlocks, datatypeSpans, uncertainBlocks, brokenBlocks, foreseen };
  return { source, lines, format, base, page, template, namedScripts, graphs, writtenGraphs, findings, ...notes };
}
