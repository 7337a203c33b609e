import { intern } from '../../model/intern.js';
import type { Span } from '../../model/statement.js';
import type { Source } from '../../model/source.js';

/** Attribute values by lower-case name. */
export type Attributes = Map<string, string>;

const SPACE = String.raw`\t\n\f\r `;
const TAG_NAME = new RegExp(`[^${SPACE}/>]*`, 'y');
const ATTRIBUTE = new RegExp(
  `[${SPACE}/]*(?:([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?)?`,
  'y',
);
/** How the attributes start that may carry structured data, apart from the ubiquitous Open Graph ones. */
const NOTABLE =
  'i(?:te|tm|et|em)|property(?!="(?:og|article):[a-z_:]*")|typeof|vocab|prefix|xmlns:|re[lv]=(?:"[^"]*|\'[^\']*|[^\\s>"\']*)schema(?::|\\.org/)';
/** A well-formed tag with nothing notable: nearly all of a page. It has one way to match, so it fails in linear time. */
const PLAIN = `[a-z][a-z0-9-]*(?:[${SPACE}]+(?!${NOTABLE})[^${SPACE}/>="']+(?:="[^"]*"|='[^']*'|=[^${SPACE}>"'][^${SPACE}>]*)?){0,64}[${SPACE}]*/?>`;
const PLAIN_TAG = new RegExp(`</?${PLAIN}`, 'iy');
const COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))/y;
/** A document type, a processing instruction, or what else browsers take for a comment. */
const BOGUS_COMMENT = /<(?:[!?]|\/(?![a-z]|$))[^>]*>?/iy;

/** The start of a CDATA section, which only XML has. */
export const CDATA = /<!\[CDATA\[/y;

/** A pattern for `skip`: text and end tags, and then one plain start tag that has none of some names. */
export const plainElementBut = (names: string[]): RegExp =>
  new RegExp(`[^<]*(?:</[a-z][a-z0-9]*>[^<]*){0,16}<(?!(?:${names.join('|')})[${SPACE}/>])${PLAIN}`, 'iy');

const SLASH = 0x2f;
const SPACE_CODE = 0x20;
const GREATER_THAN = 0x3e;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/** Six letters of five bits each make a small integer. */
const SHORT_NAME = 6;
const MOST_NAMES = 1000;
/** One copy of each short name, by the number that its letters make. It is compared and looked up faster than a new one. */
const names = new Map<number, string>();

/** Where a sticky pattern's match ends, or -1. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Reads the tag at an offset. Character references stay as they are. The end is -1 if the text ends first. */
export function parseTag(text: string, start: number): { attributes: Attributes; end: number; selfClosing: boolean } {
  const attributes: Attributes = new Map();
  ATTRIBUTE.lastIndex = matchEnd(TAG_NAME, text, start + 2);
  for (;;) {
    const match = ATTRIBUTE.exec(text) as RegExpExecArray;
    const name = match[1]?.toLowerCase();
    const end = ATTRIBUTE.lastIndex;
    if (name === undefined)
      return { attributes, end: end < text.length ? end + 1 : -1, selfClosing: match[0].endsWith('/') };
    if (!attributes.has(name)) attributes.set(name, match[2] ?? match[3] ?? match[4] ?? '');
  }
}

/** An attribute as it is written. Its span is that of its value, with any quotation marks. */
export interface WrittenAttribute extends Span {
  /** In lower case. */
  name: string;
  nameSpan: Span;
  /** Whether an equals sign follows the name. */
  hasValue: boolean;
  value: string;
  quote: string;
}

/** The attributes that `parseTag` reads, with their places, and with those that repeat a name. */
export function* writtenAttributes(text: string, start: number): Generator<WrittenAttribute> {
  for (let end = matchEnd(TAG_NAME, text, start + 2); ;) {
    ATTRIBUTE.lastIndex = end;
    const [whole, name, double, single, bare] = ATTRIBUTE.exec(text) as RegExpExecArray;
    if (name === undefined) return;
    const from = end + whole.indexOf(name);
    const nameSpan = { start: from, end: from + name.length };
    const value = double ?? single ?? bare;
    const quote = double !== undefined ? '"' : single !== undefined ? "'" : '';
    end += whole.length;
    const valueStart = quote ? text.indexOf(quote, nameSpan.end) : end - (value?.length ?? 0);
    yield {
      name: name.toLowerCase(),
      nameSpan,
      start: valueStart,
      end,
      hasValue: value !== undefined,
      value: value ?? '',
      quote,
    };
  }
}

/**
 * Steps from one tag or comment to the next, by https://html.spec.whatwg.org/multipage/parsing.html#tokenization.
 * A general tokenizer visits every character and attribute, which would be most of the time spent on a page.
 */
export class TagReader implements Span {
  start: number;
  /** Reading goes on from here. Move it to skip raw text. */
  end: number;
  kind: 'start' | 'end' | 'comment' = 'comment';
  /** Undefined for a tag that is known to carry no structured data. */
  attributes: Attributes | undefined = undefined;
  /** The part of the page that is at hand, and where it begins. It holds the current tag. */
  private text = '';
  private offset: number;

  /** @param page Where the page lies in the source. All offsets count in the source. */
  constructor(
    readonly source: Source,
    readonly page: Span,
  ) {
    this.start = this.end = this.offset = page.start;
  }

  /** Moves to the next tag or comment. False at the end of the page. */
  next(): boolean {
    for (let from = this.end; ;) {
      const { text, offset } = this;
      const at = text.indexOf('<', from - offset);
      const end = at < 0 ? text.length : this.tokenEnd(at);
      // What reaches the end of the window may go on after it, unless it is a whole tag.
      const isCut = at < 0 || (this.kind === 'comment' && Math.max(end, at + 3) >= text.length);
      if (isCut && this.slide(at < 0 ? Math.max(from, offset + end) : offset + at)) from = this.offset;
      else if (at < 0) return false;
      else if (end < 0) from = offset + at + 1;
      else {
        this.start = offset + at;
        this.end = offset + end;
        return true;
      }
    }
  }

  /** Moves past as many matches of a sticky pattern as follow, and counts them. That is faster than `next` for each tag. */
  skip(pattern: RegExp): number {
    let count = 0;
    pattern.lastIndex = this.end - this.offset;
    for (; pattern.test(this.text); count++) this.end = this.offset + pattern.lastIndex;
    return count;
  }

  /** Where something that begins after the current tag ends. `find` gives the length of the text if it goes on. */
  reach(find: (text: string, from: number) => number): number {
    for (;;) {
      const end = find(this.text, this.end - this.offset);
      if (end < this.text.length || !this.slide(this.start)) return this.offset + end;
    }
  }

  /** Moves past the CDATA section that begins at the current tag, and gives the place of its text. */
  skipCdata(): Span {
    const start = (this.end = this.start + '<![CDATA['.length);
    const end = this.reach((text, from) => {
      const at = text.indexOf(']]>', from);
      return at < 0 ? text.length : at;
    });
    this.end = Math.min(end + ']]>'.length, this.page.end);
    return { start, end };
  }

  /** Whether it is a comment that is never closed, and so takes the rest of the page. */
  get isOpenComment(): boolean {
    return this.end === this.page.end && this.written.startsWith('<!--') && !this.written.endsWith('-->');
  }

  /** Whether the current tag begins with what a sticky pattern matches. */
  matches(pattern: RegExp): boolean {
    return matchEnd(pattern, this.text, this.start - this.offset) >= 0;
  }

  /** The current tag as it is written. */
  get written(): string {
    return this.text.slice(this.start - this.offset, this.end - this.offset);
  }

  /** Every attribute of the current tag, whether or not it may carry structured data. */
  get allAttributes(): Attributes {
    return parseTag(this.text, this.start - this.offset).attributes;
  }

  /** The tag's name, in lower case. */
  get name(): string {
    const start = this.start - this.offset + (this.kind === 'end' ? 2 : 1);
    const { text } = this;
    let end = start;
    let key = 0;
    let code = text.charCodeAt(end);
    for (; code >= 0x61 && code <= 0x7a; code = text.charCodeAt(++end)) key = (key << 5) | (code & 31);
    if (code !== SPACE_CODE && code !== GREATER_THAN)
      return text.slice(start, matchEnd(TAG_NAME, text, start)).toLowerCase();
    if (end - start > SHORT_NAME) return text.slice(start, end);
    let name = names.get(key);
    if (name !== undefined) return name;
    if (names.size >= MOST_NAMES) names.clear();
    names.set(key, (name = intern(text.slice(start, end))));
    return name;
  }

  /** Whether the tag ends in a slash that is no part of an attribute's value. */
  get selfClosing(): boolean {
    return this.text.charCodeAt(this.end - this.offset - 2) === SLASH && parseTag(this.written, 0).selfClosing;
  }

  /** Where the tag or comment at this place in the window ends, or -1 if there is none. */
  private tokenEnd(at: number): number {
    const { text } = this;
    const isEnd = text.charCodeAt(at + 1) === SLASH;
    this.attributes = undefined;
    this.kind = 'comment';
    if (!isLetter(text.charCodeAt(at + (isEnd ? 2 : 1))))
      return matchEnd(text.startsWith('<!--', at) ? COMMENT : BOGUS_COMMENT, text, at);
    // Half of all tags have nothing but a name, and a loop passes that sooner than a pattern starts.
    let end = at + 2;
    while (end < text.length && isLetter(text.charCodeAt(end))) end++;
    end = end < text.length && text.charCodeAt(end) === GREATER_THAN ? end + 1 : matchEnd(PLAIN_TAG, text, at);
    if (end < 0) ({ attributes: this.attributes, end } = parseTag(text, at));
    // A tag that the text cuts off counts for nothing.
    if (end < 0) return text.length;
    this.kind = isEnd ? 'end' : 'start';
    return end;
  }

  /** Moves the window on, to begin at an offset and hold at least twice what it had from there. False at the end. */
  private slide(from: number): boolean {
    const { source, page } = this;
    const reached = this.offset + this.text.length;
    if (reached >= page.end) return false;
    const next = source.pieceAt(Math.max(from, 2 * reached - from)) + 1;
    this.text = source.slice(from, Math.min(source.starts[next] ?? Infinity, page.end));
    this.offset = from;
    return true;
  }
}
