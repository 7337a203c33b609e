import type * as Rdf from '@rdfjs/types';
import { BlankNode, DEFAULT_GRAPH, literal, NamedNode, type Resource, type Term } from '../model/terms.js';
import type { Reading } from './reading.js';
import { RDF_RULES } from '../rules/reading/rdf.js';

/** Whether a value is an RDF/JS quad, of whatever library. */
export function isQuad(value: unknown): value is Rdf.Quad {
  const { subject, predicate, object } = (value ?? {}) as Partial<Rdf.Quad>;
  return [subject, predicate, object].every(
    (term) => typeof term?.termType === 'string' && typeof term.value === 'string',
  );
}

/** Our own copy of a term. Other libraries work out its fields on every use. */
function copy(term: Rdf.Term): Term | undefined {
  if (term.termType === 'NamedNode') return new NamedNode(term.value);
  if (term.termType === 'BlankNode') return new BlankNode(term.value);
  if (term.termType !== 'Literal') return undefined;
  const datatype = term.datatype as Rdf.NamedNode | undefined;
  return literal(term.value, term.language || (datatype && new NamedNode(datatype.value)));
}

const isResource = (term: Term | undefined): term is Resource => term !== undefined && term.termType !== 'Literal';

/** Reads an RDF/JS dataset, or any iterable of quads. */
export function readDataset(reading: Reading, quads: Iterable<unknown>): void {
  let position = 0;
  for (const quad of quads) {
    position++;
    if (!isQuad(quad)) {
      reading.findings.push({
        rule: RDF_RULES['malformed-statement'],
        message: `Item ${position} of the input is not an RDF/JS quad.`,
      });
      continue;
    }
    const [subject, predicate, object] = [copy(quad.subject), copy(quad.predicate), copy(quad.object)];
    const graph = (quad.graph as Rdf.Term | undefined) && copy(quad.graph);
    if (isResource(subject) && predicate?.termType === 'NamedNode' && object) {
      reading.statements.push({
        subject,
        predicate,
        object,
        graph: isResource(graph) ? graph : DEFAULT_GRAPH,
        key: undefined,
        value: undefined,
        block: 0,
      });
    } else {
      reading.findings.push({
        rule: RDF_RULES['unsupported-rdf-term'],
        message: `Quad ${position} has a variable, a triple term or another term that RDF 1.1 does not allow there, so it was not checked.`,
      });
    }
  }
}
