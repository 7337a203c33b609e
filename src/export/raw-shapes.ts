import { RDF_TYPE } from '../model/namespaces.js';
import { slug, type ShapeParts } from '../shapes/parts.js';
import type { Path } from '../shapes/path.js';
import { allOf, anyOf, mapShapes, not, parametersOf, type Constant, type Shape } from '../shapes/shape.js';
import { spelledPath, waysOf } from './flat-paths.js';

/** The constraints that need all the values of a path at once, so that the path cannot be split into its ways. */
const WHOLE = /Count$|^(?:uniqueLang|equals|lessThan)/;

/** Past this many ways, it is cheaper to ask whether all fail than whether one passes. */
const MANY_WAYS = 8;

/** Writes the shapes of a profile for raw data: in each namespace, with subclasses listed, and with flat paths. */
export class RawShapes {
  private readonly written = new Map<Shape, Shape>();
  private readonly instances = new Map<string, Shape>();

  /** @param stem Begins the IRIs of the shapes that this adds. */
  constructor(
    private readonly parts: ShapeParts,
    private readonly stem: string,
  ) {}

  /** A node shape with the same verdicts. */
  shape(shape: Shape): Shape {
    let raw = this.written.get(shape);
    if (raw) return raw;
    this.written.set(shape, (raw = { id: shape.id }));
    const { path, ...own } = mapShapes({ ...shape, id: undefined }, (inner) => this.shape(inner));
    const body = path ? this.along(spelledPath(path, this.parts), own) : this.onValue(own);
    // On its second visit to a shape with a path, shacl-engine forgets which values failed. A node shape remembers.
    return Object.assign(raw, shape.id && (body.id ?? body.path) ? { or: [body] } : body, shape.id && { id: shape.id });
  }

  private onValue({ class: iri, hasValue, node, property = [], ...own }: Shape): Shape {
    const spelled = (values: Constant[]): Constant[] =>
      values.flatMap((value): Constant[] => (typeof value === 'string' ? this.parts.spellings(value) : [value]));
    if (own.in) own.in = spelled(own.in);
    if (own.closed) own.closed = spelled(own.closed) as string[];
    const isValue = hasValue !== undefined && { in: spelled([hasValue]) };
    return allOf(
      iri !== undefined && this.instanceOf(iri),
      isValue,
      parametersOf(own).length > 0 && own,
      node,
      ...property,
    );
  }

  private along(path: Path, { hasValue, ...own }: Shape): Shape {
    const ways = waysOf(path);
    const each = (shape: Shape): Shape =>
      allOf(...ways.map((way) => (way.length > 0 ? { path: way, or: [shape] } : shape)));
    const some = (shape: Shape): Shape =>
      ways.length > MANY_WAYS
        ? not(allOf(...ways.map((way) => (way.length > 0 ? { path: way, not: shape } : not(shape)))))
        : anyOf(...ways.map((way) => (way.length > 0 ? not({ path: way, not: shape }) : shape)));
    const isEmpty = allOf(...ways.map((way) => (way.length > 0 ? { path: way, maxCount: 0 } : { or: [] })));

    const demands: Shape[] = [];
    const rest: Shape = { flags: own.flags };
    if (hasValue !== undefined) demands.push(some(this.onValue({ hasValue })));
    for (const name of parametersOf(own)) {
      const { qualifiedValueShape = {}, [name]: argument } = own as Shape;
      if (name === 'minCount' && argument === 1) demands.push(not(isEmpty));
      else if (name === 'maxCount' && argument === 0) demands.push(isEmpty);
      else if (name === 'qualifiedMinCount' && argument === 1) demands.push(some(qualifiedValueShape));
      else if (name.startsWith('qualified')) demands.push({ path, qualifiedValueShape, [name]: argument });
      else if (name === 'disjoint')
        for (const disjoint of this.parts.spellings(argument as string))
          demands.push(...ways.map((way) => (way.length > 0 ? { path: way, disjoint } : { disjoint })));
      else if (WHOLE.test(name)) demands.push({ path, [name]: argument });
      else Object.assign(rest, { [name]: argument });
    }
    return allOf(...demands, parametersOf(rest).length > 0 && each(this.onValue(rest)));
  }

  private instanceOf(iri: string): Shape {
    const { parts } = this;
    let shape = this.instances.get(iri);
    if (shape) return shape;
    const types = { in: parts.vocabulary.descendants(iri).flatMap((each) => parts.spellings(each)) };
    shape = { id: `${this.stem}instance.${slug(iri)}`, not: { path: RDF_TYPE, not: types } };
    this.instances.set(iri, shape);
    return shape;
  }
}
