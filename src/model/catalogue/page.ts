import { block, withFix, type CodeDeclaration } from './entry.js';

const ARTICLE = block('"@type": "Article", "headline": "Mending nets", "inLanguage": "de"');

/** What shows only when the data is held against the page around it. */
export const PAGE = {
  'page-mismatch': {
    title: 'Page Mismatch',
    severity: 'warning',
    traits: { about: 'value' },
    description:
      'The markup says one thing, and the page that people see says another. Search engines ask that the two agree. Only whole HTML pages are judged.',
    example: withFix(
      `<html lang="en">\n<script type="application/ld+json">\n${ARTICLE}\n</script>\n<h1>Mending nets</h1>\n</html>`,
      '"de"',
      '"en"',
    ),
  },
} satisfies Record<string, CodeDeclaration>;
