import { XSD } from '../../model/namespaces.js';
import { Literal, NamedNode, XSD_INTEGER } from '../../model/terms.js';
import { formatOf } from '../../rules/value/formats.js';
import { fixNumber } from '../../values/fix-text.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { Slot, Step } from '../step.js';

const XSD_DECIMAL = new NamedNode(`${XSD}decimal`);
/** With a larger exponent a number is better left as it was written. */
const MAX_EXPONENT = 40;

/** A number as `xsd:integer` or `xsd:decimal`, in canonical form. It works on the digits, so none is lost. */
export function canonicalNumber(text: string): Literal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole + fraction === '' || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = /^\d*[1-9]/.exec(digits.slice(Math.max(0, point)))?.[0];
  const minus = sign === '-' && (before !== '0' || after) ? '-' : '';
  return after ? new Literal(`${minus}${before}.${after}`, XSD_DECIMAL) : new Literal(minus + before, XSD_INTEGER);
}

/** Version 1.10 is not version 1.1. */
const LABELS = new Set([termIri('version')]);

/** Whether the value is that of a PropertyValue with no unit, which is often a code such as 1501.00010. */
function mayBeCode({ property, subject }: Slot): boolean {
  if (property !== termIri('value') || ['unitCode', 'unitText'].some((name) => subject.out(termIri(name)).length > 0))
    return false;
  return subject.types.includes(termIri('PropertyValue')) || subject.in(termIri('identifier')).length > 0;
}

function read(slot: Slot): Literal | undefined {
  const { kind, text, range, property } = slot;
  if (kind === 'number' || !range.forms.includes('Text'))
    return canonicalNumber(text) ?? canonicalNumber(fixNumber(text) ?? '');
  // A price has at most two decimals, so three digits after a comma are a group.
  if (formatOf(property)?.name === 'formatted-price')
    return canonicalNumber(text) ?? canonicalNumber(fixNumber(text, true) ?? '');
  // Where text fits too, 007 and 1e5 may be codes.
  const value = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text) ? canonicalNumber(text) : undefined;
  return value?.value !== text && mayBeCode(slot) ? undefined : value;
}

/** `"12.50"` becomes the number 12.5. */
export const number: Step = (slot) => {
  const { forms } = slot.range;
  if (slot.kind === 'iri' || slot.kind === 'boolean' || LABELS.has(slot.property)) return undefined;
  const value = forms.includes('Number') || forms.includes('Integer') ? read(slot) : undefined;
  return forms.includes('Number') || value?.datatype === XSD_INTEGER ? value : undefined;
};
