import type { NamedScript } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { PageValue } from '../../model/page.js';
import type { Span } from '../../model/statement.js';
import type { LimitError } from '../reading.js';
import type { Attributes } from './tags.js';

/** An element that carries structured data, or has one inside it. Its span is that of its start tag. */
export interface MarkedElement extends Span {
  name: string;
  /** Where its content ends. */
  contentEnd: number;
  attributes: Attributes;
  parent: MarkedElement | undefined;
  children: MarkedElement[];
  /** Its language, stated or inherited. Empty if there is none, or if the tag is malformed. */
  language: string;
  /** Its text content, if that may be the value of a property. */
  text: string;
}

/** The elements of a page that uses Microdata or RDFa, and which of the two it uses. */
export interface Markup {
  /** In document order, the root first. */
  elements: MarkedElement[];
  microdata: boolean;
  rdfa: boolean;
}

/** What the pass for a page's structured data finds. Spans count in the whole source. */
export interface PageData {
  /** The contents of the JSON-LD scripts. */
  scripts: Span[];
  /** Those of them that have an `id` or a class. */
  named?: NamedScript[];
  /** Markup that was meant as data, and that readers do not see. */
  lost: Finding[];
  /** The `href` of the first `base` element that has one. */
  base: string | undefined;
  /** The `href` of the first `link` with `rel="canonical"`. */
  canonical: PageValue | undefined;
  /** The `content` of the `meta` tags for search engines. */
  robots: PageValue[];
  markup?: Markup;
  /** The limit that ended the pass early. */
  limit?: LimitError;
}
