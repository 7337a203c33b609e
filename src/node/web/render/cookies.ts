import type { BrowserContext } from 'playwright-core';
import { Cookies } from '../../http/cookies.js';

const SAME_SITE: Record<string, 'Strict' | 'Lax' | 'None'> = { strict: 'Strict', lax: 'Lax', none: 'None' };

/** Gives the browser the cookies of a page's host, and returns them as `name=value`. */
export async function lendCookies(cookies: Cookies, context: BrowserContext, url: URL): Promise<string[]> {
  const lent = await cookies.of(url, { allPaths: true });
  for (const { key: name, value, domain, hostOnly, path, secure, httpOnly, sameSite = '' } of lent) {
    const scope = { domain: hostOnly ? url.hostname : `.${domain}`, path: path ?? '/' };
    const cookie = { name, value, ...scope, secure, httpOnly, sameSite: SAME_SITE[sameSite] };
    // One by one, since a cookie that the browser refuses would take the others with it.
    await context.addCookies([cookie]).catch(() => undefined);
  }
  return lent.map((cookie) => cookie.cookieString());
}

/** The cookies that a page has left in the browser, for the page that it leads to. */
export async function cookiesAfter(context: BrowserContext, page: URL): Promise<Cookies> {
  const cookies = new Cookies();
  for (const { name, value, domain, path, secure, httpOnly } of await context.cookies()) {
    const host = domain.replace(/^\./, '');
    const attributes = [
      `Path=${path}`,
      host !== domain && `Domain=${host}`,
      secure && 'Secure',
      httpOnly && 'HttpOnly',
    ];
    const header = [`${name}=${value}`, ...attributes.filter(Boolean)].join('; ');
    await cookies.keep(new URL(`https://${host}:${page.port}`), [header]);
  }
  return cookies;
}
