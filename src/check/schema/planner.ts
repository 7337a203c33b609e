import { Engine } from '../../engine/engine.js';
import { Hierarchy } from '../../engine/hierarchy.js';
import { intern } from '../../model/intern.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import type { ShapeParts } from '../../shapes/parts.js';
import type { Plan, Test } from '../../shapes/plan.js';
import { annotationRules, propertyRules, termRules, typeRules, type PropertyRules } from '../../shapes/rules.js';
import type { ShapeRule } from '../../shapes/shape.js';
import { formatOf } from '../../rules/value/formats.js';
import { annotatedProperty } from '../../values/shorthand.js';
import type { TermInfo, Vocabulary } from '../../vocabulary/vocabulary.js';
import { LookedUpParts } from './looked-up-parts.js';

const MOST_PLANS = 10_000;

/** The shapes of a vocabulary, built and handed to the engine as the predicates that need them turn up. */
export class Planner {
  readonly parts: ShapeParts;
  private readonly engine: Engine;
  private readonly plans = new Map<string, Plan>();
  /** Kept for good, since the engine remembers verdicts by shape. */
  private readonly propertyPlans = new Map<TermInfo, Plan>();
  private termRules: ShapeRule[] | undefined;

  constructor(readonly vocabulary: Vocabulary) {
    this.parts = new LookedUpParts(vocabulary);
    this.engine = new Engine(new Hierarchy(vocabulary));
  }

  /** The plan for a predicate. */
  plan(predicate: string): Plan {
    let plan = this.plans.get(predicate);
    if (plan) return plan;
    const property = this.vocabulary.properties.get(predicate);
    plan = (property && this.propertyPlans.get(property)) ?? this.draw(predicate, property);
    if (property) this.propertyPlans.set(property, plan);
    if (this.plans.size >= MOST_PLANS) this.plans.clear();
    this.plans.set(intern(predicate), plan);
    return plan;
  }

  private draw(predicate: string, property: TermInfo | undefined): Plan {
    const { parts, vocabulary } = this;
    let kind: Plan['kind'] = vocabulary.governs(predicate) ? 'unknown' : 'foreign';
    let rules: PropertyRules | undefined;
    if (predicate === RDF_TYPE) kind = 'type';
    else if (property) [kind, rules] = ['property', propertyRules(parts, property)];
    else if (vocabulary.properties.has(annotatedProperty(predicate) ?? ''))
      [kind, rules] = ['annotation', annotationRules(parts)];

    const common = kind === 'type' ? typeRules(parts) : (this.termRules ??= termRules(parts));
    // A value gets one message, so an error in it comes before the news that it is superseded.
    const value = this.test([...common.slice(0, 1), ...(rules?.values ?? []), ...common.slice(1)]);
    const [role, domain, superseded] = [rules?.role, rules?.domain, rules?.superseded].map(
      (rule) => rule && this.test([rule]),
    );
    const strict = rules?.values.flatMap((rule) =>
      rule.forPlaceholders ? { ...rule, shape: rule.forPlaceholders } : [],
    );
    let placeholder: Test | undefined;
    return {
      kind,
      property,
      range: rules?.range,
      format: formatOf(predicate),
      common,
      value,
      placeholder: (term, node) => (placeholder ??= this.test(strict ?? []))(term, node),
      role,
      domain,
      superseded,
    };
  }

  /** The test of some rules, which gives those that a term breaks. */
  test(rules: ShapeRule[]): Test {
    const { engine } = this;
    // Rules about terms begin with the same question, which is asked once if they stand together.
    const isOnTerms = ({ kind }: ShapeRule): number => Number(kind === 'term');
    const all = engine.test({ and: rules.toSorted((a, b) => isOnTerms(a) - isOnTerms(b)).map(({ shape }) => shape) });
    return (value, target) => {
      const at = { value, target };
      if (all(at)) return undefined;
      const [first, ...others] = rules.filter(({ shape }) => !engine.conforms(shape, at));
      return first && [first, ...others];
    };
  }
}
