import { traitsOf } from '../../model/catalogue/index.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { counterpartsOf } from '../../rules/graph/contradictions.js';

const LOCATORS = [termIri('url'), termIri('contentUrl')];

/** What the other rules have found in one graph, whatever their levels, by the statement or property that it bears on. */
export class EarlierFindings {
  /** The values that cannot be read, or that contradict another, with the finding that says so. */
  readonly unreadable = new Map<Edge, Finding>();
  private readonly byNode = new Map<GraphNode, Map<Edge | string, Finding[]>>();

  constructor(findings: readonly Finding[]) {
    for (const finding of findings) {
      const { rule, edge } = finding;
      const { verdict } = traitsOf(rule.code);
      if (!edge || !verdict) continue;
      this.add(finding, finding);
      if (verdict !== 'unreadable') continue;
      const others = rule.code === 'contradiction' ? counterpartsOf(edge.predicate) : [];
      for (const each of [edge, ...others.flatMap((property) => edge.subject.out(property))])
        if (!this.unreadable.has(each)) this.unreadable.set(each, finding);
    }
  }

  /** The findings that bear on a statement or a property of a node. */
  on(node: GraphNode, subject: Edge | string): readonly Finding[] {
    return this.byNode.get(node)?.get(subject) ?? [];
  }

  /** Files a finding under all that another bears on, which may be itself. */
  add(finding: Finding, { rule: { code }, edge, suggestion }: Finding): void {
    const { subject, predicate } = edge as Edge;
    // A misspelled or superseded property is why the right one is missing.
    const meant = suggestion && code.endsWith('-term') ? [termIri(suggestion.replace(/^.*[:/]/, ''))] : [];
    for (const each of [edge as Edge, predicate, ...meant]) this.file(subject, each, finding);
    // An image is its URL, so a stand-in or a misspelled key there is why the image will not do.
    const atFault = code === 'placeholder-value' ? predicate : meant[0];
    if (subject.parent && LOCATORS.includes(atFault ?? '')) this.file(subject.parent.subject, subject.parent, finding);
  }

  private file(node: GraphNode, subject: Edge | string, finding: Finding): void {
    let known = this.byNode.get(node);
    if (!known) this.byNode.set(node, (known = new Map()));
    if (!known.get(subject)?.push(finding)) known.set(subject, [finding]);
  }
}
