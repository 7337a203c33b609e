// References to a fragment of this page that nothing on it describes.
import { writtenText } from '../../mapper/written.js';
import { isFlat, type ParsedDocument } from '../../model/document.js';
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import { nearest } from '../../model/nearest.js';
import { quote } from '../../model/phrases.js';
import { oncePer } from '../../model/once.js';
import { pageKey, pageOf } from '../../values/addresses.js';
import { rangeOf } from '../../vocabulary/range.js';
import type { RuleContext } from '../context.js';
import { ownPages } from './own-pages.js';
import { sample, type GraphRule } from './rule.js';

/** These take a node, but are links as a rule. */
const LINKS = new Set(['item', 'target', 'license', 'isBasedOn', 'citation'].map((name) => SCHEMA + name));
/** With more nodes than this, none is searched for the one that was meant. */
const MOST_SEARCHED = 200;

const fragmentOf = (iri: string): string => iri.slice(pageOf(iri).length + 1);

/** For a fragment that nothing describes, the statements that need it to be described. */
export function openReferencesTo(node: GraphNode, context: RuleContext): Edge[] | undefined {
  const { term, outgoing, graph } = node;
  if (outgoing || !term.value.includes('#') || !fragmentOf(term.value) || graph.name.termType !== 'DefaultGraph')
    return undefined;
  const takesNode = (property: string): boolean =>
    !LINKS.has(property) && !!rangeOf(context.vocabulary, property)?.classes.length;
  const edges = node.references
    .flatMap(({ predicate, edges }) => (takesNode(predicate) ? edges : []))
    .filter((edge) => context.isSound(edge));
  return edges.length > 0 ? edges : undefined;
}

/** The fragments that a page may have in another way: as an element to link to, or in what could not be read. */
const fragmentsInSource = oncePer(({ format, source, findings }: ParsedDocument): Set<string | undefined> => {
  const patterns = [
    ...(format === 'html' ? [String.raw`(?:\sid|<a\sname)=["']?`] : []),
    ...(findings.length > 0 ? [String.raw`(?:\sitemid=|["']@?id["']\s*:)\s*["'][^"'#]*#(?![^"']*["']\s*\})`] : []),
  ];
  const found = patterns.flatMap((start) => [
    ...(source?.text.matchAll(new RegExp(`${start}([^\\s"'<>]+)`, 'gi')) ?? []),
  ]);
  return new Set(found.map((match) => match[1]?.replaceAll('\\', '')));
});

const describedIn = oncePer(({ nodes }: Graph): string[] =>
  nodes.flatMap(({ term, outgoing }) => (outgoing && term.value.includes('#') ? term.value : [])),
);

/** The described node whose name differs from this one by a typo. */
function meantNode({ term: { value: iri }, graph }: GraphNode): string | undefined {
  const described = describedIn(graph);
  if (described.length > MOST_SEARCHED) return undefined;
  const page = pageKey(iri);
  const fragment = fragmentOf(iri);
  const onPage = described.filter((each) => pageKey(each) === page);
  const digits = (text: string): string => text.replace(/\D/g, '');
  const meant = nearest(
    fragment,
    onPage.map(fragmentOf).filter((each) => digits(each) === digits(fragment)),
  );
  return onPage.find((each) => fragmentOf(each) === meant);
}

/** A dump or a dataset may be one part of many. An object has no text in which to look for a description that was not read. */
const isComplete = ({ isExample, document }: RuleContext): boolean =>
  !isExample && !isFlat(document) && (document.source !== undefined || document.findings.length === 0);

const book = (reference: string, described: string): string =>
  sample('Book', { author: { '@id': reference }, editor: { '@type': 'Person', '@id': described, name: 'Kim Vale' } });

/** The rules for references that lead nowhere. */
export const REFERENCES: GraphRule[] = [
  {
    name: 'misspelled-reference',
    code: 'dangling-reference',
    description: 'A reference is a near miss of an identifier in the document, whichever page that is named after.',
    example: { wrong: book('#kim-vael', '#kim-vale'), right: book('#kim-vale', '#kim-vale') },
    when: isComplete,
    check(node, context) {
      const references = openReferencesTo(node, context);
      const meant = references && meantNode(node);
      if (!meant) return undefined;
      const iri = node.term.value;
      return references.map((edge) => {
        const written = writtenText(edge.statement.object, edge.statement.value, context.document);
        const isShort = pageOf(meant) === pageOf(iri) && written.includes('#');
        return {
          message: `${localName(edge.predicate)} points to ${quote(iri)}, but the identifier on this page is spelled differently; make the two the same.`,
          edge,
          suggestion: isShort ? `${pageOf(written)}#${fragmentOf(meant)}` : meant,
          replaces: written,
        };
      });
    },
  },
  {
    name: 'undescribed-reference',
    code: 'dangling-reference',
    description: 'A reference points to a `#fragment` of this page, and nothing on the page has that identifier.',
    example: { wrong: book('#author', '#kim-vale'), right: book('#kim-vale', '#kim-vale') },
    when: isComplete,
    check(node, context) {
      const edge = openReferencesTo(node, context)?.[0];
      if (!edge) return undefined;
      const iri = node.term.value;
      if (!ownPages(node.graph, context).has(pageKey(iri)) || fragmentsInSource(context.document).has(fragmentOf(iri)))
        return undefined;
      const message = `${localName(edge.predicate)} points to ${quote(`#${fragmentOf(iri)}`)} on this page, but nothing here has that identifier; describe the thing, or remove the reference.`;
      return [{ message, edge }];
    },
  },
];
