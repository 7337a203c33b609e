import { block, withFix } from '../../../model/catalogue/entry.js';
import type { Violation } from '../../../model/finding.js';
import type { Edge } from '../../../model/graph.js';
import { quote } from '../../../model/phrases.js';
import { localName } from '../../../model/namespaces.js';
import { JsonNode } from '../../../model/json-tree.js';
import { analyseRange, type Form } from '../../../vocabulary/range.js';
import type { Vocabulary } from '../../../vocabulary/vocabulary.js';
import type { Advice } from './advice.js';

/** Numbers that JSON can write as they are, and that a reader keeps exact. */
const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,6})?$/;

/** The text that has a native JSON form, by the data type that the property takes. */
const NATIVE: Partial<Record<Form, { pattern: RegExp; kind: string }>> = {
  Boolean: { pattern: /^(?:[Tt]rue|[Ff]alse)$/, kind: 'boolean' },
  Integer: { pattern: /^-?(?:0|[1-9]\d{0,14})$/, kind: 'number' },
  Number: { pattern: NUMBER, kind: 'number' },
};

const formsByProperty = new WeakMap<object, Form[]>();

/** The data types of a property, unless it takes text. */
function nativeForms(predicate: string, vocabulary: Vocabulary): Form[] {
  const property = vocabulary.properties.get(predicate);
  if (!property) return [];
  let forms = formsByProperty.get(property);
  if (!forms) formsByProperty.set(property, (forms = analyseRange(vocabulary, property.range).forms));
  return forms.includes('Text') ? [] : forms;
}

function asString(edge: Edge, forms: Form[]): Violation | [] {
  const written = edge.statement.value;
  // A value object may give a data type of its own, and then needs the string.
  if (!(written instanceof JsonNode) || written.kind !== 'string' || written.key === '@value') return [];
  const text = String(written.value).trim();
  const native = forms.map((form) => NATIVE[form]).find((each) => each?.pattern.test(text));
  if (!native) return [];
  const message = `"${localName(edge.predicate)}" has the string ${quote(text)}; write the ${native.kind} ${text.toLowerCase()}, without quotes.`;
  return { edge, value: edge.value, message };
}

/** https://w3c.github.io/json-ld-bp/#native-values */
export const NATIVE_VALUES: Advice = {
  name: 'best-practice/native-values',
  code: 'best-practice',
  topic: 'Native values',
  description: 'JSON-LD gives a number or a boolean as a string, where the property takes no text.',
  example: withFix(block('"@type": "Book", "@id": "https://example.com/b", "numberOfPages": "90"'), '"90"', '90', {
    profiles: ['best-practice'],
  }),
  check: ({ nodes }, { vocabulary }) =>
    nodes
      .flatMap((node) => node.groups)
      .flatMap(({ predicate, edges }) => {
        const forms = nativeForms(predicate, vocabulary);
        return forms.length > 0 ? edges.flatMap((edge) => asString(edge, forms)) : [];
      }),
};
