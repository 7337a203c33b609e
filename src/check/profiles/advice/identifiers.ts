import { block, withFix } from '../../../model/catalogue/entry.js';
import type { Advice } from './advice.js';

const message = 'this top-level node has no identifier; give it an "@id", so that other data can refer to it.';

/** https://w3c.github.io/json-ld-bp/#use-ids */
export const IDENTIFIERS: Advice = {
  name: 'best-practice/identifiers',
  code: 'best-practice',
  topic: 'Identifiers',
  description: 'A top-level thing has no `@id`, so other data cannot refer to it.',
  example: withFix(block('"@type": "Book"'), '"Book"', '"Book", "@id": "https://example.com/b"', {
    profiles: ['best-practice'],
  }),
  check: ({ nodes }) =>
    nodes
      .filter((node) => node.isTopLevel && node.outgoing && node.term.termType === 'BlankNode')
      .map((node) => ({ node, message })),
};
