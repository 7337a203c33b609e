import type { WebOptions } from '../../../node/web-options.js';
import { READERS } from '../command-names.js';
import { count, seconds, text, toggle } from '../kinds.js';
import { group, stored } from './flag.js';

/** How URLs are fetched. */
export interface NetworkSettings extends Omit<WebOptions, 'timeout'> {
  /** In seconds. */
  timeout?: number;
}

/** The flags of those settings. A configuration file that comes with a checkout cannot name a program to run. */
// prettier-ignore
export const NETWORK_FLAGS = group<NetworkSettings>('Network', READERS)([
  ['--crawl', 'crawl', toggle, 'check the whole site of a URL', { stored }],
  ['--max-pages N', 'maxPages', count(1), 'the most pages that a crawl checks (default: 1000)', { stored }],
  ['--ignore-robots', 'ignoreRobots', toggle, 'crawl your own site whatever its robots.txt says', { stored }],
  ['--follow-all', 'followAll', toggle, 'also crawl nofollow links, and actions such as add to cart', { stored }],
  ['--render', 'render', toggle, 'check pages as a browser leaves them', { stored }],
  ['--browser FILE', 'browser', text, 'the Chrome or Chromium to render with (default: detected)'],
  ['--check-links', 'checkLinks', toggle, 'ask whether the URLs in the data lead anywhere', { stored, commands: ['validate'] }],
  ["--header 'NAME: VALUE'", 'headers', text, 'send a header to the sites that you name', { stored, keys: text, separator: ':' }],
  ['--user-agent TEXT', 'userAgent', text, 'the User-Agent for the sites that you name', { stored }],
  ['--remote-contexts', 'remoteContexts', toggle, 'fetch JSON-LD contexts', { stored }],
  ['--allow-private', 'allowPrivate', toggle, 'follow URLs to private addresses that you did not name'],
  ['--timeout SECONDS', 'timeout', seconds, 'how long to wait for a response (default: 30)', { stored }],
  ['--concurrency N', 'concurrency', count(1), 'the most requests at once (default: 4)', { stored }],
]);
