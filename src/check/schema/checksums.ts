import type { Edge } from '../../model/graph.js';
import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import { localName } from '../../model/namespaces.js';
import type { ValueFormat } from '../../values/formats.js';
import { matches } from '../../values/lexical.js';
import { ruleOfCode } from '../../model/rule.js';

/** Checks the check digits of an identifier. There is no suggestion, since any of its digits may be the wrong one. */
export function checkDigits(edge: Edge, { predicate }: Edge, format: ValueFormat, findings: Finding[]): void {
  const { value } = edge;
  const text = value.value.trim();
  const digits =
    value.termType !== 'BlankNode' && matches(format.standard, text) ? format.checkDigits?.(text) : undefined;
  if (!digits || digits.found === digits.expected) return;
  const check = digits.expected.length > 1 ? 'check digits' : 'check digit';
  const message = `The ${localName(predicate)} ${quote(text)} has the ${check} ${digits.found}, but its other digits give ${digits.expected}, so one of them is wrong.`;
  findings.push({ rule: ruleOfCode('invalid-checksum'), message, edge, property: predicate, value });
}
