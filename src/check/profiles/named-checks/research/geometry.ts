// The lists of coordinates in a GeoShape: https://schema.org/GeoShape
import type { RuleContext } from '../../../../rules/context.js';
import type { GraphNode } from '../../../../model/graph.js';
import { localName } from '../../../../model/namespaces.js';
import type { Place } from '../../model.js';
import { placeOf, statedBy } from '../../stated.js';

type Point = [latitude: number, longitude: number];

/** What the points of each kind of shape must be like. A box may cross the antimeridian, so east may be below west. */
const SHAPES: Record<string, (points: Point[]) => boolean> = {
  box: ([southWest, northEast, more]) => !!southWest && !!northEast && !more && southWest[0] <= northEast[0],
  line: (points) => points.length >= 2,
  polygon: (points) => points.length >= 4 && String(points[0]) === String(points.at(-1)),
};

/** The points of a text, or none if any of them is not on Earth. */
function pointsOf(text: string): Point[] {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const points = numbers.flatMap((each, index): Point[] => (index % 2 ? [] : [[each, numbers[index + 1] ?? NaN]]));
  const isOnEarth = ([latitude, longitude]: Point): boolean =>
    Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
  return points.every(isOnEarth) ? points : [];
}

/** The values of `box`, `line` or `polygon` whose points do not make that shape. */
export function malformedShapes(node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] {
  return properties
    .flatMap((property) => statedBy(node, property))
    .filter(({ predicate, value }) => SHAPES[localName(predicate)]?.(pointsOf(value.value)) === false)
    .map(placeOf);
}
