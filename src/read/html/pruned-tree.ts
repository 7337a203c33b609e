import type { Source } from '../../model/source.js';
import type { OpenElement } from './open-elements.js';
import type { MarkedElement } from './page-data.js';
import { decodeAttributes, decodeText, withLineFeeds } from './references.js';
import { parseTag, type Attributes } from './tags.js';

function languageOf(attributes: Attributes, parent: MarkedElement | undefined): string {
  const stated = attributes.get('xml:lang') ?? attributes.get('lang');
  if (stated === undefined) return parent?.language ?? '';
  return stated.length < 100 && /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(stated) ? stated : '';
}

/** A form field marked as `query-input` has no text: its attributes are the short-hand of the annotation. */
function constraintsOf({ name, attributes }: MarkedElement): string | undefined {
  if (name !== 'input' || !(attributes.get('itemprop') ?? attributes.get('property'))?.endsWith('-input'))
    return undefined;
  const field = attributes.get('name')?.replace(/\s/g, '');
  return [attributes.has('required') && 'required', field && `name=${field}`].filter(Boolean).join(' ');
}

/** Collects the elements that carry data, with their ancestors, and the text that may be a value. */
export class PrunedTree {
  /** In document order. */
  readonly elements: MarkedElement[] = [];
  private readonly pieces: string[] = [];
  private length = 0;
  /** The open elements that collect text, each with where its text starts. */
  private readonly collecting: { element: MarkedElement; start: number }[] = [];
  private readonly collected: { element: MarkedElement; start: number; end: number }[] = [];

  constructor(private readonly source: Source) {}

  /** Keeps the innermost of the open elements, and so all of them. */
  keep(stack: readonly OpenElement[], known?: Attributes): MarkedElement {
    let depth = stack.length;
    while (depth > 0 && !stack[depth - 1]?.kept) depth--;
    let parent = stack[depth - 1]?.kept;
    for (; depth < stack.length; depth++) {
      const open = stack[depth] as OpenElement;
      const element: MarkedElement = {
        name: open.name,
        start: open.start,
        end: open.end,
        contentEnd: open.end,
        attributes: new Map(),
        parent,
        children: [],
        language: '',
        text: '',
      };
      if (open.end > open.start)
        element.attributes =
          (depth === stack.length - 1 && known) || parseTag(this.source.slice(open.start, open.end), 0).attributes;
      decodeAttributes(element.attributes);
      // An array that is pushed to reserves room for 17, and most elements have one child or none.
      if (parent?.children.length === 0) parent.children = [element];
      else parent?.children.push(element);
      this.elements.push(element);
      parent = open.kept = element;
    }
    return parent as MarkedElement;
  }

  /** Collects the text from here to the element's end. */
  collectText(element: MarkedElement): void {
    this.collecting.push({ element, start: this.length });
  }

  /** Whether an open element collects text. */
  get wantsText(): boolean {
    return this.collecting.length > 0;
  }

  /** Takes a stretch of the source as text, with or without character references. */
  addText(start: number, end: number, references = true): void {
    if (start >= end) return;
    const raw = withLineFeeds(this.source.slice(start, end));
    const piece = references ? decodeText(raw) : raw;
    this.pieces.push(piece);
    this.length += piece.length;
  }

  /** Notes the end of an element. */
  close(element: MarkedElement, at: number): void {
    element.contentEnd = at;
    const last = this.collecting.at(-1);
    if (last?.element !== element) return;
    this.collecting.pop();
    this.collected.push({ element, start: last.start, end: this.length });
  }

  /** The length of all the collected texts. One inside another counts twice. */
  get textLength(): number {
    return this.collected.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  /** Gives the elements their language and text. The texts are slices of one string, so nesting copies nothing. */
  finish(): MarkedElement[] {
    const text = this.pieces.join('');
    for (const { element, start, end } of this.collected)
      element.text = constraintsOf(element) ?? text.slice(start, end).trim();
    for (const element of this.elements) element.language = languageOf(element.attributes, element.parent);
    return this.elements;
  }
}
