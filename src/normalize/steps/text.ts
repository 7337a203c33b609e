import { literal } from '../../model/terms.js';
import { formatOf } from '../../rules/value/formats.js';
import { matches } from '../../values/lexical.js';
import type { Step } from '../step.js';
import { looksLikeUrl } from './reference.js';

/** Text loses the white space around it, and the data type that a syntax or a context gave it. */
export const text: Step = (slot) => {
  const { term, kind, range, property } = slot;
  if (term.termType !== 'Literal' || kind === 'boolean') return undefined;
  if (!range.forms.includes('Text'))
    return kind === 'string' && range.forms.includes('URL') && looksLikeUrl(slot) ? literal(slot.text) : undefined;
  // RDFa gives the language of the page to every string, but a barcode or a currency code is in no language.
  const format = formatOf(property);
  return literal(slot.text, format && matches(format.unless, slot.text) ? '' : term.language);
};
