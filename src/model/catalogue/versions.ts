import type { CodeDeclaration } from './entry.js';

/** What only two versions of a site can show. */
export const VERSIONS = {
  regression: {
    title: 'Regression',
    severity: 'error',
    description:
      'With `compare` or a baseline: a page has lost something that an earlier version of it had. The rules whose level is `info` tell of harmless changes, and a level that is set for the code does not reach them.',
    needsServer: true,
    example: {
      wrong: '/lamp had a Product, and now has none.',
      right: '/lamp had a Product, and still has it.',
    },
  },
} satisfies Record<string, CodeDeclaration>;
