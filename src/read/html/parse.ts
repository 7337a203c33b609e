import type { Limits } from '../../model/options.js';
import type { Span } from '../../model/statement.js';
import { LimitError } from '../reading.js';
import type { Source } from '../../model/source.js';
import { canonicalLink, hasMicrodata, noteRobots, startsRdfa } from './marks.js';
import { correctTypo } from './microdata/typos.js';
import type { OpenElement } from './open-elements.js';
import type { PageData } from './page-data.js';
import { PrunedTree } from './pruned-tree.js';
import { decodeAttribute } from './references.js';
import { noteScript } from './scripts.js';
import type { Attributes } from './tags.js';
import { TreeReader } from './tree-reader.js';
import { noteOpenComment, noteOpenElement } from './unclosed.js';
import { declaresXml } from './xhtml.js';

/** Attributes that are RDFa only inside other RDFa. */
const RDFA_LINK = /\s(?:re[lv]|about|resource)\s*=/i;

/** Keeps the scripts of a page, and the elements that carry data. */
class PageParser extends TreeReader {
  private readonly page: PageData = { scripts: [], lost: [], base: undefined, canonical: undefined, robots: [] };
  private readonly tree: PrunedTree;
  private microdata = false;
  private rdfa = false;
  /** The outermost open element that starts RDFa, and the outermost with a `rel` that waits for its object. */
  private inRdfa: OpenElement | undefined = undefined;
  private inRelation: OpenElement | undefined = undefined;

  constructor(
    source: Source,
    span: Span,
    private readonly limits: Limits,
    isXml: boolean,
  ) {
    super(source, span, isXml);
    this.tree = new PrunedTree(source);
  }

  parse(): PageData {
    const { tree, page } = this;
    this.read();
    if (page.limit) return page;
    if (tree.textLength > this.limits.documentSize) {
      page.limit = new LimitError(
        'The texts of nested properties add up to more than a document may hold',
        'documentSize',
        tree.elements.at(-1),
      );
    } else if (this.microdata || this.rdfa)
      page.markup = { elements: tree.finish(), microdata: this.microdata, rdfa: this.rdfa };
    return page;
  }

  protected override text(start: number, end: number, hasReferences: boolean): void {
    if (this.tree.wantsText && !this.open.find('template')) this.tree.addText(start, end, hasReferences);
  }

  protected override comment(): void {
    if (this.tag.isOpenComment) noteOpenComment(this.page, this.source, this.tag);
  }

  protected override opened(element: OpenElement, inTemplate: boolean): void {
    const { page, limits } = this;
    const { name, start, end, depth } = element;
    if (start === end) return;
    if (depth >= limits.htmlDepth) {
      page.limit = new LimitError(`The page nests elements more than ${limits.htmlDepth} deep`, 'htmlDepth', {
        start,
        end,
      });
      this.isStopped = true;
    } else if (!inTemplate) {
      this.keepIfMarked(element);
      if (name === 'base') page.base ??= this.attribute('href');
      if (name === 'meta') noteRobots(page.robots, this.tag);
      const canonical = name === 'link' && canonicalLink(this.tag);
      if (canonical) page.canonical ??= { ...canonical, value: decodeAttribute(canonical.value) };
    }
  }

  protected override rawText(name: string, content: Span, inTemplate: boolean): void {
    const { page, source, tag } = this;
    if (name === 'script' && !inTemplate) noteScript(page, source, this.attribute('type'), tag.start, content);
    if ((tag.selfClosing || content.end === this.span.end) && page.scripts.at(-1)?.start !== content.start)
      noteOpenElement(page, source, name, tag.start, content);
  }

  private attribute(name: string): string | undefined {
    const value = this.tag.allAttributes.get(name);
    return value && decodeAttribute(value);
  }

  protected override reopened(element: OpenElement): void {
    const attributes = this.tag.allAttributes;
    const kept = element.kept ?? this.tree.keep(this.open.stack.slice(0, element.depth + 1));
    const isMarked = this.noteMarks(element, attributes);
    if (isMarked || kept.start === kept.end) {
      kept.start = this.tag.start;
      kept.end = this.tag.end;
    }
    for (const [name, value] of attributes)
      if (!kept.attributes.has(name)) kept.attributes.set(name, decodeAttribute(value));
  }

  private noteMarks(element: OpenElement, attributes: Attributes): boolean {
    const microdata = hasMicrodata(attributes);
    const rdfa = startsRdfa(element.name, attributes);
    this.microdata ||= microdata;
    this.rdfa ||= rdfa;
    if (rdfa) this.inRdfa ??= element;
    return microdata || rdfa;
  }

  private keepIfMarked(element: OpenElement): void {
    const { tag } = this;
    const typo = tag.attributes && correctTypo(tag.attributes, tag);
    if (typo) this.page.lost.push(typo);
    const isMarked = tag.attributes && this.noteMarks(element, tag.attributes);
    const mayBeRdfa = this.inRdfa && (tag.attributes || this.inRelation || RDFA_LINK.test(tag.written));
    if (!isMarked && !mayBeRdfa) return;
    const kept = this.tree.keep(this.open.stack, tag.attributes);
    const has = (name: string): boolean => kept.attributes.has(name);
    if ((has('rel') || has('rev')) && !has('href') && !has('resource')) this.inRelation ??= element;
    if (!has('content') && (has('property') || (has('itemprop') && !has('itemscope')))) this.tree.collectText(kept);
  }

  protected override closed(element: OpenElement): void {
    if (element.kept) this.tree.close(element.kept, this.tag.start);
    if (element === this.inRdfa) this.inRdfa = undefined;
    if (element === this.inRelation) this.inRelation = undefined;
  }
}

/** Finds all the structured data of the page that lies in a stretch of the source. */
export const parsePage = (source: Source, span: Span, limits: Limits, isXml = declaresXml(source, span)): PageData =>
  new PageParser(source, span, limits, isXml).parse();
