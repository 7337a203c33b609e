import { createHash } from 'node:crypto';
import { DEFAULT_LIMITS } from '../../../model/options.js';
import { isJsonLdType } from '../../../read/html/marks.js';
import { ContextSource } from '../../../read/index.js';
import { read } from '../../../read/read.js';
import { tagsNamed } from '../start-tags.js';
import { Addresses } from './addresses.js';

const findScripts = tagsNamed('script');
const contexts = new ContextSource();
const INLINE_MARKUP = /\s(?:item(?:scope|prop|type)|typeof|vocab)\b|schema:/i;

/**
 * A digest of a page's data: the text of its JSON-LD, and what its Microdata and RDFa state.
 * @param base The URL of the canonical page, so that relative URLs come out alike in its copies.
 * @param options What the run asks of this page. A copy that is held to other rules is checked by itself.
 */
export async function digestOf(html: string, base: string, options: object): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(options));
  for (const { attributes, content } of findScripts(html))
    if (content && isJsonLdType(attributes.get('type'))) hash.update(`${html.slice(content.start, content.end)}\0`);
  if (INLINE_MARKUP.test(html)) {
    const { statements, findings } = await read(html, {
      format: 'html',
      baseIRI: base,
      limits: DEFAULT_LIMITS,
      contexts,
    });
    for (const { subject, predicate, object } of statements) hash.update(JSON.stringify([subject, predicate, object]));
    for (const { message } of findings) hash.update(message);
  }
  return hash.digest('base64');
}

/** The pages that were checked, to know their copies by. */
export class CheckedPages {
  private readonly addresses = new Addresses();
  private readonly withData = new Addresses();

  add(address: string, digest: string): void {
    this.addresses.add(address);
    this.withData.add(`${address} ${digest}`);
  }

  /** With a digest, whether the page also held that data. */
  has(address: string, digest?: string): boolean {
    return digest === undefined ? this.addresses.has(address) : this.withData.has(`${address} ${digest}`);
  }
}
