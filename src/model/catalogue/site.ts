import type { CodeDeclaration } from './entry.js';

/** What only several pages of a site can show. */
export const SITE = {
  'site-conflict': {
    title: 'Site Conflict',
    severity: 'warning',
    traits: { about: 'value' },
    description:
      'Pages of one site contradict each other, in a folder, a crawl or an archive. The message is on the page that departs from the rest.',
    needsServer: true,
    example: {
      wrong: '/lamp and /chair both have the sku A1.',
      right: '/lamp has the sku A1, and /chair has B2.',
    },
  },
} satisfies Record<string, CodeDeclaration>;
