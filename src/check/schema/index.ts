import type { RuleContext } from '../../rules/context.js';
import type { Finding } from '../../model/finding.js';
import { merged } from '../../model/merged.js';
import { Edge, type EdgeGroup, type Graph, type GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { Mapper } from '../../mapper/mapper.js';
import { TermSuggestions } from '../../mapper/term-suggestions.js';
import { RDF_FIRST } from '../../model/namespaces.js';
import { XSD_STRING } from '../../model/terms.js';
import { ownersOf } from '../../values/croissant.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { isUnderAction } from './actions.js';
import { Causes } from './causes.js';
import type { Plan } from '../../shapes/plan.js';
import type { ShapeRule } from '../../shapes/shape.js';
import { Planner } from './planner.js';
import { checkShorthand } from './shorthand.js';

/** The cells of lists whose members have been judged, by the property that they are values of. */
type JudgedLists = Map<string, Set<GraphNode>>;

/** Adds a finding that may only follow from others. A context that could not be read may define what looks like a typo. */
function report(finding: Finding, follows: (Edge | Finding)[], { document, findings }: RuleContext): void {
  if (follows.some((cause) => cause instanceof Edge && document.uncertainBlocks.has(cause.statement.block))) return;
  findings.push(follows.length > 0 ? merged(finding, { follows }) : finding);
}

/** Judges graphs by a vocabulary: the shapes first, then the checks that SHACL Core cannot state. */
export class SchemaCheck {
  private static readonly all = new WeakMap<Vocabulary, SchemaCheck>();
  readonly planner: Planner;
  private readonly mapper: Mapper;
  private readonly causes: Causes;

  private constructor(private readonly vocabulary: Vocabulary) {
    this.planner = new Planner(vocabulary);
    const suggestions = new TermSuggestions(vocabulary);
    this.mapper = new Mapper(vocabulary, suggestions, (predicate) => this.planner.plan(predicate));
    this.causes = new Causes(vocabulary, suggestions);
  }

  /** The check of a vocabulary. Validators share it, since it remembers only what the shapes say. */
  static of(vocabulary: Vocabulary): SchemaCheck {
    let check = SchemaCheck.all.get(vocabulary);
    if (!check) SchemaCheck.all.set(vocabulary, (check = new SchemaCheck(vocabulary)));
    return check;
  }

  /** Adds the findings of a graph to the run. */
  check(graph: Graph, context: RuleContext): void {
    const lists: JudgedLists = new Map();
    let hasLists = false;
    for (const node of graph.nodes) {
      for (const group of node.groups) {
        if (group.predicate === RDF_FIRST) hasLists = true;
        else this.checkGroup(node, group, context, lists);
      }
    }
    if (!hasLists) return;
    const plan = this.planner.plan(RDF_FIRST);
    const judged = new Set([...lists.values()].flatMap((cells) => [...cells]));
    for (const node of graph.nodes)
      if (!judged.has(node)) for (const edge of node.out(RDF_FIRST)) this.checkValue(edge, edge, plan, context);
  }

  private checkGroup(node: GraphNode, { predicate, edges }: EdgeGroup, context: RuleContext, lists: JudgedLists): void {
    const { mapper } = this;
    const plan = this.planner.plan(predicate);
    const first = edges[0];
    if (plan.kind === 'unknown' && !ownersOf(predicate).some((type) => node.types.includes(type)))
      mapper.unknownPredicate(first, context);
    const misplaced = plan.domain?.(node.term, node)?.[0];
    if (misplaced && !(plan.kind === 'annotation' && isUnderAction(node, this.vocabulary)))
      report(mapper.property(misplaced, first, plan, context), this.causes.ofProperty(first, plan), context);
    const superseded = plan.superseded?.(node.term, node)?.[0];
    if (superseded) context.findings.push(mapper.property(superseded, first, plan, context));

    for (const edge of edges) {
      if (!plan.range || !isList(edge.target)) this.checkValue(edge, edge, plan, context);
      else {
        if (!lists.has(predicate)) lists.set(predicate, new Set());
        for (const member of listMembers(edge.target, lists.get(predicate)))
          this.checkValue(member, edge, plan, context);
      }
    }
  }

  /**
   * Holds a value to the shapes of its property.
   * @param statement The statement of the property: the edge itself, or the one that leads to its list.
   */
  private checkValue(edge: Edge, statement: Edge, plan: Plan, context: RuleContext): void {
    const { value, target } = edge;
    if (
      value.termType === 'Literal' &&
      value.datatype !== XSD_STRING &&
      this.vocabulary.governs(value.datatype.value) &&
      !this.vocabulary.classes.has(value.datatype.value)
    ) {
      this.mapper.unknownDatatype(edge, context);
      return;
    }
    const broken = plan.value(value, target) ?? (target?.outgoing && plan.role?.(value, target));
    if (broken) this.reportValue(broken, edge, statement, plan, context);
    else if (plan.kind === 'annotation' && value.termType === 'Literal') checkShorthand(edge, context.findings);
  }

  /** Reports the rules that a value breaks. The findings overlap, so that one of them stands. */
  reportValue(broken: readonly ShapeRule[], edge: Edge, statement: Edge, plan: Plan, context: RuleContext): void {
    for (const rule of broken) {
      const finding = this.mapper.value(rule, edge, statement, plan, context);
      if (!finding) continue;
      finding.overlaps = context.findingsOn(edge);
      report(finding, this.causes.ofValue(rule, edge, plan, context.document), context);
    }
  }
}
