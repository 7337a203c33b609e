// Properties that lie outside any item.
import type { Finding } from '../../../model/finding.js';
import { isAbsoluteIri } from '../../../model/iri.js';
import { canonicalIri, SCHEMA } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import type { Source } from '../../../model/source.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import type { Reading } from '../../reading.js';
import type { MarkedElement } from '../page-data.js';
import { namesOf } from './items.js';

const VALUE_ATTRIBUTES = [
  'content',
  'href',
  'src',
  'srcset',
  'data-src',
  'data',
  'value',
  'datetime',
  'itemid',
  'itemref',
];
/** An element with more in it than this is not searched for a value. */
const LONGEST_EMPTY = 2000;

/** Whether an element has no value to lose: no text, and none in an attribute of its own or of an element inside. */
export function isEmpty({ attributes, end, contentEnd }: MarkedElement, source: Source): boolean {
  if (VALUE_ATTRIBUTES.some((name) => attributes.get(name)?.trim()) || contentEnd - end > LONGEST_EMPTY) return false;
  const inside = source.slice(end, Math.max(end, contentEnd));
  return (
    !/\b(?:content|href|src|srcset|value|datetime)=["']?[^\s"'>]/i.test(inside) &&
    !/\S/.test(inside.replace(/<!--[^]*?-->|<[^<>]*>|&nbsp;/g, ''))
  );
}

function outside(element: MarkedElement): string {
  const start = `The itemprop ${quote(namesOf(element, 'itemprop').join(' '))} is outside any item`;
  // https://html.spec.whatwg.org/multipage/microdata.html#top-level-microdata-items
  return element.attributes.has('itemscope')
    ? `${start}, so it connects its own item to nothing, and strict readers skip that item too`
    : `${start}, so readers drop it`;
}

/** The finding for a property outside any item. */
export function strayItemprop(element: MarkedElement): Finding {
  const advice = element.attributes.has('itemscope')
    ? 'move the element into the item that it belongs to, or remove the itemprop'
    : 'put it inside an element with itemscope';
  return { rule: MICRODATA_RULES['stray-itemprop'], message: `${outside(element)}; ${advice}.`, span: element };
}

/**
 * Tells the properties outside any item that lose data from those that the page states elsewhere. That is known only
 * when all its syntaxes have been read.
 * @param first The index of the first finding about the page's elements.
 */
export function markRedundantStrays({ findings, statements }: Reading, first: number): void {
  const strays = findings.slice(first).filter(({ rule }) => rule === MICRODATA_RULES['stray-itemprop']);
  if (strays.length === 0) return;
  const stated = new Set<string>();
  for (const { predicate, object } of statements)
    if (/\S/.test(object.value)) stated.add(canonicalIri(predicate.value));
  const isStated = (name: string): boolean => stated.has(isAbsoluteIri(name) ? canonicalIri(name) : SCHEMA + name);
  for (const stray of strays) {
    const element = stray.span as MarkedElement;
    if (!namesOf(element, 'itemprop').every(isStated)) continue;
    stray.rule = MICRODATA_RULES['redundant-stray-itemprop'];
    stray.message = `${outside(element)}; the page states that property elsewhere.`;
  }
}
