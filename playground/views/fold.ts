import type { Message } from '../../src/index.js';
import { element } from '../../src/report/html/page/dom.js';
import type { Actions } from './actions.js';
import { findingItem, fixButton } from './finding.js';
import { pagedList } from './paged-list.js';
import { count } from './wording.js';

/**
 * The findings of one cause: the first in full, and the others behind their count.
 * @param opened The lists that the user has opened, by cause, so that they stay open after a check.
 */
export function foldItem(fold: [Message, ...Message[]], actions: Actions, opened: Map<string, Element>): HTMLLIElement {
  const [first, ...others] = fold;
  const item = findingItem(first, actions);
  if (others.length === 0) return item;
  const fixable = fold.filter(({ fix }) => fix);
  if (fixable.length > 1) item.append(fixButton(() => actions.apply(fixable), `Fix these ${count(fixable.length)}`));

  const key = [first.rule, first.property, first.path?.replace(/\[\d+\]/g, '')].join();
  const details = element('details.repeats', element('summary', `${count(others.length)} more like it`));
  const listed = opened.get(key)?.querySelectorAll('.finding').length;
  const toggled = (): void => {
    if (!details.open) return void opened.delete(key);
    opened.set(key, details);
    if (details.childElementCount === 1)
      details.append(pagedList('findings', others, (other) => findingItem(other, actions), listed));
  };
  details.open = opened.has(key);
  details.ontoggle = toggled;
  toggled();
  item.append(details);
  return item;
}
