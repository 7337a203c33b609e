import type { Appearance, PageElement } from '../../../model/page.js';
import { lastAtOrBefore, type Source } from '../../../model/source.js';
import type { Span } from '../../../model/statement.js';
import type { OpenElement } from '../open-elements.js';
import { decodeAttributes } from '../references.js';
import { APPEARANCE } from '../rendered.js';
import { parseTag, type Attributes } from '../tags.js';
import { TreeReader } from '../tree-reader.js';

const START_TAG = /<[a-z]/iy;

class Element implements PageElement {
  contentEnd: number;
  private decoded: Attributes | undefined = undefined;

  constructor(
    private readonly source: Source,
    readonly name: string,
    public start: number,
    public end: number,
    readonly parent: Element | undefined,
    private readonly isRendered: boolean,
  ) {
    this.contentEnd = end;
  }

  get attributes(): Attributes {
    const { source, start, end } = this;
    return (this.decoded ??=
      start < end ? decodeAttributes(parseTag(source.slice(start, end), 0).attributes) : new Map());
  }

  get appearance(): Appearance | undefined {
    if (!this.isRendered) return undefined;
    const words = this.attributes.get(APPEARANCE) ?? '';
    return { isHidden: words.includes('hidden'), isStruck: words.includes('struck') };
  }
}

/** All the elements of a page, by where they lie. */
export class Elements extends TreeReader {
  /** Where the start tag begins that the end of the page cuts off, if there is one. */
  unfinishedTag: number | undefined = undefined;
  private readonly stack: Element[] = [];
  /** The offsets at which the innermost element changes, and what it is from each on. */
  private readonly offsets: number[] = [];
  private readonly innermost: Element[] = [];

  constructor(source: Source, span: Span, isXml: boolean) {
    super(source, span, isXml);
    this.read();
  }

  /** The innermost element around an offset. At the end of the page it is the one that was left open. */
  at(offset: number): PageElement {
    return this.innermost[Math.max(0, lastAtOrBefore(this.offsets, offset))] as Element;
  }

  protected override opened({ name, start, end }: OpenElement): void {
    const element = new Element(this.source, name, start, end, this.stack.at(-1), this.isRendered);
    this.stack.push(element);
    this.offsets.push(start);
    this.innermost.push(element);
  }

  protected override reopened({ depth }: OpenElement): void {
    const element = this.stack[depth] as Element;
    if (element.start === element.end) Object.assign(element, { start: this.tag.start, end: this.tag.end });
    for (const [name, value] of decodeAttributes(this.tag.allAttributes))
      if (!element.attributes.has(name)) element.attributes.set(name, value);
  }

  protected override closed(): void {
    const element = this.stack.pop() as Element;
    // An element with no content closes at its own tag.
    element.contentEnd = Math.max(element.end, this.tag.start);
    if (!element.parent || this.tag.start === this.span.end) return;
    this.offsets.push(element.contentEnd);
    this.innermost.push(element.parent);
  }

  protected override comment(): void {
    if (this.tag.matches(START_TAG)) this.unfinishedTag = this.tag.start;
  }
}
