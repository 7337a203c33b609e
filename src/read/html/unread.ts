// A second look at a page that gave no data, for markup that it carries where no reader takes it for data.
import { decodeHTML } from 'entities/decode';
import type { Finding } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import { carriesMarkup, isSchemaJsonLd } from '../signs.js';
import { isJsonLdType } from './marks.js';
import { RAW_TEXT, rawTextEndAfter } from './raw-text.js';
import { mistypedScript } from './scripts.js';
import { CDATA, TagReader } from './tags.js';

const TEMPLATE_TYPE = /templ|tmpl|tpl|html|handlebars|mustache/i;
/** Quotation marks as a word processor, a string of a program, CSV and quoted-printable leave them. */
const GARBLED_QUOTES =
  /\s(?:itemtype|vocab|type)=(?:[“”″]|\\+["']|""|3D["'])(?:https?:[\\/]+schema\.org|application\\?\/ld\+json)/i;

const MESSAGES = {
  'data-only-in-template':
    'The markup is in a template, which is not data until a program fills it in, so it was not checked; check the page as it is built or rendered.',
  'data-only-in-cdata':
    'The markup is in a CDATA section of XML that is no page, so it was not checked; check the page itself.',
  'garbled-attribute-quotes':
    'The quotation marks of this tag are curly, doubled or escaped, so its markup was not checked; write plain ones, or save the original page.',
  'embedded-rdf-xml': 'The RDF/XML is inside another document, so it was not checked; put it in a file of its own.',
};

const unread = (name: keyof typeof MESSAGES, { start, end }: Span): Finding => ({
  rule: HTML_RULES[name],
  message: MESSAGES[name],
  span: { start, end },
});

/** Moves past the text of a script, a style sheet or the like. */
function inRawText(tag: TagReader, template: Span | undefined): Finding | undefined {
  const { name, start, end } = tag;
  const type = tag.allAttributes.get('type');
  tag.end = rawTextEndAfter(tag, name);
  if (name !== 'script') return undefined;
  const content = tag.source.slice(end, tag.end);
  if (isSchemaJsonLd(content)) {
    if (template) return unread('data-only-in-template', template);
    // One of the right type was read, and has nothing in schema.org's terms.
    return isJsonLdType(type) ? undefined : mistypedScript({ start, end }, type);
  }
  return TEMPLATE_TYPE.test(type ?? '') && carriesMarkup(content)
    ? unread('data-only-in-template', { start, end })
    : undefined;
}

/** A text without the escapes of HTML, which may be applied twice, of a URL, or of a string in JSON. */
function unescaped(text: string): string {
  const character = (_: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  if (/^%3C/i.test(text)) return text.replaceAll('+', ' ').replace(/%([\da-f]{2})/gi, character);
  if (/^"?\\u003c/i.test(text))
    return text.replace(/\\u([\da-f]{4})/gi, character).replace(/^"|(?:\\[nr])*"?$|\\(?=["/])/g, '');
  return decodeHTML(text.startsWith('&amp;lt;') ? decodeHTML(text) : text);
}

/** For a page whose whole text is the source of another, as a browser shows one. Chrome puts a label before it. */
function inText(shown: string): Finding | undefined {
  const text = unescaped(shown.trim().replace(/^Line wrap\s*/, ''));
  const what = isSchemaJsonLd(text) ? 'JSON-LD' : /^<[^]*>$/.test(text) && carriesMarkup(text) && 'a page';
  if (!what) return undefined;
  const message = `The source holds only the escaped text of ${what}, so it was not checked; save the original, not a view or a quotation of it.`;
  return { rule: HTML_RULES['escaped-document'], message };
}

/** The first place in a page that plainly carries schema.org markup. Prose, code samples and the state of scripts do not. */
export function findUnread(source: Source, page: Span): Finding | undefined {
  const shown: string[] = [];
  const templates: Span[] = [];
  let textStart = page.start;
  let isPage = false;
  let declaresSchema = false;
  let found: Finding | undefined;
  for (const tag = new TagReader(source, page); !found && tag.next(); textStart = tag.end) {
    shown.push(source.slice(textStart, tag.start));
    const { kind, start, end, written } = tag;
    const name = kind === 'comment' ? '' : tag.name;
    const template = templates[0];
    isPage ||= name === 'html';
    declaresSchema ||= kind === 'start' && /xmlns[\w:.-]*\s*=\s*["']https?:\/\/schema\.org/.test(written);
    if (!isPage && tag.matches(CDATA)) {
      if (carriesMarkup(source.slice(start, tag.skipCdata().end))) found = unread('data-only-in-cdata', { start, end });
    } else if (name === 'template') {
      if (kind === 'start') templates.push({ start, end });
      else templates.pop();
    } else if (kind !== 'start') continue;
    else if (GARBLED_QUOTES.test(written)) found = unread('garbled-attribute-quotes', { start, end });
    else if (RAW_TEXT.has(name)) found = inRawText(tag, template);
    else if (template && carriesMarkup(written)) found = unread('data-only-in-template', template);
    else if (name === 'rdf:rdf' && declaresSchema) found = unread('embedded-rdf-xml', tag);
  }
  return found ?? inText(shown.join('') + source.slice(textStart, page.end));
}
