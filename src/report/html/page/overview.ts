import { counted, grouped, tallyInWords } from '../../wording.js';
import type { Status } from '../data.js';
import { advice } from './advice.js';
import { element, type Child } from './dom.js';
import { bar, disclosure, nothing, pagedList } from './widgets.js';
import { linkTo } from './route.js';
import type { Site } from './site.js';

const FIRST_ROWS = 7;

/** The name of each status. */
export const statusNames = ({ quiet }: Site): Record<Status, string> => ({
  error: 'With errors',
  warning: 'With warnings only',
  valid: quiet ? 'Without errors' : 'Without faults',
  empty: 'Without data',
  failed: 'Not checked',
});

/** A feature's name, without its profile where the run has features of only one. */
export function featureLabel({ features }: Site, name: string): string {
  const profile = name.slice(0, name.indexOf(': ') + 2);
  return features.every(([other]) => other.startsWith(profile)) ? name.slice(profile.length) : name;
}

function headline({ statuses: { error, warning, valid, failed }, total, tone }: Site): string {
  const share = (count: number): string => (count < total ? `${grouped(count)} of ` : '') + counted(total, 'page');
  const have = (count: number): string => `${share(count)} ${count === 1 ? 'has' : 'have'}`;
  if (error) return `${have(error)} errors`;
  if (failed) return `${share(failed)} could not be checked`;
  if (!warning && !valid) return 'No structured data was found';
  if (tone === 'error') return 'Some pages lack structured data';
  return warning ? `${have(warning)} warnings` : `${have(valid)} valid structured data`;
}

const card = (title: string, unit: string, ...children: Child[]): HTMLElement =>
  element('section.card', element('header', element('h2', title), element('span', unit)), children);

function pagesCard(site: Site): HTMLElement {
  const { statuses, total } = site;
  const names = Object.entries(statusNames(site)) as [Status, string][];
  const withData = statuses.error + statuses.warning + statuses.valid;
  const rows = names.map(([status, name]) =>
    element(
      'li',
      linkTo(
        { view: 'pages', status },
        `a.row.${status}${statuses[status] ? '' : '.none'}`,
        element('span.dot'),
        element('span.name', name),
        element('b', grouped(statuses[status])),
      ),
    ),
  );
  return card(
    'Pages',
    '',
    element('p.figure', element('strong', grouped(withData)), ` of ${grouped(total)} with structured data`),
    bar(total, ...names.map(([status]): [string, number] => [status, statuses[status]])),
    element('ul.legend', rows),
  );
}

function featuresCard(site: Site): HTMLElement {
  const isBlocked = ([, { found, eligible, retired }]: Site['features'][number]): number =>
    Number(!retired && eligible < found);
  const blockedFirst = site.features.toSorted((a, b) => isBlocked(b) - isBlocked(a));
  const rows = pagedList('ul.bars', blockedFirst, FIRST_ROWS, ([name, tally]) => {
    const { found, eligible, retired, unindexable } = tally;
    return linkTo(
      { view: 'pages', feature: name },
      'a.row',
      element('span.name', featureLabel(site, name)),
      bar(found, ['valid', eligible], [retired ? 'empty' : 'error', found - eligible]),
      element('b', tallyInWords({ ...tally, unindexable: 0 }).replace(' eligible', '')),
      !retired && !!unindexable && element('small', `${grouped(unindexable)} on pages that are not indexable`),
    );
  });
  const isGoogle = site.features.every(([name]) => name.startsWith('google: '));
  return card(isGoogle ? 'Rich results' : 'Features', 'items that are eligible', rows);
}

function typesCard({ types, total }: Site): HTMLElement {
  const rows = pagedList('ul.bars', types, FIRST_ROWS, ([type, pages]) =>
    linkTo(
      { view: 'pages', type },
      'a.row',
      element('span.name', type),
      bar(total, ['accent', pages]),
      element('b', grouped(pages)),
    ),
  );
  return card('Types', 'pages that have them', types.length ? rows : nothing('None were found.'));
}

function notices({ notices: all }: Site): Child {
  const list = (): HTMLElement =>
    element(
      'ul.notices',
      all.map((notice) => element('li', notice)),
    );
  return all.length > 3
    ? disclosure(element('summary', `${counted(all.length, 'note')} about this run`), list)
    : all.length > 0 && list();
}

/** How the site stands. */
export function overview(site: Site): HTMLElement {
  const tone = site.tone === 'good' ? 'valid' : site.tone;
  return element(
    'div.overview',
    element(
      `section.verdict.${tone}`,
      element(`span.sign.${tone}`),
      element('div', element('h2', headline(site)), advice(site), notices(site)),
    ),
    element('div.cards', pagesCard(site), site.features.length > 0 && featuresCard(site), typesCard(site)),
  );
}
