import { RDF_FIRST, SH } from '../../model/namespaces.js';
import { termKey, type Resource, type Term } from '../../model/terms.js';
import type { Path } from '../path.js';
import { allOf, not, type Constant, type Parameter, type QueryConstraint, type Shape } from '../shape.js';
import type { ShapeStore } from './store.js';

/** Reads the value of a parameter. Undefined means that it constrains nothing. */
type Reader = (argument: Term, parser: ShapeParser, shape: Resource) => unknown;

const constantOf = (term: Term): Constant => (term.termType === 'NamedNode' ? term.value : term);

/** The parameters by how they are read. */
const READERS: [Parameter[], Reader][] = [
  [['class', 'datatype', 'pattern', 'equals', 'disjoint', 'lessThan', 'lessThanOrEquals'], ({ value }) => value],
  [['minCount', 'maxCount', 'minLength', 'maxLength'], ({ value }) => Number(value)],
  [['qualifiedMinCount', 'qualifiedMaxCount'], ({ value }, { store }, shape) => store.object(shape, `${SH}qualifiedValueShape`) && Number(value)],
  [['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive'], (bound) => bound],
  [['nodeKind'], ({ value }) => value.slice(SH.length)],
  [['hasValue'], constantOf],
  [['uniqueLang'], ({ value }) => value === 'true' || undefined],
  [['in'], (list, { store }) => store.list(list).map(constantOf)],
  [['languageIn'], (list, { store }) => store.list(list).map(({ value }) => value)],
  [['node', 'not'], (shape, parser) => parser.shape(shape)],
  [['property'], (shape, parser) => [parser.shape(shape)]],
  [['and', 'or', 'xone'], (list, parser) => parser.store.list(list).map((member) => parser.shape(member))],
  [['closed'], ({ value }, { store }, shape) => (value === 'true' ? allowedProperties(store, shape) : undefined)],
];
const BY_IRI = new Map(READERS.flatMap(([names, read]) => names.map((name) => [SH + name, { name, read }])));

function allowedProperties(store: ShapeStore, shape: Resource): string[] {
  const paths = store.parameter(shape, 'property').flatMap((property) => store.parameter(property, 'path'));
  const ignored = store.parameter(shape, 'ignoredProperties').flatMap((list) => store.list(list));
  return [...paths, ...ignored].flatMap(({ termType, value }) => (termType === 'NamedNode' ? value : []));
}

/** Reads the shapes of a well-formed shapes graph as plain data, each once and when it is first asked for. */
export class ShapeParser {
  private readonly shapes = new Map<string, Shape>();
  private readonly open = new Set<Shape>();

  /** @param queries The SPARQL constraints of the shapes, by `termKey`. */
  constructor(readonly store: ShapeStore, private readonly queries?: ReadonlyMap<string, QueryConstraint[]>) {}

  /** The shape of a node. One that is deactivated has no constraints. */
  shape(term: Term): Shape {
    let shape = this.shapes.get(termKey(term));
    if (shape && this.open.has(shape)) shape.recursive = true;
    if (shape) return shape;
    shape = { source: term as Resource, id: term.termType === 'NamedNode' ? term.value : undefined };
    this.shapes.set(termKey(term), shape);
    this.open.add(shape);
    if (!this.store.isDeactivated(term)) this.fill(shape, term as Resource);
    this.open.delete(shape);
    return shape;
  }

  /** The path of a shape. Undefined for a node shape. */
  pathOf(shape: Term): Path | undefined {
    const path = this.store.object(shape, `${SH}path`);
    return path && this.path(path);
  }

  private fill(shape: Shape, source: Resource): void {
    const flags = this.store.object(source, `${SH}flags`)?.value;
    const common = { source, path: this.pathOf(source), flags, qualifiedValueShape: this.qualified(source) };
    Object.assign(shape, common);
    for (const { predicate, object } of this.store.about(source)) {
      const reader = BY_IRI.get(predicate.value);
      const argument = reader?.read(object, this, source);
      if (!reader || argument === undefined) continue;
      if (!(reader.name in shape)) Object.assign(shape, { [reader.name]: argument });
      else if (reader.name === 'property') shape.property?.push(...(argument as Shape[]));
      else (shape.also ??= []).push({ ...common, [reader.name]: argument });
    }
    const sparql = this.queries?.get(termKey(source));
    if (sparql) shape.sparql = sparql;
  }

  /** https://www.w3.org/TR/shacl/#dfn-sibling-shapes */
  private qualified(shape: Resource): Shape | undefined {
    const { store } = this;
    const own = store.object(shape, `${SH}qualifiedValueShape`);
    if (!own || store.object(shape, `${SH}qualifiedValueShapesDisjoint`)?.value !== 'true') return own && this.shape(own);
    const siblings = store.quads
      .filter(({ predicate, object }) => predicate.value === `${SH}property` && object.equals(shape))
      .flatMap(({ subject }) => store.parameter(subject, 'property'))
      .flatMap((property) => store.parameter(property, 'qualifiedValueShape'))
      .filter((sibling) => !sibling.equals(own));
    return allOf(this.shape(own), ...siblings.map((sibling) => not(this.shape(sibling))));
  }

  private path(term: Term): Path {
    const { store } = this;
    if (term.termType === 'NamedNode') return term.value;
    const members = (list: Term): Path[] => store.list(list).map((member) => this.path(member));
    if (store.object(term, RDF_FIRST)) return members(term);
    for (const form of ['inverse', 'zeroOrMore', 'oneOrMore', 'zeroOrOne']) {
      const inner = store.object(term, `${SH}${form}Path`);
      if (inner) return { [form]: this.path(inner) } as Path;
    }
    return { anyOf: store.parameter(term, 'alternativePath').flatMap(members) };
  }
}
