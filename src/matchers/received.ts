// What a test has in hand, known by its methods, so that no browser or DOM library is imported.
import type { DocumentOptions, Input } from '../model/options.js';

/** A document to check, with what its carrier says about it. */
export interface Received extends Pick<DocumentOptions, 'format' | 'baseIRI' | 'response'> {
  input: Input;
}

type Header = { name: string; value: string };

/** Each carrier has some of these. */
interface Carrier {
  /** Of a DOM node. */
  cloneNode(): unknown;
  /** Of a page or a response of Playwright. A response of `fetch` has it as a string. */
  url?: string | (() => string);
  /** Of a page or a frame of Playwright. */
  content(): Promise<string>;
  /** Of a locator of Playwright. */
  evaluate(read: (element: Element) => string): Promise<string>;
  /** Of a response or a blob. */
  text(): Promise<string>;
  clone?(): Carrier;
  /** Of a response of `fetch`. One of Playwright has the other. */
  headers?: { get?(name: string): string | null };
  headersArray?(): Header[] | Promise<Header[]>;
}

/** The HTML of an element, or of the elements in a document, a fragment or a shadow root. */
const htmlOf = (node: Node): string =>
  (node as Element).outerHTML ?? Array.from((node as ParentNode).children ?? [], htmlOf).join('');

function addressOf(carrier: Carrier): string | undefined {
  const url = typeof carrier.url === 'function' ? carrier.url() : carrier.url;
  return url && /^https?:/.test(url) ? url : undefined;
}

async function responseOf(carrier: Carrier): Promise<Received['response']> {
  const all = await carrier.headersArray?.();
  const valuesOf = (wanted: string): string[] | string | undefined =>
    all?.flatMap(({ name, value }) => (name.toLowerCase() === wanted ? value : [])) ??
    carrier.headers?.get?.(wanted) ??
    undefined;
  return { url: addressOf(carrier), headers: { 'x-robots-tag': valuesOf('x-robots-tag'), link: valuesOf('link') } };
}

/** The document in a page, a locator, a DOM node or a response. Anything else is an input as it is. */
export async function documentOf(received: unknown): Promise<Received> {
  const carrier = Object(received) as Carrier;
  const has = (method: keyof Carrier): boolean => typeof carrier[method] === 'function';
  if (has('cloneNode')) return { input: htmlOf(received as Node), format: 'html' };
  if (has('content')) return { input: await carrier.content(), format: 'html', baseIRI: addressOf(carrier) };
  if (has('evaluate')) return { input: await carrier.evaluate((element) => element.outerHTML), format: 'html' };
  // The test may still want to read the body.
  if (has('text'))
    return {
      input: await (carrier.clone?.() ?? carrier).text(),
      baseIRI: addressOf(carrier),
      response: await responseOf(carrier),
    };
  return { input: received as Input };
}
