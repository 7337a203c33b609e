// https://developers.google.com/search/docs/crawling-indexing/robots-meta-tag

/** The directives that take a value after a colon. Any other name before a colon is that of a crawler. */
const WITH_VALUE = /^(?:max-(?:snippet|image-preview|video-preview)|unavailable_after)$/;
/** A name and a colon, or a word. The colons of a time, as `unavailable_after` has one, follow no name. */
const PART = /([a-z*][\w.*-]*)\s*:|[^\s,;]+/g;

/** Whether a name stands for all crawlers, or for that of Google Search. */
export const isSearchCrawler = (name: string): boolean => /^(?:robots|googlebot|\*)$/i.test(name.trim());

/**
 * The directive that keeps a page out of search, `noindex` or `none`, in the content of a robots tag or in one
 * `X-Robots-Tag` header. The name of a crawler holds for the directives after it.
 */
export function barringDirective(directives: string): string | undefined {
  let applies = true;
  let isValue = false;
  for (const [word, name] of directives.toLowerCase().matchAll(PART)) {
    if (name && !WITH_VALUE.test(name)) applies = isSearchCrawler(name);
    if (applies && (word === 'noindex' || (word === 'none' && !isValue))) return word;
    isValue = name !== undefined && WITH_VALUE.test(name);
  }
  return undefined;
}
