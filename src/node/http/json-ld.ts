// https://www.w3.org/TR/json-ld11-api/#remote-document-and-context-retrieval
import type { RemoteDocument } from '../../model/options.js';
import { decode } from '../../read/decode.js';
import { CONTEXT, contextInLink, isJsonType, linkTargets, parseMediaType } from '../../values/headers.js';
import { causeOf } from '../cause.js';
import { readUpTo } from '../inputs/bytes.js';
import type { Client, Request, Response } from './client.js';
import { parseUrl, withoutCredentials } from './urls.js';

const JSON_LD = 'application/ld+json';
const LARGEST_CONTEXT = 8 * 1024 * 1024;

/** The Accept header that asks for JSON-LD. */
export const ACCEPT_JSON_LD = `${JSON_LD}, application/json;q=0.9, */*;q=0.1`;

/** The context that a response's Link header names. It holds for plain JSON only. */
export function linkedContext({ type, headers, url }: Response): string | undefined {
  return contextInLink(type, headers.link, url);
}

/** Goes on to the JSON-LD form of a response that is not JSON, if a Link header names one. */
export async function followAlternate(response: Response, client: Client, request: Request): Promise<Response> {
  const { type, headers, url } = response;
  const [target] = isJsonType(type) ? [] : linkTargets(headers.link ?? '', url, 'alternate', JSON_LD);
  if (!target) return response;
  response.cancel();
  return client.get(new URL(target), { ...request, accept: ACCEPT_JSON_LD });
}

/** The script that a page marks as a context, or else its first JSON-LD script. */
async function scriptOf(html: string): Promise<string | undefined> {
  const { tagsNamed } = await import('../web/start-tags.js');
  const scripts = tagsNamed('script')(html).flatMap(({ attributes, content }) => {
    const { type, parameters } = parseMediaType(attributes.get('type'));
    const isContext = parameters.get('profile')?.split(' ').includes(CONTEXT);
    return content && type === JSON_LD ? { content, isContext } : [];
  });
  const { content } = scripts.find(({ isContext }) => isContext) ?? scripts[0] ?? {};
  return content && html.slice(content.start, content.end);
}

async function textOf({ type, body, charset }: Response): Promise<string> {
  const isPage = type === 'text/html' || type === 'application/xhtml+xml';
  // Static hosts send a `.jsonld` file as one of these, against the specification.
  const isUntyped = ['', 'text/plain', 'application/octet-stream'].includes(type);
  if (!isPage && !isUntyped && !isJsonType(type)) throw new Error(`The response is ${type}, not JSON.`);
  const bytes = await readUpTo(body, LARGEST_CONTEXT);
  if (!bytes) throw new Error(`The response is larger than ${LARGEST_CONTEXT / 1024 / 1024} MB.`);
  const text = isPage ? await scriptOf(decode(bytes, charset)) : decode(bytes, charset);
  if (text === undefined) throw new Error('The response is a page with no JSON-LD.');
  return text;
}

/** Fetches a JSON-LD document that another document names. */
export async function fetchJsonLd(url: string, client: Client): Promise<RemoteDocument & { document: string }> {
  const request: Request = { accept: ACCEPT_JSON_LD, reach: 'public' };
  let response: Response | undefined;
  try {
    response = await followAlternate(await client.get(parseUrl(url), request), client, request);
    const contextUrl = linkedContext(response) ?? null;
    return { document: await textOf(response), documentUrl: withoutCredentials(response.url), contextUrl };
  } catch (error) {
    response?.cancel();
    throw new Error(causeOf(error), { cause: error });
  }
}
