// Which rule a failure of one of the vocabulary's shapes falls under, where the sentence does not decide it.
import type { Edge } from '../model/graph.js';
import { localName, XSD } from '../model/namespaces.js';
import type { Rule } from '../model/rule.js';
import { VOCABULARY_RULES as RULES } from '../rules/vocabulary.js';
import type { Form, Range } from '../vocabulary/range.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { Use } from './sentences.js';

const BY_USE: Record<Use, Rule> = {
  type: RULES['unknown-type'],
  property: RULES['unknown-property'],
  'data type': RULES['unknown-data-type'],
  term: RULES['unknown-member'],
};

/** Of a range with several forms, the first here names the fault. */
const BY_FORM: [Form, Rule][] = [
  ['Date', RULES['invalid-date']],
  ['DateTime', RULES['invalid-date']],
  ['Time', RULES['invalid-time']],
  ['Duration', RULES['invalid-duration']],
  ['Number', RULES['invalid-number']],
  ['Integer', RULES['invalid-number']],
  ['Boolean', RULES['invalid-boolean']],
  ['URL', RULES['invalid-url']],
];

/** For a term that the vocabulary does not have in this use. */
export function unknownTermRule(iri: string, use: Use, meant: string | undefined, vocabulary: Vocabulary): Rule {
  const [written, right] = [localName(iri), localName(meant ?? '')];
  if (meant && written !== right && written.toLowerCase() === right.toLowerCase()) return RULES['wrong-letter-case'];
  return vocabulary.term(iri) ? RULES['wrong-kind-of-term'] : BY_USE[use];
}

/** For a value that fits nothing in the range. */
export function unexpectedValueRule({ value, target }: Edge, { forms, enumerations }: Range): Rule {
  const isBoolean = value.termType === 'Literal' && value.datatype.value === `${XSD}boolean`;
  if (isBoolean || value.termType === 'BlankNode' || target?.outgoing) return RULES['wrong-kind-of-value'];
  if (enumerations.length > 0) return RULES['unlisted-value'];
  return BY_FORM.find(([form]) => forms.includes(form))?.[1] ?? RULES['wrong-kind-of-value'];
}
