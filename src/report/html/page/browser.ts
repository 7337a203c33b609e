import { grouped } from '../../wording.js';
import { element, having, type Child } from './dom.js';
import { groupsView, recommendationsView } from './groups.js';
import { featureLabel, statusNames } from './overview.js';
import { pagesView } from './pages.js';
import { fragmentOf, linkTo, type Route } from './route.js';
import { matchingFaults, matchingPages } from './search.js';
import type { Site } from './site.js';

/** In milliseconds. A search waits for a pause in the typing. */
const PAUSE = 120;
const SEVERITY_NAMES = { error: 'Errors', warning: 'Warnings', info: 'Notes' };

interface View {
  title: string;
  count: number;
  filters(route: Route): Child;
  draw(route: Route): Child;
}

/** A link that turns one filter on, or off again. */
function filter(route: Route, name: keyof Route, value: string, tone: string, label: string): HTMLElement {
  const isOn = route[name] === value;
  const link = linkTo({ ...route, [name]: isOn ? undefined : value }, `a.filter.${tone}`, label);
  return having(link, { 'aria-current': isOn, 'data-key': `${name} ${value}` });
}

/** The views, with what the search of a route leaves in each. */
function viewsOf(site: Site, searched: Route): Map<string, View> {
  const matches = matchingFaults(site.groups, searched);
  const faults = matches.filter(({ group }) => !group.missing);
  const lacks = matches.filter(({ group }) => group.missing);
  const pages = matchingPages(site, searched);
  const views = new Map<string, View>();
  views.set('faults', {
    title: 'Faults',
    count: faults.length,
    filters: (route) =>
      Object.entries(SEVERITY_NAMES).map(([severity, name]) => {
        const { length } = faults.filter(({ group }) => group.severity === severity);
        const isShown = length > 0 || route.severity === severity;
        return isShown && filter(route, 'severity', severity, severity, `${name} ${grouped(length)}`);
      }),
    draw: (route) => groupsView(site, faults, route),
  });
  if (site.groups.some(({ missing }) => missing))
    views.set('recommendations', {
      title: 'Recommendations',
      count: lacks.length,
      filters: () => undefined,
      draw: () => recommendationsView(site, lacks),
    });
  return views.set('pages', {
    title: 'Pages',
    count: searched.search?.trim() ? pages.length : site.total,
    filters: (route) => [
      route.type && filter(route, 'type', route.type, 'accent', route.type),
      route.feature && filter(route, 'feature', route.feature, 'accent', featureLabel(site, route.feature)),
      Object.entries(statusNames(site)).map(
        ([status, name]) =>
          (site.statuses[status as keyof Site['statuses']] > 0 || route.status === status) &&
          filter(route, 'status', status, status, name),
      ),
    ],
    draw: (route) => pagesView(site, pages, route),
  });
}

/** The lists of the report, with their tabs, search and filters. */
export class Browser {
  private readonly tabs = having(element('nav.tabs'), { 'aria-label': 'Views' });
  private readonly filters = element('div.filters');
  private readonly list = element('div');
  private readonly search = having(element('input'), {
    type: 'search',
    placeholder: 'Search pages and faults',
    'aria-label': 'Search',
  }) as HTMLInputElement;
  readonly element = element(
    'section.panel.browser',
    this.tabs,
    element('div.tools', this.search, this.filters),
    this.list,
  );
  /** What it shows. Undefined until it has been drawn. */
  route: Route | undefined;

  constructor(private readonly site: Site) {
    this.element.tabIndex = -1;
    let timer: number | undefined;
    this.search.oninput = () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        // The reader may have gone on to a page meanwhile.
        if (!this.element.isConnected) return;
        const route = { ...this.route, search: this.search.value };
        history.replaceState(null, '', fragmentOf(route));
        this.show(route);
      }, PAUSE);
    };
  }

  /** Draws a route. What is already drawn stays as it is, with all that the reader has opened. */
  show(route: Route): void {
    if (this.route && fragmentOf(route) === fragmentOf(this.route)) return;
    this.route = route;
    const focused = document.activeElement?.getAttribute('data-key');
    const views = viewsOf(this.site, route);
    const firstFilled = [...views.keys()].find((name) => views.get(name)?.count);
    const name = route.view && views.has(route.view) ? route.view : (firstFilled ?? 'pages');
    const chosen = views.get(name) as View;
    const tabs = [...views].map(([view, each]) =>
      having(linkTo({ view, search: route.search }, 'a', `${each.title} `, element('span', grouped(each.count))), {
        'aria-current': each === chosen,
        'data-key': view,
      }),
    );
    this.tabs.replaceChildren(...tabs);
    this.filters.replaceChildren(element('div.pills', chosen.filters({ ...route, view: name })));
    // A search that leaves nothing here shows the pages that it did find.
    const pages = views.get('pages') as View;
    const instead = route.search && !chosen.count && pages.count > 0 && pages.draw({});
    this.list.replaceChildren(element('div', chosen.draw(route), instead));
    if (this.search.value !== (route.search ?? '')) this.search.value = route.search ?? '';
    if (focused) this.element.querySelector<HTMLElement>(`[data-key="${CSS.escape(focused)}"]`)?.focus();
  }
}
