import { foldMessages, type Message, type Severity } from '../../src/index.js';
import { button, element, fill, type Child } from '../../src/report/html/page/dom.js';
import type { Analysis } from '../protocol.js';
import type { Actions } from './actions.js';
import { emptyState } from './empty-state.js';
import { fixButton } from './finding.js';
import { foldItem } from './fold.js';
import { pagedList } from './paged-list.js';
import { count, SEVERITIES, SEVERITY_NAMES } from './wording.js';

function fixAllButtons(messages: Message[], actions: Actions): Child {
  const all = messages.filter(({ fix }) => fix).length;
  const safe = messages.filter(({ fix }) => fix?.safe).length;
  if (all < 2) return undefined;
  return element(
    'div.fix-all',
    safe > 0 && fixButton(() => actions.fixAll(false), `Fix ${count(safe)} safely`),
    all > safe && fixButton(() => actions.fixAll(true), `Fix ${count(all)} with guesses`),
  );
}

/** Makes the view that lists the findings, gravest first and with repeats folded, and can hide a severity. */
export function findingsView(panel: HTMLElement, actions: Actions): (analysis: Analysis) => void {
  const hidden = new Set<Severity>();
  const opened = new Map<string, Element>();

  return function show(analysis) {
    const { messages, statements } = analysis;
    if (messages.length === 0)
      return fill(panel, emptyState('Nothing to fix', `${count(statements, 'statement')} checked, with no finding.`));

    const groups = SEVERITIES.map((severity) => ({
      severity,
      members: messages.filter((finding) => finding.severity === severity),
    })).filter(({ members }) => members.length > 0);
    if (groups.length === 1) hidden.clear();
    const filters = groups.map(({ severity, members }) => {
      const toggle = (): void => {
        if (!hidden.delete(severity)) hidden.add(severity);
        show(analysis);
        panel.querySelector<HTMLElement>(`.filter.${severity}`)?.focus();
      };
      const filter = button(`button.filter.${severity}`, toggle, count(members.length, SEVERITY_NAMES[severity]));
      return Object.assign(filter, { ariaPressed: String(!hidden.has(severity)) });
    });
    const tools = [...(groups.length > 1 ? ['Show', ...filters] : []), fixAllButtons(messages, actions)];
    const shown = groups.flatMap(({ severity, members }) => (hidden.has(severity) ? [] : foldMessages(members)));
    const listed = panel.querySelectorAll(':scope > ul > .finding').length;
    fill(
      panel,
      tools.some(Boolean) && element('div.filters', ...tools),
      pagedList('findings', shown, (fold) => foldItem(fold, actions, opened), listed),
    );
  };
}
