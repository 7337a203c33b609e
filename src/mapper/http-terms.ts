// Graphs and messages have schema.org in https. A SHACL report must join the data, which may have it in http.
import type { Finding } from '../model/finding.js';
import type { Edge } from '../model/graph.js';
import { canonicalIri, RDF_TYPE, SCHEMA, SCHEMA_HTTP, termName } from '../model/namespaces.js';
import { propertiesOf } from '../model/path.js';
import type { Message, Report } from '../model/report.js';
import type { Term } from '../model/terms.js';

const iriOf = (term: Term): string => (term.termType === 'Literal' ? term.datatype : term).value;
const termOf = ({ predicate, statement }: Edge): string =>
  (predicate === RDF_TYPE ? statement.object : statement.predicate).value;

/** The names of the schema.org terms in a finding, each with whether the data writes it with `http`. */
function spellingsIn({
  edge,
  node = edge?.subject,
  property = edge?.predicate,
  propertyPath,
  value,
}: Finding): Map<string, boolean> {
  const names = new Map<string, boolean>();
  function note(iri: string, written: string | undefined): void {
    if (iri.startsWith(SCHEMA)) names.set(termName(iri), written?.startsWith(SCHEMA_HTTP) ?? false);
  }
  if (!node) return names;
  const first = node.groups[0]?.edges[0];
  const leading = node.references[0]?.edges[0];
  // What a thing lacks would be written as the rest of it is.
  const sample = edge ?? node.out(RDF_TYPE)[0] ?? first ?? leading;
  const usual = sample && termOf(sample);
  note(node.term.value, (first ? first.statement.subject : leading?.statement.object)?.value);
  for (const iri of propertiesOf(propertyPath ?? property ?? []).map(canonicalIri))
    note(iri, (edge?.predicate === iri ? edge : node.out(iri)[0])?.statement.predicate.value ?? usual);
  if (value) note(iriOf(value), edge?.value.equals(value) ? iriOf(edge.statement.object) : usual);
  return names;
}

const inHttp = (spellings: Map<string, boolean>): string[] =>
  [...spellings.keys()].filter((name) => spellings.get(name));

/** Gives a report its `httpTerms`, and so each message for which those are not true. The findings are its messages'. */
export function addHttpTerms(report: Report, findings: readonly Finding[]): void {
  const spellings = findings.map(spellingsIn);
  const names = new Set(spellings.flatMap(inHttp));
  if (names.size === 0) return;
  report.httpTerms = [...names];
  spellings.forEach((own, index) => {
    if ([...own].some(([name, isHttp]) => !isHttp && names.has(name)))
      (report.messages[index] as Message).httpTerms = inHttp(own);
  });
}
