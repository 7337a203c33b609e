/** A URL without its user name and password, as reports may show it. */
export function withoutCredentials(url: string | URL): string {
  const text = String(url);
  // A URL may have been typed without its scheme.
  if (!text.includes('//')) return text.replace(/^(?!mailto:)[^\s:/\\]+:[^\s/\\]+@(?=[\w-]+[.:/])/i, '');
  // A password with a slash in it spoils the URL, and is still a password.
  return text.replace(URL.canParse(text) ? /^(\s*\w+:\/\/)[^/?#]*@/ : /^(\s*(?:\w+:)?\/\/).*@/s, '$1');
}

/** Parses a URL, with a message for people when it is none. */
export function parseUrl(text: string, base?: URL): URL {
  if (URL.canParse(text, base?.href)) return new URL(text, base);
  const shown = withoutCredentials(text);
  const advice = shown === text ? '' : ' In a password, write / as %2F, ? as %3F and # as %23.';
  throw new Error(`${JSON.stringify(shown.slice(0, 200))} is not a valid URL.${advice}`);
}

/** What a URL asks a server for: the URL without credentials and fragment. */
export const addressOf = ({ protocol, host, pathname, search }: URL): string =>
  `${protocol}//${host}${pathname}${search}`;

/** The host of a URL as sockets take it, without the brackets of IPv6. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** The port of a URL, also when it is the default. */
export const portOf = (url: URL): number => Number(url.port) || (url.protocol === 'https:' ? 443 : 80);

/** Undoes percent-encoding. A percent sign that starts no escape stands for itself. */
export function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

/** The value of an Authorization header for the user name and password in a URL. */
export function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(`${unescaped(username)}:${unescaped(password)}`).toString('base64')}`;
}

/** Whether two URLs are on one site, give or take `https` and `www`. */
export function isSameSite(one: URL, other: URL): boolean {
  return one.host.replace(/^www\./, '') === other.host.replace(/^www\./, '');
}
