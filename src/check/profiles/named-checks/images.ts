// Rules on the size that an ImageObject states.
import type { RuleContext } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { placeOf } from '../stated.js';

const [IMAGE, WIDTH, HEIGHT] = [termIri('image'), termIri('width'), termIri('height')];
const FEWEST_PIXELS = 50_000;

/** The length of a side in pixels, or NaN if it is not known. Some programs write 0 for that. */
function side({ target }: Edge, property: string): number {
  return Number(/^\s*(\d+)(?: ?px)?\s*$/.exec(target?.out(property)[0]?.value.value ?? '')?.[1]) || NaN;
}

/** The first image of a node, if every one is known to be small. */
export function smallImages(node: GraphNode): Place[] {
  const images = node.out(IMAGE);
  const isSmall = (image: Edge): boolean => side(image, WIDTH) * side(image, HEIGHT) < FEWEST_PIXELS;
  return images[0] && images.every(isSmall) ? [placeOf(images[0])] : [];
}

/** The logos that are too narrow or too wide for a job posting. */
export function logoOutOfProportion(node: GraphNode, _: RuleContext, properties: readonly string[]): Place[] {
  return properties
    .flatMap((property) => node.out(property))
    .filter((logo) => {
      const ratio = side(logo, WIDTH) / side(logo, HEIGHT);
      return ratio < 0.75 || ratio > 2.5;
    })
    .map(placeOf);
}

/** The first image of a node, if every one is known to be far from a poster's 6 by 9. */
export function noPosterShape(node: GraphNode): Place[] {
  const images = node.out(IMAGE);
  const isFar = (image: Edge): boolean => Math.abs(side(image, WIDTH) / side(image, HEIGHT) - 6 / 9) > 0.25;
  return images[0] && images.every(isFar) ? [placeOf(images[0])] : [];
}
