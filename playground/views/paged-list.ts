import { button, element } from '../../src/report/html/page/dom.js';
import { count } from './wording.js';

const PAGE = 100;

/**
 * A list that makes its items a page at a time, so that thousands of them do not slow typing.
 * @param least How many items to make at once, if more than a page.
 */
export function pagedList<Item>(
  className: string,
  items: readonly Item[],
  render: (item: Item) => HTMLLIElement,
  least = 0,
): HTMLUListElement {
  const list = element(`ul.${className}`);
  function extend(from: number, to: number): HTMLLIElement | undefined {
    const made = items.slice(from, to).map(render);
    list.append(...made);
    if (to < items.length) {
      const showMore = (): void => {
        more.remove();
        extend(to, to + PAGE)
          ?.querySelector<HTMLElement>('button, summary')
          ?.focus();
      };
      const more = element(
        'li.more',
        button('button.button', showMore, `Show more (${count(items.length - to)} left)`),
      );
      list.append(more);
    }
    return made[0];
  }
  extend(0, Math.max(1, Math.ceil(least / PAGE)) * PAGE);
  return list;
}
