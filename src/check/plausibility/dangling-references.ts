// References to a fragment of this page that nothing on it describes.
import { writtenText } from '../../mapper/written.js';
import type { ParsedDocument } from '../../model/document.js';
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import { nearest } from '../../model/nearest.js';
import { quote } from '../../model/phrases.js';
import { SchemaCheck } from '../schema/index.js';
import { ruleOfCode } from '../../model/rule.js';
import type { Inspection } from './inspection.js';
import { pageKey, pageOf } from '../../values/addresses.js';
import { ownPages } from './pages.js';

/** A dump or a dataset may be one part of many. */
const PARTS = new Set<string | undefined>([undefined, 'ntriples', 'nquads']);
/** These take a node, but are links as a rule. */
const LINKS = new Set(['item', 'target', 'license', 'isBasedOn', 'citation'].map((name) => SCHEMA + name));
/** With more nodes than this, none is searched for the one that was meant. */
const MOST_SEARCHED = 200;

const fragmentOf = (iri: string): string => iri.slice(pageOf(iri).length + 1);

/** The statements that need a node to be described. */
function referencesTo(node: GraphNode, inspection: Inspection): Edge[] {
  const { rulebook } = SchemaCheck.of(inspection.vocabulary);
  const takesNode = (property: string): boolean =>
    !LINKS.has(property) && !!rulebook.plan(property).range?.classes.length;
  return node.references
    .flatMap(({ predicate, edges }) => (takesNode(predicate) ? edges : []))
    .filter((edge) => inspection.isSound(edge));
}

/** The fragments that a page may have in another way: as an element to link to, or in what could not be read. */
function fragmentsInSource({ format, source, findings }: ParsedDocument): Set<string | undefined> {
  const patterns = [
    ...(format === 'html' ? [String.raw`(?:\sid|<a\sname)=["']?`] : []),
    ...(findings.length > 0 ? [String.raw`(?:\sitemid=|["']@?id["']\s*:)\s*["'][^"'#]*#(?![^"']*["']\s*\})`] : []),
  ];
  const found = patterns.flatMap((start) => [
    ...(source?.text.matchAll(new RegExp(`${start}([^\\s"'<>]+)`, 'gi')) ?? []),
  ]);
  return new Set(found.map((match) => match[1]?.replaceAll('\\', '')));
}

/** The described node whose name differs from this one by a slip. */
function meantNode(iri: string, described: readonly string[]): string | undefined {
  const [page, fragment] = [pageKey(iri), fragmentOf(iri)];
  const onPage = described.filter((each) => pageKey(each) === page);
  const digits = (text: string): string => text.replace(/\D/g, '');
  const meant = nearest(
    fragment,
    onPage.map(fragmentOf).filter((each) => digits(each) === digits(fragment)),
  );
  return onPage.find((each) => fragmentOf(each) === meant);
}

/** Reports each missing node once, or where there is a correction, at each place that needs it. */
export function checkReferences(undescribed: GraphNode[], graph: Graph, inspection: Inspection): void {
  const { document } = inspection.context;
  if (inspection.isExample || PARTS.has(document.format) || graph.name.termType !== 'DefaultGraph') return;

  // An object has no text in which to look for a description that was not read.
  if (!document.source && document.findings.length > 0) return;

  const pages = ownPages(graph, inspection);
  const described = graph.nodes.flatMap(({ term, outgoing }) =>
    outgoing && term.value.includes('#') ? term.value : [],
  );
  let inSource: Set<string | undefined> | undefined;
  for (const node of undescribed) {
    const iri = node.term.value;
    const references = fragmentOf(iri) ? referencesTo(node, inspection) : [];
    if (references.length === 0) continue;
    // A near miss of an identifier that is here is a slip, whichever page it is named after.
    const meant = described.length > MOST_SEARCHED ? undefined : meantNode(iri, described);
    if (!meant && (!pages.has(pageKey(iri)) || (inSource ??= fragmentsInSource(document)).has(fragmentOf(iri))))
      continue;
    const fault = meant
      ? `${quote(iri)}, but the identifier on this page is spelled differently; make the two the same`
      : `${quote(`#${fragmentOf(iri)}`)} on this page, but nothing here has that identifier; describe the thing, or remove the reference`;
    for (const edge of meant ? references : references.slice(0, 1)) {
      const written = writtenText(edge.statement.object, edge.statement.value, document);
      const isShort = meant && pageOf(meant) === pageOf(iri) && written.includes('#');
      inspection.report(edge, {
        rule: ruleOfCode('dangling-reference'),
        message: `${localName(edge.predicate)} points to ${fault}.`,
        suggestion: isShort ? `${pageOf(written)}#${fragmentOf(meant)}` : meant,
        replaces: meant && written,
      });
    }
  }
}
