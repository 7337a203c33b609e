import { causeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { PRODUCT } from '../../http/client.js';
import { RedirectsError, StatusError } from '../../http/errors.js';
import { peek } from '../../inputs/bytes.js';
import type { Visitor } from '../visitor.js';
import { groupFor, isAllowed, parseRobotsTxt } from './robots-txt.js';

/** The least that RFC 9309 asks to be read, and the most that Google reads. */
const LARGEST = 500 * 1024;

/** What a site's robots.txt says to this run. */
export interface Robots {
  allows(url: URL): boolean;
  sitemaps: string[];
}

async function bytesOf(url: URL, reach: Reach, { client, batch }: Visitor): Promise<Buffer> {
  try {
    const { body, cancel } = await client.get(url, { accept: 'text/plain, */*;q=0.5', reach });
    const { head } = await peek(body, (size) => size > LARGEST).finally(cancel);
    // Half a rule would bar more than the whole.
    return head.length > LARGEST ? head.subarray(0, head.lastIndexOf('\n', LARGEST) + 1) : head;
  } catch (error) {
    const status = error instanceof StatusError ? error.status : undefined;
    const isAbsent = error instanceof RedirectsError || (status && status < 500 && status !== 429);
    if (batch.ignoreRobots || isAbsent) return Buffer.alloc(0);
    const advice = status ? ' That bars crawlers from the whole site. On your own site, use --ignore-robots.' : '';
    throw new Error(`Its robots.txt could not be read. ${causeOf(error)}${advice}`, { cause: error });
  }
}

/** Reads the robots.txt of a URL's origin, and makes the run keep its crawl delay. */
export async function readRobots(site: URL, reach: Reach, visitor: Visitor): Promise<Robots> {
  const url = new URL('/robots.txt', site.origin);
  const file = parseRobotsTxt(await bytesOf(url, reach, visitor));
  const { sitemaps } = file;
  if (visitor.batch.ignoreRobots) return { allows: () => true, sitemaps };
  const group = groupFor(file, `${visitor.batch.userAgent ?? ''} ${PRODUCT}`);
  const { delay = 0 } = group;
  if (delay > 0) visitor.client.pacing.space(url.origin, delay * 1000);
  if (delay >= 1)
    visitor.notice(url.href, `It asks for ${delay} s between requests. On your own site, --ignore-robots goes faster.`);
  return { allows: (page) => isAllowed(group, page), sitemaps };
}
