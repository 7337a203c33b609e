import type { Graph } from '../model/graph.js';
import type { Statement } from '../model/statement.js';
import { ordersOf, outOfOrder } from '../rules/graph/contradictions.js';

/** The statements that contradict each other in normal form, and did not as written, such as a lowPrice of 2,150.00. */
export function newlyContradicting(written: Graph, normal: Graph): Statement[] {
  return normal.nodes.flatMap((node) => {
    const orders = node.groups.flatMap(({ predicate }) => ordersOf(predicate));
    const before = written.find(node.term);
    return orders
      .filter((order) => outOfOrder(node, order) && !(before && outOfOrder(before, order)))
      .flatMap(({ low, high }) => [node, before ?? node].flatMap((each) => [...each.out(low), ...each.out(high)]))
      .map(({ statement }) => statement);
  });
}
