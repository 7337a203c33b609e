import { block, withFix } from '../../../model/catalogue/entry.js';
import { listOf } from '../../../model/phrases.js';
import { noindexOf } from '../../../rules/page/indexing.js';
import type { Advice } from './advice.js';

const TRAIL = block(
  '"@type": "BreadcrumbList", "itemListElement": [{ "@type": "ListItem", "position": 1, "name": "Nets", "item": "https://example.com/nets" }, { "@type": "ListItem", "position": 2, "name": "Trawls" }]',
);

/** https://developers.google.com/search/docs/appearance/structured-data/sd-policies#access */
export const NOINDEX: Advice = {
  name: 'google/noindex',
  code: 'profile-recommended',
  topic: 'Indexing',
  description: 'A page has a feature, and a robots tag or an `X-Robots-Tag` header keeps it out of Google.',
  example: withFix(
    `<meta name="robots" content="noindex">\n<script type="application/ld+json">${TRAIL}</script>`,
    'noindex',
    'index',
    { profiles: ['google'] },
  ),
  check(graph, context) {
    // Only with the last graph are all features known.
    const noindex = graph === context.document.graphs.at(-1) && noindexOf(context);
    if (!noindex) return [];
    const features = context.features.filter(({ profile, retired }) => profile === 'google' && !retired);
    if (!features[0]) return [];
    const names = listOf([...new Set(features.map(({ feature }) => feature))], 'and');
    const where = noindex.tag ? 'a robots tag' : 'the X-Robots-Tag header';
    const message = `${where} says "${noindex.directive}", so Google does not list this page, and makes no use of its markup for ${names}.`;
    return [{ message, span: noindex.tag ?? features[0].node.span }];
  },
};
