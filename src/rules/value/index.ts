import { localName, SCHEMA } from '../../model/namespaces.js';
import type { Range } from '../../vocabulary/range.js';
import { matches } from '../../values/lexical.js';
import { ACCESSIBILITY } from './accessibility.js';
import { DEBRIS } from './debris.js';
import { CHECK_DIGITS } from './formats.js';
import { GARBLED } from './garbled.js';
import { GEO_SHAPES } from './geo-shapes.js';
import { IDENTIFIERS } from './identifiers.js';
import { IMPLAUSIBLE } from './implausible.js';
import { PLACEHOLDERS } from './placeholders.js';
import type { ValueRule } from './rule.js';
import { STANDARDS } from './standards.js';
import { URLS } from './urls.js';

/** The rules about the text of a value, but for the formats of ranges. Of equally grave faults, the first is told. */
export const VALUE_RULES: readonly ValueRule[] = [
  ...CHECK_DIGITS,
  ...PLACEHOLDERS,
  ...DEBRIS,
  ...GARBLED,
  ...IMPLAUSIBLE,
  ...URLS,
  ...STANDARDS,
  ...GEO_SHAPES,
  ...IDENTIFIERS,
  ...ACCESSIBILITY,
];

/** Whether a rule judges a property. Those of other vocabularies have conventions that we do not know. */
export function judges({ on }: ValueRule, property: string, range: Range): boolean {
  if (!property.startsWith(SCHEMA)) return false;
  return typeof on === 'function' ? on(localName(property), range) : on.includes(localName(property));
}

/** The rules that judge a property. */
export const rulesOf = (property: string, range: Range | undefined): ValueRule[] =>
  VALUE_RULES.filter((rule) => range && judges(rule, property, range));

/** Whether text has the fault of a rule, wherever it may stand. */
export const breaks = ({ cue, wrong, unless, confirm }: ValueRule, text: string): boolean =>
  (!cue || matches(cue, text)) &&
  matches(wrong, text) &&
  !(unless && matches(unless, text)) &&
  (!confirm || confirm(text) !== undefined);

/** Text may have been damaged several times over. */
const MOST_ROUNDS = 6;

/** Text with every fault fixed that these rules find in it, unless one has no correction. */
export function fixAll(text: string, rules: readonly ValueRule[]): string | undefined {
  let fixed: string | undefined = text;
  for (let round = 0; fixed && round < MOST_ROUNDS; round++) {
    const current: string = fixed;
    const broken = rules.find((rule) => breaks(rule, current));
    if (!broken) return current;
    fixed = broken.fix?.(current);
  }
  return undefined;
}
