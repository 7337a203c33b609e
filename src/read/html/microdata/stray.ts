import { isAbsoluteIri } from '../../../model/iri.js';
import { canonicalIri, SCHEMA } from '../../../model/namespaces.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import type { Reading } from '../../reading.js';
import type { MarkedElement } from '../page-data.js';
import { namesOf } from './items.js';

/**
 * Tells the properties outside any item that lose data from those that the page states elsewhere. That is known only
 * when all its syntaxes have been read.
 * @param first The index of the first finding about the page's elements.
 */
export function markRedundantStrays({ findings, statements }: Reading, first: number): void {
  const strays = findings.slice(first).filter(({ rule }) => rule === MICRODATA_RULES['stray-itemprop']);
  if (strays.length === 0) return;
  const stated = new Set<string>();
  for (const { predicate, object } of statements)
    if (/\S/.test(object.value)) stated.add(canonicalIri(predicate.value));
  const isStated = (name: string): boolean => stated.has(isAbsoluteIri(name) ? canonicalIri(name) : SCHEMA + name);
  for (const stray of strays)
    if (namesOf(stray.span as MarkedElement, 'itemprop').every(isStated))
      stray.rule = MICRODATA_RULES['redundant-stray-itemprop'];
}
