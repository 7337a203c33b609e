// One identifier on several things. Each description of a node has a subject term of its own, which tells them apart.
import { isFlat, type ParsedDocument } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { intern } from '../../model/intern.js';
import { resolveIri } from '../../model/iri.js';
import { localName } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import { decodeReferences } from '../../values/characters.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { pageKey } from '../../values/addresses.js';
import type { RuleContext } from '../context.js';
import { sample, type GraphRule } from './rule.js';

const [NAME, URL, ITEM] = ['name', 'url', 'item'].map((name) => intern(termIri(name))) as [string, string, string];

/** Turtle too may have one statement a line. */
function isWrittenFlat(node: GraphNode, document: ParsedDocument): boolean {
  if (document.format !== 'turtle' && document.format !== 'trig') return isFlat(document);
  const subjects = node.groups.flatMap(({ edges }) => edges.map(({ statement }) => statement.subject));
  return new Set(subjects).size === subjects.length;
}

const wordsOf = ({ value }: Edge): string =>
  ` ${decodeReferences(value.value)
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(?:[^\p{L}\p{M}\p{N}]|\band\b)+/gu, ' ')
    .trim()} `;

/** Names in two languages, and a name beside a longer form of it, are those of one thing. */
function namesDiffer(one: Edge, other: Edge): boolean {
  if (
    one.value.termType !== 'Literal' ||
    other.value.termType !== 'Literal' ||
    one.value.language !== other.value.language
  )
    return false;
  const [first, second] = [wordsOf(one), wordsOf(other)];
  return !first.includes(second) && !second.includes(first) && first.replaceAll(' ', '') !== second.replaceAll(' ', '');
}

function urlsDiffer(one: Edge, other: Edge): boolean {
  const [first, second] = [one.value.value.trim(), other.value.value.trim()];
  return pageKey(resolveIri(first, second)) !== pageKey(resolveIri(second, first));
}

/** The first of some values, and one from another description that differs from all of the first description's. */
function clashAmong(edges: Edge[], differ: typeof namesDiffer): [Edge, Edge] | undefined {
  const [first] = edges;
  if (!first) return undefined;
  const isOwn = ({ statement }: Edge): boolean => statement.subject === first.statement.subject;
  const own = edges.filter(isOwn).slice(0, 10);
  const other = edges.find((edge) => !isOwn(edge) && own.every((each) => differ(each, edge)));
  return other && [first, other];
}

/** Two values of a property that come from different things. */
function clash(
  node: GraphNode,
  property: string,
  differ: typeof namesDiffer,
  context: RuleContext,
): [Edge, Edge] | undefined {
  if (node.out(property).length < 2) return undefined;
  // A breadcrumb gives a page a short label of its own, so the entries of a list are compared only with each other.
  const lists = new Map<unknown, GraphNode>(
    node.in(ITEM).map(({ statement, subject }) => [statement.object, subject.parent?.subject ?? subject]),
  );
  const byList = new Map<GraphNode | undefined, Edge[]>();
  for (const edge of node.out(property).filter((each) => context.isSound(each))) {
    const list = lists.get(edge.statement.subject);
    if (!byList.get(list)?.push(edge)) byList.set(list, [edge]);
  }
  return [...byList.values()].map((edges) => clashAmong(edges, differ)).find(Boolean);
}

/** What the reader has said of objects that lie directly inside another with their identifier. */
function nestedIn(node: GraphNode, { document: { foreseen } }: RuleContext): Finding[] {
  return node.groups
    .flatMap(({ edges }) => edges)
    .flatMap(
      ({ target, statement }) => (target === node && statement.value && foreseen.get(statement.value)?.cause) || [],
    );
}

/** The findings that say that a node was written as several things. */
export const mergesOf = (node: GraphNode, context: RuleContext): Finding[] => [
  ...nestedIn(node, context),
  ...[...node.out(NAME), ...node.out(URL)]
    .flatMap((edge) => context.findingsOn(edge))
    .filter(({ rule }) => rule === SHARED_IDENTIFIER),
];

const twoAuthors = (id: string): string =>
  sample('Book', {
    author: [
      { '@type': 'Person', '@id': '#author', name: 'Kim Vale' },
      { '@type': 'Person', '@id': id, name: 'Sam Reed' },
    ],
  });

/** The rule for a node that was written as several things. */
export const SHARED_IDENTIFIER: GraphRule = {
  name: 'shared-identifier',
  code: 'merged-nodes',
  description: 'Things with different names or URLs have one identifier, so readers take them for one thing.',
  example: { wrong: twoAuthors('#author'), right: twoAuthors('#second-author') },
  check(node, context) {
    const names = clash(node, NAME, namesDiffer, context);
    const urls = clash(node, URL, urlsDiffer, context);
    const found = names ?? urls;
    if (!found || (!(names && urls) && isWrittenFlat(node, context.document))) return undefined;
    const [first, edge] = found;
    const message = `The identifier ${quote(node.term.value)} is on one thing with the ${localName(edge.predicate)} ${quote(first.value.value.trim())} and on another with ${quote(edge.value.value.trim())}, so readers take the two for one; give each its own identifier, or make them agree.`;
    return [{ message, edge, follows: nestedIn(node, context) }];
  },
};
