import { counted, grouped, ruleTag } from '../../wording.js';
import { element, type Child } from './dom.js';
import { bar, disclosure, nothing, pagedList } from './widgets.js';
import { byGravity, pageLink, position, sign, sourceLine, suggestionOf } from './finding.js';
import { searchOf, type Route } from './route.js';
import { groupBy, wordsOf, type FindingGroup, type Finding, type Site } from './site.js';

/** The view of the page has all of it. */
const LONGEST_SUGGESTION = 120;

/** A fault with the findings that a search leaves of it. */
interface Match {
  fault: FindingGroup;
  found: Finding[];
  pages: number;
}

/** A search finds a fault by its own words, or else on the pages whose names or texts have them. */
function matchesOf(faults: FindingGroup[], route: Route): Match[] {
  const has = searchOf(route);
  return faults.flatMap((fault) => {
    if (has(wordsOf(fault))) return { fault, found: fault.found, pages: fault.sources };
    const found = fault.found.filter(({ page, marked }) => has(page.name) || has(marked));
    return found.length ? { fault, found, pages: new Set(found.map(({ page }) => page)).size } : [];
  });
}

function reach({ pages }: Match, { total }: Site, tone: string): HTMLElement {
  return element('span.reach', element('b', counted(pages, 'page')), bar(total, [tone, pages]));
}

/** Each page once, with what it says where the first finding is. */
function pagesOf({ found }: Match): Child {
  return pagedList(
    'ul.places',
    groupBy(found, ({ page }) => page),
    20,
    ([first, ...others]) => [
      pageLink(first.page),
      position(first),
      others.length > 0 && element('span', `and ${grouped(others.length)} more`),
      first.marked && element('code', first.marked),
    ],
  );
}

function faultEntry(match: Match, site: Site): HTMLElement {
  const { fault, found, pages } = match;
  const example = found.find(({ suggestion }) => suggestion !== undefined) ?? found[0];
  const times = found.length > pages ? `, ${grouped(found.length)} times` : '';
  return element(
    'article.entry',
    sign(fault.severity),
    element('h3', example?.message ?? fault.message),
    reach(match, site, fault.severity),
    element(
      'div.body',
      element(
        'p.facts',
        fault.path && element('code', fault.path),
        element('span', fault.code + ruleTag(fault)),
        example && [pageLink(example.page), position(example)],
      ),
      example && [sourceLine(example), suggestionOf(example, LONGEST_SUGGESTION)],
      disclosure(element('summary', pages > 1 ? `All ${counted(pages, 'page')}${times}` : `Details${times}`), () => [
        element(
          'p.about',
          site.codes[fault.code]?.split('`').map((part, index) => (index % 2 ? element('code', part) : part)),
        ),
        pagesOf(match),
      ]),
    ),
  );
}

/** The faults by template, the gravest first, and of those the most widespread. */
export function faultsView(site: Site, faults: FindingGroup[], route: Route): Child {
  const chosen = faults.filter(({ severity }) => !route.severity || severity === route.severity);
  const matches = matchesOf(chosen, route).sort((a, b) => byGravity(a, b) || b.pages - a.pages);
  if (!matches.length) return nothing(faults.length ? 'No fault matches.' : 'There are no faults to list.');
  return pagedList('ul.entries', matches, 30, (match) => faultEntry(match, site));
}

/** For each kind of node, the recommended properties that it lacks. */
export function recommendationsView(site: Site, faults: FindingGroup[], route: Route): Child {
  const nodes = groupBy(matchesOf(faults, route), ({ fault }) => fault.path);
  if (!nodes.length) return nothing('No recommendation matches.');
  const row = (match: Match): HTMLElement =>
    disclosure(
      element('summary', element('code', match.fault.missing), reach(match, site, match.fault.severity)),
      () => [element('p.about', 'Rule: ', element('code', match.fault.rule)), pagesOf(match)],
    );
  return [
    element('p.lead', 'These properties are not required. Adding them can make a result richer.'),
    pagedList('ul.entries', nodes, 30, (lacks) =>
      element('article.lacks', element('h3', `${lacks[0].fault.path} lacks`), lacks.map(row)),
    ),
  ];
}
