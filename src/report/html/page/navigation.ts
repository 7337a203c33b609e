// The views are drawn by script, so the browser cannot restore the scroll position or the focus by itself.
import type { Browser } from './browser.js';
import { element, having } from './dom.js';
import { pageView } from './page-view.js';
import { currentRoute, fragmentOf } from './route.js';
import type { Site } from './site.js';

/** How the reader left a view. */
interface Place {
  scroll: number;
  link: HTMLAnchorElement | undefined;
}

/** A list that starts below this share of the window is out of sight. */
const IN_SIGHT = 0.6;

/** Shows in `main` what the address names, now and as it changes: the view of a page, or `whole` with its lists. */
export function navigate(main: HTMLElement, whole: HTMLElement, browser: Browser, site: Site): void {
  const places = new Map<string, Place>();
  let shownPage: string | undefined;
  /** Undefined when the address changes by the browser's own buttons. */
  let followed: HTMLAnchorElement | undefined;

  function restore({ scroll, link }: Place): void {
    const same = link?.isConnected ? link : [...main.querySelectorAll('a')].find(({ href }) => href === link?.href);
    same?.focus({ preventScroll: true });
    scrollTo(0, scroll);
  }

  function revealList(isFromPage: boolean): void {
    browser.element.focus({ preventScroll: true });
    const { top } = browser.element.getBoundingClientRect();
    if (isFromPage || top < 0 || top > innerHeight * IN_SIGHT) browser.element.scrollIntoView();
  }

  function show(): void {
    const link = followed;
    followed = undefined;
    const isFromPage = shownPage !== undefined;
    const isFromList = browser.element.contains(link ?? null);
    const left = shownPage ?? (browser.route && fragmentOf(browser.route));
    if (left) places.set(left, { scroll: scrollY, link: link ?? document.activeElement?.closest('a') ?? undefined });

    const route = currentRoute();
    const page = site.pages[Number(route.page) - 1];
    shownPage = page && fragmentOf(route);
    if (page) {
      const view = having(element('div', pageView(page, site, browser.route ?? {})), { tabindex: '-1' });
      main.replaceChildren(view);
      view.focus();
      scrollTo(0, 0);
    } else {
      browser.show(route);
      if (!whole.isConnected) main.replaceChildren(whole);
    }

    const isReturn = !link || link.closest('.back');
    const place = isReturn && places.get(fragmentOf(route));
    if (place) restore(place);
    else if (!page && !isFromList && (route.view || route.severity)) revealList(isFromPage);
  }

  main.addEventListener('click', (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    followed = link;
    // The address stays the same, so no event would follow.
    if (link.hash === location.hash) show();
  });
  history.scrollRestoration = 'manual';
  addEventListener('hashchange', show);
  show();
}
