import type { CodeDeclaration } from './entry.js';

/** What only a request to a server can show. */
export const WEB = {
  redirected: {
    title: 'Redirected',
    severity: 'warning',
    description:
      'A URL leads to another page, and that page holds no schema.org data. This is how a login page or a consent page shows up in place of the page that was asked for.',
    needsServer: true,
    example: {
      wrong: '/shop redirects to /login, which has no data.',
      right: '/shop redirects to /shop/, which has data.',
    },
  },
  'broken-link': {
    title: 'Broken Link',
    severity: 'warning',
    traits: { about: 'value' },
    description:
      'With `--check-links`: a URL in the data leads nowhere, or the URL of an image leads to something that is not an image.',
    needsServer: true,
    example: { wrong: 'The image /lamp.jpg answers 404.', right: 'The image /lamp.jpg answers 200, with a JPEG.' },
  },
} satisfies Record<string, CodeDeclaration>;
