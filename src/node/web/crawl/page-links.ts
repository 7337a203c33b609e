import type { StartTag } from '../../../read/html/flat-reader.js';
import { baseOf, tagsNamed } from '../start-tags.js';
import { FILE_NAME, isAction } from './actions.js';

const findTags = tagsNamed('a', 'area', 'link', 'frame', 'iframe', 'noframes');
const PAGE_RELATION = /(?:^|\s)(?:next|prev|canonical|amphtml)(?:\s|$)/i;

function targetOf({ name, attributes }: StartTag): string | undefined {
  if (name === 'base') return undefined;
  if (name === 'link' && !attributes.get('hreflang') && !PAGE_RELATION.test(attributes.get('rel') ?? ''))
    return undefined;
  return attributes.get(name.endsWith('frame') ? 'src' : 'href');
}

/** The URLs of those references that are valid. */
export function resolved(references: Iterable<string>, base: URL | undefined): URL[] {
  return [...references].filter((each) => URL.canParse(each, base?.href)).map((each) => new URL(each, base));
}

/** A way from one page to another. */
export interface Link {
  url: URL;
  /** Why a crawl should leave it alone. */
  caution?: 'action' | 'nofollow';
  isCanonical: boolean;
}

function cautionOf(url: URL, { attributes }: StartTag): Link['caution'] {
  // Rails, Turbo and others turn such a link into a POST or a DELETE.
  const method = attributes.get('data-method') ?? attributes.get('data-turbo-method') ?? '';
  if (/^(?:post|put|patch|delete)$/i.test(method) || isAction(url)) return 'action';
  return /(?:^|[\s,])nofollow(?:[\s,]|$)/i.test(attributes.get('rel') ?? '') ? 'nofollow' : undefined;
}

/** The links by which a page leads to other pages. */
export function linksOf(html: string, page: URL): Link[] {
  // What a frame offers in its place is text to a browser, and has links for a crawler.
  const tags = findTags(html).flatMap((tag) =>
    tag.content ? [tag, ...findTags(html.slice(tag.content.start, tag.content.end))] : tag,
  );
  const base = baseOf(tags, page);
  return tags.flatMap((tag) => {
    const target = targetOf(tag);
    const [url] = target === undefined ? [] : resolved([target], base);
    if (!url || FILE_NAME.test(url.pathname)) return [];
    const isCanonical = tag.name === 'link' && /(?:^|\s)canonical(?:\s|$)/i.test(tag.attributes.get('rel') ?? '');
    return { url, caution: cautionOf(url, tag), isCanonical };
  });
}
