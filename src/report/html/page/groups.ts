import { groupBy } from '../../../model/group-by.js';
import { counted, grouped, ruleTag } from '../../wording.js';
import { element, type Child } from './dom.js';
import { bar, disclosure, nothing, pagedList } from './widgets.js';
import { byGravity, originsOf, pageLink, position, sign, sourceLine, suggestionOf } from './finding.js';
import type { Route } from './route.js';
import type { Match } from './search.js';
import type { Site } from './site.js';

/** The view of the page has all of it. */
const LONGEST_SUGGESTION = 120;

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

function groupEntry(match: Match, site: Site): HTMLElement {
  const { group, found, pages } = match;
  const example = found.find(({ suggestion }) => suggestion !== undefined) ?? found[0];
  const times = found.length > pages ? `, ${grouped(found.length)} times` : '';
  const sample = example && [sourceLine(example), suggestionOf(example, LONGEST_SUGGESTION)];
  const isNote = group.severity === 'info';
  return element(
    'article.entry',
    sign(group.severity),
    element('h3', example?.message ?? group.message),
    reach(match, site, group.severity),
    element(
      'div.body',
      element(
        'p.facts',
        group.path && element('code', group.path),
        element('span', group.code + ruleTag(group)),
        example && [pageLink(example.page), position(example)],
      ),
      !isNote && sample,
      originsOf(group),
      disclosure(element('summary', pages > 1 ? `All ${counted(pages, 'page')}${times}` : `Details${times}`), () => [
        isNote && sample,
        element(
          'p.about',
          site.descriptions[group.rule]?.split('`').map((part, index) => (index % 2 ? element('code', part) : part)),
        ),
        pagesOf(match),
      ]),
    ),
  );
}

/** The faults by template, the gravest first, and of those the most widespread. */
export function groupsView(site: Site, all: Match[], route: Route): Child {
  const chosen = all.filter(({ group }) => !route.severity || group.severity === route.severity);
  const matches = chosen.sort((a, b) => byGravity(a, b) || b.pages - a.pages);
  if (!matches.length)
    return nothing(route.search || all.length ? 'No fault matches.' : 'There are no faults to list.');
  return pagedList('ul.entries', matches, 30, (match) => groupEntry(match, site));
}

/** For each kind of node, the recommended properties that it lacks. */
export function recommendationsView(site: Site, matches: Match[]): Child {
  const nodes = groupBy(matches, ({ group }) => group.path);
  if (!nodes.length) return nothing('No recommendation matches.');
  const row = (match: Match): HTMLElement =>
    disclosure(
      element('summary', element('code', match.group.missing), reach(match, site, match.group.severity)),
      () => [element('p.about', 'Rule: ', element('code', match.group.rule)), originsOf(match.group), pagesOf(match)],
    );
  return [
    element('p.lead', 'These properties are not required. Adding them can make a result richer.'),
    pagedList('ul.entries', nodes, 30, (lacks) =>
      element('article.lacks', element('h3', `${lacks[0].group.path} lacks`), lacks.map(row)),
    ),
  ];
}
