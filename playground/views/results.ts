import { button, byId, element, fill } from '../../src/report/html/page/dom.js';
import type { Analysis } from '../protocol.js';
import type { Actions } from './actions.js';
import { emptyState } from './empty-state.js';
import { entitiesView } from './entities.js';
import { showFeatures } from './features.js';
import { findingsView } from './findings.js';
import { normalizedView } from './normalized.js';
import { copy } from './notice.js';
import type { Settings } from './settings.js';
import { count, SEVERITIES, SEVERITY_NAMES } from './wording.js';

const STOPS = '.go, button.property, summary';

function showVerdict(mood: string, title: string, detail: string): void {
  const verdict = byId('verdict');
  verdict.className = `verdict ${mood}`;
  // A screen reader reads out every change.
  if (verdict.textContent !== `${title} ${detail}`)
    fill(verdict, element('strong', title), ' ', element('span', detail));
}

function verdictOf({ messages: findings, statements }: Analysis): Parameters<typeof showVerdict> {
  const counts = SEVERITIES.map((severity) => findings.filter((finding) => finding.severity === severity).length);
  const parts = SEVERITIES.flatMap((severity, rank) =>
    counts[rank] ? count(counts[rank], SEVERITY_NAMES[severity]) : [],
  );
  const detail = (parts.join(', ') || 'No findings') + (statements ? ` in ${count(statements, 'statement')}` : '');
  if (counts[0]) return ['error', 'Not valid', detail];
  if (findings.some(({ code }) => code === 'no-data')) return ['', 'No data', 'No schema.org data was found'];
  return counts[1] ? ['warning', 'Valid, with warnings', detail] : ['valid', 'Valid', detail];
}

/** Redraws a panel. If it had the focus, that goes to the item that now stands where the focused one did. */
function keepingFocus(panel: HTMLElement, redraw: () => void): void {
  const focused = document.activeElement;
  if (focused === panel || !panel.contains(focused)) return redraw();
  const stops = (): HTMLElement[] => [...panel.querySelectorAll<HTMLElement>(STOPS)];
  const index = stops().findLastIndex(
    (stop) => stop === focused || stop.compareDocumentPosition(focused as Node) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  redraw();
  (stops()[Math.max(0, index)] ?? stops().at(-1) ?? panel).focus({ preventScroll: true });
}

/** The verdict, and the views under it. */
export class Results {
  /** The views that are lists, by the id of their panel. */
  private readonly views: Record<string, (analysis: Analysis) => void>;
  private readonly showNormalized = normalizedView();

  constructor(actions: Actions, settings: Settings) {
    const turnOn = (): void => settings.turnOn('google');
    this.views = {
      findings: findingsView(byId('findings'), actions),
      entities: entitiesView(byId('entities'), actions),
      features: (analysis) =>
        showFeatures(byId('features'), analysis, actions, settings.profiles.includes('google') ? undefined : turnOn),
    };
  }

  /** Marks what is shown as out of date. */
  wait(): void {
    byId('results').ariaBusy = 'true';
  }

  /** Shows an analysis. */
  show(analysis: Analysis): void {
    showVerdict(...verdictOf(analysis));
    this.settle(analysis.messages.length, analysis.features?.length ?? 0);
    // Only Google's features are rich results.
    const isGoogle = (analysis.features ?? []).every(({ profile }) => profile === 'google');
    fill(byId('features-title'), isGoogle ? 'Rich results' : 'Eligibility');
    for (const [id, view] of Object.entries(this.views)) keepingFocus(byId(id), () => view(analysis));
    this.showNormalized(analysis);
  }

  /** Shows why there is no analysis. */
  showNothing(title: string, explanation: string): void {
    showVerdict('', title, explanation);
    this.settle(0, 0);
    for (const id of Object.keys(this.views))
      fill(byId(id), emptyState('Nothing to show', 'Results appear here as you type.'));
    this.showNormalized({});
  }

  /** Shows the command that checks an address. */
  showCommand(command: string): void {
    this.showNothing('Not checked', 'This is the address of a page, and the playground fetches nothing');
    const copyIt = (): unknown => copy(command, 'The command is copied.', 'The browser did not allow copying.');
    for (const id of Object.keys(this.views)) {
      const offer = element('div.command', element('code', command), button('button.button', copyIt, 'Copy command'));
      fill(
        byId(id),
        emptyState('Check it with the command', 'Run this in a terminal, or paste the source of the page here.', offer),
      );
    }
  }

  private settle(findings: number, features: number): void {
    byId('results').ariaBusy = 'false';
    fill(byId('findings-count'), findings > 0 && count(findings));
    fill(byId('features-count'), features > 0 && count(features));
  }
}
