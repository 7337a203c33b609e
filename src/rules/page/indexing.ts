// Whether a search engine may list a page, and whether it would list another in its place.
import type { ResponseFacts } from '../../model/options.js';
import type { PageValue } from '../../model/page.js';
import { bareHostOf, pageKey } from '../../values/addresses.js';
import { linkTargets } from '../../values/headers.js';
import { barringDirective } from '../../values/robots.js';
import type { RuleContext } from '../context.js';

/** What keeps a page out of search. Without a tag, it is a header. */
export interface Noindex {
  directive: string;
  tag?: PageValue;
}

/** The parameters that choose a later page of a list. */
const PAGING = /^(?:page|paged|pg)$/i;
/** Where a preview has its home page, when that is not the root of its host. */
const PREVIEW_ROOT =
  /\.git(?:hub|lab)\.io\/[^/]+$|\/(?:pr-?\d+|(?:preview|staging)s?(?:\/[^/]*\d[^/]*)?|dist|build|public|out|_site)$/;

/** The values of a header. Some clients part those of a repeated one by line feeds. */
function headerValues(response: ResponseFacts | undefined, wanted: string): string[] {
  const headers = Object.entries(response?.headers ?? {}).filter(([name]) => name.toLowerCase() === wanted);
  return headers.flatMap(([, value = []]) => value).flatMap((value) => value.split(/\n(?![ \t])/));
}

/** The `noindex` of a document, if it has one. Of directives in conflict, the strictest holds. */
export function noindexOf({ document, options }: RuleContext): Noindex | undefined {
  for (const tag of document.page?.robots ?? []) {
    const directive = barringDirective(tag.value);
    if (directive) return { directive, tag };
  }
  const directive =
    options.response && headerValues(options.response, 'x-robots-tag').map(barringDirective).find(Boolean);
  return directive ? { directive } : undefined;
}

const webUrl = (url = ''): URL | undefined => (/^https?:/i.test(url) && URL.canParse(url) ? new URL(url) : undefined);

function pathOf({ pathname }: URL): string {
  try {
    return pageKey(decodeURI(pathname).normalize());
  } catch {
    return pageKey(pathname);
  }
}

/** A preview on another host has the paths of the site, but perhaps under a folder of its own, or without the site's. */
function hasOtherPath(own: URL, canonical: URL): boolean {
  const [here, there] = [pathOf(own), pathOf(canonical)];
  if (here === there) return false;
  if (bareHostOf(own.href) === bareHostOf(canonical.href)) return true;
  if (there === '') return !PREVIEW_ROOT.test(own.hostname + here);
  return !here.endsWith(there) && !there.endsWith(here);
}

/** A parameter on one side only mostly tracks or sorts, and leaves the page what it is. */
function hasOtherQuery(own: URL, canonical: URL): boolean {
  return [...own.searchParams].some(([name, value]) => {
    const values = canonical.searchParams.getAll(name);
    return values.length > 0 ? !values.includes(value) : PAGING.test(name) && Number(value) > 1;
  });
}

/** A base may be that of a whole site, and so stand for any page under it; if it ends in a slash, on any host. */
function mayBeAnyPage(base: URL, canonical: URL): boolean {
  const isUnder = canonical.pathname.startsWith(base.pathname.replace(/\/?$/, '/'));
  return isUnder || (base.pathname.endsWith('/') && bareHostOf(base.href) !== bareHostOf(canonical.href));
}

/** Whether every canonical link of a document leads to another page. Without an address of its own, nobody can tell. */
function namesOtherPage({ document, options: { response, baseIRI } }: RuleContext): boolean {
  const tag = document.page?.canonical?.value;
  const headers = response ? headerValues(response, 'link') : [];
  const own = tag || headers.length > 0 ? webUrl(response ? response.url : baseIRI) : undefined;
  if (!own) return false;
  const links = [tag, ...headers.flatMap((header) => linkTargets(header, own, 'canonical'))];
  const targets = links.flatMap((link) => webUrl(link) ?? []);
  const isOther = (target: URL): boolean =>
    (response !== undefined || !mayBeAnyPage(own, target)) && (hasOtherPath(own, target) || hasOtherQuery(own, target));
  return targets.length > 0 && targets.every(isOther);
}

/** False if a document bars search engines, or names another page as canonical. */
export const isIndexable = (context: RuleContext): boolean => !noindexOf(context) && !namesOtherPage(context);
