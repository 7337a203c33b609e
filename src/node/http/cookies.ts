import type { Cookie, CookieJar } from 'tough-cookie';
import { addressOf } from './urls.js';

/** Browsers keep about as many. It bounds what a site that sets a new cookie on each page can pile up. */
const MOST_SENT = 150;

async function newJar(): Promise<CookieJar> {
  return new (await import('tough-cookie')).CookieJar(undefined, { looseMode: true });
}

/** One Cookie header from two. The second takes the place of the first's cookies of the same names. */
export function laidOver(under = '', over = ''): string {
  const nameOf = (pair: string): string => pair.replace(/=.*/s, '');
  const taken = new Set(over.split(/;\s*/).map(nameOf));
  const kept = under.split(/;\s*/).filter((pair) => !taken.has(nameOf(pair)));
  return [...kept, over].filter(Boolean).join('; ');
}

/** The cookies of one run. The library loads when a server first sets one. */
export class Cookies {
  /** By port, since one host may run the servers of several owners. Those of http and https share a jar. */
  private readonly jars = new Map<string, Promise<CookieJar>>();

  /** Takes the Set-Cookie headers of a response. */
  async keep(url: URL, headers: string[]): Promise<void> {
    if (!headers.length) return;
    const opening = this.jars.get(url.port) ?? newJar();
    this.jars.set(url.port, opening);
    const jar = await opening;
    for (const header of headers) jar.setCookieSync(header, addressOf(url), { ignoreError: true });
    const newestFirst = (await this.of(url)).sort((a, b) => b.creationIndex - a.creationIndex);
    for (const { domain, path, key } of newestFirst.slice(MOST_SENT)) await jar.store.removeCookie(domain, path, key);
  }

  /** Those that go with a request, or with one for any path of its host. */
  async of(url: URL, { allPaths = false } = {}): Promise<Cookie[]> {
    return (await this.jars.get(url.port))?.getCookiesSync(addressOf(url), { sort: true, allPaths }) ?? [];
  }

  /** The Cookie header of a request, laid over a given one. Of two with one name, that with the longer path is first. */
  async header(url: URL, given: string): Promise<string> {
    return laidOver(given, (await this.of(url)).map((cookie) => cookie.cookieString()).join('; '));
  }
}
