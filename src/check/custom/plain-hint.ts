import type { ShapeResult } from '../../engine/results.js';
import { QueryError } from '../../engine/sparql/oxigraph.js';
import { edgeOf, type Value } from '../../engine/value.js';
import type { ParsedDocument } from '../../model/document.js';
import { NOT_IN_PLAIN_SHACL } from '../../model/fault.js';
import type { Finding } from '../../model/finding.js';
import type { Graph } from '../../model/graph.js';
import { canonicalIri, SCHEMA, SCHEMA_HTTP } from '../../model/namespaces.js';
import type { ShapeSet } from './shape-set.js';

/** A value as it was written, which is the same whether or not it was coerced. */
const written = (at: Value | undefined): string | undefined => at && (edgeOf(at)?.statement.object ?? at.value).value;

/** Tells the queries of one shape apart, and the uses of one component, however schema.org is spelled. */
function identityOf(answer: ShapeResult['answer']): string | undefined {
  if (!answer) return undefined;
  const { query, message } = answer.constraint;
  const texts = [
    message,
    ...query.parts.flat().map(({ text }) => text),
    ...Array.from(query.constants.values(), ({ value }) => value),
  ];
  return texts.join(' ').replaceAll(SCHEMA_HTTP, SCHEMA);
}

/** Equal for a result of either way to run the shapes. */
function keyOf({ shape, parameter, focus, at, answer }: ShapeResult): string {
  const parts = [
    shape.source?.value,
    parameter,
    answer?.constraint.component,
    identityOf(answer),
    written(focus),
    written(at),
  ];
  return JSON.stringify(parts.map((part) => part && canonicalIri(part)));
}

/** Points to `--plain-shacl` in each finding whose result plain SHACL does not have. */
export function pointToPlainShacl(
  found: [ShapeResult, Finding][],
  plainShapes: ShapeSet,
  ...input: [graph: Graph, document: ParsedDocument, queryTime: number]
): void {
  const shared = new Set<string>();
  try {
    plainShapes.run(...input, { result: (result) => void shared.add(keyOf(result)) });
  } catch (error) {
    // The findings stand, and nothing more is known of them.
    if (error instanceof QueryError || error instanceof RangeError) return;
    throw error;
  }
  for (const [result, finding] of found) if (!shared.has(keyOf(result))) finding.message += NOT_IN_PLAIN_SHACL;
}
