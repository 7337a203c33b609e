import type { Span } from './statement.js';

/** Something that a page states in a tag, with its character references decoded. Its span is that of the start tag. */
export interface PageValue extends Span {
  readonly value: string;
}

/** A `link` to the same page in another language. The value is its URL. */
export interface Alternate extends PageValue {
  /** Its `hreflang`, such as `de-CH` or `x-default`. */
  readonly language: string;
}

/** An `h1` to `h6`. The value is its text, on one line. */
export interface Heading extends PageValue {
  readonly level: number;
  /** Where its text begins in `PageText.content`. */
  readonly index: number;
}

/** What the styles of a rendered page do to an element, and so to what is inside it. */
export interface Appearance {
  readonly isHidden: boolean;
  readonly isStruck: boolean;
}

/** An element, as a browser nests it. Its span is that of its start tag, and is empty if the tag was left out. */
export interface PageElement extends Span {
  /** In lower case. */
  readonly name: string;
  readonly parent: PageElement | undefined;
  /** Where its content ends in the source. */
  readonly contentEnd: number;
  /** Decoded values by lower-case name. They are read on first use. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Undefined unless the page was rendered. */
  readonly appearance: Appearance | undefined;
}

/** The text between two tags. Its span is its place in the source. */
export interface TextRun extends Span {
  /** Where it begins in `PageText.content`. */
  readonly index: number;
  readonly text: string;
}

/** The text of a page, with what is hidden, and without its title, scripts, styles and templates. */
export interface PageText {
  /**
   * All of it, decoded. White space is one space, and a line feed parts blocks. Nothing parts inline elements, so
   * `<b>19</b>.<sup>99</sup>` is `19.99`; the runs show the seams.
   */
  readonly content: string;
  /** The parts of the content that are more than white space, in order. */
  readonly runs: readonly TextRun[];
  /** The run that holds an index of the content, or else the last before it. */
  runAt(index: number): TextRun | undefined;
  /** The content that was written between two tags, given by their offsets in the source. */
  between(start: number, end: number): string;
}

/**
 * What a page says beside its structured data. Its head, its text and its elements each take one pass, which is made
 * when something of that kind is first asked for. Offsets count in the document's source.
 */
export interface Page {
  /** The first `link` with `rel="canonical"`. Its URL is resolved against the option `baseIRI` or the page's `base`. */
  readonly canonical: PageValue | undefined;
  /** The `content` of the `meta` tags named `robots` or `googlebot`. Like the canonical link, they take no pass. */
  readonly robots: readonly PageValue[];
  /** Whether it has a document type, or a tag for `html`, `head` or `body`. A fragment has none. */
  readonly isWhole: boolean;
  /** Whether it was written out from a browser, after its scripts had run. */
  readonly isRendered: boolean;
  /** The `lang` of the root. */
  readonly lang: PageValue | undefined;
  readonly title: PageValue | undefined;
  /** The `content` of the `meta` tags, by their `name`, `property` and `http-equiv` in lower case. */
  readonly meta: ReadonlyMap<string, readonly PageValue[]>;
  /** Their URLs are resolved as the canonical one is. */
  readonly alternates: readonly Alternate[];
  readonly headings: readonly Heading[];
  readonly text: PageText;
  /** The innermost element around an offset, such as the start of a run or of a finding. */
  elementAt(offset: number): PageElement;
}
