// The script of the HTML report. scripts/generators/report.ts bundles it into ../assets.json.
import { Browser } from './browser.js';
import { element, having } from './dom.js';
import { navigate } from './navigation.js';
import { overview } from './overview.js';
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
addEventListener('beforeprint', prepareToPrint);
navigate(main, whole, browser, site);
