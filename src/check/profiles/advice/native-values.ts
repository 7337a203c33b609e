import type { RuleContext } from '../../../rules/context.js';
import type { Graph } from '../../../model/graph.js';
import { quote } from '../../../model/phrases.js';
import { localName } from '../../../model/namespaces.js';
import { JsonNode } from '../../../model/json-tree.js';
import { analyseRange, type Form } from '../../../vocabulary/range.js';
import type { Vocabulary } from '../../../vocabulary/vocabulary.js';
import { advice } from './advice.js';

/** Numbers that JSON can write as they are, and that a reader keeps exact. */
const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,6})?$/;

/** The text that has a native JSON form, by the data type that the property takes. */
const NATIVE: Partial<Record<Form, { pattern: RegExp; kind: string }>> = {
  Boolean: { pattern: /^(?:[Tt]rue|[Ff]alse)$/, kind: 'boolean' },
  Integer: { pattern: /^-?(?:0|[1-9]\d{0,14})$/, kind: 'number' },
  Number: { pattern: NUMBER, kind: 'number' },
};

/**
 * Advises on numbers and booleans that JSON-LD gives as strings, where the property takes no text.
 * https://w3c.github.io/json-ld-bp/#native-values
 */
export function nativeValueAdviser(vocabulary: Vocabulary): (graph: Graph, context: RuleContext) => void {
  const formsByProperty = new Map<string, Form[]>();
  const nativeForms = (predicate: string): Form[] => {
    const property = vocabulary.properties.get(predicate);
    if (!property) return [];
    let forms = formsByProperty.get(property.iri);
    if (!forms) formsByProperty.set(property.iri, (forms = analyseRange(vocabulary, property.range).forms));
    return forms.includes('Text') ? [] : forms;
  };

  return (graph, { findings }) => {
    for (const { predicate, edges } of graph.nodes.flatMap((node) => node.groups)) {
      const forms = nativeForms(predicate);
      for (const edge of edges) {
        const written = edge.statement.value;
        // A value object may give a data type of its own, and then needs the string.
        if (!(written instanceof JsonNode) || written.kind !== 'string' || written.key === '@value') continue;
        const text = String(written.value).trim();
        const native = forms.map((form) => NATIVE[form]).find((each) => each?.pattern.test(text));
        if (!native) continue;
        const ending = `"${localName(predicate)}" has the string ${quote(text)}; write the ${native.kind} ${text.toLowerCase()}, without quotes.`;
        findings.push(advice('Native values', ending, { edge, value: edge.value }));
      }
    }
  };
}
