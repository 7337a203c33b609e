import { byId } from '../../src/report/html/page/dom.js';

const TABS = ['findings', 'entities', 'features', 'normalized'] as const;
/** A view of the result. Its panel has this id. */
export type Tab = (typeof TABS)[number];

/** Makes the tabs work as https://www.w3.org/WAI/ARIA/apg/patterns/tabs/ describes. */
export function setUpTabs(onSelect: (tab: Tab) => void): void {
  function select(chosen: Tab): void {
    for (const tab of TABS) {
      Object.assign(byId(`${tab}-tab`), { ariaSelected: String(tab === chosen), tabIndex: tab === chosen ? 0 : -1 });
      byId(tab).hidden = tab !== chosen;
    }
    byId(`${chosen}-tab`).focus();
    onSelect(chosen);
  }
  TABS.forEach((tab, index) => {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    byId(`${tab}-tab`).onclick = () => select(tab);
    byId(`${tab}-tab`).onkeydown = (event) => {
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      select(TABS.at(target % TABS.length) as Tab);
    };
  });
}
