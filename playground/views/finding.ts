import { fixLabel, type Message, type Severity } from '../../src/index.js';
import { button, element, type Child } from '../../src/report/html/page/dom.js';
import type { Actions } from './actions.js';
import { SEVERITY_NAMES } from './wording.js';

/** The sign of a severity. Its shape tells the severities apart without colour. */
export function severitySign(severity: Severity): HTMLElement {
  return Object.assign(element(`span.sign.${severity}`), { role: 'img', ariaLabel: SEVERITY_NAMES[severity] });
}

/** A button that changes the text. The second click of a double click would land on the one that takes its place. */
export function fixButton(fix: () => void, ...label: Child[]): HTMLButtonElement {
  return button('button.fix', ({ detail }) => detail < 2 && fix(), ...label);
}

function suggestionOf(finding: Message, actions: Actions): Child {
  const { fix, suggestion } = finding;
  if (!fix) return suggestion !== undefined && element('p.suggestion', 'Suggestion: ', element('code', suggestion));
  const { action, text } = fixLabel(finding);
  return fixButton(() => actions.apply([finding]), action, text && ' ', text && element('code', text));
}

/** One finding: a button that goes to its place, and one that fixes it. */
export function findingItem(finding: Message, actions: Actions): HTMLLIElement {
  const { severity, code, rule, path, location } = finding;
  const facts = element(
    'span.facts',
    element('span.position', `Line ${location?.line}:${location?.column} `),
    element('span.code', `${code} `),
    rule !== code && element('span.rule', `[${rule}] `),
    path && element('span.path', path),
  );
  return element(
    `li.finding.${severity}`,
    button(
      'button.go',
      () => actions.goTo(location),
      severitySign(severity),
      element('span.message', finding.message),
      facts,
    ),
    suggestionOf(finding, actions),
  );
}
