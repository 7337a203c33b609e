import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import { jsonText, type JsonNode } from '../../model/json-tree.js';
import type { Meanings } from './terms.js';
import { RDF_RULES } from '../../rules/reading/rdf.js';

const factsByObject = new WeakMap<JsonNode, Set<string>>();

/** The types and values of an object. A nested object is a fact of its own unless it is a reference. */
function factsOf(object: JsonNode, meanings: Meanings): Set<string> {
  let facts = factsByObject.get(object);
  if (facts) return facts;
  factsByObject.set(object, (facts = new Set()));
  for (const member of object.children) {
    const { keyword, iri } = meanings.of(member.key ?? '');
    if (!iri && keyword !== '@type') continue;
    for (const item of member.items) {
      const isFlat = item.children.every(({ children }) => children.length === 0);
      if (item.kind !== 'null') facts.add(`${iri?.value} ${isFlat ? jsonText(item, true) : item.start}`);
    }
  }
  return facts;
}

/** The finding for an object inside another with the same identifier, if it adds anything to it. */
export function mergedNodes(inner: JsonNode, outer: JsonNode, id: JsonNode, meanings: Meanings): Finding | undefined {
  const known = factsOf(outer, meanings);
  if ([...factsOf(inner, meanings)].every((fact) => known.has(fact))) return undefined;
  const message = `This object has the same "@id" as the one around it, ${quote(String(id.value))}, so the two become one node; give each its own, for instance with a #fragment.`;
  return { rule: RDF_RULES['same-id-as-parent'], message, span: id };
}
