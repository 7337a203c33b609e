import { BLANK, escapePattern, NUMBER, SCHEMA_NAMESPACE, whole } from '../values/lexical.js';
import { localName, namespaceOf, RDF_FIRST, RDF_NIL, RDF_TYPE, SCHEMA, SDV, XSD } from '../model/namespaces.js';
import { PLACEHOLDER } from '../rules/value/placeholders.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import { allOf, anyOf, has, not, type Shape } from './shape.js';

const namespacePattern = (namespace: string): string => (namespace === SCHEMA ? SCHEMA_NAMESPACE : escapePattern(namespace));

/** A pattern for the local names of these terms. */
export const namesPattern = (iris: string[]): string => iris.map((iri) => escapePattern(localName(iri))).join('|');

/** A pattern for the IRIs of these terms. It matches their URL strings too, in either namespace of schema.org. */
export function irisPattern(iris: string[]): string {
  const byNamespace = new Map<string, string[]>();
  for (const iri of iris) if (!byNamespace.get(namespaceOf(iri))?.push(iri)) byNamespace.set(namespaceOf(iri), [iri]);
  return [...byNamespace].map(([namespace, terms]) => `${namespacePattern(namespace)}(${namesPattern(terms)})`).join('|');
}

/** A term as part of the IRI of a shape: its name for schema.org, and else its escaped IRI. */
export const slug = (iri: string): string => encodeURIComponent(iri.startsWith(SCHEMA) ? localName(iri) : iri);

/** A node with a type that conforms to a shape. */
export const typeIn = (qualifiedValueShape: Shape): Shape => ({ property: [{ path: [{ anyOf: [RDF_TYPE] }], qualifiedValueShape, qualifiedMinCount: 1 }] });

/** The named shapes that many rules share. Each is built once, on first use. */
export class ShapeParts {
  private readonly built = new Map<string, Shape>();

  /** @param namespaces The spellings of the schema.org namespace that the data may use. */
  constructor(
    readonly vocabulary: Vocabulary,
    readonly namespaces: readonly string[],
  ) {}

  /** The shape with this name. */
  named(name: string, build: () => Shape): Shape {
    let shape = this.built.get(name);
    if (!shape) this.built.set(name, (shape = { ...build(), id: SDV + name }));
    return shape;
  }

  /** The IRIs that a term has in the data. */
  spellings(iri: string): string[] {
    return iri.startsWith(SCHEMA) ? this.namespaces.map((namespace) => namespace + localName(iri)) : [iri];
  }

  /** An IRI that is this class or lies under it. */
  classesUnder(iri: string): Shape {
    return this.named(`classes.${slug(iri)}`, () => ({ in: this.vocabulary.descendants(iri).flatMap((each) => this.spellings(each)) }));
  }

  /** A node with a type that is this class or lies under it. */
  instanceOf(iri: string): Shape {
    return this.named(`instance.${slug(iri)}`, () => typeIn(this.classesUnder(iri)));
  }

  /** A node with at least one known type. */
  get typed(): Shape {
    return this.instanceOf(termIri('Thing'));
  }

  /** A node whose types are all of other vocabularies. */
  get foreign(): Shape {
    return this.named('is.foreign', () => allOf({ nodeKind: 'BlankNodeOrIRI' }, has({ anyOf: [RDF_TYPE] }), not(typeIn(this.governed))));
  }

  /** What a program leaves in the place of a value, which has a code of its own. */
  get placeholder(): Shape {
    return this.named('is.placeholder', () => ({ pattern: PLACEHOLDER }));
  }

  /** Any value but a literal. */
  get node(): Shape {
    return this.named('is.node', () => ({ nodeKind: 'BlankNodeOrIRI' }));
  }

  get role(): Shape {
    return this.instanceOf(termIri('Role'));
  }

  get list(): Shape {
    return this.named('is.list', () => anyOf(allOf({ nodeKind: 'BlankNodeOrIRI' }, has({ anyOf: [RDF_FIRST] })), { in: [RDF_NIL] }));
  }

  get blank(): Shape {
    return this.named('is.blank-text', () => ({ nodeKind: 'Literal', pattern: BLANK }));
  }

  /** Any literal but a boolean. */
  get text(): Shape {
    return this.named('is.text', () => ({ nodeKind: 'Literal', not: { datatype: `${XSD}boolean` } }));
  }

  /** A literal that was written as a number, not as a string of digits. */
  get number(): Shape {
    const types = ['integer', 'double', 'decimal', 'float', 'int', 'long'].map((type) => ({ datatype: XSD + type }));
    return this.named('is.number', () => allOf({ nodeKind: 'Literal', pattern: whole(NUMBER) }, anyOf(...types)));
  }

  /**
   * An IRI or string that is a judged namespace plus a bare name. Data often names its own nodes in the namespace of
   * an extension, so there the name must begin with a capital, and must not be that of a typed node.
   */
  get termLike(): Shape {
    return this.named('is.term-like', () => {
      const others = this.vocabulary.namespaces.filter((namespace) => namespace !== SCHEMA).map(escapePattern);
      return anyOf(
        { pattern: whole(`${SCHEMA_NAMESPACE}[A-Za-z0-9_]+`) },
        others.length > 0 && allOf({ pattern: whole(`(${others.join('|')})[A-Z][A-Za-z0-9_]*`) }, not(this.typed)),
      );
    });
  }

  /** An IRI in a judged namespace. */
  get governed(): Shape {
    return this.named('is.in-vocabulary', () => ({ nodeKind: 'IRI', pattern: `^(${this.vocabulary.namespaces.map(namespacePattern).join('|')})` }));
  }

  /** The IRI or URL string of one of these terms. */
  oneOf(name: string, terms: () => string[]): Shape {
    return this.named(name, () => {
      const iris = terms();
      if (iris.length === 0) return { in: [] };
      // The short pattern spares most values the long one.
      return allOf(iris.every((iri) => iri.startsWith(SCHEMA) && /^\w+$/.test(localName(iri))) && this.termLike, { pattern: whole(irisPattern(iris)) });
    });
  }

  /** The IRI or URL string of this class or of one under it. */
  classReference(iri: string): Shape {
    return this.oneOf(`class-reference.${slug(iri)}`, () => this.vocabulary.descendants(iri));
  }

  /** An IRI or URL string that looks like a term of the vocabulary, and is none. */
  get unknownTerm(): Shape {
    const { classes, properties, members } = this.vocabulary;
    return this.named('is.unknown-term', () => {
      const known = { pattern: whole(irisPattern([...members.keys(), ...classes.keys(), ...properties.keys()])) };
      return allOf(this.termLike, not(known));
    });
  }
}
