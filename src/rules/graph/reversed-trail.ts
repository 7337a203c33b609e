import type { Edge, GraphNode } from '../../model/graph.js';
import { quote } from '../../model/phrases.js';
import { pageKey } from '../../values/addresses.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { sample, type GraphRule } from './rule.js';

const TRAIL = termIri('BreadcrumbList');
const ELEMENT = termIri('itemListElement');
const ORDER = termIri('itemListOrder');
const POSITION = termIri('position');
const ITEM = termIri('item');
const URL_PROPERTY = termIri('url');

interface Crumb {
  position: Edge;
  /** Undefined if it leads nowhere, as the page's own crumb may. */
  url: string | undefined;
}

function crumbOf({ target }: Edge): Crumb | undefined {
  const [position, other] = target?.out(POSITION) ?? [];
  if (!position || other || !/^\s*\d+\s*$/.test(position.value.value)) return undefined;
  const [item] = target?.out(ITEM) ?? [];
  const value = item?.value.termType === 'BlankNode' ? item.target?.out(URL_PROPERTY)[0]?.value : item?.value;
  return { position, url: value?.value.trim() || undefined };
}

const numberOf = ({ position }: Crumb): number => Number(position.value.value);
const isUnder = (key = '', above = ''): boolean => key.startsWith(`${above}/`);

/** Two crumbs may be a section and a link that was left empty, so the first must then be the page itself. */
function leadsUp(keys: string[], { document, options }: RuleContext): boolean {
  if (keys.length < 2 || !keys.slice(1).every((key, index) => isUnder(keys[index], key))) return false;
  const pages = [options.baseIRI, document.page?.canonical?.value].flatMap((url) => (url ? pageKey(url) : []));
  return keys.length > 2 || pages.includes(keys[0] as string);
}

/** A flat site has no folders to go by, but its trail still starts at the home page and ends at the page itself. */
function endsAtHome(keys: string[], { document, options }: RuleContext): boolean {
  const page = pageKey(document.page?.canonical?.value ?? options.baseIRI ?? '');
  const home = keys.at(-1) ?? '/';
  return keys[0] === page && !home.includes('/') && isUnder(page, home) && new Set(keys).size === keys.length;
}

function crumbsOf(trail: GraphNode): Crumb[] {
  const crumbs = trail.out(ELEMENT).map(crumbOf);
  const sorted = crumbs.every((crumb) => crumb !== undefined) ? crumbs.sort((a, b) => numberOf(a) - numberOf(b)) : [];
  return new Set(sorted.map(numberOf)).size === sorted.length ? sorted : [];
}

const trailOf = (...paths: string[]): string =>
  sample('BreadcrumbList', {
    itemListElement: paths.map((path, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      item: `https://example.com/${path}`,
    })),
  });

/** https://schema.org/BreadcrumbList: lower positions come first, and a trail ends with the current page. */
export const REVERSED_TRAIL: GraphRule = {
  name: 'reversed-breadcrumbs',
  code: 'implausible-value',
  description: 'By their positions, the crumbs of a trail lead from the page up to the top of the site, and not down.',
  example: { wrong: trailOf('nets/trawls', 'nets', ''), right: trailOf('', 'nets', 'nets/trawls') },
  on: ['itemListElement'],
  check(trail, context) {
    if (!trail.types.includes(TRAIL) || trail.out(ORDER).some(({ value }) => /descending/i.test(value.value))) return;
    const crumbs = crumbsOf(trail);
    const [first, last] = [crumbs[0], crumbs.at(-1)];
    // A trail that ends without a link ends at the page.
    if (!first || !last?.url) return;
    const urls = crumbs.flatMap(({ url }) => url ?? []);
    const keys = urls.map(pageKey);
    if (!leadsUp(keys, context) && !endsAtHome(keys, context)) return;
    const message = `The breadcrumb trail is in reverse order: it leads from ${quote(urls[0] ?? '')} up to ${quote(last.url)}; give the lowest position to the top of the site, and the highest to this page.`;
    return [{ edge: first.position, message }];
  },
};
