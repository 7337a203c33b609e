const HOST = /^\s*(?:https?:)?\/\/(?:[^/?#@]*@)?(\[[^\]]*\]|[^/?#:]*)/i;
const LOCAL =
  /^(?:(?:127|10|0)(?:\.\d+){3}|(?:192\.168|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d+){2}|\[::1?\]|localhost|.*\.(?:localhost|local|internal))$/i;

/** The host of a web URL. */
export const hostOf = (url: string): string | undefined => HOST.exec(url)?.[1];

/** Whether a host can be reached only from one machine or its own network. */
export const isLocalHost = (host: string): boolean => LOCAL.test(host);

/** Whether a URL is one that anybody could open. */
export function isPublicUrl(url: string): boolean {
  const host = hostOf(url);
  return host !== undefined && /[.:]/.test(host) && !host.endsWith('.test') && !isLocalHost(host);
}

const PROFILE_WITH_SPACE =
  /^(?:https?:\/\/)?(?:[a-z]+\.)?(?:twitter|x|facebook|instagram|linkedin|youtube|tiktok|pinterest|github|vimeo|threads|reddit|soundcloud|medium)\.(?:com|net)\/[^\s?#]*\s+\S/i;

/** Whether a URL of a social network has a space in its path, where a name was put in the place of a user name. */
export const hasSpaceInHandle = (url: string): boolean => PROFILE_WITH_SPACE.test(url);
