// Values that this tool reads, but from which the reader of a profile gets nothing.
import type { Edge } from '../../model/graph.js';
import { JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import { termIri } from '../../vocabulary/vocabulary.js';

const IMAGES = new Set(['image', 'thumbnailUrl'].map(termIri));
const LOCATORS = ['url', 'contentUrl'].map(termIri);
const LINKS = new Set([...IMAGES, ...LOCATORS, termIri('item'), termIri('usageInfo')]);
/** A scheme, a path or the ending of a file. */
const SIGN_OF_URL = /^(?:[a-z][a-z\d+.-]*:\S|[^\s/?#]*[/?#])|\.[a-z][a-z\d]{1,4}(?:$|[?#])/i;

/** The text of a value before it was resolved as a URL. */
function writtenText({ value, statement: { value: written } }: Edge): string | undefined {
  if (value.termType === 'Literal') return value.value.trim();
  return written instanceof JsonNode && written.kind === 'string' ? String(written.value).trim() : undefined;
}

/** Whether a value is text that shows no sign of being a URL. */
export function isNoUrl(edge: Edge): boolean {
  const text = edge.target?.outgoing ? undefined : writtenText(edge);
  return !!text && !SIGN_OF_URL.test(text);
}

/** Whether words stand where a URL is due. One word may be a relative link to a page or a folder, but is no image. */
export function isOnlyWords(edge: Edge): boolean {
  const { predicate, target } = edge;
  if (!LINKS.has(predicate)) return false;
  if (!target?.outgoing) return isNoUrl(edge) && (IMAGES.has(predicate) || /\s/.test(writtenText(edge) ?? ''));
  if (!IMAGES.has(predicate)) return false;
  const urls = LOCATORS.flatMap((locator) => target.out(locator));
  return urls.length > 0 && urls.every(isNoUrl);
}

/** For a member of an array that was written as an object: the number that it has for a key. */
export function numberKeyOf({ statement: { value: written } }: Edge): Span | undefined {
  return written instanceof JsonNode && /^\d+$/.test(written.key ?? '') && written.parent?.parent
    ? written.keySpan
    : undefined;
}
