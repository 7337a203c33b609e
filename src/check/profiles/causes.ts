import { GRAVITY, levelOf } from '../../model/rule.js';
import { catalogue, traitsOf, type Code } from '../../model/catalogue/index.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { counterpartsOf } from '../../rules/graph/contradictions.js';
import type { Breach } from './model.js';

const LOCATORS = [termIri('url'), termIri('contentUrl')];

const isAsGrave = (finding: Finding | undefined, code: Code): boolean =>
  finding !== undefined && GRAVITY[levelOf(finding.rule)] >= GRAVITY[catalogue[code].severity];

/** The findings that one graph has already, so that a profile builds on them and does not say the same again. */
export class Causes {
  private readonly byNode = new Map<GraphNode, Map<Edge | string, Finding>>();
  private readonly unreadable = new Map<Edge, Finding>();

  constructor(findings: readonly Finding[]) {
    for (const finding of findings) this.note(finding);
  }

  /** Whether any value of the graph cannot be read. */
  get hasUnreadable(): boolean {
    return this.unreadable.size > 0;
  }

  /** Whether a value cannot be read, or contradicts another. */
  isUnreadable(edge: Edge): boolean {
    return this.unreadable.has(edge);
  }

  /** Whether the cause of a breach has a message already, and one that is no less grave. */
  explains({ rule, node, edge, way }: Breach): boolean {
    if (way && this.hasErrorOn(way.subject, way)) return true;
    const known = this.byNode.get(node);
    return !!known && (edge ? [edge] : rule.properties).some((cause) => isAsGrave(known.get(cause), rule.code));
  }

  /** The finding about the value of a breach, which can stand for the breach too. */
  findingOn({ edge }: Breach): Finding | undefined {
    const finding = edge && (this.unreadable.get(edge) ?? this.byNode.get(edge.subject)?.get(edge));
    return finding && traitsOf(finding.rule.code).verdict !== 'absent' ? finding : undefined;
  }

  /** Whether a statement or a property of a node has an error. */
  hasErrorOn(node: GraphNode, cause: Edge | string): boolean {
    return isAsGrave(this.byNode.get(node)?.get(cause), 'profile-required');
  }

  private note(finding: Finding): void {
    const {
      rule: { code },
      edge,
      suggestion,
    } = finding;
    const verdict = traitsOf(code).verdict;
    if (!edge || !verdict) return;
    const { subject, predicate } = edge;
    if (verdict === 'unreadable') {
      const others = code === 'contradiction' ? counterpartsOf(predicate).flatMap((each) => subject.out(each)) : [];
      for (const each of [edge, ...others]) this.unreadable.set(each, finding);
    }
    // A misspelled or superseded property is why the right one is missing.
    const meant = suggestion && code.endsWith('-term') ? [termIri(suggestion.replace(/^.*[:/]/, ''))] : [];
    for (const cause of [edge, predicate, ...meant]) this.keep(subject, cause, finding);
    // An image is its URL, so a stand-in there is why the image will not do.
    if (code === 'placeholder-value' && subject.parent && LOCATORS.includes(predicate))
      this.keep(subject.parent.subject, subject.parent, finding);
  }

  private keep(node: GraphNode, cause: Edge | string, finding: Finding): void {
    let known = this.byNode.get(node);
    if (!known) this.byNode.set(node, (known = new Map()));
    if (!isAsGrave(known.get(cause), finding.rule.code)) known.set(cause, finding);
  }
}
