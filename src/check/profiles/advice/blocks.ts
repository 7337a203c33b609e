import { block, withFix } from '../../../model/catalogue/entry.js';
import type { Graph } from '../../../model/graph.js';
import type { RuleContext } from '../../../rules/context.js';
import { quote } from '../../../model/phrases.js';
import type { JsonNode } from '../../../model/json-tree.js';
import type { Advice } from './advice.js';

/** The registered URI schemes that links in structured data use. */
const SCHEMES = new Set('data doi file ftp geo http https mailto sms tag tel urn ws wss'.split(' '));

function faultOfTerm(term: string): string | undefined {
  if (term.includes(':')) return 'has a colon, so it can be taken for an IRI; name it without one.';
  return SCHEMES.has(term)
    ? 'is a URI scheme, so its compact IRIs can be taken for absolute ones; rename it.'
    : undefined;
}

/** The term definitions of every context in a block, scoped ones included. */
function definitionsIn(block: JsonNode): JsonNode[] {
  const definitions: JsonNode[] = [];
  const waiting = [block];
  for (const node of waiting) {
    if (node.key === '@value') continue;
    if (node.key === '@context') {
      for (const context of node.items) for (const member of context.children) definitions.push(member);
    }
    for (const child of node.children) if (child.children.length > 0) waiting.push(child);
  }
  return definitions;
}

/** The blocks of a document are judged once, with its first graph. */
const blocksOf = (graph: Graph, { document }: RuleContext): readonly JsonNode[] =>
  graph === document.graphs[0] ? document.jsonBlocks : [];

const BOOK = block('"@type": "Book", "@id": "https://example.com/b"');

/** https://w3c.github.io/json-ld-bp/#top-level-object */
export const TOP_LEVEL_OBJECT: Advice = {
  name: 'best-practice/top-level-object',
  code: 'best-practice',
  topic: 'Top-level object',
  description: 'The top level of a JSON-LD block is an array.',
  example: { wrong: `[${BOOK}]`, right: BOOK, options: { profiles: ['best-practice'] } },
  check(graph, context) {
    const message =
      'the top level is an array; give readers one object to start from, with "@graph" for several nodes.';
    return blocksOf(graph, context).flatMap((span) => (span.kind === 'array' ? { span, message } : []));
  },
};

/** https://www.w3.org/TR/json-ld11/#terms */
export const TERM_NAMES: Advice = {
  name: 'best-practice/term-names',
  code: 'best-practice',
  topic: 'Term names',
  description: 'A context defines a term that can be taken for an IRI, or for the scheme of one.',
  example: withFix(
    BOOK.replace('"https://schema.org"', '["https://schema.org", { "geo": "https://example.com/geo#" }]'),
    '"geo"',
    '"place"',
    { profiles: ['best-practice'] },
  ),
  check: (graph, context) =>
    blocksOf(graph, context)
      .flatMap(definitionsIn)
      .flatMap(({ key, keySpan }) => {
        const fault = key && faultOfTerm(key);
        return fault ? { span: keySpan, message: `the term ${quote(key)} ${fault}` } : [];
      }),
};
