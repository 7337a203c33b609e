import type { GraphNode } from '../model/graph.js';
import type { Path } from '../shapes/path.js';
import { parametersOf, partsOf, type Parameter, type Shape } from '../shapes/shape.js';
import { ON_ALL, ON_EACH } from './constraints.js';
import type { Engine } from './engine.js';
import type { Failure } from './library.js';
import { holds } from './logic.js';
import { distinct, keyOf, type Value } from './value.js';

/** A SHACL validation result. */
export interface ShapeResult extends Pick<Failure, 'answer'> {
  focus: Value;
  /** The shape, or the part of it that has the constraint. */
  shape: Shape;
  parameter: Parameter;
  path: Path | undefined;
  /** The value at fault, where there is one. */
  at: Value | undefined;
}

/** The focus nodes that have had their results, by shape. */
export type Reported = Map<Shape, Set<GraphNode | string>>;

/** Why a value does not conform to a shape. A pair that is in `reported` gives nothing, so each is reported once. */
export function* resultsOf(engine: Engine, whole: Shape, focus: Value, reported: Reported): Generator<ShapeResult> {
  if (engine.conforms(whole, focus) || reported.get(whole)?.has(keyOf(focus))) return;
  reported.set(whole, (reported.get(whole) ?? new Set()).add(keyOf(focus)));
  const { path } = whole;
  const values = path === undefined ? [focus] : distinct(engine.follower(path)(focus));
  for (const shape of partsOf(whole)) {
    for (const parameter of parametersOf(shape)) {
      if (parameter === 'property') {
        for (const property of shape.property ?? [])
          for (const at of values) yield* resultsOf(engine, property, at, reported);
        continue;
      }
      const fails = (at: Value): boolean => !holds(ON_EACH[parameter]?.(shape, engine.kindOf(at), engine) ?? true, at);
      for (const at of values.filter(fails)) yield { focus, shape, parameter, path, at };
      for (const { at, property, answer } of ON_ALL[parameter]?.(shape, engine)(focus, values) ?? [])
        yield { focus, shape, parameter, path: property ?? path, at, answer };
    }
  }
}
