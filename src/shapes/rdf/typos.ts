import { closest } from '../../model/nearest.js';
import { canonicalIri, localName, intendedIri, SCHEMA, SH } from '../../model/namespaces.js';
import type { Quad } from '../../model/terms.js';
import { annotatedProperty } from '../../values/shorthand.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';

const KINDS = new Map<string, 'classes' | 'properties'>([
  [`${SH}targetClass`, 'classes'],
  [`${SH}class`, 'classes'],
  [`${SH}path`, 'properties'],
  [`${SH}targetSubjectsOf`, 'properties'],
  [`${SH}targetObjectsOf`, 'properties'],
]);

/** Names each misspelled namespace, and each target that is a near miss of a term, since they would match nothing. */
export function typosIn(quads: readonly Quad[], vocabulary: Vocabulary): string[] {
  const typos: string[] = [];
  const described = new Set(quads.map(({ subject }) => subject.value));
  for (const { predicate, object } of quads) {
    const kind = KINDS.get(predicate.value);
    const iri = canonicalIri(object.value);
    if (!kind || object.termType !== 'NamedNode' || described.has(object.value)) continue;
    let meant = intendedIri(iri);
    // Published shapes, schema.org's own among them, have paths for terms that were retired.
    const isTarget = predicate.value.startsWith(`${SH}target`);
    const term = annotatedProperty(iri) ?? iri;
    if (!meant && isTarget && iri.startsWith(SCHEMA) && !vocabulary.term(term) && !vocabulary.newer?.term(term)) {
      const names = [...vocabulary[kind].keys()].filter((each) => each.startsWith(SCHEMA)).map(localName);
      meant = closest(localName(iri), names)
        .map((name) => SCHEMA + name)
        .join('> or <');
    }
    if (meant) typos.push(`sh:${localName(predicate.value)} <${iri}> is no term of schema.org; did you mean <${meant}>?`);
  }
  return typos;
}
