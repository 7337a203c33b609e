// An element whose value a template or a script fills in. What it holds in the file is a sample, or one case of several.
import type { Span } from '../../model/statement.js';
import type { Target } from '../target.js';
import type { Tag } from './tag.js';

/** How far the end of an element is looked for. No value that has a fix is longer. */
const REACH = 4000;
const EMPTY_ELEMENT = /^(?:area|embed|img|input|link|meta|source|track)$/;

/** Thymeleaf, TAL, Genshi, Wicket, Astro, Vue, Alpine, Angular, Knockout, HTL, QWeb and WordPress, among others. */
const BINDING = new RegExp(
  String.raw`[\s"'](?:(?!xml(?:ns)?:|xlink:|v-on:|x-on:)[\w-]*:[\w.-]+|\[[\w.-]+\]|(?:data-)?(?:th-[\w-]+|[vx]-(?:text|html|model)|ng-(?:bind|attr|href|src)[\w-]*)|data-(?:bind|sly-[\w.-]+|wp-(?:text|bind)[\w-]*)|t-(?:esc|out|raw|field|att[\w-]*))\s*=`,
  'i',
);
/** The start of code: in braces, in a processing instruction, in a comment, in a tag with a prefix, or Razor's. */
const CODE = /\{[{%#$@\w]|[$#]\{|<[?%#]|\[[%[]|<!--\s*(?:#|ko\b|\[|\/\*)|<\w+:\w|(?<![\w/])@(?:if|Model|\(|\{)/;

/** The element that a start tag begins, up to its end tag. */
function elementAt({ name }: Tag, span: Span, target: Target): string {
  if (EMPTY_ELEMENT.test(name)) return target.textOf(span);
  const text = target.textOf({ start: span.start, end: span.end + REACH });
  let depth = 0;
  for (const { 1: slash, 2: other = '', index } of text.matchAll(/<(\/?)([^\s/<>]+)/g))
    if (other.toLowerCase() === name && (depth += slash ? -1 : 1) === 0) return text.slice(0, index);
  return text;
}

/** Whether a template decides the value of an element. Where the value is in an attribute, only the start tag counts. */
export function isTemplated(tag: Tag, span: Span, target: Target, isText: boolean): boolean {
  const text = isText ? elementAt(tag, span, target) : target.textOf(span);
  // The values of attributes may hold anything, such as a style or JSON. Code in the value itself is never changed.
  const bare = text.replace(/=\s*(?:"[^"]*"|'[^']*')/g, '=""');
  return CODE.test(bare) || (bare.match(/<[^<>]*/g) ?? []).some((each) => BINDING.test(each));
}

const PLAIN_TAG =
  /^(?:[abipu]|abbr|address|article|button|cite|code|figcaption|footer|header|ins|label|section|bdi|big|br|d[dt]|div|em|font|h[1-6]|li|mark|small|span|strong|su[bp]|t[dh]|time)$/;
const PLAIN_ATTRIBUTE =
  /^(?:item\w+|property|typeof|datatype|about|vocab|class|id|style|title|(?:xml:)?lang|dir|role|aria-\w+|align|color|(?:col|row)span)$/;

/**
 * Whether nothing about an element hints that a program fills it in. No list knows every template language, so any
 * comment, and any tag or attribute that is not plain HTML, is such a hint.
 */
export function isPlainElement(tag: Tag, span: Span, target: Target): boolean {
  const bare = elementAt(tag, span, target).replace(/\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/g, '');
  return (bare.toLowerCase().match(/<(?!\/)[^<>]*/g) ?? []).every((each) => {
    const [name = '', ...attributes] = each.match(/[^\s</]+/g) ?? [];
    return PLAIN_TAG.test(name) && attributes.every((attribute) => PLAIN_ATTRIBUTE.test(attribute));
  });
}
