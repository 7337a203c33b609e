import type { Engine } from '../../engine/engine.js';
import { edgeOf, valueOf } from '../../engine/value.js';
import type { RuleContext } from '../../rules/context.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import type { Path } from '../../shapes/path.js';
import type { EarlierFindings } from './earlier-findings.js';
import { isNote, type ProfileViolation, type Group, type NamedCheck, type ProfileRule } from './model.js';
import { askedBy, NAMED_CHECKS } from './named-checks/index.js';
import { hasValueAt, isFilled } from './stated.js';
import { isOnlyWords, numberKeyOf } from './unusable.js';

/** The search of one feature's node, and what it has found so far. */
export interface Walk {
  context: RuleContext;
  earlier: EarlierFindings;
  violations: ProfileViolation[];
  /** What each search has found in the nodes that several others refer to. All the walks of a graph share it. */
  shared: Map<Search, Map<GraphNode, ProfileViolation[]>>;
}

/** Adds the violations of a node to a walk. Returns false if the node is exempt. */
export type Search = (node: GraphNode, walk: Walk, way?: Edge) => boolean;
type Part = (...given: Parameters<Search>) => void;

const lacks = (node: GraphNode, { labels, properties }: ProfileRule): boolean =>
  properties[0] !== RDF_TYPE && !labels.some((label) => hasValueAt(node, label));

const isUsable = (edge: Edge | undefined, earlier: EarlierFindings): boolean =>
  !edge || !(earlier.unreadable.has(edge) || isOnlyWords(edge) || numberKeyOf(edge));

function valueSearch(rule: ProfileRule, path: Path, engine: Engine): Part {
  const follow = engine.follower(path);
  const conforms = engine.test(rule.shape);
  return (node, { violations }, way) => {
    for (const at of follow(valueOf(node)))
      if (!conforms(at)) violations.push({ rule, kind: 'invalid', node, edge: edgeOf(at), way });
  };
}

function nodeSearch(rule: ProfileRule, engine: Engine): Part {
  const follow = engine.follower(rule.path ?? { anyOf: rule.properties });
  const conforms = engine.test(rule.shape);
  const needsValue = rule.required && !isNote(rule) && rule.properties[0] !== RDF_TYPE;
  return (node, { violations, earlier }, way) => {
    const focus = valueOf(node);
    if (!conforms(focus)) {
      const isMissing = rule.path ? !follow(focus).some(isFilled) : lacks(node, rule);
      violations.push({ rule, kind: isMissing ? 'missing' : 'invalid', node, edge: undefined, way });
    } else if (needsValue) {
      const values = follow(focus);
      if (values.some((at) => isFilled(at) && isUsable(edgeOf(at), earlier))) return;
      const first = values.find(isFilled);
      if (first) violations.push({ rule, kind: 'unreadable', node, edge: edgeOf(first), way });
    }
  };
}

function checkSearch(rule: ProfileRule): Part {
  const check = NAMED_CHECKS.get(rule.check as string) as NamedCheck;
  const properties = askedBy(rule);
  return (start, { context, violations }, outerWay) => {
    for (const { edge, node = edge?.subject ?? start, span, way = outerWay } of check(start, context, properties) ?? [])
      violations.push({
        rule,
        kind: !edge && !span && lacks(node, rule) ? 'missing' : 'invalid',
        node,
        edge,
        span,
        way,
      });
  };
}

/** One violation of each rule and kind, which is all that the result of a feature needs. */
const samplesOf = (violations: ProfileViolation[]): ProfileViolation[] => [
  ...new Map(violations.map((each) => [`${each.kind} ${each.rule.iri} ${each.rule.name}`, each])).values(),
];

/** Searches a node only once, however many refer to it, as a thousand events may to one place with a thousand addresses. */
function searchShared(search: Search, node: GraphNode, walk: Walk, way: Edge): void {
  const { shared, violations } = walk;
  const found = shared.get(search) ?? new Map<GraphNode, ProfileViolation[]>();
  shared.set(search, found);
  const known = found.get(node);
  if (known) return void violations.push(...known);
  const first = violations.length;
  search(node, walk, way);
  found.set(node, samplesOf(violations.slice(first)));
}

/** Runs a search on the nodes that a path leads to, and on the members of the lists among them. */
function beyond(path: Path, search: Search, engine: Engine): Part {
  const follow = engine.follower(path);
  return (node, walk) => {
    for (const at of follow(valueOf(node))) {
      const way = edgeOf(at);
      if (way && isList(at.target)) {
        for (const member of listMembers(at.target)) if (member.target) search(member.target, walk, member);
      } else if (way && at.target && at.target.in(way.predicate).length > 1) searchShared(search, at.target, walk, way);
      else if (at.target) search(at.target, walk, way);
    }
  };
}

/** Compiles a group into the search for its violations, which follows its paths to tell where each one lies. */
export function groupSearch({ unless, rules, groups }: Group, engine: Engine): Search {
  const byShape = (rule: ProfileRule): Part =>
    rule.valuesOf ? valueSearch(rule, rule.valuesOf, engine) : nodeSearch(rule, engine);
  const inner = (group: Group): Part => {
    const search = groupSearch(group, engine);
    return group.via ? beyond(group.via, search, engine) : search;
  };
  const isExempt = unless && engine.test(unless);
  let parts: Part[] | undefined;
  return (node, walk, way) => {
    if (isExempt?.(valueOf(node))) return false;
    parts ??= [
      ...rules.filter(({ check }) => !check).map(byShape),
      ...groups.map(inner),
      ...rules.filter(({ check }) => check).map(checkSearch),
    ];
    for (const part of parts) part(node, walk, way);
    return true;
  };
}
