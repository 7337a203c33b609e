import { grouped } from '../../wording.js';
import { element, flattened, type Child } from './dom.js';

/** A bar of parts, each with its tone and its share of the whole width. */
export function bar(whole: number, ...parts: [tone: string, count: number][]): HTMLElement {
  const drawn = parts
    .filter(([, count]) => count)
    .map(([tone, count]) => {
      const part = element(`span.${tone}`);
      part.style.width = `${(100 * count) / whole}%`;
      return part;
    });
  return element('span.bar', drawn);
}

/** A list that draws a few items, and more on request, so that its length costs nothing. */
export function pagedList<Item>(selector: string, items: Item[], first: number, draw: (item: Item) => Child): Child {
  const list = element(selector);
  const more = element('button.more');
  let shown = 0;
  function extend(count: number): void {
    list.append(...items.slice(shown, (shown += count)).map((item) => element('li', draw(item))));
    more.hidden = shown >= items.length;
    more.textContent = `Show more (${grouped(items.length - shown)} left)`;
  }
  more.onclick = () => extend(Math.max(shown * 2, 50));
  extend(first);
  return [list, more];
}

/** A disclosure whose content is drawn when it is first opened. */
export function disclosure(summary: HTMLElement, draw: () => Child): HTMLElement {
  const details = element('details', summary);
  details.addEventListener('toggle', () => details.append(...flattened(draw())), { once: true });
  return details;
}

/** What a view shows when it has nothing to list. */
export const nothing = (sentence: string): HTMLElement => element('p.nothing', sentence);
