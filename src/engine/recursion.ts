import type { GraphNode } from '../model/graph.js';
import type { Shape } from '../shapes/shape.js';
import { graphOf, keyOf, type Test, type Value } from './value.js';

type States = Map<GraphNode | string, boolean | 'open' | 'assumed'>;

/** SHACL leaves recursion open. Here a node that a shape leads back to conforms unless something else fails. */
export class Recursion {
  private readonly byGraph = new WeakMap<object, Map<Shape, States>>();
  private readonly passed: [States, GraphNode | string][] = [];
  private depth = 0;

  /** Whether a verdict that is reached now may rest on an assumption. */
  get isOpen(): boolean {
    return this.depth > 0;
  }

  /** Runs the test of a recursive shape, unless it is running for this value already. */
  guard(shape: Shape, at: Value, test: Test): boolean {
    const states = this.statesOf(shape, graphOf(at) ?? at);
    const key = keyOf(at);
    const known = states.get(key);
    if (known === 'open') states.set(key, 'assumed');
    if (known !== undefined) return known !== false;

    const passedBefore = this.passed.length;
    states.set(key, 'open');
    this.depth++;
    try {
      const verdict = test(at);
      // What passed on the assumption that this node conforms must be judged again.
      if (!verdict && states.get(key) === 'assumed')
        for (const [others, other] of this.passed.splice(passedBefore)) others.delete(other);
      if (verdict) this.passed.push([states, key]);
      states.set(key, verdict);
      return verdict;
    } finally {
      if (--this.depth === 0) this.passed.length = 0;
    }
  }

  private statesOf(shape: Shape, scope: object): States {
    const byShape = this.byGraph.get(scope) ?? new Map<Shape, States>();
    if (!byShape.has(shape)) this.byGraph.set(scope, byShape.set(shape, new Map()));
    return byShape.get(shape) as States;
  }
}
