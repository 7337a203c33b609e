import { valueFinding } from '../../mapper/value-rules.js';
import type { Edge, EdgeGroup, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { intern } from '../../model/intern.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import type { Plan, Test } from '../../shapes/plan.js';
import { sharedRule } from '../../shapes/shared-rules.js';
import { rulesOf } from '../../values/rules/index.js';
import type { ValueRule } from '../../values/rules/rule.js';
import { termIri, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { SchemaCheck } from '../schema/index.js';
import type { RuleContext } from '../../rules/context.js';
import { screenOf, type Screened } from './screen.js';

/** What is checked of one property. */
interface Rules {
  plan: Plan;
  all: ValueRule[];
  screen: (text: string) => readonly Screened[];
}

interface Inspection {
  context: RuleContext;
  listCells: Set<GraphNode>;
}

/** Holds values to the rules about their text. */
export class ValueCheck {
  private static readonly all = new WeakMap<Vocabulary, ValueCheck>();
  private readonly byProperty = new Map<string, Rules>();
  private readonly tests = new Map<ValueRule, Test>();

  private constructor(private readonly vocabulary: Vocabulary) {}

  /** The check of a vocabulary. */
  static of(vocabulary: Vocabulary): ValueCheck {
    let check = ValueCheck.all.get(vocabulary);
    if (!check) ValueCheck.all.set(vocabulary, (check = new ValueCheck(vocabulary)));
    return check;
  }

  /** The rules of a predicate, if it is a property of the vocabulary. */
  rulesOf(predicate: string): Rules | undefined {
    if (predicate === RDF_TYPE) return undefined;
    let rules = this.byProperty.get(predicate);
    if (rules || !this.vocabulary.properties.has(predicate)) return rules;
    const plan = SchemaCheck.of(this.vocabulary).rulebook.plan(predicate);
    const all = rulesOf(predicate, plan.range);
    rules = { plan, all, screen: screenOf(all) };
    this.byProperty.set(intern(predicate), rules);
    return rules;
  }

  /** Checks the values of one property of a node, and the members of those that are lists. */
  check({ edges }: EdgeGroup, rules: Rules, inspection: Inspection): void {
    for (const edge of edges) {
      if (!isList(edge.target)) this.checkValue(edge, edge, rules, inspection);
      else
        for (const member of listMembers(edge.target, inspection.listCells))
          this.checkValue(member, edge, rules, inspection);
    }
  }

  /** @param statement The statement of the property: the edge itself, or the one that leads to its list. */
  private checkValue(edge: Edge, statement: Edge, rules: Rules, inspection: Inspection): void {
    const { value, target } = edge;
    if (value.termType === 'BlankNode') return;
    const text = value.value;
    for (const { rule, cue, wrong, noLinks } of rules.screen(text)) {
      const isSuspect = ((!cue || cue.test(text)) && wrong.test(text)) || (target && noLinks);
      if (!isSuspect || !this.holdsAt(rule, statement) || !this.testOf(rule)(value, target)) continue;
      const holding = rules.all.filter((each) => this.holdsAt(each, statement));
      return inspection.context.reportValue(
        edge,
        valueFinding(rule, holding, edge, statement, rules.plan, inspection.context.document),
      );
    }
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
    const { rulebook } = SchemaCheck.of(this.vocabulary);
    this.tests.set(rule, (test = rulebook.test([sharedRule(rulebook.parts, rule)])));
    return test;
  }
}
