import { canonicalIri, RDFS } from '../model/namespaces.js';
import type { Triple } from './extract.js';

/** The `rdfs:comment` of each term, by IRI. English comes first, as in our messages; of equals, the first. */
export function commentsIn(triples: Iterable<Triple>): Map<string, string> {
  const english = new Map<string, string>();
  const others = new Map<string, string>();
  for (const { subject, predicate, object } of triples) {
    if (object.termType !== 'Literal' || predicate.value !== `${RDFS}comment`) continue;
    const comments = /^(?:$|en\b)/i.test(object.language) ? english : others;
    const iri = canonicalIri(subject.value);
    if (!comments.has(iri)) comments.set(iri, object.value);
  }
  return new Map([...others, ...english]);
}
