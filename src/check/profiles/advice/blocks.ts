import type { RuleContext } from '../../../rules/context.js';
import { quote } from '../../../model/phrases.js';
import type { JsonNode } from '../../../model/json-tree.js';
import { advice } from './advice.js';

/** The registered URI schemes that links in structured data use. */
const SCHEMES = new Set('data doi file ftp geo http https mailto sms tag tel urn ws wss'.split(' '));

/** https://www.w3.org/TR/json-ld11/#terms */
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

/** Advises on the outline of a document's JSON-LD blocks, and on the terms that they define. */
export function adviseOnBlocks({ document, findings }: RuleContext): void {
  for (const block of document.jsonBlocks) {
    // https://w3c.github.io/json-ld-bp/#top-level-object
    if (block.kind === 'array') {
      const ending =
        'the top level is an array; give readers one object to start from, with "@graph" for several nodes.';
      findings.push(advice('Top-level object', ending, { span: block }));
    }
    for (const { key, keySpan } of definitionsIn(block)) {
      const fault = key && faultOfTerm(key);
      if (fault) findings.push(advice('Term names', `the term ${quote(key)} ${fault}`, { span: keySpan }));
    }
  }
}
