// Turns the violations of a profile into findings, each with the earlier findings that it follows from or overlaps.
import { traitsOf, type Code } from '../../model/catalogue/index.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import { listOf } from '../../model/phrases.js';
import { GRAVITY, levelOf, type Rule } from '../../model/rule.js';
import type { Span } from '../../model/statement.js';
import type { RuleContext } from '../../rules/context.js';
import type { EarlierFindings } from './earlier-findings.js';
import { isError, isNote, type Profile, type ProfileRule, type ProfileViolation } from './model.js';
import { readingFaultsOf, type ReadingFaults } from './reading-faults.js';
import { isOnlyWords, numberKeyOf } from './unusable.js';
import { sentence, wordingOf } from './wording.js';

/** A violation, as one feature has it. */
interface Demand {
  violation: ProfileViolation;
  /** The rule that reports it. */
  rule: Rule;
  feature: string;
  typedBy: Edge | undefined;
}

const LOSSES: Code[] = ['dropped-data', 'garbled-text'];

const rankOf = ({ code, required }: ProfileRule): number => (code === 'profile-required' ? 2 : required ? 1 : 0);

function asksTheSame({ violation: a }: Demand, { violation: b }: Demand): boolean {
  if (rankOf(a.rule) !== rankOf(b.rule) || (a.kind === 'unreadable') !== (b.kind === 'unreadable')) return false;
  return a.rule.code === b.rule.code && wordingOf(a.rule).complaint === wordingOf(b.rule).complaint;
}

/** Collects the violations of one graph, so that a fault gives one finding however many features share it. */
export class ProfileFindings {
  private readonly byPlace = new Map<GraphNode | Edge | Span, Map<string, Demand[]>>();
  private readonly readingFaults: ReadingFaults;

  constructor(
    private readonly profile: Profile,
    private readonly context: RuleContext,
    private readonly earlier: EarlierFindings,
  ) {
    this.readingFaults = readingFaultsOf(context.document);
  }

  /** @param typedBy The statement that made the feature apply to its node, if that has several types. */
  add(violation: ProfileViolation, feature: string, typedBy: Edge | undefined): void {
    const { rule, kind, node, edge, span } = violation;
    if (isNote(rule)) return;
    let byKey = this.byPlace.get(edge ?? span ?? node);
    if (!byKey) this.byPlace.set(edge ?? span ?? node, (byKey = new Map()));
    // A value has one message, but it may have several pieces of advice.
    const key = edge && rule.code !== 'best-practice' ? '' : wordingOf(rule).key;
    const demand: Demand = {
      violation,
      rule: kind === 'unreadable' && isError(rule) ? this.profile.unreadable : wordingOf(rule).declaration,
      feature,
      typedBy: typedBy?.subject === node ? typedBy : undefined,
    };
    if (!byKey.get(key)?.push(demand)) byKey.set(key, [demand]);
  }

  /** Adds a finding for each fault to the document's. */
  report(): void {
    for (const byKey of this.byPlace.values()) {
      for (const demands of byKey.values()) {
        const gravest = this.gravestOf(demands);
        if (gravest[0]) this.context.findings.push(this.findingOf(gravest[0], gravest));
      }
    }
  }

  /** The demands of the highest level. Features that ask the same go by the first one's, whose name the message shows. */
  private gravestOf(demands: Demand[]): Demand[] {
    const { context } = this;
    const weights = demands.map((demand) => {
      const isSet = context.options.rules?.[demand.rule.name] !== undefined;
      const { rule } = isSet ? demand : (demands.find((each) => asksTheSame(each, demand)) as Demand);
      const gravity = GRAVITY[context.levelOf(rule)];
      return gravity && 3 * gravity + rankOf(demand.violation.rule);
    });
    const highest = weights.reduce((a, b) => Math.max(a, b));
    return demands.filter((_, index) => highest > 0 && weights[index] === highest);
  }

  private findingOf({ violation, rule, typedBy }: Demand, sharers: Demand[]): Finding {
    const { context, earlier } = this;
    const { node, edge, way } = violation;
    const features = [...new Set(sharers.map(({ feature }) => feature))];
    const known = edge && isError(violation.rule) ? this.faultOfValue(edge) : undefined;
    const finding = known
      ? this.restated(known, rule, features)
      : placed(violation, rule, sentence(this.profile.name, features, endingOf(violation)));
    finding.shape = violation.rule.iri;
    if (typedBy?.subject === (finding.node ?? finding.edge?.subject)) finding.typedBy = typedBy;
    const hiding = this.readingFaults.hiding(node);
    if (hiding.length > 0) return { ...finding, follows: hiding };
    if (known) return finding;
    // What a reader drops or garbles is one fault, also where a profile forbids it.
    const losses = this.readingFaults.at(violation.span).filter(({ rule }) => LOSSES.includes(rule.code));
    const bearing = (edge ? [edge] : violation.rule.properties).flatMap((each) => earlier.on(node, each));
    // The note on a blank value would only repeat that the property has none.
    const blanks = bearing.filter(({ rule }) => rule.code === 'empty-value' && context.levelOf(rule) === 'info');
    if (losses.length + blanks.length > 0) finding.overlaps = [...losses, ...blanks];
    // A cause that is less grave would let a run pass that the profile fails.
    const gravity = GRAVITY[context.levelOf(rule)];
    const causes = bearing
      .concat(edge && violation.kind === 'unreadable' ? this.readingFaults.at(numberKeyOf(edge)) : [])
      .filter((cause) => GRAVITY[context.levelOf(cause.rule)] >= gravity);
    finding.follows = way ? [...causes, ...errorsAmong(earlier.on(way.subject, way), context)] : causes;
    return finding;
  }

  /** What another rule says is wrong with a value that is there. */
  private faultOfValue(edge: Edge): Finding | undefined {
    const others = this.earlier.on(edge.subject, edge).filter(({ rule }) => !traitsOf(rule.code).demand);
    const known =
      this.earlier.unreadable.get(edge) ?? others.find(({ rule }) => levelOf(rule) === 'error') ?? others[0];
    return known && traitsOf(known.rule.code).verdict !== 'absent' ? known : undefined;
  }

  /** The profile's own error about a value, in the words of the rule that knows best what is wrong with it. */
  private restated(known: Finding, rule: Rule, features: string[]): Finding {
    const { context, earlier } = this;
    const edge = known.edge as Edge;
    const isMeant = context.isExample && traitsOf(known.rule.code).meantInExamples;
    const restatements = earlier.on(edge.subject, edge).filter(({ overlaps }) => overlaps?.[0] === known);
    const finding: Finding = {
      ...known,
      rule,
      correctedBy: known.correctedBy ?? known.rule,
      message: `${known.message} Profile ${this.profile.name} needs this value for ${listOf(features, 'and')}.`,
      follows: isMeant ? [known] : undefined,
      overlaps: [known, ...(known.overlaps ?? []), ...restatements],
    };
    earlier.add(finding, known);
    return finding;
  }
}

/** The findings that are errors in this document. */
export const errorsAmong = (findings: readonly Finding[], context: RuleContext): Finding[] =>
  findings.filter(({ rule }) => context.levelOf(rule) === 'error');

/** A rule on a set of properties or types is worded for any of them, and a finding can say which. */
function endingOf({ rule, kind, edge }: ProfileViolation): string {
  const { complaint } = wordingOf(rule);
  if (!edge) return complaint;
  const { predicate, value } = edge;
  if (kind === 'unreadable')
    return `"${localName(predicate)}" ${isOnlyWords(edge) ? 'needs a URL, but has only words' : 'has no value that can be read'}.`;
  return complaint.replace(
    /^this (property|type)/,
    () => `"${localName(predicate === RDF_TYPE ? value.value : predicate)}"`,
  );
}

/** A finding at the place of a violation. */
function placed({ rule: broken, kind, node, edge, span: at }: ProfileViolation, rule: Rule, message: string): Finding {
  const { properties } = broken;
  if (edge && broken.forbids) return { rule, edge, message, span: edge.statement.key };
  if (edge) return { rule, edge, message, value: edge.value };
  if (at) return { rule, node, message, span: at };
  if (properties[0] === RDF_TYPE) return { rule, node, message };
  // Where the property is there but will not do, that is the place to fix.
  const written = properties.find((property) => node.out(property).length > 0);
  const span = written === undefined ? undefined : node.out(written)[0]?.statement.key;
  // A warning that ends eligibility says more than that a value is missing.
  const missing = kind === 'missing' && rankOf(broken) !== 1 ? broken.labels.join(' or ') : undefined;
  return { rule, node, message, property: written ?? properties[0], expected: properties, span, missing };
}
