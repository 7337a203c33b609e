// https://html.spec.whatwg.org/multipage/semantics.html#shared-declarative-refresh-steps
import { hasMarkup } from '../../read/signs.js';
import { addressOf } from '../http/urls.js';
import { baseOf, tagsNamed } from './start-tags.js';

const META_REFRESH = /http-equiv\s*=\s*["']?\s*refresh/i;
const INSTRUCTION = /^\s*(?=[\d.])(\d*)[\d.]*(?:[\s;,]\s*[;,]?\s*(?:url\s*=\s*)?(?:"([^"]*).*|'([^']*).*|(.*)))?$/is;
const findTags = tagsNamed('meta');
/** In seconds. A page that stays longer is meant to be read, and then ends a session or shows a slide. */
const LONGEST_DELAY = 30;

/** Where a page sends its reader by a meta refresh or a Refresh header, if that makes it a redirect. */
export function refreshTarget(html: string, header: string | undefined, page: URL): URL | undefined {
  if (!header && !META_REFRESH.test(html)) return undefined;
  const tags = findTags(html);
  // What lies in a template or a noscript is not in effect in a browser that runs scripts.
  const metas = tags.filter(
    ({ attributes, within }) => !within && attributes.get('http-equiv')?.toLowerCase() === 'refresh',
  );
  const instructions = [header, ...metas.map(({ attributes }) => attributes.get('content'))];
  const [, delay, ...spellings] = instructions.map((each) => INSTRUCTION.exec(each ?? '')).find(Boolean) ?? [];
  const written = spellings.find(Boolean);
  const base = header ? page : baseOf(tags, page);
  if (!written || !URL.canParse(written, base.href)) return undefined;
  // A page that is shown for a while, and has data of its own, is checked itself.
  if (Number(delay) > (hasMarkup(html) ? 0 : LONGEST_DELAY)) return undefined;
  const target = new URL(written, base);
  return /^https?:$/.test(target.protocol) && addressOf(target) !== addressOf(page) ? target : undefined;
}
