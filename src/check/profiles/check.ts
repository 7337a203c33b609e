import { Engine } from '../../engine/engine.js';
import { Hierarchy } from '../../engine/hierarchy.js';
import type { RuleContext } from '../../rules/context.js';
import type { Edge, Graph, GraphNode } from '../../model/graph.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { groupSearch, type Search, type Walk } from './violations.js';
import type { EarlierFindings } from './earlier-findings.js';
import { resultOf } from './eligibility.js';
import { errorsAmong, ProfileFindings } from './findings.js';
import { rulesOf, type Absence, type Feature, type Profile } from './model.js';
import { sentence } from './wording.js';

/** A feature, ready to run. */
interface Target {
  feature: Feature;
  /** Compiled on first use. */
  search?: Search;
  /** Advice has nothing to be eligible for. */
  isAdvice?: boolean;
}

/** Judges a node as a feature. Returns false if the node is exempt. */
type JudgeFeature = (target: Target, node: GraphNode) => boolean;

function isAdvice({ group }: Feature): boolean {
  const rules = rulesOf(group);
  return rules.length > 0 && rules.every(({ code, required }) => code === 'best-practice' && !required);
}

function indexBy(targets: Target[], keysOf: (feature: Feature) => string[]): Map<string, Target[]> {
  const index = new Map<string, Target[]>();
  for (const target of targets) {
    for (const key of keysOf(target.feature)) if (!index.get(key)?.push(target)) index.set(key, [target]);
  }
  return index;
}

function union(first: Target[] | undefined, second: Target[] | undefined): Target[] | undefined {
  if (!first || !second) return first ?? second;
  return second.every((target) => first.includes(target)) ? first : [...new Set([...first, ...second])];
}

/** Runs one profile on graphs. */
export class ProfileCheck {
  private readonly engine: Engine;
  private readonly byClass: Map<string, Target[]>;
  private readonly byProperty: Map<string, Target[]>;
  private readonly topLevel: Target[];
  /** The first feature of each `sdv:absent`. */
  private readonly awaited: Feature[];

  constructor(
    private readonly profile: Profile,
    private readonly vocabulary: Vocabulary,
  ) {
    this.engine = new Engine(new Hierarchy(vocabulary, profile.store.quads));
    const targets = profile.features.map((feature) => ({ feature }));
    const anywhere = targets.filter(({ feature }) => !feature.missingAtTop);
    this.byClass = indexBy(anywhere, ({ classes }) => classes.flatMap((iri) => vocabulary.descendants(iri)));
    this.byProperty = indexBy(anywhere, ({ subjectsOf }) => subjectsOf);
    this.topLevel = targets.filter(({ feature }) => feature.missingAtTop);
    this.awaited = profile.features.filter(
      ({ absent }, index, all) => absent && all.findIndex((each) => each.absent?.iri === absent.iri) === index,
    );
  }

  /** Adds the findings and the features of a graph to the run. */
  check(graph: Graph, context: RuleContext, earlier: EarlierFindings): void {
    const findings = new ProfileFindings(this.profile, context, earlier);
    const shared: Walk['shared'] = new Map();
    let unmet = this.awaited;
    const judge: JudgeFeature = (target, node) => {
      const walk: Walk = { context, earlier, violations: [], shared };
      if (!(target.search ??= groupSearch(target.feature.group, this.engine))(node, walk)) return false;
      const { absent } = target.feature;
      if (absent) unmet = unmet.filter((each) => each.absent?.iri !== absent.iri);
      const typedBy = this.typeFor(target.feature, node);
      for (const violation of walk.violations) findings.add(violation, target.feature.name, typedBy);
      target.isAdvice ??= isAdvice(target.feature);
      if (!target.isAdvice)
        context.features.push(Object.assign(resultOf(this.profile.name, target.feature, node, walk), { typedBy }));
      return true;
    };
    for (const node of graph.nodes) {
      const targets = node.outgoing && this.targetsOf(node);
      if (targets) for (const target of targets) judge(target, node);
    }
    for (const target of this.topLevel) {
      if (!this.judgeTopLevel(target, graph, judge)) this.reportAbsent(target.feature, graph, context, earlier);
    }
    for (const feature of unmet) this.reportAbsent(feature, graph, context, earlier);
    findings.report();
  }

  /** Of the several types of a node, the statement of the one that a feature is for. */
  private typeFor({ classes }: Feature, node: GraphNode): Edge | undefined {
    const types = node.out(RDF_TYPE);
    if (types.length < 2) return undefined;
    return types.find(({ value }) => classes.some((iri) => this.vocabulary.isA(value.value, iri)));
  }

  private targetsOf(node: GraphNode): Target[] | undefined {
    let found: Target[] | undefined;
    for (const type of node.types) found = union(found, this.byClass.get(type));
    if (this.byProperty.size === 0) return found;
    for (const { predicate } of node.groups) found = union(found, this.byProperty.get(predicate));
    return found;
  }

  /** Returns false if the top level has no node of the feature's classes. */
  private judgeTopLevel(target: Target, graph: Graph, judge: JudgeFeature): boolean {
    const { feature } = target;
    const fits = (type: string): boolean => feature.classes.some((iri) => this.vocabulary.isA(type, iri));
    const roots = graph.nodes.filter((node) => node.isTopLevel);
    // Turtle has no top level of its own, so where all the nodes refer to one another, any may be it.
    const nodes = (roots.length > 0 ? roots : graph.nodes).filter((node) => node.types.some(fits));
    if (!nodes[0]) return false;
    if (nodes.filter((node) => judge(target, node)).length > 0) return true;
    // Its parts may refer back to the top-level node, and that does not exempt it.
    return judge({ ...target, search: groupSearch({ ...feature.group, unless: undefined }, this.engine) }, nodes[0]);
  }

  private reportAbsent(feature: Feature, graph: Graph, context: RuleContext, earlier: EarlierFindings): void {
    const { document, findings } = context;
    const rule = (feature.missingAtTop ?? feature.absent) as Absence;
    const node = graph.nodes.find((each) => each.isTopLevel);
    const message = sentence(this.profile.name, [feature.name], rule.message);
    const span =
      node?.span ?? document.jsonBlocks[0] ?? (document.source === undefined ? undefined : { start: 0, end: 0 });
    const follows = node && errorsAmong(earlier.on(node, RDF_TYPE), context);
    findings.push({ rule, message, node, span, expected: feature.classes, shape: rule.iri, follows });
  }
}
