import { decodeDocument } from '../../read/decode.js';
import { correctedFormat, startsAsPage } from '../../read/detect.js';
import type { BatchOptions } from '../batch-options.js';
import type { Client, Request, Response } from '../http/client.js';
import { ACCEPT_JSON_LD, followAlternate, linkedContext } from '../http/json-ld.js';
import { addressOf } from '../http/urls.js';
import { openContent, type Content } from '../inputs/content.js';
import { hintOfMediaType, hintOfName } from '../inputs/file-names.js';
import type { DocumentTask, Origin } from '../task.js';

const ACCEPT = 'text/html, application/xhtml+xml, application/ld+json;q=0.9, text/turtle;q=0.8, */*;q=0.5';

/** Media types of what is no text, or is text that a browser runs. Any other is left to its name and its content. */
const OTHER_FILE =
  /^(?:image|audio|video|font|model)\/(?!svg)|\/(?:pdf|epub\+zip|wasm|css|(?:x-)?javascript|calendar|vcard|msword|vnd\.(?:openxml|oasis|ms-powerpoint).*)$/;
/** Media types that say nothing against a list or a document. */
const VAGUE = /^$|^text\/plain$|[/+]xml$|\/(?:octet-stream|(?:x-)?gzip)$/;
/** What a crawl checks when it is linked to. A site's other JSON and its downloads are not meant as structured data. */
const LINKED = /^$|html|^application\/ld\+json$|^text\/turtle$/;

/** Why a URL is visited: the user named it, it should be a list, it is an entry of a list, or a page links to it. */
export type Role = 'input' | 'list' | 'entry' | 'link';

/** Thrown for a response of a kind that holds no structured data, such as an image. */
export class MediaTypeError extends Error {
  constructor(type: string) {
    super(`The response is ${type}, which is not a format that is checked.`);
  }
}

/** A URL to read as a source. */
export interface Visit extends Omit<Request, 'accept'> {
  url: URL;
  source: string;
  role: Role;
}

/** The URL that a visit ended at, if that is not its source. */
export function finalUrlOf({ source }: Visit, end: URL): string | undefined {
  return addressOf(end) === addressOf(new URL(source)) ? undefined : addressOf(end);
}

async function responseFor(visit: Visit, client: Client, { format }: BatchOptions): Promise<Response> {
  const request = { ...visit, accept: format === 'jsonld' ? ACCEPT_JSON_LD : ACCEPT };
  const response = await client.get(visit.url, request);
  // A page is checked as it is, since it is what the user asked about.
  return format === 'jsonld' || OTHER_FILE.test(response.type) ? followAlternate(response, client, request) : response;
}

/** Fetches a URL as a source, with its final URL as the base, and with the charset and context that its headers give. */
export async function openUrl(
  visit: Visit,
  options: Origin['options'],
  client: Client,
  batch: BatchOptions,
): Promise<{ content: Content; response: Response }> {
  const response = await responseFor(visit, client, batch);
  const { type, url } = response;
  try {
    if (visit.role === 'link' ? !LINKED.test(type) : !batch.format && OTHER_FILE.test(type))
      throw new MediaTypeError(type);
    const stream = {
      source: visit.source,
      finalUrl: finalUrlOf(visit, url),
      chunks: response.body,
      // A sitemap may list downloads, which matter only if they hold data.
      found: visit.role === 'entry' && !batch.format && !hintOfMediaType(type) && !VAGUE.test(type),
      hint: hintOfMediaType(type) ?? hintOfName(url.pathname),
      options: {
        ...options,
        baseIRI: batch.baseIRI ?? addressOf(url),
        encoding: batch.encoding ?? response.charset,
        contextUrl: batch.contextUrl ?? linkedContext(response),
        response: { url: addressOf(url), headers: { 'x-robots-tag': response.robots, link: response.headers.link } },
      },
    };
    const content = await openContent(stream, batch);
    const [task] = 'tasks' in content ? content.tasks : [];
    if ('tasks' in content && !task) throw new MediaTypeError(type);
    if (visit.role === 'input' && stream.hint !== 'html' && task && 'size' in task && task.content && !task.size)
      throw new Error('The response is empty.');
    // What was read only up to the size limit is still coming.
    if ('dump' in content) response.takeTime();
    else response.cancel();
    return { content, response };
  } catch (error) {
    response.cancel();
    throw error;
  }
}

/** The text of a task, if it is a page. */
export async function htmlOf({ content, options: { format, encoding } }: DocumentTask): Promise<string | undefined> {
  if (!(content instanceof Uint8Array) || (format ?? 'html') !== 'html') return undefined;
  const { text } = await decodeDocument(content, encoding);
  return (format ? correctedFormat('html', text) === 'html' : startsAsPage(text)) ? text : undefined;
}
