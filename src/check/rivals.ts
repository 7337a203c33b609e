// Takes several descriptions of a page's main thing as one item. It runs after the profiles, which judge each by itself.
import type { FeatureFinding } from '../model/feature.js';
import type { Graph, GraphNode } from '../model/graph.js';
import { groupBy } from '../model/group-by.js';
import type { RuleContext } from '../rules/context.js';
import { disagreements, RIVALS_DISAGREE } from '../rules/page/rivals-disagree.js';
import { rivalsIn, valuesAt } from '../rules/page/rivals.js';

const lacks = (feature: FeatureFinding): number => feature.missingRequired.length + feature.missingRecommended.length;
const bestFirst = (a: FeatureFinding, b: FeatureFinding): number =>
  Number(b.eligible) - Number(a.eligible) || lacks(a) - lacks(b);

/** Of each feature that several of the descriptions have, keeps the best. Their average rating is one item too. */
function countOnce(rivals: GraphNode[], { features }: RuleContext): void {
  const ratings = rivals.flatMap((node) => valuesAt(node, 'aggregateRating')[0]?.target ?? []);
  const shared = features.filter(({ node }) => rivals.includes(node) || ratings.includes(node));
  for (const same of groupBy(shared, ({ profile, feature }) => `${profile}: ${feature}`))
    for (const worse of same.sort(bestFirst).slice(1)) features.splice(features.indexOf(worse), 1);
}

/** Reports where the descriptions of one thing disagree, and counts their features once. */
export function checkRivals(graph: Graph, context: RuleContext): void {
  const compares = context.runs(RIVALS_DISAGREE);
  if (!compares && context.features.length < 2) return;
  for (const rivals of rivalsIn(graph, context)) {
    countOnce(rivals, context);
    for (const violation of compares ? disagreements(rivals, context) : [])
      context.reportValue(violation.edge, { rule: RIVALS_DISAGREE, ...violation });
  }
}
