import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';
import { RAW_TEXT, rawTextEndAfter, rawTextEndInXml } from './raw-text.js';
import { decodeAttributes } from './references.js';
import { CDATA, plainElementBut, TagReader, type Attributes } from './tags.js';

/** The elements that change how their content is read, or whether it counts. */
const CONTAINERS = ['template', 'svg', 'noscript'] as const;
type Container = (typeof CONTAINERS)[number];
const isContainer = (name: string): name is Container => (CONTAINERS as readonly string[]).includes(name);

/** Steps through a page without nesting its elements. It takes the text of a script or a title with its start tag. */
export class FlatReader {
  readonly tag: TagReader;
  /** The name of the current tag. Empty for a comment. */
  name = '';
  /** Where the current tag ends. `tag.end` lies past its raw text. */
  end = 0;
  /** The raw text of the current element, or that of a CDATA section. */
  content: Span | undefined = undefined;
  /** How many of each are open. */
  readonly depths: Record<Container, number> = { template: 0, noscript: 0, svg: 0 };

  /** @param isXml Whether any element may close itself, and text may lie in CDATA sections. */
  constructor(
    source: Source,
    span: Span,
    private readonly isXml: boolean,
  ) {
    this.tag = new TagReader(source, span);
  }

  /** Moves to the next tag or comment. False at the end of the page. */
  next(): boolean {
    const { tag, depths } = this;
    if (!tag.next()) return false;
    const name = (this.name = tag.kind === 'comment' ? '' : tag.name);
    const isXml = this.isXml || depths.svg > 0;
    this.end = tag.end;
    this.content = undefined;
    if (tag.kind === 'comment') {
      if (isXml && tag.matches(CDATA)) this.content = tag.skipCdata();
    } else if (isContainer(name)) {
      if (tag.kind === 'end') depths[name] = Math.max(0, depths[name] - 1);
      else if (!((isXml || name === 'svg') && tag.selfClosing)) depths[name]++;
    } else if (tag.kind === 'start' && RAW_TEXT.has(name) && !(isXml && tag.selfClosing)) {
      tag.end = this.isXml ? rawTextEndInXml(tag, name) : rawTextEndAfter(tag, name);
      this.content = { start: this.end, end: tag.end };
    }
    return true;
  }
}

/** A start tag, with its attributes decoded. */
export interface StartTag extends Span {
  name: string;
  attributes: Attributes;
  /** Its text, if it is a script, a title or the like. */
  content: Span | undefined;
  /** The first of `template`, `svg` and `noscript` that it lies in. */
  within: Container | undefined;
}

/** Makes a function that finds the start tags with one of some names. It passes quickly over all others. */
export function startTagFinder(names: string[]): (source: Source, span: Span, isXml: boolean) => StartTag[] {
  const other = plainElementBut([...names, ...CONTAINERS, ...RAW_TEXT.keys()]);
  return (source, span, isXml) => {
    const tags: StartTag[] = [];
    for (const reader = new FlatReader(source, span, isXml); reader.next();) {
      const { tag, name, end, content, depths } = reader;
      const within = CONTAINERS.find((container) => depths[container] > 0);
      if (tag.kind === 'start' && names.includes(name))
        tags.push({ name, start: tag.start, end, attributes: decodeAttributes(tag.allAttributes), content, within });
      // Skipping would miss the container's end tag.
      if (!within) tag.skip(other);
    }
    return tags;
  };
}
