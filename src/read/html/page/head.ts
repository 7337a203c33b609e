import type { Alternate, Page, PageValue } from '../../../model/page.js';
import type { Source } from '../../../model/source.js';
import type { Span } from '../../../model/statement.js';
import { resolveIri } from '../../../model/iri.js';
import { startTagFinder, type StartTag } from '../flat-reader.js';
import { tokens } from '../marks.js';
import { decodeText } from '../references.js';

/** What a page says about itself in its tags. */
export type Head = Pick<Page, 'isWhole' | 'lang' | 'title' | 'meta' | 'alternates'>;

const FRAME = ['html', 'head', 'body'];
const findTags = startTagFinder([...FRAME, 'title', 'meta', 'link']);
/** How far into a page its document type is looked for. */
const START = 2048;

const valueAt = ({ start, end }: Span, value: string): PageValue => ({ value, start, end });

function langOf(tags: StartTag[]): PageValue | undefined {
  for (const tag of tags) {
    const lang = tag.name === 'html' ? (tag.attributes.get('lang') ?? tag.attributes.get('xml:lang')) : undefined;
    if (lang !== undefined) return valueAt(tag, lang.trim());
  }
  return undefined;
}

function titleOf(tags: StartTag[], source: Source): PageValue | undefined {
  const tag = tags.find(({ name, within }) => name === 'title' && within !== 'svg');
  return tag?.content && valueAt(tag, tokens(decodeText(source.slice(tag.content.start, tag.content.end))).join(' '));
}

function metaOf(tags: StartTag[]): Map<string, PageValue[]> {
  const meta = new Map<string, PageValue[]>();
  for (const tag of tags) {
    const content = tag.name === 'meta' ? tag.attributes.get('content') : undefined;
    if (content === undefined) continue;
    const keys = ['name', 'property', 'http-equiv'].flatMap((name) => tokens(tag.attributes.get(name)?.toLowerCase()));
    const value = valueAt(tag, content.trim());
    for (const key of new Set(keys)) if (!meta.get(key)?.push(value)) meta.set(key, [value]);
  }
  return meta;
}

function alternatesOf(tags: StartTag[], base: string | undefined): Alternate[] {
  return tags.flatMap((tag) => {
    const language = tag.attributes.get('hreflang')?.trim();
    const href = tag.attributes.get('href')?.trim();
    if (tag.name !== 'link' || !language || href === undefined) return [];
    const isAlternate = tokens(tag.attributes.get('rel')?.toLowerCase()).includes('alternate');
    return isAlternate ? { ...valueAt(tag, resolveIri(href, base)), language } : [];
  });
}

/** Reads the tags of the head. They count in the body too, where one stray element in the head puts them. */
export function readHead(source: Source, span: Span, isXml: boolean, base: string | undefined): Head {
  const tags = findTags(source, span, isXml).filter(({ within }) => within !== 'template');
  const hasDoctype = /<!doctype\s+html/i.test(source.slice(span.start, Math.min(span.start + START, span.end)));
  return {
    isWhole: hasDoctype || tags.some(({ name }) => FRAME.includes(name)),
    lang: langOf(tags),
    title: titleOf(tags, source),
    meta: metaOf(tags),
    alternates: alternatesOf(tags, base),
  };
}
