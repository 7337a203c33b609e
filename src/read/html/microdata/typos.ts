import type { Finding } from '../../../model/finding.js';
import { nearest } from '../../../model/nearest.js';
import { quote } from '../../../model/phrases.js';
import type { Span } from '../../../model/statement.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import { bundledFacts } from '../../../vocabulary/bundled.js';
import type { Attributes } from '../tags.js';

/** Components have attributes such as `item-type` too, so a typo counts only where the tag shows what was meant. */
const SIGNS: Record<string, (value: string, attributes: Attributes) => boolean> = {
  itemprop: (value) => Object.hasOwn(bundledFacts.properties, value.trim()),
  itemtype: (value) => /^\s*https?:\/\/schema\.org\/\w/.test(value),
  itemscope: (_, attributes) => attributes.has('itemtype'),
};
const NAMES = Object.keys(SIGNS);
const KNOWN = new Set([...NAMES, 'itemid', 'itemref', 'itemprop-reverse']);

/** An attribute that was meant as one of Microdata, and the one that was meant. */
export function misspelledAttribute(attributes: Attributes): { written: string; meant: string } | undefined {
  for (const [written, value] of attributes) {
    if (written.charAt(0) !== 'i' || written.length < 7 || KNOWN.has(written)) continue;
    const meant = written === 'itemproperty' ? 'itemprop' : nearest(written, NAMES);
    if (meant && !attributes.has(meant) && SIGNS[meant]?.(value, attributes)) return { written, meant };
  }
  return undefined;
}

/** Adds the attribute that a misspelled one was meant as, so that what lies under it is checked, and reports it. */
export function correctTypo(attributes: Attributes, { start, end }: Span): Finding | undefined {
  const typo = misspelledAttribute(attributes);
  if (!typo) return undefined;
  const { written, meant } = typo;
  attributes.set(meant, attributes.get(written) ?? '');
  const message = `Microdata has no attribute ${quote(written)}, so readers ignore it; write ${meant}.`;
  return {
    rule: MICRODATA_RULES['misspelled-microdata-attribute'],
    message,
    span: { start, end },
    suggestion: meant,
    replaces: written,
  };
}
