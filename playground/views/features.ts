import type { FeatureResult } from '../../src/index.js';
import { button, element, fill, outsideLink, type Child } from '../../src/report/html/page/dom.js';
import type { Analysis } from '../protocol.js';
import type { Actions } from './actions.js';
import { emptyState } from './empty-state.js';
import { pagedList } from './paged-list.js';
import { profileName } from './wording.js';

function missing(title: string, className: string, paths: string[] = []): Child {
  const names = paths.flatMap((path) => [element('code', path), ' ']);
  return paths.length > 0 && element(`p.missing.${className}`, element('span', `${title} `), ...names);
}

function verdictOf({ eligible, retired }: FeatureResult): HTMLElement {
  if (retired) return element('span.badge.warning', 'Retired');
  return element(`span.badge.${eligible ? 'valid' : 'error'}`, eligible ? 'Eligible' : 'Not eligible');
}

/** What needs work comes first, and what no work can help comes last. */
const rankOf = ({ eligible, retired }: FeatureResult): number => (retired ? 2 : Number(eligible));

function card(result: FeatureResult, actions: Actions): HTMLLIElement {
  const { feature, profile, path, location, documentation, notes = [] } = result;
  const ariaLabel = `Requirements of ${feature}`;
  const requirements = documentation && outsideLink(documentation, 'Requirements ↗');
  return element(
    'li.card.feature',
    element('h3', `${feature.replace(' (retired)', '')} `, verdictOf(result)),
    ...notes.map((note) => element('p', note)),
    missing('Required, and missing', 'error', result.missingRequired),
    missing('Required, and not valid', 'error', result.invalidRequired),
    missing('Recommended, and missing', 'warning', result.missingRecommended),
    missing('Not as recommended', 'warning', result.invalidRecommended),
    element(
      'p.facts',
      button('button.link', () => actions.goTo(location), `${path}, line ${location?.line}`),
      element('span', profileName(profile)),
      requirements && Object.assign(requirements, { ariaLabel }),
    ),
  );
}

/** Shows the features that the profiles found, and whether each is eligible. */
export function showFeatures(
  panel: HTMLElement,
  { features = [], messages }: Analysis,
  actions: Actions,
  turnOn?: () => void,
): void {
  const offer =
    turnOn &&
    emptyState(
      'Is it eligible for rich results?',
      'Valid data may still lack what Google Search asks for.',
      button('button.button.primary', turnOn, 'Check for Google rich results'),
    );
  const none = emptyState('No rich result found', 'Nothing here is of a type that the profile knows a feature for.');
  const broken = messages.find(({ code, severity }) => code === 'invalid-syntax' && severity === 'error');
  const unreadable =
    broken &&
    emptyState(
      'The text cannot be read',
      'No result can be found in it until its syntax is fixed.',
      button('button.button', () => actions.goTo(broken.location), 'Go to the error'),
    );
  const caveat = 'Eligible means that the markup meets the documented rules. Google alone decides what it shows.';
  fill(
    panel,
    features.length > 0 &&
      pagedList(
        'cards',
        features.toSorted((a, b) => rankOf(a) - rankOf(b)),
        (feature) => card(feature, actions),
      ),
    features.length === 0 && (offer ?? unreadable ?? none),
    features.some(({ profile }) => profile === 'google') && element('p.remark', caveat),
  );
}
