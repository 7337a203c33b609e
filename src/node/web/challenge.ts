import { Source } from '../../model/source.js';
import { Text } from '../../read/html/page/text.js';

/** What the pages of Cloudflare, Imperva, DataDome, HUMAN, AWS and SiteGround have that they show in place of a site's. */
const SIGNS =
  /_cf_chl_opt|\/orchestrate\/chl_page|Incapsula incident ID|captcha-delivery\.com|id=["']px-captcha|awsWafCookieDomainList|\/\.well-known\/sgcaptcha|<title>\s*(?:Just a moment|Checking your browser|Pardon our interruption)/i;
/** A page with more text is about such challenges, or only prepares for one. */
const MOST_LETTERS = 1000;

/** Whether a page is a test for bots that was sent with the status 200. */
export function isChallengePage(html: string): boolean {
  if (html.includes('schema.org') || !SIGNS.test(html)) return false;
  const { content } = new Text(new Source([html]), { start: 0, end: html.length }, false);
  return content.replace(/\s/g, '').length < MOST_LETTERS;
}
