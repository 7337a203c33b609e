import type { ParsedDocument } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Edge } from '../model/graph.js';
import { quote } from '../model/phrases.js';
import { Literal } from '../model/terms.js';
import type { Plan } from '../shapes/plan.js';
import { sharedShapeIri } from '../shapes/shared-rules.js';
import { RULE_CONSTRAINT } from '../shapes/targets.js';
import { compiled, matches } from '../values/lexical.js';
import { breaks, fixAll } from '../rules/value/index.js';
import type { ValueRule } from '../rules/value/rule.js';
import { subjectOf } from './sentences.js';
import { withoutCode, writtenAttribute, writtenTag, writtenText } from './written.js';

/**
 * The finding for a value that breaks a rule about its text, unless only the code inside its element does.
 * @param holding All the rules that hold where the value stands, which a suggestion must keep.
 * @param statement The statement of the property: the edge itself, or the one that leads to its list.
 */
export function valueFinding(
  rule: ValueRule,
  holding: ValueRule[],
  edge: Edge,
  statement: Edge,
  plan: Plan,
  document: ParsedDocument,
): Finding | undefined {
  const { object, value: span } = edge.statement;
  const found = withoutCode(edge.value.value, span, document);
  if (found !== edge.value.value && !breaks(rule, found)) return undefined;
  const written = writtenText(object, span, document);
  const text = rule.realValueIn ? writtenAttribute(rule.realValueIn, span, document) : written.trim();
  // A new name for a node would part it from its other descriptions.
  const fixed = text && found === edge.value.value && !edge.target?.outgoing && fixAll(text, holding);
  const suggestion = fixed && fixed !== written.trim() && !plan.value(new Literal(fixed)) ? fixed : undefined;
  const isMarkup = writtenTag(span, document) !== undefined;
  const told = rule.cases?.find(({ when, inMarkup }) => (inMarkup && isMarkup) || matches(when, found)) ?? rule;
  const says =
    rule.confirm?.(found) ?? told.says.replace('$&', () => quote(compiled(rule.wrong).exec(found)?.[0].trim() ?? ''));
  return {
    rule: told,
    message: `${subjectOf(statement.predicate, edge.value)} ${says}.`,
    node: statement.subject,
    property: statement.predicate,
    suggestion,
    replaces: suggestion && written,
    ...(!rule.confirm && { shape: sharedShapeIri(rule), constraint: RULE_CONSTRAINT }),
  };
}
