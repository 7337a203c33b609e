// SHACL-SPARQL: https://www.w3.org/TR/shacl/#sparql-constraints. Its targets: https://www.w3.org/TR/shacl-af/#targets
import { localName, OWL, RDF, RDF_TYPE, RDFS, SDV, SH, XSD } from '../../model/namespaces.js';
import { NamedNode, termKey, type Resource, type Term } from '../../model/terms.js';
import { ShapeParser } from '../rdf/parse.js';
import type { Spelling } from '../rdf/spelling.js';
import type { ShapeStore } from '../rdf/store.js';
import { isPath } from '../rdf/well-formed.js';
import type { QueryConstraint } from '../shape.js';
import { componentsIn, parametersOf, usesOf, type Component } from './components.js';
import { readQuery, type Query } from './query.js';

/** The name under which a query finds the shapes. */
export const SHAPES_GRAPH = new NamedNode(`${SDV}shapes`);

const USUAL_PREFIXES = Object.entries({ rdf: RDF, rdfs: RDFS, owl: OWL, xsd: XSD, sh: SH });

/** The SPARQL in a shapes graph. */
export class ShapeQueries {
  /** By the `termKey` of their shape. */
  readonly constraints = new Map<string, QueryConstraint[]>();
  readonly targets: [shape: Term, query: Query][] = [];
  /** Every query, with its shape. */
  readonly all: [shape: Term, query: Query][] = [];
  /** What cannot be run, as clauses. */
  readonly faults: string[] = [];

  constructor(
    private readonly store: ShapeStore,
    private readonly spelling: Spelling,
  ) {
    for (const { subject, predicate, object } of store.active) {
      if (store.isDeactivated(object)) continue;
      if (predicate.value === `${SH}sparql`) this.addConstraint(subject, object);
      if (predicate.value === `${SH}target`) this.addTarget(subject, object);
    }
    for (const component of componentsIn(store))
      for (const [shape, values] of usesOf(component, store)) this.addComponent(shape, component, values);
  }

  private addConstraint(shape: Resource, node: Term): void {
    const query = this.query(shape, node, 'SELECT', ['this']);
    if (query) this.add(shape, { query, component: `${SH}SPARQLConstraintComponent`, message: this.store.message(node) });
  }

  private addComponent(shape: Resource, { node }: Component, values: Map<string, Term>): void {
    const { store } = this;
    const kinds = [store.object(shape, `${SH}path`) ? 'propertyValidator' : 'nodeValidator', 'validator'];
    const validators = kinds.flatMap((kind) => store.parameter(node, kind));
    const formOf = (each: Term): Query['form'] | undefined =>
      store.object(each, `${SH}select`) ? 'SELECT' : store.object(each, `${SH}ask`) && 'ASK';
    const validator = validators.find(formOf);
    const form = validator && formOf(validator);
    if (!validator || !form) {
      // SHACL ignores a component on the kind of shape that it has no validator for.
      const isForOthers = ['nodeValidator', 'propertyValidator'].some((kind) => store.object(node, SH + kind));
      if (validators.length > 0 || !isForOthers)
        this.refuse(shape, `the constraint component ${localName(node.value)}, which has no validator in SPARQL`);
      return;
    }
    const query = this.query(shape, validator, form, form === 'ASK' ? ['this', 'value'] : ['this'], values);
    const message = store.message(validator) ?? store.message(node);
    if (query) this.add(shape, { query, component: node.value, message });
  }

  private addTarget(shape: Resource, node: Term): void {
    const { store } = this;
    const types = store.about(node).flatMap(({ predicate, object }) => (predicate.value === RDF_TYPE ? object : []));
    const holder = [node, ...types].find((each) => store.object(each, `${SH}select`));
    if (!holder) return this.refuse(shape, 'an sh:target that has no sh:select');
    const values = new Map<string, Term>();
    for (const { name, iri, isOptional } of parametersOf(holder, store)) {
      const value = store.object(node, iri);
      if (value) values.set(name, value);
      else if (!isOptional) return this.refuse(shape, `an sh:target that lacks its parameter ${name}`);
    }
    const query = this.query(shape, holder, 'SELECT', [], values);
    if (query?.variables.has('this')) this.targets.push([shape, query]);
    else if (query) this.faults.push(`the target of ${store.describe(shape)} does not select ?this`);
  }

  private add(shape: Term, constraint: QueryConstraint): void {
    this.constraints.set(termKey(shape), [...(this.constraints.get(termKey(shape)) ?? []), constraint]);
  }

  private refuse(shape: Term, what: string): void {
    this.faults.push(`${this.store.describe(shape)} uses ${what}; remove it, or set sh:deactivated true on the shape`);
  }

  private query(
    shape: Term,
    node: Term,
    form: Query['form'],
    perFocus: string[],
    values = new Map<string, Term>(),
  ): Query | undefined {
    const { store, spelling } = this;
    const text = store.object(node, SH + form.toLowerCase())?.value;
    if (text === undefined) return void this.refuse(shape, 'an sh:sparql that has no sh:select');
    // Such a path is refused by itself.
    if (store.parameter(shape, 'path').some((path) => !isPath(path, store))) return undefined;
    const query = readQuery(text, {
      form,
      spelling,
      prefixes: this.prefixesOf(node),
      constants: new Map([...values, ['currentShape', shape], ['shapesGraph', SHAPES_GRAPH]]),
      preBound: [...perFocus, ...values.keys()],
      path: new ShapeParser(store).pathOf(shape),
    });
    if (Array.isArray(query))
      return void this.faults.push(...query.map((fault) => `a query of ${store.describe(shape)} ${fault}`));
    this.all.push([shape, query]);
    return query;
  }

  /** https://www.w3.org/TR/shacl/#sparql-prefixes. As in other engines, those declared elsewhere serve too. */
  private prefixesOf(node: Term): Map<string, string> {
    const { store } = this;
    const holders = new Map(store.parameter(node, 'prefixes').map((each) => [termKey(each), each]));
    for (const holder of holders.values())
      for (const { predicate, object } of store.about(holder))
        if (predicate.value === `${OWL}imports`) holders.set(termKey(object), object);
    const own = [...holders.values()].flatMap((holder) => store.parameter(holder, 'declare'));
    const others = store.withPredicate(`${SH}declare`).map(({ object }) => object);
    const prefixes = new Map(USUAL_PREFIXES);
    for (const declaration of [...others, ...own]) {
      const [prefix, namespace] = ['prefix', 'namespace'].map((name) => store.object(declaration, SH + name)?.value);
      if (prefix !== undefined && namespace !== undefined) prefixes.set(prefix, namespace);
    }
    return prefixes;
  }
}
