import type { Format } from '../model/options.js';
import { hasMarkup } from './signs.js';

const IRI = String.raw`<[^<>\s]*>`;
const TERM = String.raw`(?:${IRI}|_:[^\s<>":]*[^\s<>":.])`;
const OBJECT = String.raw`(?:${TERM}|"(?:[^"\\\n]|\\.)*"(?:@[\w-]+|\^\^${IRI})?)`;
const QUAD_LINE = new RegExp(String.raw`^[ \t]*${TERM}[ \t]*${TERM}[ \t]*${OBJECT}[ \t]*${TERM}[ \t]*\.`, 'm');
const TURTLE_STARTS = [
  String.raw`@(?:prefix|base)\s|prefix\s+[\w.-]*:|base\s+<|graph\s+[<_]`,
  String.raw`_:\w|<[a-z][\w+.-]*://[^<>\s]*>`,
  // A relative subject looks like a tag, so what follows it decides.
  String.raw`${IRI}(?:\s+a\s+<|\s+<[a-z][\w+.-]*:[^<>\s]*>|\s*\{\s*[<[_])`,
  String.raw`\[\s*(?:\]\s*)?(?:a\s+(?:<|[\w-]*:)|<|[\w-]*:\w)|\{\s*<[a-z]+:`,
];
const TURTLE_START = new RegExp(`^(?:${TURTLE_STARTS.join('|')})`, 'i');
const PAGE_START = /^(?:\s|<!--(?:(?!-->)[^])*-->)*<(?:!doctype|html|head|body|\?xml)\b/i;
/** JSON, also behind the comments and wrappers that are copied with it from a script. */
const JSON_START = /^(?:\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/|<!\[CDATA\[|\s)*(?:\[|\{(?![{%]))/;
const MARKDOWN_LINK = /^\[(?:!\[|[^\]"{]+\][(:])/;
const FENCE = /^[ \t>]*(?:```|~~~)/m;
const XML_ROOT =
  /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>)*<(?:([\w.-]+):)?([\w.-]+)\s([^>]*)/;
/** Header lines, one of which names MIME or the type of the body. */
const MIME_START =
  /^(?:From .*\r?\n)?(?:[\w-]+:.*(?:\r\n?|\n)(?:[ \t].*(?:\r\n?|\n))*)*?(?:mime-version|content-type: *multipart\/)/i;
/** With a comma at its end, the first line is JSON that has lost its braces. */
const YAML_START = /^(?:%YAML|---|(?:- +)?["']?[@\w][^\s<>]*:(?:\s|$)(?!.*",[ \t]*[\r\n]))/;
/** A keyword as a key at the top of YAML, or first in an item of a list there. */
const YAML_KEYWORD = /^(?:- +)?["']?@(?:context|graph|type|id)["']? *:/m;
const SAMPLE_LENGTH = 8192;

/** Where the text starts after white space and the comments of Turtle, which are also the headings of Markdown. */
function contentStart(text: string): number {
  let start = Math.max(0, text.search(/\S/));
  const comment = /#[^\r\n]*\s*/y;
  for (comment.lastIndex = start; comment.test(text);) start = comment.lastIndex;
  return start;
}

/** Whether the first characters of a text are enough to show that it is a page. */
export const startsAsPage = (head: string): boolean => /^\s*<(?:!doctype html|html)[\s>]/i.test(head);

/** Whether YAML is meant as YAML-LD, unlike a file of settings. */
export const looksLikeYamlLd = (text: string): boolean => YAML_KEYWORD.test(text);

/** The root of RDF/XML is `rdf:RDF`, or else a node, which we know by its namespace. */
function startsAsRdfXml(sample: string): boolean {
  const [, prefix, name, attributes = ''] = XML_ROOT.exec(sample) ?? [];
  if (name === 'RDF') return attributes.includes('xmlns');
  const declarations = [...attributes.matchAll(/xmlns(?::([\w.-]+))?\s*=\s*["']([^"']*)/g)];
  const namespace = declarations.find((declaration) => declaration[1] === prefix)?.[2] ?? '';
  return /^[A-Z][a-z]/.test(name ?? '') && /schema\.org|22-rdf-syntax-ns/.test(namespace) && !hasMarkup(sample);
}

/** Tells the syntax of a document from its content. Text that looks like nothing else is taken for JSON-LD. */
export function detectFormat(text: string): Format {
  if (text.startsWith('{"')) return 'jsonld';
  const start = contentStart(text);
  const sample = text.slice(start, start + SAMPLE_LENGTH);
  // TriG includes Turtle and N-Triples.
  if (TURTLE_START.test(sample))
    return QUAD_LINE.test(text.slice(start, start + 32 * SAMPLE_LENGTH)) ? 'nquads' : 'trig';
  // A licence and a list of entities may come before the root.
  if (sample.startsWith('<') && startsAsRdfXml(text.slice(start, start + 8 * SAMPLE_LENGTH))) return 'rdfxml';
  if (PAGE_START.test(sample)) return 'html';
  // A template may start with its code.
  if (/^\{[{%#]/.test(sample) && hasMarkup(text)) return 'html';
  if (MIME_START.test(sample)) return 'mhtml';
  if (/^<!--\s*[{[]/.test(sample) && text.indexOf('-->') + '-->'.length === text.trimEnd().length) return 'jsonld';
  if (JSON_START.test(sample) && !MARKDOWN_LINK.test(sample)) return 'jsonld';
  const fence = text.search(FENCE);
  // A part of a page may quote Markdown, and Markdown may start with a tag.
  if (fence >= 0 && !(sample.startsWith('<') && hasMarkup(text.slice(0, fence)))) return 'markdown';
  if (YAML_START.test(sample) && looksLikeYamlLd(text) && !hasMarkup(text)) return 'yamlld';
  return /<[a-z!][^<>]*>/i.test(text) || /^(?:&(?:amp;)?lt;|%3C|\\u003c)/i.test(sample) ? 'html' : 'jsonld';
}

/**
 * The format of a text that is said to be a page or Markdown. Their readers take any text, and would find nothing in
 * data that a server or a file name has mislabelled.
 */
export function correctedFormat(stated: 'html' | 'markdown', text: string): Format {
  const format = detectFormat(text);
  if (format === 'jsonld') {
    // A page may begin with JSON that a program printed by mistake, and Markdown with its front matter in JSON.
    const goesOn = !/[}\]]/.test(text.trimEnd().slice(-1));
    const isPage = stated === 'markdown' ? goesOn || FENCE.test(text) : goesOn && hasMarkup(text);
    return /^[\s[]*\{\s*["']/.test(text) && looksLikeJsonLd(text) && !isPage ? format : stated;
  }
  if (format === 'html' && startsAsPage(text) && !FENCE.test(text)) return format;
  if (format === 'html' || format === 'markdown' || (format === 'yamlld' && stated === 'markdown')) return stated;
  return format !== 'mhtml' && hasMarkup(text) ? stated : format;
}

const EXTENSIONS: Record<Format, string[]> = {
  jsonld: ['jsonld', 'json', 'json-ld'],
  html: ['html', 'htm', 'xhtml'],
  turtle: ['ttl', 'turtle'],
  trig: ['trig'],
  ntriples: ['nt', 'ntriples', 'n-triples'],
  nquads: ['nq', 'nquads', 'n-quads'],
  markdown: ['md', 'markdown', 'mdx'],
  mhtml: ['mhtml', 'mht'],
  rdfxml: ['rdf', 'owl'],
  yamlld: ['yamlld', 'yaml', 'yml'],
};

/** The format that a file extension or the language of a code fence stands for, in any letter case. */
export function formatOfExtension(extension: string): Format | undefined {
  const wanted = extension.toLowerCase();
  return (Object.keys(EXTENSIONS) as Format[]).find((format) => EXTENSIONS[format].includes(wanted));
}

/** Whether JSON, broken or not, is meant as JSON-LD, unlike a package.json or a sample of configuration. */
export function looksLikeJsonLd(text: string): boolean {
  return /(?:["'“;]@(?:context|type|graph|id)|["']https?:\\?\/\\?\/schema\.org\\?\/\w+)(?:["'”]|&quot;)\s*:/.test(text);
}
