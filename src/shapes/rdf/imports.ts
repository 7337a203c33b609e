import type { Quad } from '@rdfjs/types';
import { canonicalIri, OWL, SCHEMA, SH } from '../../model/namespaces.js';

/** Importing one of these changes no verdict: schema.org is known, and a DASH constraint is refused where it is used. */
const NEEDLESS = [SH, SCHEMA, 'http://datashapes.org/dash#'];

const nameOf = (iri: string): string => canonicalIri(iri).replace(/[/#]$/, '');

/** The names by which a file can be imported: those that it says something of, and their versions. */
function namesOf(quads: readonly Quad[]): Set<string> {
  const versions = quads.filter(({ predicate }) => predicate.value === `${OWL}versionIRI`).map(({ object }) => object);
  return new Set([...quads.map(({ subject }) => subject), ...versions].map(({ value }) => nameOf(value)));
}

/** Names the imports for which no file was given. Nothing is fetched. */
export function missingImports(files: (readonly Quad[])[]): string[] {
  const statements = files.flat().filter(({ predicate }) => predicate.value === `${OWL}imports`);
  const imports = [...new Set(statements.map(({ object }) => object.value))].filter(
    (iri) => !NEEDLESS.map(nameOf).includes(nameOf(iri)),
  );
  if (imports.length === 0) return [];
  const names = files.map(namesOf);
  const open = imports.filter((iri) => !names.some((own) => own.has(nameOf(iri))));
  // A file need not state the address that it is imported from. So any that is not accounted for stands for one import,
  // but for the first, with which the imports begin.
  const spare = names.filter((own) => !imports.some((iri) => own.has(nameOf(iri)))).length - 1;
  if (open.length <= spare) return [];
  return open.map((iri) => `owl:imports is not followed, so give ${iri} as a shapes file too, or remove the import`);
}
