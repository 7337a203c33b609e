import { block, withFix, type CodeDeclaration } from './entry.js';

/** Sources that were not checked in full, or hold nothing to check. */
export const SOURCES = {
  'limit-exceeded': {
    title: 'Limit Exceeded',
    severity: 'error',
    traits: { loss: true },
    description: 'The input goes over one of the [limits](input.md#limits), so the rest of it was not checked.',
    example: withFix(block('"@type": "Book", "genre": [[["Sea"]]]'), '[[["Sea"]]]', '"Sea"', {
      limits: { jsonDepth: 3 },
    }),
  },
  'unread-data': {
    title: 'Unread Data',
    severity: 'error',
    description:
      'The source clearly has schema.org markup, but in a form that cannot be read, so it was not checked. The message names the cause.',
    example: {
      wrong: '&lt;p itemscope itemtype="https://schema.org/Book"&gt;Tides&lt;/p&gt;',
      right: '<p itemscope itemtype="https://schema.org/Book"></p>',
    },
  },
  'no-data': {
    title: 'No Data',
    severity: 'info',
    description: 'The source has no schema.org data.',
    example: withFix('<p>Tides</p>', '<p>', '<p itemscope itemtype="https://schema.org/Book">'),
  },
} satisfies Record<string, CodeDeclaration>;
