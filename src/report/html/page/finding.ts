import { counted, grouped } from '../../wording.js';
import { element, having, type Child } from './dom.js';
import { linkTo } from './route.js';
import type { Finding, FindingGroup, Page } from './site.js';

const ORDER = ['error', 'warning', 'info'];

/** Sorts errors first. */
export const byGravity = (a: Pick<Finding, 'group'>, b: Pick<Finding, 'group'>): number =>
  ORDER.indexOf(a.group.severity) - ORDER.indexOf(b.group.severity);

/** The sign of a severity or a status, with its name for those who cannot see it. */
export const sign = (tone: string, name = tone): HTMLElement =>
  having(element(`span.sign.${tone}`), { role: 'img', 'aria-label': name, title: name });

/** A link to the view of a page. */
export const pageLink = (page: Page): HTMLElement => linkTo({ page: String(page.index + 1) }, 'a.link', page.shortName);

/** `line 3, column 14`, and the name of the script. */
export const position = ({ line, column, block }: Finding): Child => [
  line > 0 && element('span', `line ${grouped(line)}, column ${grouped(column || 1)}`),
  block && element('span', 'script ', element('code', block)),
];

/** The places in the sources that a fault was traced to, each with its line. */
export const originsOf = ({ origins = [], severity }: FindingGroup): Child =>
  origins.map(({ file, line, column, before, marked, after, pages }) => [
    element(
      'p.facts',
      element('span', 'Written in ', element('code', `${file}:${line}:${column}`)),
      element('span', counted(pages, 'page')),
    ),
    element(
      `div.source.${severity}`,
      element('span', String(line)),
      element('code', before, element('mark', marked), after),
    ),
  ]);

/** The line of the source, with the fault marked. */
export function sourceLine({ group, excerptLine, before, marked, after }: Finding): Child {
  const text = element('code', before, element('mark', marked), after);
  return (
    Boolean(before || marked || after) &&
    element(`div.source.${group.severity}`, element('span', String(excerptLine)), text)
  );
}

/** What to write instead, cut after `most` characters. */
export function suggestionOf({ suggestion }: Finding, most = Infinity): Child {
  if (suggestion === undefined) return undefined;
  const shown = suggestion.length > most ? `${suggestion.slice(0, most)}…` : suggestion;
  return element('p.fix', shown.trim() ? ['Change to ', element('code', shown)] : 'Remove it');
}
