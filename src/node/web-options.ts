import { OptionError } from '../model/options.js';
import { aCount, mustBe, unchecked, type OptionTable } from '../setup/option-table.js';

/** How URLs are fetched. */
export interface NetworkOptions {
  /** How long to wait for one response, in milliseconds. The default is 30,000. */
  timeout?: number;
  /** Lets contexts, redirects, sitemaps, links and the requests of rendered pages lead to private addresses. */
  allowPrivate?: boolean;
}

/** The options of a run that are about the web. */
export interface WebOptions extends NetworkOptions {
  /** The most URLs that are fetched at once. The default is 4. */
  concurrency?: number;
  /** Fetches JSON-LD contexts, unless a `documentLoader` is given. */
  remoteContexts?: boolean;
  /** Checks the whole site of each URL that is an input: its sitemaps and the pages that it links to. */
  crawl?: boolean;
  /** The most pages that one crawl checks. The default is 1,000. */
  maxPages?: number;
  /** Crawls what robots.txt disallows, and without its delay. */
  ignoreRobots?: boolean;
  /** Crawls `nofollow` links too, and those that look like actions, such as adding to a cart. `checkLinks` then asks for actions too. */
  followAll?: boolean;
  /** Checks pages as Chrome or Chromium leaves them. It needs the package `playwright-core`. */
  render?: boolean;
  /** The path of the browser. The default is `CHROME_PATH`, or else an installed Chrome, Chromium or Edge. */
  browser?: string;
  /** Sent to the sites that are named as inputs, and to no other. `${NAME}` in a value is an environment variable. */
  headers?: Record<string, string>;
  /** The User-Agent header for the same sites. */
  userAgent?: string;
  /** Asks whether the URLs in the data lead anywhere, and gives `broken-link` for those that do not. */
  checkLinks?: boolean;
}

/** The number of URLs that are fetched at once, unless `concurrency` changes it. */
export const DEFAULT_CONCURRENCY = 4;

/** https://www.rfc-editor.org/rfc/rfc9110#name-tokens */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const CLIENTS_OWN = /^(?:connection|content-length|expect|keep-alive|proxy-authorization|transfer-encoding|upgrade)$/i;

/** No message quotes a value, or a name that may be a part of one. */
function checkHeaders(headers: unknown): void {
  if (typeof headers !== 'object' || Object.getPrototypeOf(headers ?? 0) !== Object.prototype)
    throw new OptionError('The option "headers" must be an object of names and values.');
  for (const [name, value] of Object.entries(headers as object)) {
    if (!HEADER_NAME.test(name)) throw new OptionError('The name of a header must be one word, such as Authorization.');
    if (CLIENTS_OWN.test(name))
      throw new OptionError(`The header "${name}" belongs to the connection, and cannot be set.`);
    if (typeof value !== 'string') throw new OptionError(`The value of the header "${name}" must be a string.`);
  }
}

const aStringOrNull = mustBe('a string', (value) => value === null || typeof value === 'string');

/** The options that are about the web. */
export const WEB_OPTIONS: OptionTable<WebOptions> = {
  concurrency: aCount,
  timeout: aCount,
  allowPrivate: unchecked,
  remoteContexts: unchecked,
  crawl: unchecked,
  maxPages: aCount,
  ignoreRobots: unchecked,
  followAll: unchecked,
  render: unchecked,
  browser: aStringOrNull,
  headers: checkHeaders,
  userAgent: aStringOrNull,
  checkLinks: unchecked,
};
