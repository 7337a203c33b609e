import type { Page, PageElement } from '../../model/page.js';

/** A delay of up to 30 seconds, and a URL. A page that stays longer is meant to be read. */
const REDIRECT = /^\s*(?:[12]?\d|30)(?:\.\d*)?\s*[;,\s]\s*(?:url\s*=\s*)?(?!url\s*=)["']?[^\s"']/i;
/** A stub has a sentence or two, with the address that it leads to. */
const LONGEST_TEXT = 500;

const isInNoscript = (element: PageElement | undefined): boolean =>
  element !== undefined && (element.name === 'noscript' || isInNoscript(element.parent));

/** Whether a page does nothing but send its reader to another, as a site's generator writes one for an old address. */
export function isRedirectStub(page: Page): boolean {
  const redirects = page.meta.get('refresh')?.filter(({ value }) => REDIRECT.test(value)) ?? [];
  return (
    redirects.some(({ start }) => !isInNoscript(page.elementAt(start))) && page.text.content.length <= LONGEST_TEXT
  );
}
