// One fault gives one message. These are the broken rules that only follow from a fault with a message of its own.
import type { Edge, GraphNode } from '../../model/graph.js';
import type { TermSuggestions } from '../../mapper/term-suggestions.js';
import { nearest } from '../../model/nearest.js';
import { localName } from '../../model/namespaces.js';
import type { ParsedDocument } from '../../model/document.js';
import type { ShapeRule } from '../../shapes/shape.js';
import { termIri, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { isUnderAction } from './actions.js';
import type { Plan } from '../../shapes/plan.js';

const ACTION = termIri('Action');
/** A node with more types or properties than this is not searched for a slip, which keeps the time linear. */
const MOST_SEARCHED = 40;

/** Tells whether a broken rule would hold once the slips around it are fixed. */
export class Cascades {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly suggestions: TermSuggestions,
  ) {}

  /** For a property that is out of place on its node. */
  excusesProperty({ subject, predicate }: Edge, plan: Plan): boolean {
    const { vocabulary } = this;
    if (plan.kind === 'annotation') return isUnderAction(subject, vocabulary) || this.isMeantAs(subject, [ACTION]);
    if (this.isMeantAs(subject, plan.property?.domain ?? [])) return true;
    return vocabulary.isRole(subject.types) && this.misspells(subject.references, predicate);
  }

  /** For a value that breaks a rule of its property. */
  excusesValue(rule: ShapeRule, { statement, target, predicate }: Edge, plan: Plan, document: ParsedDocument): boolean {
    if (statement.value && document.foreseen.get(statement.value)?.code === rule.code) return true;
    if (!target) return false;
    if (rule.kind === 'role') return this.misspells(target.groups, predicate);
    return rule.code === 'unexpected-class' && this.isMeantAs(target, plan.range?.entries ?? []);
  }

  /** Whether an unknown type of a node is a slip for one of these classes, or for one under them. */
  private isMeantAs({ types }: GraphNode, classes: readonly string[]): boolean {
    const { vocabulary } = this;
    return types.slice(0, MOST_SEARCHED).some((type) => {
      const meant = vocabulary.lacks(type) && this.suggestions.type(type);
      return meant && classes.some((each) => vocabulary.isA(meant, each));
    });
  }

  private misspells(groups: readonly { predicate: string }[], meant: string): boolean {
    return groups
      .slice(0, MOST_SEARCHED)
      .some(({ predicate }) => this.vocabulary.lacks(predicate) && nearest(localName(predicate), [localName(meant)]));
  }
}
