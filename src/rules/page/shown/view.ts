import type { Edge } from '../../../model/graph.js';
import type { Page } from '../../../model/page.js';
import type { Span } from '../../../model/statement.js';
import type { RuleContext } from '../../context.js';
import { hasWords, plain, WordIndex } from './words.js';

/** With fewer words, what a page lacks says nothing. */
const FULL_PAGE = 150;
const TITLE_TAGS = ['og:title', 'twitter:title'];
/** A script that a browser runs: it has no type, or one for JavaScript. */
const PROGRAM = /<script(?![^<>]*\stype\s*=\s*["']?(?!["']|module|[\w/-]*javascript))[\s>]/i;
const ESCAPE = /\\+(?:u([\da-f]{4})|[nrt])/gi;

/** A page as its rules see it. Each part is worked out when a rule first asks for it. */
export class PageView {
  private knownWords: WordIndex | undefined;
  private knownFull: boolean | undefined;

  constructor(
    readonly page: Page,
    readonly context: RuleContext,
  ) {}

  /** All its text, hidden or not. */
  get content(): string {
    return this.page.text.content;
  }

  get words(): WordIndex {
    return (this.knownWords ??= new WordIndex(this.content));
  }

  /** Its title, and those that it gives to social networks. */
  get titles(): string[] {
    const { title, meta } = this.page;
    return [title, ...TITLE_TAGS.map((name) => meta.get(name)?.[0])].flatMap((each) => (each ? plain(each.value) : []));
  }

  /** Whether it has text enough for the lack of something to count. */
  get isFull(): boolean {
    return (this.knownFull ??= hasWords(this.content, FULL_PAGE));
  }

  /** Whether its content is yet to come: it has little text, and no main heading or else a script to fill it. */
  get isShell(): boolean {
    if (this.isFull) return false;
    const hasHeading = this.page.headings.some(({ level, value }) => level === 1 && value);
    return !hasHeading || (!this.page.isRendered && PROGRAM.test(this.context.document.source?.text ?? ''));
  }

  /** "on line 12", for an offset of the source. */
  onLine(offset: number): string {
    return `on line ${this.context.document.lines.lineAt(offset)}`;
  }

  /** The offset in the source of an index of the content, exact to its line. */
  offsetOf(index: number): number {
    const run = this.page.text.runAt(index);
    if (!run) return 0;
    const written = this.context.document.source?.slice(run.start, run.end) ?? '';
    const wordsBefore = run.text.slice(0, index - run.index).split(' ').length - 1;
    return run.start + ([...written.matchAll(/[^\t\n\f\r ]+/g)][wordsBefore]?.index ?? 0);
  }

  /** The parts of the source between its JSON-LD, its `meta` tags and the values that are being judged. */
  *partsBeside(edges: readonly Edge[]): Generator<string> {
    const { source, jsonBlocks } = this.context.document;
    if (!source) return;
    const values = edges.flatMap(({ statement }) => statement.value ?? []);
    const cuts: Span[] = [...jsonBlocks, ...[...this.page.meta.values()].flat(), ...values];
    let from = 0;
    for (const { start, end } of cuts.sort((a, b) => a.start - b.start)) {
      if (start > from) yield source.slice(from, start);
      from = Math.max(from, end);
    }
    yield source.slice(from, source.length);
  }

  /** Those parts as one text, with the escapes of scripts undone. What is in here, a script may put on the page. */
  dataBeside(edges: readonly Edge[]): string {
    return [...this.partsBeside(edges)]
      .join('<>')
      .replace(ESCAPE, (_, code?: string) => (code ? String.fromCharCode(parseInt(code, 16)) : ' '));
  }
}
