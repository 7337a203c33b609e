import type { Edge, GraphNode } from '../../model/graph.js';
import { levelOf, ruleOfCode } from '../../model/rule.js';
import type { Finding } from '../../model/finding.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import { listOf } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import type { Causes } from './causes.js';
import { isNote, type Breach, type Rule } from './model.js';
import { sentence, wordingOf } from './wording.js';

/** A breach, and the features that it is one of. */
interface Fault {
  key: string;
  breach: Breach;
  features: string[];
}

const rankOf = ({ code, required }: Rule): number => (code === 'profile-required' ? 2 : required ? 1 : 0);

/** Collects the breaches of one graph, so that a fault gives one message however many features share it. */
export class Faults {
  private readonly byPlace = new Map<GraphNode | Edge | Span, Fault[]>();

  /** Notes a breach. Of those that ask for the same at the same place, the gravest is kept. */
  add(breach: Breach, feature: string): void {
    if (isNote(breach.rule)) return;
    const place = breach.edge ?? breach.span ?? breach.node;
    let faults = this.byPlace.get(place);
    if (!faults) this.byPlace.set(place, (faults = []));
    // A value has one message, but it may have several pieces of advice.
    const key = breach.edge && breach.rule.code !== 'best-practice' ? '' : wordingOf(breach.rule).key;
    const known = faults.find((fault) => fault.key === key);
    if (!known) return void faults.push({ key, breach, features: [feature] });
    const difference = rankOf(breach.rule) - rankOf(known.breach.rule);
    if (difference > 0) Object.assign(known, { breach, features: [feature] });
    else if (difference === 0 && !known.features.includes(feature)) known.features.push(feature);
  }

  /** Gives each fault one message: a finding that tells of it already, or else a new one. */
  report(profile: string, causes: Causes, findings: Finding[]): void {
    for (const faults of this.byPlace.values()) {
      for (const fault of faults) {
        const { breach } = fault;
        const isError = breach.rule.code === 'profile-required' || breach.kind === 'unreadable';
        const known = isError ? causes.findingOn(breach) : undefined;
        if (known) raise(known, profile, fault);
        else if (!causes.explains(breach)) findings.push(toFinding(profile, fault));
      }
    }
  }
}

/** A warning about a value becomes an error where a feature needs that value. */
function raise(finding: Finding, profile: string, { features }: Fault): void {
  if (levelOf(finding.rule) === 'error') return;
  finding.rule = { ...finding.rule, level: 'error' };
  finding.message += ` Profile ${profile} needs this value for ${listOf(features, 'and')}.`;
}

/** A rule on a set of properties or types is worded for any of them, and a finding can say which. */
function naming({ predicate, value }: Edge, complaint: string): string {
  return complaint.replace(
    /^this (property|type)/,
    () => `"${localName(predicate === RDF_TYPE ? value.value : predicate)}"`,
  );
}

function toFinding(profile: string, { breach: { rule, kind, node, edge, span: at }, features }: Fault): Finding {
  const { code, iri: shape, properties } = rule;
  const { complaint } = wordingOf(rule);
  const message = sentence(profile, features, edge ? naming(edge, complaint) : complaint);
  if (edge && rule.forbids) return { rule: ruleOfCode(code), shape, edge, message, span: edge.statement.key };
  if (edge) return { rule: ruleOfCode(code), shape, edge, message, value: edge.value };
  if (at) return { rule: ruleOfCode(code), shape, node, message, span: at };
  if (properties[0] === RDF_TYPE) return { rule: ruleOfCode(code), shape, node, message };
  // Where the property is there but will not do, that is the place to fix.
  const written = properties.find((property) => node.out(property).length > 0);
  const span = written === undefined ? undefined : node.out(written)[0]?.statement.key;
  // A warning that ends eligibility says more than that a value is missing.
  const missing = kind === 'missing' && rankOf(rule) !== 1 ? rule.labels.join(' or ') : undefined;
  return {
    rule: ruleOfCode(code),
    shape,
    node,
    message,
    property: written ?? properties[0],
    expected: properties,
    span,
    missing,
  };
}
