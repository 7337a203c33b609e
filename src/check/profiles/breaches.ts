import type { Engine } from '../../engine/engine.js';
import { edgeOf, valueOf } from '../../engine/value.js';
import type { RuleContext } from '../../rules/context.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import type { Path } from '../../shapes/path.js';
import type { Causes } from './causes.js';
import { isNote, type Breach, type Group, type NamedCheck, type Rule } from './model.js';
import { NAMED_CHECKS } from './named-checks/index.js';
import { hasValueAt, isFilled } from './stated.js';

/** The search of one feature's node, and what it has found so far. */
export interface Walk {
  context: RuleContext;
  causes: Causes;
  breaches: Breach[];
}

/** Adds the breaches of a node to a walk. Returns false if the node is exempt. */
export type Search = (node: GraphNode, walk: Walk, way?: Edge) => boolean;
type Part = (...given: Parameters<Search>) => void;

const lacks = (node: GraphNode, { labels, properties }: Rule): boolean =>
  properties[0] !== RDF_TYPE && !labels.some((label) => hasValueAt(node, label));

function valueSearch(rule: Rule, path: Path, engine: Engine): Part {
  const [follow, conforms] = [engine.follower(path), engine.test(rule.shape)];
  return (node, { breaches }, way) => {
    for (const at of follow(valueOf(node)))
      if (!conforms(at)) breaches.push({ rule, kind: 'invalid', node, edge: edgeOf(at), way });
  };
}

function nodeSearch(rule: Rule, engine: Engine): Part {
  const follow = engine.follower(rule.path ?? { anyOf: rule.properties });
  const conforms = engine.test(rule.shape);
  const needsValue = rule.required && !isNote(rule) && rule.properties[0] !== RDF_TYPE;
  return (node, { breaches, causes }, way) => {
    const focus = valueOf(node);
    if (!conforms(focus)) {
      const isMissing = rule.path ? !follow(focus).some(isFilled) : lacks(node, rule);
      breaches.push({ rule, kind: isMissing ? 'missing' : 'invalid', node, edge: undefined, way });
    } else if (needsValue && causes.hasUnreadable) {
      const edges = follow(focus).filter(isFilled).map(edgeOf);
      if (edges[0] && edges.every((edge) => edge && causes.isUnreadable(edge)))
        breaches.push({ rule, kind: 'unreadable', node, edge: edges[0], way });
    }
  };
}

function checkSearch(rule: Rule): Part {
  const check = NAMED_CHECKS.get(rule.check as string) as NamedCheck;
  return (start, { context, breaches }, outerWay) => {
    for (const { node, edge, span, way = outerWay } of check(start, context, rule))
      breaches.push({ rule, kind: !edge && !span && lacks(node, rule) ? 'missing' : 'invalid', node, edge, span, way });
  };
}

/** Runs a search on the nodes that a path leads to, and on the members of the lists among them. */
function beyond(path: Path, search: Search, engine: Engine): Part {
  const follow = engine.follower(path);
  return (node, walk) => {
    for (const at of follow(valueOf(node))) {
      const way = edgeOf(at);
      if (way && isList(at.target)) {
        for (const member of listMembers(at.target)) if (member.target) search(member.target, walk, member);
      } else if (at.target) search(at.target, walk, way);
    }
  };
}

/** Compiles a group into the search for its breaches, which follows its paths to tell where each one lies. */
export function groupSearch({ unless, rules, groups }: Group, engine: Engine): Search {
  const byShape = (rule: Rule): Part =>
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
