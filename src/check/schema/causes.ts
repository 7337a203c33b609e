// One fault gives one message. A broken rule that would hold once a typo nearby is fixed `follows` that typo.
import type { TermSuggestions } from '../../mapper/term-suggestions.js';
import type { ParsedDocument } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, EdgeGroup, GraphNode } from '../../model/graph.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import { nearest } from '../../model/nearest.js';
import type { Plan } from '../../shapes/plan.js';
import type { ShapeRule } from '../../shapes/shape.js';
import { termIri, type Vocabulary } from '../../vocabulary/vocabulary.js';

const ACTION = termIri('Action');
/** A node with more types or properties than this is not searched for a typo, which keeps the time linear. */
const MOST_SEARCHED = 40;

/** Finds the statements and findings that explain a broken rule. */
export class Causes {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly suggestions: TermSuggestions,
  ) {}

  /** For a property that is out of place on its node. */
  ofProperty({ subject, predicate }: Edge, plan: Plan): Edge[] {
    if (plan.kind === 'annotation') return this.typesMeantAs(subject, [ACTION]);
    const types = this.typesMeantAs(subject, plan.property?.domain ?? []);
    return this.vocabulary.isRole(subject.types) ? [...types, ...this.typosOf(predicate, subject.references)] : types;
  }

  /** For a value that breaks a rule of its property. */
  ofValue(
    rule: ShapeRule,
    { statement, target, predicate }: Edge,
    plan: Plan,
    document: ParsedDocument,
  ): (Edge | Finding)[] {
    const foreseen = statement.value && document.foreseen.get(statement.value);
    if (foreseen && foreseen.code === rule.code) return [foreseen.cause];
    if (!target) return [];
    if (rule.kind === 'role') return this.typosOf(predicate, target.groups);
    return rule.code === 'unexpected-class' ? this.typesMeantAs(target, plan.range?.entries ?? []) : [];
  }

  /** The unknown types of a node that are typos for one of these classes, or for one under them. */
  private typesMeantAs(node: GraphNode, classes: readonly string[]): Edge[] {
    const { vocabulary } = this;
    return node
      .out(RDF_TYPE)
      .slice(0, MOST_SEARCHED)
      .filter(({ value }) => {
        const meant = vocabulary.lacks(value.value) && this.suggestions.type(value.value);
        return meant && classes.some((each) => vocabulary.isA(meant, each));
      });
  }

  /** An unknown property is reported at its first statement on a node. */
  private typosOf(meant: string, groups: readonly EdgeGroup[]): Edge[] {
    return groups
      .slice(0, MOST_SEARCHED)
      .filter(({ predicate }) => this.vocabulary.lacks(predicate) && nearest(localName(predicate), [localName(meant)]))
      .flatMap(({ predicate, edges }) => edges[0].subject.out(predicate).slice(0, 1));
  }
}
