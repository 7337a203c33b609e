// Which page and which site a URL belongs to.

/** The host of a web URL, in lower case and without `www`. */
export const bareHostOf = (url = ''): string | undefined =>
  /^\s*https?:\/\/(?:www\.)?([^/?#:\s]+)/i.exec(url)?.[1]?.toLowerCase();

/** An IRI without its fragment. */
export const pageOf = (iri: string): string => iri.split('#', 1)[0] as string;

const PARTS = /^(?:(?:https?:)?\/\/(?:www\.)?([^/?]*))?([^?]*)(.*)$/s;
const LAST_SLASHES = /(?<!\/)\/+$/;
const FILE_ENDING = /(?:\/index)?(?:\.html?|\.php)?$/;

/**
 * The same for all the usual spellings of one page's URL. They differ in `https`, `www`, letter case, the fragment,
 * and a last `/`, `.html` or `/index.html`.
 */
export function pageKey(url: string): string {
  const [, host = '', path = '', query = ''] = PARTS.exec(pageOf(url).toLowerCase()) ?? [];
  return host + path.replace(LAST_SLASHES, '').replace(FILE_ENDING, '') + query;
}

/** Whether a URL leads to the page that was asked for. It may add to the query, as a redirect often does. */
export function isSamePage(asked: URL, other: URL): boolean {
  const keyOf = ({ host, pathname }: URL): string => pageKey(`//${host}${pathname}`);
  const keepsQuery = [...asked.searchParams].every(([name, value]) => other.searchParams.get(name) === value);
  return keyOf(asked) === keyOf(other) && keepsQuery;
}

const lastTwoLabels = (host: string): string => host.split('.').slice(-2).join('.');
let domainOf = lastTwoLabels;

/**
 * Makes `siteOf` exact for some URLs. The Public Suffix List is large, so it is loaded only if two of their hosts
 * differ and end alike, as `a.co.uk` and `b.co.uk` do.
 */
export async function prepareSites(urls: readonly (string | undefined)[]): Promise<void> {
  if (domainOf !== lastTwoLabels) return;
  const hosts = new Set(urls.flatMap((url) => bareHostOf(url) ?? []));
  if (new Set([...hosts].map(lastTwoLabels)).size === hosts.size) return;
  const { getDomain } = await import('tldts');
  domainOf = (host) => getDomain(host, { allowPrivateDomains: true }) ?? host;
}

/**
 * The same for URLs with one registered domain, such as `example.co.uk` or `example.github.io`. Compare it only among
 * URLs that `prepareSites` was given, and keep it across no `await`.
 */
export function siteOf(url: string | undefined): string | undefined {
  const host = bareHostOf(url);
  return host && domainOf(host);
}
