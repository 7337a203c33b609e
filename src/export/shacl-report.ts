import type { Dataset } from '../model/dataset.js';
import type { Message, Report } from '../model/report.js';
import { RDF_TYPE, SDV, SH } from '../model/namespaces.js';
import {
  BlankNode,
  literal,
  Literal,
  NamedNode,
  Quad,
  XSD_BOOLEAN,
  XSD_INTEGER,
  XSD_STRING,
  type Resource,
  type Term,
} from '../model/terms.js';
import { SEVERITIES } from '../shapes/rdf/write.js';
import { createDataset } from '../write/dataset.js';
import { isNativeInTurtle } from '../write/native.js';
import { quoted } from '../write/strings.js';
import { wellFormed } from '../write/well-formed.js';

type Field = [predicate: string, object: Term];

/** What a run knows of one source. */
interface SourceReport extends Pick<Report, 'messages'> {
  source?: string;
}

/** Writes one `sh:ValidationReport` in Turtle, piece by piece. */
export interface ShaclReportWriter {
  start(): string;
  add(result: SourceReport): string;
  /** A source that could not be read. */
  fail(failure: { source: string; failure: string }): string;
  /** `remarks` are about the run as a whole. */
  end(remarks?: string[]): string;
}

/** A message, or a failure in its form. */
type Result = Omit<Message, 'code' | 'rule'> & { code: string; rule?: string };

const iri = (text: string): NamedNode => new NamedNode(text);
const node = (text: string): Resource => (text.startsWith('_:') ? new BlankNode(text.slice(2)) : iri(text));
const integer = (number: number): Literal => new Literal(String(number), XSD_INTEGER);

function optional<T>(predicate: string, given: T | undefined, term: (given: T) => Term): Field[] {
  return given === undefined ? [] : [[predicate, term(given)]];
}

function fieldsOf(result: Result, source: string | undefined): Field[] {
  const { code, value, datatype, language, location } = result;
  return [
    [RDF_TYPE, iri(`${SH}ValidationResult`)],
    [`${SH}resultSeverity`, iri(SH + SEVERITIES[result.severity])],
    [`${SH}resultMessage`, literal(result.message)],
    // SHACL asks for a focus node and a component in every result, also where no node or no shape is at fault.
    [`${SH}focusNode`, node(result.focus ?? '_:sdv-document')],
    ...optional(`${SH}resultPath`, result.property, iri),
    ...optional(`${SH}value`, value, (text) => (datatype ? literal(text, language ?? iri(datatype)) : node(text))),
    ...optional(`${SH}sourceShape`, result.shape, node),
    [`${SH}sourceConstraintComponent`, iri(result.constraint ?? `${SDV}check.${code}`)],
    [`${SDV}code`, literal(code)],
    ...optional(`${SDV}rule`, result.rule, literal),
    ...optional(`${SDV}suggestion`, result.suggestion, literal),
    ...optional(`${SDV}graph`, result.graph, node),
    ...optional(`${SDV}source`, source, literal),
    ...optional(`${SDV}line`, location?.line, integer),
    ...optional(`${SDV}column`, location?.column, integer),
    ...optional(`${SDV}pointer`, location?.pointer, literal),
  ];
}

const about = (subject: Resource, fields: Field[]): Quad[] =>
  fields.map(([predicate, object]) => new Quad(subject, iri(predicate), object));
const resultNode = (index: number): BlankNode => new BlankNode(`sdv-result${index}`);

/** A report as a standard `sh:ValidationReport`. As SHACL has it, a result of any severity makes `sh:conforms` false. */
export function toShaclReport({ messages, source }: SourceReport): Promise<Dataset> {
  return createDataset([
    ...about(new BlankNode('sdv-report'), [
      [RDF_TYPE, iri(`${SH}ValidationReport`)],
      [`${SH}conforms`, new Literal(String(messages.length === 0), XSD_BOOLEAN)],
      ...messages.map((_, index): Field => [`${SH}result`, resultNode(index)]),
    ]),
    ...messages.flatMap((message, index) => about(resultNode(index), fieldsOf(message, source))),
  ]);
}

/** A well-formed term in Turtle. `scope` keeps the blank nodes of different sources apart. */
function turtleTerm(term: Term, scope: number): string {
  if (term.termType === 'BlankNode') return `_:d${scope}-${term.value}`;
  if (term.termType === 'Literal') {
    if (isNativeInTurtle(term)) return term.value;
    const type = term.datatype.equals(XSD_STRING) ? '' : `^^<${term.datatype.value}>`;
    return quoted(term.value) + (term.language ? `@${term.language}` : type);
  }
  const [, namespace, name] = /^(.*?[#:])(\w[\w.-]*\w)$/.exec(term.value) ?? [];
  if (namespace === SH) return `sh:${name}`;
  return namespace === SDV ? `sdv:${name}` : `<${term.value}>`;
}

/** Writes the results of a whole run as one report, without holding them. */
export function shaclReportWriter(): ShaclReportWriter {
  let sources = 0;
  let conforms = true;

  function write(results: Result[], source: string | undefined): string {
    const scope = sources++;
    conforms &&= results.length === 0;
    const quads = results.flatMap((result, index) => about(resultNode(index), fieldsOf(result, source)));
    const lines = new Map<Resource, string[]>();
    for (const { subject, predicate, object } of wellFormed(quads, 'anywhere', () => {})) {
      const line = `${predicate.value === RDF_TYPE ? 'a' : turtleTerm(predicate, scope)} ${turtleTerm(object, scope)}`;
      if (!lines.get(subject)?.push(line)) lines.set(subject, [line]);
    }
    return [...lines.values()].map((each) => `  sh:result [\n    ${each.join(' ;\n    ')}\n  ] ;\n`).join('');
  }

  return {
    start: () => `@prefix sdv: <${SDV}> .\n@prefix sh: <${SH}> .\n\n[] a sh:ValidationReport ;\n`,
    add: ({ messages, source }) => write(messages, source),
    fail: ({ source, failure }) => write([{ code: 'unreadable', severity: 'error', message: failure }], source),
    end: (remarks = []) =>
      `${remarks.map((text) => `  <http://www.w3.org/2000/01/rdf-schema#comment> ${quoted(text)} ;\n`).join('')}  sh:conforms ${conforms} .\n`,
  };
}
