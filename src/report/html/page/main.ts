// The script of the HTML report. scripts/generators/report.ts bundles it into ../assets.json.
import { Browser } from './browser.js';
import { element, having } from './dom.js';
import { overview } from './overview.js';
import { pageView } from './page-view.js';
import { currentRoute } from './route.js';
import { siteOf } from './site.js';

/** Paper has no button for more, so a list is printed with up to this many entries. */
const MOST_PRINTED = 500;

function take<Data>(id: string): Data {
  const holder = document.getElementById(id) as HTMLElement;
  holder.remove();
  return JSON.parse(holder.textContent);
}

const site = siteOf(take('run'), take('pages'));
const browser = new Browser(site);
const whole = element('div', overview(site), browser.element, element('p.totals', site.verdict));
const main = element('main');
let scrolled = 0;

function show(): void {
  const route = currentRoute();
  const page = site.pages[Number(route.page) - 1];
  if (whole.isConnected) scrolled = scrollY;
  if (page) {
    const view = having(element('div', pageView(page, site, browser.route ?? {})), { tabindex: '-1' });
    main.replaceChildren(view);
    view.focus();
    return scrollTo(0, 0);
  }
  browser.show(route);
  if (!whole.isConnected) main.replaceChildren(whole);
  scrollTo(0, scrolled);
  // A click in the overview may choose a list that lies below the window.
  const isBelow = browser.element.getBoundingClientRect().top > innerHeight * 0.6;
  if (isBelow && (route.severity || route.status || route.type || route.feature)) browser.element.scrollIntoView();
}

function prepareToPrint(): void {
  for (const more of document.querySelectorAll<HTMLElement>('.entries + .more'))
    while (!more.hidden && Number(more.previousElementSibling?.children.length) < MOST_PRINTED) more.click();
}

const icon = document.querySelector('link[rel=icon]')?.getAttribute('href') ?? '';
const day = new Date(site.day).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const masthead = element(
  'header.masthead',
  having(element('img'), { src: icon, alt: '', width: '34', height: '34' }),
  element('div', element('h1', document.title), site.root && element('p', site.root)),
  element('p.made', `${day} · sdo-validate ${site.version}`),
);
if (site.root) document.title += `: ${site.root}`;
document.body.replaceChildren(
  masthead,
  main,
  element('footer', ...site.madeBy.map((sentence) => element('p', sentence))),
);
history.scrollRestoration = 'manual';
addEventListener('hashchange', show);
addEventListener('beforeprint', prepareToPrint);
show();
