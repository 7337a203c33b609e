import { Literal } from '../../model/terms.js';
import { fixNumber } from '../../values/fix-text.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { NewNode, Slot, Step } from '../step.js';
import { canonicalNumber } from './number.js';
import { unitOf, type Unit } from '../../values/units.js';

const QUANTITATIVE_VALUE = termIri('QuantitativeValue');
const DIMENSIONS = ['Mass', 'Distance', 'Energy'].map(termIri);
/** The classes that have a `value`. */
const VALUED = ['QuantitativeValue', 'MonetaryAmount', 'PropertyValue'].map(termIri);

/** The fractions that a decimal gives exactly. */
const FRACTION = /^(?:(\d{1,6}) )?(\d\d?)\/(2|4|8|16|32|64)$/;
const AMOUNT = String.raw`[+-]?\.?\d(?:[\d.,/\s]{0,30}\d)?`;
const WITH_UNIT = new RegExp(String.raw`^(${AMOUNT})(?:\s?(?:-|–|to)\s?(${AMOUNT}))?\s{0,3}([^\d\s].{0,40})$`);
/** A unit and what it measures, as nutrition labels have it: grams trans fat. */
const UNIT_AND_WORDS = /^(\S+) \p{L}[\p{L} ]*$/u;

function amountOf(text: string): Literal | undefined {
  const [, whole = 0, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator) return canonicalNumber(String(Number(whole) + Number(numerator) / Number(denominator)));
  return canonicalNumber(text) ?? canonicalNumber(fixNumber(text) ?? '');
}

/** `value`, or the two ends of a span such as 2-3. */
function amountsOf(first: string, second: string | undefined): NewNode['values'] | undefined {
  const low = amountOf(first);
  const high = amountOf(second ?? first);
  if (!low || !high || Number(low.value) > Number(high.value)) return undefined;
  return Object.entries(second === undefined ? { value: low } : { minValue: low, maxValue: high });
}

function bareNumber({ range, text }: Slot, dimensions: string[]): NewNode | undefined {
  const value = range.forms.includes('Text') ? undefined : amountOf(text);
  const valued = VALUED.find((type) => range.classes.includes(type));
  const types = dimensions.length === 1 ? [...dimensions, QUANTITATIVE_VALUE] : valued && [valued];
  return value && types ? { types, values: [['value', value]] } : undefined;
}

/** The types of a quantity in this unit, if the range takes it. */
function typesFor({ dimension }: Unit, { range }: Slot, dimensions: string[]): string[] | undefined {
  if (dimensions.length === 0) return range.classes.includes(QUANTITATIVE_VALUE) ? [QUANTITATIVE_VALUE] : undefined;
  return dimensions.includes(termIri(dimension)) ? [termIri(dimension), QUANTITATIVE_VALUE] : undefined;
}

function withUnit(slot: Slot, dimensions: string[]): NewNode | undefined {
  const [, first = '', second, rest = ''] = WITH_UNIT.exec(slot.text) ?? [];
  const alone = unitOf(rest);
  // Words after the unit could change it, as in km per hour, unless the range leaves one dimension and nothing else.
  const takesWords = dimensions.length === slot.range.entries.length;
  const unit = alone ?? (takesWords ? unitOf(UNIT_AND_WORDS.exec(rest)?.[1] ?? '') : undefined);
  const values = amountsOf(first, second);
  const types = unit && typesFor(unit, slot, dimensions);
  if (!unit || !values || !types) return undefined;
  values.push(['unitCode', new Literal(unit.code)]);
  if (!alone) values.push(['name', slot.term]);
  return { types, values };
}

/** `"1.2 kg"` becomes a node with `value` and `unitCode`, and a bare number a node with `value`. */
export const quantity: Step = (slot) => {
  const { range, kind } = slot;
  if (!range.bareNumbers || kind === 'iri') return undefined;
  const dimensions = DIMENSIONS.filter((dimension) => range.classes.includes(dimension));
  // Where text fits, as under `size`, 10 in is a label, unless the range names what is measured.
  if (range.forms.includes('Text') && dimensions.length === 0) return undefined;
  return bareNumber(slot, dimensions) ?? withUnit(slot, dimensions);
};
