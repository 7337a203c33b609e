import { catalogue } from '../../model/catalogue/index.js';
import { RDF_FIRST, RDF_NIL, RDF_REST, RDF_TYPE, SDV, SH } from '../../model/namespaces.js';
import { BlankNode, Literal, NamedNode, Quad, termKey, XSD_BOOLEAN, XSD_INTEGER, type Resource, type Term } from '../../model/terms.js';
import type { Path } from '../path.js';
import { parametersOf, partsOf, termOf, type Constant, type Parameter, type Shape } from '../shape.js';

/** The SHACL name of each severity. */
export const SEVERITIES = { error: 'Violation', warning: 'Warning', info: 'Info' };
const FIRST = new NamedNode(RDF_FIRST);
const REST = new NamedNode(RDF_REST);
const NIL = new NamedNode(RDF_NIL);
const TYPE = new NamedNode(RDF_TYPE);

const shacl = new Map<string, NamedNode>();
const sh = (name: string): NamedNode => shacl.get(name) ?? (shacl.set(name, new NamedNode(SH + name)).get(name) as NamedNode);

const TRUE = new Literal('true', XSD_BOOLEAN);

/** Writes shapes as quads. A named shape is written once, after the first shape that refers to it. */
export class ShapeWriter {
  private readonly named = new Map<string, NamedNode>();
  private readonly waiting: [NamedNode, Shape][] = [];
  /** The paths and lists, which are written once however many shapes have them. */
  private readonly shared = new Map<string, Resource>();
  private blankNodes = 0;

  /** @param stem Begins the labels of its blank nodes. */
  constructor(private readonly emit: (quad: Quad) => void, private readonly stem = 's') {}

  /** Writes a shape and all that it refers to, and returns its term. */
  write(shape: Shape): Resource {
    const term = this.shape(shape);
    for (const [subject, next] of this.waiting) this.describe(subject, next);
    this.waiting.length = 0;
    return term;
  }

  /** Writes named shapes with their property shapes, and only then what they share, so that a reader meets them first. */
  writeAll(shapes: Shape[]): void {
    const leading = shapes.flatMap((shape) => [shape, ...(shape.property ?? []).filter(({ id }) => id)]);
    for (const shape of leading) this.shape(shape);
    if (leading[0]) this.write(leading[0]);
  }

  private shape(shape: Shape): Resource {
    if (shape.id === undefined) return this.describe(this.blank(), shape);
    let term = this.named.get(shape.id);
    if (!term) {
      this.named.set(shape.id, (term = new NamedNode(shape.id)));
      this.waiting.push([term, shape]);
    }
    return term;
  }

  private describe(subject: Resource, shape: Shape): Resource {
    const add = (name: string, object: Term): void => this.emit(new Quad(subject, sh(name), object));
    if (shape.targetClass ?? shape.targetSubjectsOf ?? shape.targetObjectsOf) this.emit(new Quad(subject, TYPE, sh(shape.path ? 'PropertyShape' : 'NodeShape')));
    if (shape.code) {
      this.emit(new Quad(subject, new NamedNode(`${SDV}code`), new Literal(shape.code)));
      add('severity', sh(SEVERITIES[catalogue[shape.code].severity]));
    }
    if (shape.message) add('message', new Literal(shape.message));
    for (const name of ['targetClass', 'targetSubjectsOf', 'targetObjectsOf'] as const)
      shape[name]?.forEach((iri) => add(name, new NamedNode(iri)));
    if (shape.path) add('path', this.path(shape.path));
    if (shape.flags) add('flags', new Literal(shape.flags));
    if (shape.qualifiedValueShape) add('qualifiedValueShape', this.shape(shape.qualifiedValueShape));
    if (shape.closed) add('ignoredProperties', this.list(shape.closed.map(termOf)));
    for (const part of partsOf(shape))
      for (const name of parametersOf(part)) for (const argument of this.arguments(part, name)) add(name, argument);
    return subject;
  }

  private arguments(shape: Shape, name: Parameter): Term[] {
    switch (name) {
      case 'property':
        return (shape.property ?? []).map((each) => this.shape(each));
      case 'node':
      case 'not':
        return [this.shape(shape[name] as Shape)];
      case 'and':
      case 'or':
      case 'xone':
        return [this.list((shape[name] ?? []).map((each) => this.shape(each)))];
      case 'in':
        return [this.list((shape.in ?? []).map(termOf))];
      case 'languageIn':
        return [this.list((shape.languageIn ?? []).map((tag) => new Literal(tag)))];
      case 'closed':
      case 'uniqueLang':
        return [TRUE];
      case 'nodeKind':
        return [sh(shape.nodeKind as string)];
      case 'pattern':
        return [new Literal(shape.pattern as string)];
      default: {
        const argument = shape[name] as Constant | number;
        return [typeof argument === 'number' ? new Literal(String(argument), XSD_INTEGER) : termOf(argument)];
      }
    }
  }

  private path(path: Path): Resource {
    if (typeof path === 'string') return new NamedNode(path);
    if (Array.isArray(path) || 'anyOf' in path) {
      const members = (Array.isArray(path) ? path : path.anyOf).map((each) => this.path(each));
      if (members.length === 1 && members[0]) return members[0];
      return Array.isArray(path) ? this.list(members) : this.holder('alternativePath', this.list(members));
    }
    const [[form, inner]] = Object.entries(path) as [[string, Path]];
    return this.holder(`${form}Path`, this.path(inner));
  }

  private holder(name: string, object: Term): Resource {
    return this.once(`${name} ${termKey(object)}`, () => {
      const subject = this.blank();
      this.emit(new Quad(subject, sh(name), object));
      return subject;
    });
  }

  private list(terms: Term[]): Resource {
    return this.once(JSON.stringify(terms.map(termKey)), () => {
      const cells = terms.map(() => this.blank());
      cells.forEach((cell, index) => {
        this.emit(new Quad(cell, FIRST, terms[index] as Term));
        this.emit(new Quad(cell, REST, cells[index + 1] ?? NIL));
      });
      return cells[0] ?? NIL;
    });
  }

  private once(key: string, write: () => Resource): Resource {
    if (!this.shared.has(key)) this.shared.set(key, write());
    return this.shared.get(key) as Resource;
  }

  private blank(): BlankNode {
    return new BlankNode(this.stem + this.blankNodes++);
  }
}
