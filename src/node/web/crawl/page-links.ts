import type { StartTag } from '../../../read/html/flat-reader.js';
import { baseOf, tagsNamed } from '../start-tags.js';

const findTags = tagsNamed('a', 'area', 'link', 'frame', 'iframe', 'noframes');
const PAGE_RELATION = /(?:^|\s)(?:next|prev|canonical|amphtml)(?:\s|$)/i;
/** Links to these are not worth a request. */
const FILE_NAME =
  /\.(?:jpe?g|png|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|webm|ogg|wav|mov|pdf|docx?|xlsx?|pptx?|epub|zip|gz|tgz|7z|rar|dmg|exe|apk|iso|css|woff2?|ics)$/i;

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

/** The URLs by which a page leads to other pages. */
export function linksOf(html: string, page: URL): URL[] {
  // What a frame offers in its place is text to a browser, and has links for a crawler.
  const tags = findTags(html).flatMap((tag) =>
    tag.content ? [tag, ...findTags(html.slice(tag.content.start, tag.content.end))] : tag,
  );
  const references = new Set(tags.flatMap((tag) => targetOf(tag) ?? []));
  return resolved(references, baseOf(tags, page)).filter(({ pathname }) => !FILE_NAME.test(pathname));
}
