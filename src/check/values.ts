// Holds each value to the rules about its text. The formats of ranges are asked by the schema check.
import { valueFinding } from '../mapper/value-rules.js';
import type { Edge, Graph, GraphNode } from '../model/graph.js';
import { intern } from '../model/intern.js';
import { isList, listMembers } from '../model/lists.js';
import { localName, RDF_TYPE } from '../model/namespaces.js';
import type { RuleContext } from '../rules/context.js';
import { rulesOf } from '../rules/value/index.js';
import type { ValueRule } from '../rules/value/rule.js';
import type { Plan, Test } from '../shapes/plan.js';
import { sharedRule } from '../shapes/shared-rules.js';
import { compiled } from '../values/lexical.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import { SchemaCheck } from './schema/index.js';

/** What is checked of one property. The patterns of each rule spare most values its shape. */
interface PropertyCheck {
  plan: Plan;
  rules: { rule: ValueRule; cue: RegExp | undefined; wrong: RegExp; noLinks: boolean }[];
}

/** Judges the values of graphs by the value rules. */
export class ValueCheck {
  private static readonly all = new WeakMap<Vocabulary, ValueCheck>();
  private readonly byProperty = new Map<string, PropertyCheck>();
  private readonly tests = new Map<ValueRule, Test>();

  private constructor(private readonly vocabulary: Vocabulary) {}

  /** The check of a vocabulary. */
  static of(vocabulary: Vocabulary): ValueCheck {
    let check = ValueCheck.all.get(vocabulary);
    if (!check) ValueCheck.all.set(vocabulary, (check = new ValueCheck(vocabulary)));
    return check;
  }

  /** Checks the values of a graph, and the members of those that are lists. */
  check(graph: Graph, context: RuleContext): void {
    const listCells = new Set<GraphNode>();
    for (const { groups } of graph.nodes) {
      for (const { predicate, edges } of groups) {
        const check = this.checkOf(predicate);
        if (!check) continue;
        for (const edge of edges) {
          if (!isList(edge.target)) this.checkValue(edge, edge, check, context);
          else for (const member of listMembers(edge.target, listCells)) this.checkValue(member, edge, check, context);
        }
      }
    }
  }

  private checkOf(predicate: string): PropertyCheck | undefined {
    if (predicate === RDF_TYPE) return undefined;
    let check = this.byProperty.get(predicate);
    if (check || !this.vocabulary.properties.has(predicate)) return check;
    const plan = SchemaCheck.of(this.vocabulary).planner.plan(predicate);
    const rules = rulesOf(predicate, plan.range).map((rule) => ({
      rule,
      cue: rule.cue ? compiled(rule.cue) : undefined,
      wrong: compiled(rule.wrong),
      noLinks: rule.noLinks ?? false,
    }));
    this.byProperty.set(intern(predicate), (check = { plan, rules }));
    return check;
  }

  /** @param statement The statement of the property: the edge itself, or the one that leads to its list. */
  private checkValue(edge: Edge, statement: Edge, check: PropertyCheck, context: RuleContext): void {
    const { value, target } = edge;
    if (value.termType === 'BlankNode') return;
    const text = value.value;
    let isPlaceholder = false;
    for (const { rule, cue, wrong, noLinks } of check.rules) {
      const isSuspect = ((!cue || cue.test(text)) && wrong.test(text)) || (target && noLinks);
      if (!isSuspect || !this.holdsAt(rule, statement)) continue;
      if (!(rule.confirm ? rule.confirm(text) : this.testOf(rule)(value, target))) continue;
      isPlaceholder ||= rule.code === 'placeholder-value';
      this.report(rule, edge, statement, check, context);
    }
    const broken = isPlaceholder && check.plan.placeholder(value, target);
    if (broken) SchemaCheck.of(this.vocabulary).reportValue(broken, edge, statement, check.plan, context);
  }

  private report(
    rule: ValueRule,
    edge: Edge,
    statement: Edge,
    { plan, rules }: PropertyCheck,
    context: RuleContext,
  ): void {
    if (!context.runs(rule) && !rule.cases?.some((each) => context.runs(each))) return;
    const holding = rules.map((each) => each.rule).filter((each) => this.holdsAt(each, statement));
    const finding = valueFinding(rule, holding, edge, statement, plan, context.document);
    if (finding) context.reportValue(edge, finding);
  }

  /** The shapes say this too, but of a literal that they cannot trace back to its one statement. */
  private holdsAt({ exceptOn }: ValueRule, { subject, predicate }: Edge): boolean {
    const classes = exceptOn?.[localName(predicate)];
    if (!classes) return true;
    const types = this.vocabulary.known(subject.types);
    return types.length > 0 && !types.some((type) => classes.some((name) => this.vocabulary.isA(type, termIri(name))));
  }

  private testOf(rule: ValueRule): Test {
    let test = this.tests.get(rule);
    if (test) return test;
    const { planner } = SchemaCheck.of(this.vocabulary);
    this.tests.set(rule, (test = planner.test([sharedRule(planner.parts, rule)])));
    return test;
  }
}
