import type { Heading, PageText, TextRun } from '../../../model/page.js';
import { lastAtOrBefore, type Source } from '../../../model/source.js';
import type { Span } from '../../../model/statement.js';
import { HEADINGS, PARTS_TEXT, VOID } from '../element-kinds.js';
import { FlatReader } from '../flat-reader.js';
import { decodeText } from '../references.js';

const NOT_SPACE = /[^\t\n\f\r ]/;
const SPACES = /[\t\n\f\r][\t\n\f\r ]*| [\t\n\f\r ]+/g;

/** The text of a page and its headings. */
export class Text implements PageText {
  readonly content: string;
  readonly runs: TextRun[] = [];
  readonly headings: Heading[] = [];
  private readonly pieces: string[] = [];
  private length = 0;
  /** What will part the next run from the last. */
  private gap: '' | ' ' | '\n' = '';
  /** The heading that is being read, the first of its pieces, and how many blocks are open inside it. */
  private heading: (Span & { level: number; piece: number; run: number; blocks: number }) | undefined;
  private indexes: number[] | undefined;
  private starts: number[] | undefined;

  constructor(source: Source, span: Span, isXml: boolean) {
    const reader = new FlatReader(source, span, isXml);
    const { tag, depths } = reader;
    let from = span.start;
    for (let isShown = true; reader.next(); from = tag.end, isShown = depths.template === 0) {
      if (!isShown) continue;
      const { name, content } = reader;
      if (from < tag.start) this.add(source, from, tag.start, true);
      if (PARTS_TEXT.has(name)) this.block(reader);
      if (content && (name === '' || name === 'textarea' || name === 'xmp'))
        this.add(source, content.start, content.end, name === 'textarea');
    }
    if (depths.template === 0) this.add(source, from, span.end, true);
    this.endHeading();
    this.content = this.pieces.splice(0).join('');
  }

  runAt(index: number): TextRun | undefined {
    return this.runs[lastAtOrBefore((this.indexes ??= this.runs.map((run) => run.index)), index)];
  }

  between(start: number, end: number): string {
    this.starts ??= this.runs.map((run) => run.start);
    const first = this.runs[lastAtOrBefore(this.starts, start - 1) + 1];
    const last = this.runs[lastAtOrBefore(this.starts, end - 1)];
    return first && last ? this.content.slice(first.index, last.index + last.text.length) : '';
  }

  private add(source: Source, start: number, end: number, hasReferences: boolean): void {
    if (start >= end) return;
    const written = source.slice(start, end);
    const spaced = NOT_SPACE.test(written) ? (hasReferences ? decodeText(written) : written).replace(SPACES, ' ') : ' ';
    if (spaced.startsWith(' ')) this.gap ||= ' ';
    if (spaced === ' ') return;
    const endsInSpace = spaced.endsWith(' ');
    const text = spaced.slice(spaced.startsWith(' ') ? 1 : 0, endsInSpace ? -1 : undefined);
    if (this.gap && this.length > 0) this.length += this.push(this.gap);
    this.runs.push({ start, end, index: this.length, text });
    this.length += this.push(text);
    this.gap = endsInSpace ? ' ' : '';
  }

  private push(piece: string): number {
    this.pieces.push(piece);
    return piece.length;
  }

  /** A heading that lacks its end tag ends with the block around it. */
  private block({ tag: { kind, start }, name, end }: FlatReader): void {
    const { heading } = this;
    this.gap = '\n';
    if (HEADINGS.has(name)) {
      this.endHeading();
      const level = Number(name.charAt(1));
      if (kind === 'start')
        this.heading = { start, end, level, piece: this.pieces.length, run: this.runs.length, blocks: 0 };
    } else if (heading && !VOID.has(name)) {
      heading.blocks += kind === 'start' ? 1 : -1;
      if (heading.blocks < 0) this.endHeading();
    }
  }

  private endHeading(): void {
    if (!this.heading) return;
    const { start, end, level, piece, run } = this.heading;
    const value = this.pieces.slice(piece).join('').replaceAll('\n', ' ').replace(/^ /, '');
    this.headings.push({ start, end, level, value, index: this.runs[run]?.index ?? this.length });
    this.heading = undefined;
  }
}
