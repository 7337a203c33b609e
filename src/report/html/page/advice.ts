import { counted, grouped } from '../../wording.js';
import { element, type Child } from './dom.js';
import { linkTo } from './route.js';
import type { FindingGroup, Site } from './site.js';

/** How many faults someone can take in as a first step. */
const FIRST_STEP = 3;

/** What it would bring to fix the most widespread errors, if that is worth saying. */
function firstStep(errors: FindingGroup[], { pages }: Site): string {
  const first = new Set(errors.slice(0, FIRST_STEP));
  const { length } = pages.filter(
    ({ status, findings }) =>
      status === 'error' && findings.every(({ group }) => group.severity !== 'error' || first.has(group)),
  );
  return errors.length > FIRST_STEP && length > FIRST_STEP
    ? ` Fixing the ${FIRST_STEP} most widespread would leave ${grouped(length)} more pages free of errors.`
    : '';
}

function aboutFaults(site: Site): Child {
  const having = (severity: string): FindingGroup[] =>
    site.groups.filter((group) => group.severity === severity && !group.missing);
  const [errors, warnings] = [having('error'), having('warning')];
  const link = (severity: string, { length }: FindingGroup[]): HTMLElement =>
    linkTo({ view: 'faults', severity }, 'a.link', counted(length, `${length > 1 ? 'different ' : ''}${severity}`));
  if (errors.length)
    return [
      'An error is data that is wrong or missing, or that search engines cannot read. Start with the ',
      link('error', errors),
      `.${firstStep(errors, site)}`,
    ];
  if (warnings.length)
    return ['A warning is data that may be misread or ignored. See the ', link('warning', warnings), '.'];
  return (
    site.groups.some(({ missing }) => missing) && [
      'Nothing is wrong, but ',
      linkTo({ view: 'recommendations' }, 'a.link', 'recommended properties'),
      ' are missing.',
    ]
  );
}

/** What the reader should do next, for someone who has never used the command. */
export function advice(site: Site): Child {
  const { error, warning, valid, empty, failed } = site.statuses;
  const faults = aboutFaults(site);
  return [
    faults && element('p', faults),
    empty > 0 &&
      !(error + warning + valid) &&
      element('p', 'Structured data is markup that tells search engines what a page is about.'),
    failed > 0 &&
      element(
        'p',
        linkTo(
          { view: 'pages', status: 'failed' },
          'a.link',
          `See why ${counted(failed, 'page')} could not be checked.`,
        ),
      ),
  ];
}
