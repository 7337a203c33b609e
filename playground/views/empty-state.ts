import { element, type Child } from '../../src/report/html/page/dom.js';

/** What a view shows when it has nothing to list. */
export function emptyState(title: string, explanation: string, action?: Child): HTMLElement {
  return element('div.empty', element('strong', title), element('p', explanation), action);
}
