import type { RuleContext } from '../rules/context.js';
import type { Edge } from '../model/graph.js';
import type { Plan } from '../shapes/plan.js';
import { merged } from '../model/merged.js';
import type { Finding } from '../model/finding.js';
import { JsonKey } from '../model/json-tree.js';
import { nearest } from '../model/nearest.js';
import { listOf, quote, shorten, withArticle } from '../model/phrases.js';
import { canonicalIri, localName } from '../model/namespaces.js';
import { termText } from '../model/terms.js';
import { VOCABULARY_RULES as RULES } from '../rules/vocabulary.js';
import type { ShapeRule } from '../shapes/shape.js';
import { commonShapeIri, RULE_CONSTRAINT, shapeIri } from '../shapes/targets.js';
import { annotatedProperty } from '../values/shorthand.js';
import type { Range } from '../vocabulary/range.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { counterpartOn } from './counterparts.js';
import { emptyValue } from './empty-values.js';
import { unexpectedValueRule, unknownTermRule } from './rule-choice.js';
import { supersession } from './successors.js';
import {
  asIdentifier,
  describeNode,
  formatFault,
  nonstandardValue,
  seeAll,
  subjectOf,
  unexpectedClass,
  unexpectedValue,
  unknownTerm,
} from './sentences.js';
import type { TermSuggestions } from './term-suggestions.js';
import { fixValue, valueInAttribute } from './value-suggestions.js';
import { renamed, repeatsKey, writtenText, type Fix } from './written.js';

/** What a finding says, apart from where. */
type Wording = Pick<Finding, 'rule' | 'message' | 'expected'> & Fix;

function shapeOf(rule: ShapeRule, predicate: string, plan: Plan): string {
  if (plan.common.includes(rule)) return commonShapeIri(plan.kind === 'type' ? 'types' : 'values', rule);
  return plan.kind === 'annotation' ? commonShapeIri('annotations', rule) : shapeIri(predicate, rule);
}

/** A context that could not be read may define any name, so only a misspelling counts there, and no synonym. */
const isTypo = (written: string, meant: string | undefined): boolean =>
  meant !== undefined && nearest(localName(written), [meant.replace(/^.*[/#:]/, '')]) !== undefined;

/** A key is not renamed to one that its object already has. The message says what to do instead. */
function forKey(wording: Wording, { statement }: Edge): Wording {
  if (!repeatsKey(wording, statement.key)) return wording;
  const message = `${wording.message} This object already has ${wording.suggestion}; move the value there, or remove it.`;
  return { rule: wording.rule, message, expected: wording.expected };
}

/** Turns broken rules into findings, by the code and kind that each rule carries. */
export class Mapper {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly suggestions: TermSuggestions,
    private readonly planOf: (predicate: string) => Plan,
  ) {}

  /** Reports a predicate that its vocabulary does not define. */
  unknownPredicate(edge: Edge, { document, findings }: RuleContext): void {
    const { predicate, statement } = edge;
    const annotated = annotatedProperty(predicate);
    const meant = this.suggestions.predicate(predicate, edge.subject);
    if (document.uncertainBlocks.has(statement.block) && !isTypo(predicate, meant)) return;
    const written = writtenText(statement.predicate, statement.key, document);
    const isAlias = statement.key instanceof JsonKey && !written.trim().endsWith(localName(predicate).trim());
    const fault = unknownTerm(annotated ?? predicate, 'property', this.vocabulary);
    const wording = {
      rule: unknownTermRule(
        annotated ?? predicate,
        'property',
        meant && (annotatedProperty(meant) ?? meant),
        this.vocabulary,
      ),
      message: isAlias
        ? `The context maps ${quote(written)} to ${shorten(localName(predicate))}, and ${fault.replace(/^The/, 'the')}`
        : fault,
      // A context that names a type meant that type, and no property that is spelled like it.
      ...(meant && !(isAlias && this.vocabulary.term(predicate)) && renamed(written, predicate, meant)),
    };
    findings.push({ ...forKey(wording, edge), edge, span: statement.key });
  }

  /** Reports a literal whose data type its vocabulary does not define. */
  unknownDatatype(edge: Edge, { document, findings }: RuleContext): void {
    const { value, statement } = edge;
    if (value.termType !== 'Literal' || statement.object.termType !== 'Literal') return;
    const [iri, span] = [value.datatype.value, document.datatypeSpans.get(statement.object)];
    const meant = this.suggestions.type(iri);
    // In RDFa the span is a whole tag, in which the bare name may also stand for something else.
    const own = span === statement.value ? undefined : span;
    const fix = meant && renamed(writtenText(statement.object.datatype, own, document), iri, meant);
    findings.push({
      rule: unknownTermRule(iri, 'data type', meant, this.vocabulary),
      message: unknownTerm(iri, 'data type', this.vocabulary),
      edge,
      value,
      span,
      ...fix,
    });
  }

  /** The finding for a rule about the property itself. */
  property(rule: ShapeRule, edge: Edge, plan: Plan, { document }: RuleContext): Finding {
    const { predicate, statement, subject } = edge;
    const [name, node] = [localName(predicate), describeNode(subject, this.vocabulary)];
    let wording: Wording;
    if (rule.code === 'superseded-term')
      wording = this.superseded('property', predicate, edge, writtenText(statement.predicate, statement.key, document));
    else if (rule.kind === 'annotation')
      wording = {
        rule: RULES['annotation-outside-action'],
        message: `${name} belongs on an Action or under its object or result, not on ${node}.`,
      };
    else {
      const domain = plan.property?.domain ?? [];
      const meant = counterpartOn(edge, this.vocabulary, this.planOf);
      wording = {
        rule: RULES['property-of-other-type'],
        message: `${name} is not a property of ${node}; it belongs to ${listOf(domain.map(localName))}${seeAll(domain.length, predicate)}.`,
        expected: domain,
        ...(meant && renamed(writtenText(statement.predicate, statement.key, document), predicate, meant)),
      };
    }
    return merged(forKey(wording, edge), {
      edge,
      span: statement.key,
      shape: shapeOf(rule, predicate, plan),
      constraint: RULE_CONSTRAINT,
    });
  }

  /** The finding for a value that breaks a rule, unless an unread context may make it right. `statement` differs from `edge` for a member of a list. */
  value(rule: ShapeRule, edge: Edge, statement: Edge, plan: Plan, context: RuleContext): Finding | undefined {
    const wording = this.wordValue(rule, edge, statement, plan, context);
    if (
      plan.kind === 'type' &&
      rule.code === 'unknown-term' &&
      context.document.uncertainBlocks.has(edge.statement.block) &&
      !isTypo(edge.value.value, wording.suggestion)
    )
      return undefined;
    const { predicate: property, subject: node } = statement;
    return merged(wording, {
      edge,
      node,
      property,
      value: edge.value,
      shape: shapeOf(rule, property, plan),
      constraint: RULE_CONSTRAINT,
    });
  }

  private wordValue(rule: ShapeRule, edge: Edge, statement: Edge, plan: Plan, context: RuleContext): Wording {
    const { document } = context;
    const property = statement.predicate;
    const name = localName(property);
    const written = writtenText(edge.statement.object, edge.statement.value, document);
    const { vocabulary } = this;
    const text = termText(edge.value).trim();
    const range = plan.range as Range;
    if (rule.code === 'superseded-term')
      return this.superseded(plan.kind === 'type' ? 'type' : 'value', canonicalIri(text), edge, written);
    if (rule.code === 'unknown-term') {
      const iri = canonicalIri(edge.value.termType === 'Literal' ? text : edge.value.value);
      const meant = plan.kind === 'type' ? this.suggestions.type(iri) : this.suggestions.value(iri, plan.range);
      const expected = plan.range?.enumerations.length ? this.expected(range) : undefined;
      const use = plan.kind === 'type' ? 'type' : 'term';
      return {
        rule: unknownTermRule(iri, use, meant, vocabulary),
        message: unknownTerm(iri, use, vocabulary) + (use === 'term' ? asIdentifier(edge, name) : ''),
        expected,
        ...(meant && renamed(written, iri, meant)),
      };
    }
    if (rule.kind === 'empty') return emptyValue(edge, statement, context);
    if (rule.kind === 'role') {
      const role = edge.target ? describeNode(edge.target, vocabulary) : withArticle('Role');
      return {
        rule: RULES['role-without-value'],
        message: `The value of ${name} is ${role}, which must repeat ${name} to give the real value.`,
      };
    }
    if (rule.code === 'unexpected-class') {
      const meant = !edge.target?.outgoing && this.suggestions.action(text, range);
      const message = unexpectedClass(edge, name, range, vocabulary);
      return {
        rule: RULES['value-of-wrong-type'],
        message,
        expected: range.entries,
        ...(meant && renamed(written, canonicalIri(text), meant)),
      };
    }

    const member =
      range.enumerations.length > 0 && edge.value.termType !== 'BlankNode'
        ? this.suggestions.member(text.replace(/^.*[/#:](?=.)/s, ''), range)
        : undefined;
    const suggestion =
      member ??
      valueInAttribute(edge, plan, document) ??
      (edge.value.termType === 'BlankNode' ? undefined : fixValue(edge.target ? written.trim() : text, property, plan));
    const fix = { suggestion, replaces: suggestion && written };
    if (rule.kind === 'format' && plan.format)
      return {
        rule: plan.format,
        message: `${subjectOf(property, edge.value)} ${formatFault(text, plan.format)}.`,
        ...fix,
      };
    if (rule.code === 'nonstandard-value') return merged(nonstandardValue(edge, name, plan), fix);
    return {
      rule: unexpectedValueRule(edge, range),
      message: unexpectedValue(edge, name, range, written, vocabulary),
      expected: this.expected(range),
      ...fix,
    };
  }

  /** The entries of a range, with each enumeration that has members given by them. */
  private expected({ entries, enumerations }: Range): string[] {
    return entries.flatMap((entry) => {
      const members = enumerations.includes(entry) ? this.vocabulary.membersOf(entry) : [];
      return members.length > 0 ? members.map(({ iri }) => iri) : entry;
    });
  }

  private superseded(use: 'type' | 'property' | 'value', iri: string, edge: Edge, written: string): Wording {
    const { message, meant } = supersession(iri, edge, this.vocabulary, this.planOf);
    return {
      rule: RULES[`superseded-${use}`],
      message,
      expected: this.vocabulary.term(iri)?.supersededBy,
      ...(meant && renamed(written, iri, meant)),
    };
  }
}
