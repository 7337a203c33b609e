// Which files of a folder are checked. A name decides where it can, and the content where the name says nothing.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { detectFormat, looksLikeJsonLd, looksLikeYamlLd, startsAsPage } from '../../read/detect.js';
import { carriesMarkup, hasMarkup } from '../../read/signs.js';
import type { SourceFormat } from '../batch-options.js';
import { extensionOf, isVague, type Hint } from './file-names.js';

const extensions = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Their markup has placeholders, which would give false errors. The pages that are built from them are what to check. */
const TEMPLATES = extensions(`astro blade cshtml ejs erb ftl gohtml handlebars hbs heex j2 jinja jinja2 liquid marko
  mustache njk nunjucks razor svelte tmpl tpl twig vm vue webc xsl xslt`);
/** Programs, queries and media. A saved page may have such a name too, as `node.js` does. */
const OTHERS = extensions(`avif cjs css eot gif ico jpeg jpg js jsx less map mjs mov mp3 mp4 ogg otf pdf png py rq ru
  sass scss shex sparql svg ts tsx ttf wasm webm webp woff woff2`);
const isTemplate = (extension: string): boolean => TEMPLATES.has(extension) || /^(?:php|[jt]sx)$/.test(extension);
/** Servers keep compressed copies beside the files of a site. */
const COPY = /\.(?:br|zst|bz2|xz|lz4)$/i;

const PAGE_START = /^(?:\s|<\?xml[^>]*>|<!--(?:(?!-->)[^])*-->)*<(?:!doctype\s+html|html|head|body)[\s>]/i;
const LATE_PAGE_START = /^[^<]{0,2000}\n<!doctype html/i;
const SERVER_CODE = /<\?php\s|<\?=|<%@/;

function firstBytes(path: string, length = 128): string {
  const bytes = Buffer.allocUnsafe(length);
  const file = openSync(path, 'r');
  try {
    return bytes.toString('utf8', 0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

/** Whether a file whose name is not that of a format is worth reading. */
export function isWorthReading(path: string): boolean {
  const extension = extensionOf(path);
  if (!extension) return true;
  if (TEMPLATES.has(extension) || isCopy(path)) return false;
  try {
    const start = firstBytes(path);
    return !OTHERS.has(extension) || startsAsPage(start);
  } catch {
    // Nothing says that a broken link or a locked file of such a name is a document.
    return false;
  }
}

/** Whether a file that was skipped is a template with schema.org markup, which the user may believe was checked. */
export function isTemplateWithMarkup(path: string): boolean {
  try {
    return isTemplate(extensionOf(path)) && carriesMarkup(firstBytes(path, 256 * 1024));
  } catch {
    return false;
  }
}

/** Whether a file is the compressed copy of one that lies beside it. */
export function isCopy(path: string): boolean {
  return COPY.test(path) && existsSync(path.replace(COPY, ''));
}

/** Tells from the text of a file whether it is structured data. */
export type DataTest = (text: string) => boolean;

const always: DataTest = () => true;
const hasPagePart: DataTest = (text) => /^content-type:\s*text\/html/im.test(text);
const namesSchemaOrg: DataTest = (text) => text.includes('//schema.org');

/**
 * The test for a file that the user did not name, or undefined if its start already rules it out.
 * @param format What `sniff` made of it.
 */
export function dataTestOf(
  source: string,
  head: string,
  hint: Hint | undefined,
  format: SourceFormat | undefined,
): DataTest | undefined {
  // A sitemap in a built site lists the pages that lie beside it.
  if (format === 'sitemap') return undefined;
  if (format === 'jsonl' || hint === 'json') return looksLikeJsonLd;
  if (!isVague(hint) || format === 'nquads' || format === 'warc') return always;
  const detected = hint === 'yaml' ? 'yamlld' : detectFormat(head);
  if (detected === 'yamlld') return /^\s*[{[]/.test(head) ? looksLikeJsonLd : looksLikeYamlLd;
  if (detected === 'mhtml') return hasPagePart;
  if (detected === 'markdown') return undefined;
  if (detected === 'jsonld') return /^\s*[{[]/.test(head) ? looksLikeJsonLd : undefined;
  if (detected === 'html') {
    // A server may print a warning or its headers before the page.
    if (!/^\s*</.test(head) && !LATE_PAGE_START.test(head)) return undefined;
    const isProgram: DataTest = (text) => extensionOf(source) !== '' && SERVER_CODE.test(text);
    return (text) => !isProgram(text) && (PAGE_START.test(text) || (hasMarkup(text) && /schema|ld\+json/i.test(text)));
  }
  // A log or a file of settings can start as Turtle does, with a bracket.
  if (/^\s*(?:#.*[\r\n]\s*)*\[/.test(head)) return undefined;
  return extensionOf(source) ? namesSchemaOrg : always;
}
