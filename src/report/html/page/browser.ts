import { grouped } from '../../wording.js';
import { element, having, type Child } from './dom.js';
import { groupsView, recommendationsView } from './groups.js';
import { featureLabel, statusNames } from './overview.js';
import { pagesView } from './pages.js';
import { fragmentOf, linkTo, type Route } from './route.js';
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

function viewsOf(site: Site): Map<string, View> {
  const groups = site.groups.filter(({ missing }) => !missing);
  const lacks = site.groups.filter(({ missing }) => missing);
  const views = new Map<string, View>();
  views.set('faults', {
    title: 'Faults',
    count: groups.length,
    filters: (route) =>
      Object.entries(SEVERITY_NAMES).map(([severity, name]) => {
        const { length } = groups.filter((group) => group.severity === severity);
        return length > 0 && filter(route, 'severity', severity, severity, `${name} ${grouped(length)}`);
      }),
    draw: (route) => groupsView(site, groups, route),
  });
  if (lacks.length)
    views.set('recommendations', {
      title: 'Recommendations',
      count: lacks.length,
      filters: () => undefined,
      draw: (route) => recommendationsView(site, lacks, route),
    });
  return views.set('pages', {
    title: 'Pages',
    count: site.total,
    filters: (route) => [
      route.type && filter(route, 'type', route.type, 'accent', route.type),
      route.feature && filter(route, 'feature', route.feature, 'accent', featureLabel(site, route.feature)),
      Object.entries(statusNames(site)).map(
        ([status, name]) =>
          (site.statuses[status as keyof Site['statuses']] > 0 || route.status === status) &&
          filter(route, 'status', status, status, name),
      ),
    ],
    draw: (route) => pagesView(site, route),
  });
}

/** The lists of the report, with their tabs, search and filters. */
export class Browser {
  private readonly views: Map<string, View>;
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

  constructor(site: Site) {
    this.views = viewsOf(site);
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
    const chosen =
      this.views.get(route.view ?? '') ??
      [...this.views.values()].find(({ count }) => count) ??
      (this.views.get('pages') as View);
    const tabs = [...this.views].map(([view, each]) =>
      having(linkTo({ view, search: route.search }, 'a', `${each.title} `, element('span', grouped(each.count))), {
        'aria-current': each === chosen,
        'data-key': view,
      }),
    );
    this.tabs.replaceChildren(...tabs);
    this.filters.replaceChildren(element('div.pills', chosen.filters(route)));
    this.list.replaceChildren(element('div', chosen.draw(route)));
    if (this.search.value !== (route.search ?? '')) this.search.value = route.search ?? '';
    if (focused) this.element.querySelector<HTMLElement>(`[data-key="${CSS.escape(focused)}"]`)?.focus();
  }
}
