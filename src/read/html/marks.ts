import type { PageValue } from '../../model/page.js';
import { isSearchCrawler } from '../../values/robots.js';
import { misspelledAttribute } from './microdata/typos.js';
import type { Attributes, TagReader } from './tags.js';

/** The tokens of an attribute that holds a list. */
export const tokens = (value: string | undefined): string[] => value?.match(/[^\t\n\f\r ]+/g) ?? [];

/** Whether the `type` of a script is that of JSON-LD, in any letter case and with any parameters. */
export const isJsonLdType = (type = ''): boolean => /^\s*application\/ld\+json\s*(?:;|$)/i.test(type);

/** The `href` of a `link` tag as it is written, if it is the canonical one. */
export function canonicalLink(tag: TagReader): PageValue | undefined {
  const attributes = /canonical/i.test(tag.written) ? tag.allAttributes : undefined;
  const value = tokens(attributes?.get('rel')?.toLowerCase()).includes('canonical') && attributes?.get('href');
  return value ? { value, start: tag.start, end: tag.end } : undefined;
}

/** Adds the `content` of a `meta` tag to a list, if it is for search engines. */
export function noteRobots(robots: PageValue[], tag: TagReader): void {
  const attributes = /bot/i.test(tag.written) ? tag.allAttributes : undefined;
  const value = isSearchCrawler(attributes?.get('name') ?? '') && attributes?.get('content');
  if (value) robots.push({ value, start: tag.start, end: tag.end });
}

/** Whether an element takes part in Microdata. */
export function hasMicrodata(attributes: Attributes): boolean {
  return (
    attributes.has('itemprop') ||
    attributes.has('itemscope') ||
    attributes.has('itemtype') ||
    attributes.has('itemprop-reverse') ||
    misspelledAttribute(attributes) !== undefined
  );
}

/** Whether an element shows that its page uses RDFa for more than Open Graph and other metadata in `meta` and `link`. */
export function startsRdfa(name: string, attributes: Attributes): boolean {
  for (const [attribute, value] of attributes) {
    if (attribute === 'typeof' || attribute === 'vocab') return true;
    if (attribute === 'property') {
      if (
        (name !== 'meta' && name !== 'link' && !value.startsWith('og:') && !value.startsWith('article:')) ||
        /schema[:.]/i.test(value)
      )
        return true;
    } else if (attribute === 'rel' || attribute === 'rev') {
      if (/(?:^|\s)schema:|schema\.org\//i.test(value)) return true;
    } else if ((attribute === 'prefix' || attribute.startsWith('xmlns:')) && /schema\.org/i.test(value)) return true;
  }
  return false;
}
