import { groupBy } from '../../../model/group-by.js';
import { counted, grouped, ruleTag } from '../../wording.js';
import { thingView } from './data-tree.js';
import { element, outsideLink, type Child } from './dom.js';
import { disclosure, nothing, pagedList } from './widgets.js';
import { byGravity, position, sign, sourceLine, suggestionOf } from './finding.js';
import { featureLabel } from './overview.js';
import { standing } from './pages.js';
import { linkTo, type Route } from './route.js';
import { type Feature, type Finding, type Page, type Site } from './site.js';

type Some<Item> = [Item, ...Item[]];

const TONES: Record<string, string> = { eligible: 'valid', 'not eligible': 'error', retired: 'empty' };

function section<Item>(title: string, items: Item[], draw: (item: Item) => Child): Child {
  return (
    items.length > 0 && element('section.panel', element('h3.title', title), pagedList('ul.entries', items, 50, draw))
  );
}

function featureEntry(
  [{ name, state, line, documentation, obstacles }, ...others]: Some<Feature>,
  site: Site,
): HTMLElement {
  const tone = TONES[state] ?? 'empty';
  const place =
    line > 0 && element('span', `line ${line}${others.length ? `, and ${grouped(others.length)} more` : ''}`);
  return element(
    'article.entry',
    sign(tone, state),
    element('h3', featureLabel(site, name), element('span.facts', place, outsideLink(documentation, 'Documentation'))),
    element(`span.pill.${tone}`, state),
    obstacles.map((sentence) => element('p.body', sentence)),
  );
}

const details = (finding: Finding): Child => [
  element(
    'p.facts',
    finding.path && element('code', finding.path),
    element('span', finding.group.code + ruleTag(finding.group)),
    position(finding),
  ),
  sourceLine(finding),
  suggestionOf(finding),
];

function findingEntry([first, ...others]: Some<Finding>): HTMLElement {
  const repeats = (): Child =>
    pagedList('ul.repeats', others, 20, (each) => [
      each.message !== first.message && element('p', each.message),
      details(each),
    ]);
  return element(
    'article.entry',
    sign(first.group.severity),
    element('h3', first.message),
    element(
      'div.body',
      details(first),
      others.length > 0 && disclosure(element('summary', counted(others.length, 'more place')), repeats),
    ),
  );
}

function lackEntry(lacks: Some<Finding>): HTMLElement {
  const properties = [...new Set(lacks.map(({ group }) => group.missing))];
  return element(
    'article.entry',
    sign(lacks[0].group.severity),
    element('h3', `${lacks[0].group.path} lacks`),
    element(
      'p.body.pills',
      properties.map((name) => element('code.pill', name)),
    ),
  );
}

/** All about one page. `back` is the view that led to it. */
export function pageView(page: Page, site: Site, back: Route): Child {
  const { name, status, detail, types, features, findings } = page;
  const groups = groupBy(
    findings.filter(({ group }) => !group.missing),
    ({ group }) => group,
  );
  groups.sort(([a], [b]) => byGravity(a, b));
  return [
    element('p.back', linkTo(back, 'a.link', 'Back to the report')),
    element(
      'section.panel.page',
      element('h2', name),
      element('p.pills', standing(page, site), outsideLink(name, 'Open the page')),
      detail && element('p', status === 'failed' ? detail : `It leads to ${detail}`),
      types.length > 0 &&
        element(
          'p.pills',
          types.map((type) => linkTo({ view: 'pages', type }, 'a.pill', type)),
        ),
    ),
    section(
      'Eligibility',
      groupBy(features, (each) => `${each.name} ${each.state} ${each.obstacles}`),
      (group) => featureEntry(group, site),
    ),
    section('Findings', groups, findingEntry),
    section(
      'Recommendations',
      groupBy(
        findings.filter(({ group }) => group.missing),
        ({ group }) => group.path,
      ),
      lackEntry,
    ),
    status === 'valid' &&
      !findings.length &&
      element('section.panel', nothing('There is nothing to fix on this page.')),
    section('Data', page.data, (thing) => element('div.tree', thingView(thing))),
    types.length > 0 &&
      !site.pages.some(({ data }) => data.length) &&
      element(
        'p.totals',
        "To see each page's data here, check the site again with ",
        element('code', '--keep-data'),
        '.',
      ),
  ];
}
