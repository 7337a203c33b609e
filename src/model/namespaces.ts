/** The schema.org namespace that messages, graphs and normalized output use. */
export const SCHEMA = 'https://schema.org/';
/** The other official spelling of the namespace. */
export const SCHEMA_HTTP = 'http://schema.org/';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const SH = 'http://www.w3.org/ns/shacl#';
/** The namespace of our own shapes, and of `code`, the property that gives a shape's message code. */
export const SDV = 'urn:sdo-validate:';

export const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
export const RDF_FIRST = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#first';
export const RDF_REST = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#rest';
export const RDF_NIL = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#nil';
export const SUBCLASS_OF = 'http://www.w3.org/2000/01/rdf-schema#subClassOf';

/** Moves an IRI from the http namespace of schema.org to the https one. */
export function canonicalIri(iri: string): string {
  return iri.startsWith(SCHEMA_HTTP) ? SCHEMA + iri.slice(SCHEMA_HTTP.length) : iri;
}

/** The part of an IRI after its namespace. */
export function localName(iri: string): string {
  if (iri.startsWith(SCHEMA)) return iri.slice(SCHEMA.length);
  return iri.slice(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1) || iri;
}

/** The name of a schema.org term. Any other IRI stays as it is. */
export const termName = (iri: string): string => (iri.startsWith(SCHEMA) ? iri.slice(SCHEMA.length) : iri);

/** The part of an IRI before its local name. */
export function namespaceOf(iri: string): string {
  return iri.slice(0, iri.length - localName(iri).length);
}

const LIKE_SCHEMA = /s(?:chemas?|hema|chma|cheam|cehma|hcema|chmea|cema|chem)/i;
const NEAR_MISS = new RegExp(
  String.raw`^\s*(?:(?:h{0,2}t{1,3}ps?[:;]?\/{0,3}){1,2}|:?\/\/)?(?:(?:www|pending|bib|auto|meta|health-lifesci)\.)?${LIKE_SCHEMA.source}(?:[.,]{1,2}\/?|(?<=\/\/[\w.]+)[_-]?)(?:org|ogr|or|og|com)(?:[/#]+|(?![.:-]))(?=[\w-]*\s*$)`,
  'i',
);
const RIGHT = /^https?:\/\/schema\.org\/[\w-]*$/;

/**
 * For a near miss of the schema.org namespace, alone or with a term after it, the IRI that was meant.
 * Undefined for the two right spellings, and for anything else.
 */
export function intendedIri(iri: string): string | undefined {
  // These two settle nearly every IRI, and the full pattern takes 2 ms to compile.
  if (RIGHT.test(iri) || !LIKE_SCHEMA.test(iri)) return undefined;
  const namespace = NEAR_MISS.exec(iri)?.[0];
  if (namespace === undefined || namespace === SCHEMA || namespace === SCHEMA_HTTP) return undefined;
  return SCHEMA + iri.slice(namespace.length).trim();
}
