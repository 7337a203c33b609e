import { counted } from '../../wording.js';
import { element, type Child } from './dom.js';
import { nothing, pagedList } from './widgets.js';
import { pageLink, sign } from './finding.js';
import { featureLabel, statusNames } from './overview.js';
import type { Route } from './route.js';
import type { Page, Site } from './site.js';

const ORDER = { failed: 0, error: 1, warning: 2, empty: 3, valid: 4 };

/** `2 errors, 1 warning`, or else how the page stands. */
export function standing(page: Page, site: Site): Child {
  const counts = (['error', 'warning'] as const).map((severity) => {
    const { length } = page.findings.filter(({ group }) => group.severity === severity);
    return length > 0 && element(`span.pill.${severity}`, counted(length, severity));
  });
  const hasCounts = page.status === 'error' || page.status === 'warning';
  return [!hasCounts && element(`span.pill.${page.status}`, statusNames(site)[page.status]), counts];
}

/** Under a feature, an entry also says what blocks it. */
function pageEntry(page: Page, site: Site, feature: string | undefined): HTMLElement {
  const ineligible = page.features.filter(({ state }) => state === 'not eligible');
  const blocked = ineligible.map(({ name }) => featureLabel(site, name));
  const causes = new Set(ineligible.flatMap(({ name, obstacles }) => (name === feature ? obstacles : [])));
  return element(
    'article.entry',
    sign(page.status, statusNames(site)[page.status]),
    element('h3', pageLink(page)),
    element('span.pills', standing(page, site)),
    element(
      'p.body.facts',
      blocked.length > 0 && element('span.blocked', `Not eligible: ${[...new Set(blocked)].join(', ')}`),
      [...causes].map((cause) => element('span.cause', cause)),
      page.status === 'failed' && element('span', page.detail),
      !causes.size && page.types.length > 0 && element('span.types', page.types.join(', ')),
    ),
  );
}

/** The pages, the worst first. Under a feature, those where it is not eligible come first. */
export function pagesView(site: Site, found: Page[], route: Route): Child {
  const { status, type, feature } = route;
  const pages = found.filter(
    (page) =>
      (!status || page.status === status) &&
      (!type || page.types.includes(type)) &&
      (!feature || page.features.some(({ name }) => name === feature)),
  );
  const rank = (page: Page): number =>
    feature && page.features.some(({ name, state }) => name === feature && state === 'not eligible')
      ? -1
      : ORDER[page.status];
  if (!pages.length) return nothing('No page matches.');
  pages.sort((a, b) => rank(a) - rank(b));
  return [
    element('p.lead', counted(pages.length, 'page')),
    pagedList('ul.entries.pages', pages, 50, (page) => pageEntry(page, site, feature)),
  ];
}
