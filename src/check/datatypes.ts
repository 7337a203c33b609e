// Holds each literal to its XSD data type, in any vocabulary.
import type { ParsedDocument } from '../model/document.js';
import type { Edge, Graph } from '../model/graph.js';
import { JsonNode } from '../model/json-tree.js';
import { XSD } from '../model/namespaces.js';
import { quote } from '../model/phrases.js';
import { XSD_STRING } from '../model/terms.js';
import type { RuleContext } from '../rules/context.js';
import { RDF_RULES } from '../rules/reading/rdf.js';
import { LEXICAL_SPACES } from '../values/xsd.js';

const RULE = RDF_RULES['ill-typed-literal'];

/** The readers of HTML choose a type for a `time` or `meter` element themselves, which is no fault of the author. */
const isStated = ({ statement }: Edge, { page, format, datatypeSpans }: ParsedDocument): boolean =>
  (format !== 'markdown' && !page) || statement.value instanceof JsonNode || datatypeSpans.has(statement.object);

/** Adds a finding for each literal that its data type does not allow. */
export function checkDatatypes(graph: Graph, context: RuleContext): void {
  if (!context.runs(RULE)) return;
  for (const { groups } of graph.nodes)
    for (const { edges } of groups)
      for (const edge of edges) {
        const { value } = edge;
        if (value.termType !== 'Literal' || value.datatype === XSD_STRING || !value.datatype.value.startsWith(XSD))
          continue;
        const name = value.datatype.value.slice(XSD.length);
        const space = LEXICAL_SPACES.get(name);
        if (!space || space.allows(value.value) || !isStated(edge, context.document)) continue;
        const message = `${quote(value.value)} does not fit its data type xsd:${name}, which takes ${space.expected}.`;
        context.reportValue(edge, { rule: RULE, message });
      }
}
