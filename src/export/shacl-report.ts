import type { Dataset } from '../model/dataset.js';
import type { Message, Report } from '../model/report.js';
import { RDF_FIRST, RDF_NIL, RDF_REST, RDF_TYPE, SCHEMA, SCHEMA_HTTP, SDV, SH, termName } from '../model/namespaces.js';
import { mapProperties, type Path } from '../model/path.js';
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

/** A list of fields stands for a blank node that has them. */
type Field = [predicate: string, object: Term | Field[]];

/** What a run knows of one source. */
interface SourceReport extends Pick<Report, 'messages' | 'httpTerms'> {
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

function optional<T>(predicate: string, given: T | undefined, term: (given: T) => Field[1]): Field[] {
  return given === undefined ? [] : [[predicate, term(given)]];
}

const listOf = ([first, ...rest]: Path[]): Field[1] =>
  first === undefined
    ? iri(RDF_NIL)
    : [
        [RDF_FIRST, pathOf(first)],
        [RDF_REST, listOf(rest)],
      ];

/** https://www.w3.org/TR/shacl/#property-paths */
function pathOf(path: Path): Field[1] {
  if (typeof path === 'string') return iri(path);
  if (Array.isArray(path)) return listOf(path);
  const [[form, inner]] = Object.entries(path) as [[string, Path]];
  return [[`${SH}${form === 'anyOf' ? 'alternative' : form}Path`, pathOf(inner)]];
}

/** The results with their terms in the namespace that the data has them in. */
function inOwnTerms({ messages, httpTerms }: SourceReport): Result[] {
  const usual = new Set(httpTerms);
  return messages.map(({ focus, property, propertyPath, value, datatype, ...rest }) => {
    const names = rest.httpTerms ? new Set(rest.httpTerms) : usual;
    const own = (text: string): string =>
      text.startsWith(SCHEMA) && names.has(termName(text)) ? SCHEMA_HTTP + termName(text) : text;
    return {
      ...rest,
      focus: focus && own(focus),
      property: property && own(property),
      propertyPath: propertyPath && mapProperties(propertyPath, own),
      value: datatype ? value : value && own(value),
      datatype: datatype && own(datatype),
    };
  });
}

function fieldsOf(result: Result, source: string | undefined): Field[] {
  const { code, value, datatype, language, location } = result;
  return [
    [RDF_TYPE, iri(`${SH}ValidationResult`)],
    [`${SH}resultSeverity`, iri(SH + SEVERITIES[result.severity])],
    [`${SH}resultMessage`, literal(result.message)],
    // SHACL asks for a focus node and a component in every result, also where no node or no shape is at fault.
    [`${SH}focusNode`, node(result.focus ?? '_:sdv-document')],
    ...optional(`${SH}resultPath`, result.propertyPath ?? result.property, pathOf),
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

function about(subject: Resource, fields: Field[]): Quad[] {
  return fields.flatMap(([predicate, object], index) => {
    if (!Array.isArray(object)) return new Quad(subject, iri(predicate), object);
    const inner = new BlankNode(`${subject.value}-${index}`);
    return [new Quad(subject, iri(predicate), inner), ...about(inner, object)];
  });
}

const resultNode = (index: number): BlankNode => new BlankNode(`sdv-result${index}`);

/** A report as a standard `sh:ValidationReport`. As SHACL has it, a result of any severity makes `sh:conforms` false. */
export function toShaclReport(report: SourceReport): Promise<Dataset> {
  const messages = inOwnTerms(report);
  return createDataset([
    ...about(new BlankNode('sdv-report'), [
      [RDF_TYPE, iri(`${SH}ValidationReport`)],
      [`${SH}conforms`, new Literal(String(messages.length === 0), XSD_BOOLEAN)],
      ...messages.map((_, index): Field => [`${SH}result`, resultNode(index)]),
    ]),
    ...messages.flatMap((message, index) => about(resultNode(index), fieldsOf(message, report.source))),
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

/** The predicates whose blank nodes are parts of a path, and are written in place. */
const IN_A_PATH = /Path$|#first$|#rest$/;

/** Writes the results of a whole run as one report, without holding them. */
export function shaclReportWriter(): ShaclReportWriter {
  let sources = 0;
  let conforms = true;

  function write(results: Result[], source: string | undefined): string {
    const scope = sources++;
    conforms &&= results.length === 0;
    const quads = results.flatMap((result, index) => about(resultNode(index), fieldsOf(result, source)));
    const bySubject = new Map<string, Quad[]>();
    for (const quad of wellFormed(quads, 'anywhere', () => {}))
      if (!bySubject.get(quad.subject.value)?.push(quad)) bySubject.set(quad.subject.value, [quad]);
    function linesOf({ value }: Term): string[] {
      return (bySubject.get(value) ?? []).map(({ predicate, object }) => {
        const inner = object.termType === 'BlankNode' && IN_A_PATH.test(predicate.value) ? linesOf(object) : [];
        const text = inner.length > 0 ? `[ ${inner.join(' ; ')} ]` : turtleTerm(object, scope);
        return `${predicate.value === RDF_TYPE ? 'a' : turtleTerm(predicate, scope)} ${text}`;
      });
    }
    const typed = [...bySubject.values()].flat().filter(({ predicate }) => predicate.value === RDF_TYPE);
    return typed.map(({ subject }) => `  sh:result [\n    ${linesOf(subject).join(' ;\n    ')}\n  ] ;\n`).join('');
  }

  return {
    start: () => `@prefix sdv: <${SDV}> .\n@prefix sh: <${SH}> .\n\n[] a sh:ValidationReport ;\n`,
    add: (result) => write(inOwnTerms(result), result.source),
    fail: ({ source, failure }) => write([{ code: 'unreadable', severity: 'error', message: failure }], source),
    end: (remarks = []) =>
      `${remarks.map((text) => `  <http://www.w3.org/2000/01/rdf-schema#comment> ${quoted(text)} ;\n`).join('')}  sh:conforms ${conforms} .\n`,
  };
}
