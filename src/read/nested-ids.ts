// The rule same-id-as-parent for Microdata, RDFa and RDF/XML. JSON-LD's reader judges its own objects, which it has whole.
import { quote } from '../model/phrases.js';
import type { Statement } from '../model/statement.js';
import { termKey, type Term } from '../model/terms.js';
import { RDF_RULES } from '../rules/reading/rdf.js';
import type { Reading } from './reading.js';

/** Each description has a term of its own, so an equal term that is another object is another description. */
const linksTwoDescriptions = ({ subject, object }: Statement): boolean =>
  subject.value === object.value && subject !== object && subject.termType === 'NamedNode' && subject.equals(object);

const factOf = ({ predicate, object }: Statement): string => `${predicate.value} ${termKey(object)}`;

/** Reports each description, from statement `first` on, that lies in another with its identifier and adds to it. */
export function reportNestedIds(reading: Reading, first: number): void {
  const statements = reading.statements.slice(first);
  const links = statements.filter(linksTwoDescriptions);
  if (links.length === 0) return;
  const described = new Map<Term, { facts: Set<string>; start: number }>();
  for (const statement of statements) {
    const { subject, key } = statement;
    if (!described.has(subject)) described.set(subject, { facts: new Set(), start: key?.start ?? 0 });
    described.get(subject)?.facts.add(factOf(statement));
  }
  for (const { subject, object, value: span } of links) {
    const inner = described.get(object);
    // A reverse property leads outwards.
    if (!span || !inner || inner.start < span.start || reading.foreseen.has(span)) continue;
    if ([...inner.facts].every((fact) => described.get(subject)?.facts.has(fact))) continue;
    const message = `This thing has the same identifier as the one around it, ${quote(subject.value)}, so the two become one node; give each its own, for instance with a #fragment.`;
    const cause = { rule: RDF_RULES['same-id-as-parent'], message, span };
    reading.findings.push(cause);
    reading.foreseen.set(span, { cause, code: 'unexpected-class' });
  }
}
