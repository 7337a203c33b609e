// What a test has in hand, known by its methods, so that no browser or DOM library is imported.
import type { DocumentOptions, Input } from '../model/options.js';
import { validUtf8 } from '../read/encoding/unicode.js';
import { contextInLink, parseMediaType } from '../values/headers.js';

/** A document to check, with what its carrier says about it. */
export interface Received extends Pick<DocumentOptions, 'format' | 'baseIRI' | 'encoding' | 'contextUrl' | 'response'> {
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
  /** Of a page, a frame or a locator of Playwright. */
  evaluate(read: (node?: Node) => string): Promise<string>;
  /** Of a response or a blob. */
  text(): Promise<string>;
  arrayBuffer?(): Promise<ArrayBuffer>;
  /** A response of Playwright has this as a method. */
  body?: unknown;
  /** Of a response that a browser got. */
  frame?(): unknown;
  clone?(): Carrier;
  /** Of a response of `fetch`. One of Playwright has the other. */
  headers?: { get?(name: string): string | null };
  headersArray?(): Header[] | Promise<Header[]>;
}

/**
 * The HTML of a node, with each open shadow tree inside its host, as search engines see it. Playwright runs this in
 * the browser, so it uses nothing from outside itself.
 */
function htmlOf(node: Node = document): string {
  const element = node as Element;
  if (node.nodeType === 10) return '<!DOCTYPE html>';
  if (node.nodeType === 3) return (node.nodeValue ?? '').replace(/&/g, '&amp;').replace(/</g, '&lt;');
  const assigned = (node as HTMLSlotElement).assignedNodes?.() ?? [];
  if (assigned.length) return assigned.map(htmlOf).join('');
  const children = Array.from<Node>(element.childNodes ?? element.children ?? []);
  if (!('outerHTML' in node)) return children.map(htmlOf).join('');
  const inside = Array.from(element.querySelectorAll?.('*') ?? []);
  if (![element, ...inside].some((each) => each.shadowRoot || each.localName === 'slot')) return element.outerHTML;
  const attributes = Array.from(
    element.attributes,
    ({ name, value }) => ` ${name}="${value.replace(/&/g, '&amp;').replace(/"/g, '&quot;')}"`,
  );
  // A child that no slot takes is not shown, and is still data.
  const shown = element.shadowRoot
    ? [element.shadowRoot, ...children.filter((child) => !(child as Element).assignedSlot)]
    : children;
  return `<${element.localName}${attributes.join('')}>${shown.map(htmlOf).join('')}</${element.localName}>`;
}

function addressOf(carrier: Carrier): string | undefined {
  const url = typeof carrier.url === 'function' ? carrier.url() : carrier.url;
  return url && /^https?:/.test(url) ? url : undefined;
}

async function bodyOf(carrier: Carrier): Promise<Uint8Array | string> {
  if (typeof carrier.body === 'function') return carrier.body();
  return carrier.arrayBuffer ? new Uint8Array(await carrier.arrayBuffer()) : carrier.text();
}

/** The body of a response, with the charset and the context that its headers give. */
async function responseOf(carrier: Carrier): Promise<Received> {
  const all = await carrier.headersArray?.();
  const valuesOf = (wanted: string): string[] | string | undefined =>
    all?.flatMap(({ name, value }) => (name.toLowerCase() === wanted ? value : [])) ??
    carrier.headers?.get?.(wanted) ??
    undefined;
  const header = (name: string): string => [valuesOf(name) ?? []].flat().join(', ');
  const { type, parameters } = parseMediaType(header('content-type'));
  const baseIRI = addressOf(carrier);
  const contextUrl = contextInLink(type, header('link'), new URL(baseIRI ?? 'about:blank'));
  // The test may still want to read the body.
  const input = await bodyOf(carrier.clone?.() ?? carrier);
  // A browser hands over text as UTF-8, whatever it was sent in.
  const isDecoded = typeof input === 'string' || (carrier.frame && validUtf8(input) !== undefined);
  const response = { url: baseIRI, headers: { 'x-robots-tag': valuesOf('x-robots-tag'), link: valuesOf('link') } };
  return { input, baseIRI, response, contextUrl, encoding: isDecoded ? undefined : parameters.get('charset') };
}

/** The document in a page, a locator, a DOM node or a response. Anything else is an input as it is. */
export async function documentOf(received: unknown): Promise<Received> {
  const carrier = Object(received) as Carrier;
  const has = (method: keyof Carrier): boolean => typeof carrier[method] === 'function';
  if (has('cloneNode')) return { input: htmlOf(received as Node), format: 'html' };
  const baseIRI = addressOf(carrier);
  if (has('evaluate'))
    return { input: await carrier.evaluate(htmlOf), format: 'html', baseIRI, response: { url: baseIRI } };
  if (has('content')) return { input: await carrier.content(), format: 'html', baseIRI, response: { url: baseIRI } };
  if (has('text')) return responseOf(carrier);
  return { input: received as Input };
}
