import type { RuleContext } from '../rules/context.js';
import type { GraphNode } from '../model/graph.js';
import type { FeatureFinding } from '../model/feature.js';
import type { Finding } from '../model/finding.js';
import type { FeatureResult, Location, Message, Report, Severity } from '../model/report.js';
import { canonicalIri, termName } from '../model/namespaces.js';
import { mapProperties } from '../model/path.js';
import { termText } from '../model/terms.js';
import { pointerOf } from '../model/json-tree.js';
import { isFlat, type ParsedDocument } from '../model/document.js';
import type { Span } from '../model/statement.js';
import { addHttpTerms } from './http-terms.js';
import { descriptionOf, pathTo } from './paths.js';

const START: Span = { start: 0, end: 0 };

/** Every message from text has a location. One about the whole document lies at its start. */
export function locate(span: Span | undefined, document: ParsedDocument): Location | undefined {
  const pointer = span && pointerOf(span);
  if (!document.source) return document.format ? { pointer: pointer ?? '' } : undefined;
  const { lines } = document;
  const { start, end } = span ?? START;
  const [line, endLine] = [lines.lineAt(start), lines.lineAt(end)];
  const location: Location = {
    line,
    column: start - lines.startOf(line) + 1,
    endLine,
    endColumn: end - lines.startOf(endLine) + 1,
  };
  if (pointer !== undefined) location.pointer = pointer;
  return location;
}

const isSame = (span: Span, other: Span | undefined): boolean => span.start === other?.start && span.end === other.end;

/** Where a finding was written. */
export const spanOf = ({
  span,
  edge,
  node,
  typedBy,
}: Pick<Finding, 'span' | 'edge' | 'node' | 'typedBy'>): Span | undefined =>
  span ?? edge?.statement.value ?? (typedBy && descriptionOf(typedBy))?.type.statement.value ?? node?.span;

/** In Markdown a graph stands for a fence, and has no name that its author would know. */
export const graphOf = ({ graph: { name } }: GraphNode, { format }: ParsedDocument): string | undefined =>
  name.termType === 'DefaultGraph' || format === 'markdown' ? undefined : termText(name);

const blockOf = (span: Span | undefined, { namedScripts }: ParsedDocument): string | undefined =>
  span && namedScripts.find(({ start, end }) => start <= span.start && span.start <= end)?.name;

/** A finding with its level, its path and its line. */
export function messageOf(finding: Finding, severity: Severity, document: ParsedDocument): Message {
  const { rule, edge, value, span } = finding;
  const node = finding.node ?? edge?.subject;
  const literal = value?.termType === 'Literal' ? value : undefined;
  const message: Message = { code: rule.code, rule: rule.name, severity, message: finding.message };
  const property = finding.property ?? edge?.predicate;
  const graph = node && graphOf(node, document);
  const location = locate(spanOf(finding), document);
  const block = blockOf(spanOf(finding), document);
  if (node) message.focus = termText(node.term);
  if (property !== undefined) message.property = property;
  if (finding.propertyPath) message.propertyPath = mapProperties(finding.propertyPath, canonicalIri);
  if (value) message.value = termText(value);
  if (literal) message.datatype = literal.datatype.value;
  if (literal?.language) message.language = literal.language;
  if (finding.expected) message.expected = [...finding.expected];
  if (finding.missing !== undefined) message.missing = finding.missing;
  if (finding.suggestion !== undefined) message.suggestion = finding.suggestion;
  if (finding.replaces !== undefined) message.replaces = finding.replaces;
  if (finding.fix) message.fix = finding.fix;
  if (node) {
    const atProperty = value === undefined && (span === undefined || isSame(span, edge?.statement.key));
    const end = { node, edge, atProperty, typedBy: finding.typedBy };
    message.path = pathTo(end, !isFlat(document));
    const mergedPath = pathTo(end, false);
    if (mergedPath !== message.path) message.mergedPath = mergedPath;
  }
  if (block !== undefined) message.block = block;
  if (graph !== undefined) message.graph = graph;
  if (finding.shape !== undefined) message.shape = finding.shape;
  if (finding.constraint !== undefined) message.constraint = finding.constraint;
  if (location) message.location = location;
  return message;
}

function featureOf(found: FeatureFinding, document: ParsedDocument): FeatureResult {
  const { profile, feature, eligible, missingRequired, missingRecommended, node } = found;
  const focus = termText(node.term);
  const path = pathTo(found, !isFlat(document));
  const location = locate(spanOf(found), document);
  const result: FeatureResult = { profile, feature, eligible, missingRequired, missingRecommended, focus, path };
  if (found.retired) result.retired = true;
  if (found.invalidRequired) result.invalidRequired = found.invalidRequired;
  if (found.invalidRecommended) result.invalidRecommended = found.invalidRecommended;
  if (found.notes) result.notes = found.notes;
  if (found.documentation) result.documentation = found.documentation;
  if (location) result.location = location;
  return result;
}

const byPlace = <Item>(items: Item[], place: (item: Item) => Span | undefined): Item[] =>
  items.sort((a, b) => (place(a)?.start ?? -1) - (place(b)?.start ?? -1));

function typesIn({ graphs }: ParsedDocument): string[] {
  const iris = new Set<string>();
  for (const graph of graphs) for (const { term } of graph.types) iris.add(term.value);
  return [...iris].map((iri) => termName(iri) || iri).sort();
}

/** The report of a document: the findings that stand, in source order, with their levels, paths and lines. */
export function reportOf(findings: Finding[], context: RuleContext, statements: number): Report {
  const { document, features, options } = context;
  const messages = byPlace(findings, spanOf).map((finding) =>
    messageOf(finding, context.levelOf(finding.rule) as Severity, document),
  );
  const report: Report = {
    valid: messages.every(({ severity }) => severity !== 'error'),
    statements,
    types: typesIn(document),
    messages,
  };
  addHttpTerms(report, findings);
  if (document.template) report.template = true;
  if (options.profiles?.length)
    report.features = byPlace(features, spanOf).map((feature) => featureOf(feature, document));
  return report;
}
