import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';
import { HEAD_CONTENT, VOID } from './element-kinds.js';
import { afterEndTag, beforeStartTag, inForeignContent } from './nesting.js';
import { OpenElements, type OpenElement } from './open-elements.js';
import { RAW_TEXT, rawTextEndAfter, rawTextEndInXml } from './raw-text.js';
import { isRendered } from './rendered.js';
import { CDATA, TagReader } from './tags.js';

/** One pass over a page, which opens and closes its elements as a browser does. A subclass keeps what it needs. */
export abstract class TreeReader {
  protected readonly tag: TagReader;
  protected readonly open = new OpenElements((element) => this.closed(element));
  /** Set it to end the pass, with its elements left open. */
  protected isStopped = false;
  protected readonly isRendered: boolean;

  constructor(
    protected readonly source: Source,
    protected readonly span: Span,
    /** In XHTML any element may close itself, and text may lie in CDATA sections. */
    private readonly isXml: boolean,
  ) {
    this.tag = new TagReader(source, span);
    this.isRendered = isRendered(source, span);
  }

  /** An element starts. One whose tag was left out has an empty span. */
  protected abstract opened(element: OpenElement, inTemplate: boolean): void;
  /** The root and the body are opened once. A later tag of theirs adds its attributes. */
  protected abstract reopened(element: OpenElement): void;
  protected abstract closed(element: OpenElement): void;
  /** The current tag is a comment, or is cut off by the end of the page. */
  protected abstract comment(): void;
  protected text?(start: number, end: number, hasReferences: boolean): void;
  /** The current tag starts a script, a title or the like. */
  protected rawText?(name: string, content: Span, inTemplate: boolean): void;

  protected read(): void {
    const { tag, open, span } = this;
    const root = open.push('html', span.start, span.start, false);
    this.opened(root, false);
    let textStart = span.start;
    for (; !this.isStopped && tag.next(); textStart = tag.end) {
      this.text?.(textStart, tag.start, true);
      if (tag.kind === 'start') this.startTag(tag.name);
      else if (tag.kind === 'end' && this.isLiteral && tag.name === open.current.name && open.stack.length > 1)
        open.close(open.current);
      else if (tag.kind === 'end') afterEndTag(open, tag.name);
      else if ((this.isXml || open.current.foreign) && tag.matches(CDATA)) {
        const { start, end } = tag.skipCdata();
        this.text?.(start, end, false);
      } else this.comment();
    }
    if (this.isStopped) return;
    this.text?.(textStart, span.end, true);
    tag.start = span.end;
    open.close(root);
  }

  /** Whether elements nest just as their tags do. A browser that runs scripts leaves a `noscript` as it was written. */
  private get isLiteral(): boolean {
    return this.isRendered && !this.open.find('noscript');
  }

  private startTag(name: string): void {
    const { tag, open, isLiteral } = this;
    if (name === 'html' || (name === 'body' && open.find('body'))) {
      if (!open.find('template')) this.reopened(open.find(name) as OpenElement);
      return;
    }
    if (name === 'head' ? open.stack.length > 1 : name === 'form' && open.inForm) return;
    if (name === 'form' && !isLiteral) open.inForm = true;
    const isBeforeBody = open.stack.length === 1 || open.current.name === 'head';
    if (isBeforeBody && name !== 'head' && (isLiteral ? name === 'body' : !HEAD_CONTENT.has(name))) {
      open.close(open.find('head'));
      if (name !== 'body') this.opened(open.push('body', tag.start, tag.start, false), false);
    }
    if (!isLiteral) beforeStartTag(open, name);
    const foreign = name === 'svg' || name === 'math' || inForeignContent(open);
    const inTemplate = open.find('template') !== undefined;
    const element = open.push(name, tag.start, tag.end, foreign);
    this.opened(element, inTemplate);
    if (this.isStopped) return;
    if (VOID.has(name) || ((foreign || this.isXml) && tag.selfClosing)) return open.close(element);
    if (!RAW_TEXT.has(name) || (foreign && name === 'title')) return;

    const content = { start: tag.end, end: this.isXml ? rawTextEndInXml(tag, name) : rawTextEndAfter(tag, name) };
    this.rawText?.(name, content, inTemplate);
    this.text?.(content.start, content.end, name === 'title' || name === 'textarea');
    tag.end = content.end;
  }
}
