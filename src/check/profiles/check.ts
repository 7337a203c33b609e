import { ruleOfCode } from '../../model/rule.js';
import { Engine } from '../../engine/engine.js';
import { Hierarchy } from '../../engine/hierarchy.js';
import type { RuleContext } from '../../rules/context.js';
import type { Graph, GraphNode } from '../../model/graph.js';
import { withArticle } from '../../model/phrases.js';
import { localName, RDF_TYPE } from '../../model/namespaces.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { groupSearch, type Search, type Walk } from './breaches.js';
import type { Causes } from './causes.js';
import { resultOf } from './eligibility.js';
import { Faults } from './faults.js';
import { rulesOf, type Feature, type Profile } from './model.js';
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
    const anywhere = targets.filter(({ feature }) => !feature.topLevel);
    this.byClass = indexBy(anywhere, ({ classes }) => classes.flatMap((iri) => vocabulary.descendants(iri)));
    this.byProperty = indexBy(anywhere, ({ subjectsOf }) => subjectsOf);
    this.topLevel = targets.filter(({ feature }) => feature.topLevel);
    this.awaited = profile.features.filter(
      ({ absent }, index, all) => absent && all.findIndex((each) => each.absent?.iri === absent.iri) === index,
    );
  }

  /** Adds the findings and the features of a graph to the run. */
  check(graph: Graph, context: RuleContext, causes: Causes): void {
    const faults = new Faults();
    let unmet = this.awaited;
    const judge: JudgeFeature = (target, node) => {
      const walk: Walk = { context, causes, breaches: [] };
      if (!(target.search ??= groupSearch(target.feature.group, this.engine))(node, walk)) return false;
      const { absent } = target.feature;
      if (absent) unmet = unmet.filter((each) => each.absent?.iri !== absent.iri);
      for (const breach of walk.breaches) faults.add(breach, target.feature.name);
      target.isAdvice ??= isAdvice(target.feature);
      if (!target.isAdvice) context.features.push(resultOf(this.profile.name, target.feature, node, walk));
      return true;
    };
    for (const node of graph.nodes) {
      const targets = node.outgoing && this.targetsOf(node);
      if (targets) for (const target of targets) judge(target, node);
    }
    for (const target of this.topLevel) {
      if (!this.judgeTopLevel(target, graph, judge)) this.reportAbsent(target.feature, graph, context, causes);
    }
    for (const feature of unmet) this.reportAbsent(feature, graph, context, causes);
    faults.report(this.profile.name, causes, context.findings);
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

  private reportAbsent(
    { iri, name, classes, absent }: Feature,
    graph: Graph,
    context: RuleContext,
    causes: Causes,
  ): void {
    const { document, findings } = context;
    const node = graph.nodes.find((each) => each.isTopLevel);
    if (node && causes.hasErrorOn(node, RDF_TYPE)) return;
    const wanted = withArticle(classes.map(localName).join(' or '));
    const ending = absent?.message ?? `the top-level node must be ${wanted} of schema.org.`;
    const message = sentence(this.profile.name, [name], ending);
    const span =
      node?.span ?? document.jsonBlocks[0] ?? (document.source === undefined ? undefined : { start: 0, end: 0 });
    const code = absent?.code ?? 'profile-required';
    findings.push({ rule: ruleOfCode(code), message, node, span, expected: classes, shape: absent?.iri ?? iri });
  }
}
