import type { Span } from '../../model/statement.js';
import type { Source } from '../../model/source.js';
import { canonicalLink, hasMicrodata, noteRobots, startsRdfa } from './marks.js';
import type { PageData } from './page-data.js';
import { RAW_TEXT, rawTextEndAfter } from './raw-text.js';
import { noteScript, startsAsJsonLd } from './scripts.js';
import { CDATA, parseTag, plainElementBut, TagReader } from './tags.js';

/** The few elements that matter. */
const NAMES = [...RAW_TEXT.keys(), 'base', 'link', 'meta', 'template'];
const OTHER_ELEMENT = plainElementBut(NAMES);

const needsDecoding = (value = ''): boolean => /[&\r]/.test(value);

/**
 * Finds the JSON-LD scripts and the base of a page without tracking its elements, which is enough for most pages.
 * It gives up, with undefined, where the answer may depend on the tree or on character references.
 */
export function scanPage(source: Source, span: Span, htmlDepth: number): PageData | undefined {
  const page: PageData = { scripts: [], lost: [], base: undefined, canonical: undefined, robots: [] };
  // The root and the body are there even without their tags.
  let elements = 2;
  for (const tag = new TagReader(source, span); tag.next(); elements += tag.skip(OTHER_ELEMENT)) {
    if (tag.kind === 'comment' && (tag.matches(CDATA) || tag.isOpenComment)) return undefined;
    if (tag.kind !== 'start') continue;
    if (++elements > htmlDepth) return undefined;
    if (tag.attributes && (hasMicrodata(tag.attributes) || startsRdfa(tag.name, tag.attributes))) return undefined;
    const { name, written, start, end } = tag;
    if (!NAMES.includes(name)) continue;

    if (name === 'template') return undefined;
    if (name === 'meta') {
      noteRobots(page.robots, tag);
      continue;
    }
    if (name === 'base' || name === 'link') {
      if (name === 'base') page.base ??= tag.allAttributes.get('href');
      else page.canonical ??= canonicalLink(tag);
      if (needsDecoding(page.base) || needsDecoding(page.canonical?.value)) return undefined;
      continue;
    }
    if (tag.selfClosing) return undefined;
    tag.end = rawTextEndAfter(tag, name);
    if (tag.end === span.end) return undefined;
    // The title of an SVG image holds markup.
    if (name === 'title' && source.slice(end, tag.end).includes('<')) return undefined;
    const content = { start: end, end: tag.end };
    if (name !== 'script' || !(/json|yaml|&/i.test(written) || startsAsJsonLd(source, content))) continue;
    const type = parseTag(written, 0).attributes.get('type');
    if (needsDecoding(type)) return undefined;
    noteScript(page, source, type, start, content);
  }
  return elements > htmlDepth ? undefined : page;
}
