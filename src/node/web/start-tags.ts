import { Source } from '../../model/source.js';
import { startTagFinder, type StartTag } from '../../read/html/flat-reader.js';

/**
 * Makes a function that finds a fetched page's start tags with one of some names, and its `base` tags. A page may be
 * XHTML without saying so, so `<script/>` hides nothing after it.
 */
export function tagsNamed(...names: string[]): (html: string) => StartTag[] {
  const find = startTagFinder([...names, 'base']);
  return (html) => find(new Source([html]), { start: 0, end: html.length }, true);
}

/** The URL that a page's links are relative to. */
export function baseOf(tags: StartTag[], page: URL): URL {
  const href = tags.find(({ name, attributes }) => name === 'base' && attributes.has('href'))?.attributes.get('href');
  return href && URL.canParse(href, page.href) ? new URL(href, page) : page;
}
