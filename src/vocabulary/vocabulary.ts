import { SCHEMA } from '../model/namespaces.js';
import type { Facts, TermFacts } from './facts.js';

/** A term of a vocabulary. Every reference is a full IRI, with schema.org in its https namespace. */
export interface TermInfo {
  readonly iri: string;
  /** Of a class: its direct superclasses. */
  readonly parents: string[];
  /** Of a property. */
  readonly domain: string[];
  /** Of a property. */
  readonly range: string[];
  /** Of a member: its enumerations. */
  readonly types: string[];
  readonly supersededBy: string[];
  readonly pending: boolean;
}

/** The IRI of a schema.org name. An IRI stays as it is. */
export const termIri = (name: string): string => (name.includes(':') ? name : SCHEMA + name);

const THING = termIri('Thing');
const ENUMERATION = termIri('Enumeration');
const ROLE = termIri('Role');

type List = 'parents' | 'domain' | 'range' | 'types' | 'supersededBy';

/** Its lists are written out on first use, since a run needs few of the thousands of terms. */
class KnownTerm implements TermInfo {
  private lists: Partial<Record<List, string[]>> | undefined = undefined;

  /** @param earlier What the release or an earlier extension says of the same term. */
  constructor(
    readonly iri: string,
    private readonly facts: TermFacts,
    private readonly earlier?: TermInfo,
  ) {}

  get parents(): string[] {
    return this.list('parents');
  }
  get domain(): string[] {
    return this.list('domain');
  }
  get range(): string[] {
    return this.list('range');
  }
  get types(): string[] {
    return this.list('types');
  }
  get supersededBy(): string[] {
    return this.list('supersededBy');
  }
  get pending(): boolean {
    return this.earlier?.pending ?? this.facts.pending ?? false;
  }

  private list(key: List): string[] {
    const names = this.facts[key];
    if (!names) return this.earlier?.[key] ?? [];
    return ((this.lists ??= {})[key] ??= this.earlier
      ? [...new Set([...this.earlier[key], ...names.map(termIri)])]
      : names.map(termIri));
  }
}

function merge(terms: Map<string, TermInfo>, table: Record<string, TermFacts>): void {
  for (const name in table) {
    const iri = termIri(name);
    terms.set(iri, new KnownTerm(iri, table[name] as TermFacts, terms.get(iri)));
  }
}

/** A schema.org release with its extensions, and the questions that the other stages ask of it. */
export class Vocabulary {
  /** Classes and data types, by IRI. */
  readonly classes = new Map<string, TermInfo>();
  readonly properties = new Map<string, TermInfo>();
  /** Members of enumerations, by IRI. */
  readonly members = new Map<string, TermInfo>();
  /** The release number, where it is known. */
  readonly release: string | undefined;
  private readonly ancestry = new Map<string, ReadonlySet<string>>();
  private readonly membership = new Map<string, readonly TermInfo[]>();
  private readonly knownTypes = new WeakMap<readonly string[], readonly string[]>();
  private children: Map<string, string[]> | undefined;

  /**
   * @param namespaces Those in which an undefined term is a fault: schema.org's, and each extension's own.
   * @param newer The bundled vocabulary, when this is another release.
   * @param comments What the user's own files say that their terms mean, by IRI.
   */
  constructor(
    release: Facts,
    extensions: Facts[] = [],
    readonly namespaces: readonly string[] = [SCHEMA],
    readonly newer?: Vocabulary,
    readonly comments: ReadonlyMap<string, string> = new Map(),
  ) {
    this.release = release.release;
    for (const facts of [release, ...extensions]) {
      merge(this.classes, facts.classes);
      merge(this.properties, facts.properties);
      merge(this.members, facts.members);
    }
    // Release 30.0 made Quantity a data type. Verdicts stay the same, so a Mass is still a Thing with a name.
    const quantity = this.classes.get(termIri('Quantity'));
    if (quantity) this.classes.set(quantity.iri, new KnownTerm(quantity.iri, { parents: ['Intangible'] }));
  }

  /** The class, property or member with this IRI. */
  term(iri: string): TermInfo | undefined {
    return this.properties.get(iri) ?? this.classes.get(iri) ?? this.members.get(iri);
  }

  /** Whether an IRI lies in a namespace whose terms are all known. */
  governs(iri: string): boolean {
    return this.namespaces.some((namespace) => iri.startsWith(namespace));
  }

  /** Whether an IRI lies in such a namespace, and is none of its terms. */
  lacks(iri: string): boolean {
    return this.governs(iri) && !this.term(iri);
  }

  /** A class and all above it. Every known class is under Thing. */
  ancestors(iri: string): ReadonlySet<string> {
    const remembered = this.ancestry.get(iri);
    if (remembered) return remembered;
    const found = new Set([iri]);
    if (!this.classes.has(iri)) return found;
    for (const each of found) for (const parent of this.classes.get(each)?.parents ?? []) found.add(parent);
    this.ancestry.set(iri, found.add(THING));
    return found;
  }

  /** Whether a class is the other or lies under it. */
  isA(iri: string, ancestor: string): boolean {
    return this.ancestors(iri).has(ancestor);
  }

  /** A class and all under it, sorted. */
  descendants(iri: string): string[] {
    if (iri === THING) return [...this.classes.keys()].sort();
    if (!this.children) {
      const children = (this.children = new Map<string, string[]>());
      for (const { iri: child, parents } of this.classes.values()) {
        for (const parent of parents) if (!children.get(parent)?.push(child)) children.set(parent, [child]);
      }
    }
    const found = new Set([iri]);
    for (const each of found) for (const child of this.children.get(each) ?? []) found.add(child);
    return [...found].sort();
  }

  /** Those of a node's types that are classes here. The answer for a long list is kept. */
  known(types: readonly string[]): readonly string[] {
    const known = this.knownTypes.get(types) ?? types.filter((type) => this.classes.has(type));
    if (types.length > 16) this.knownTypes.set(types, known);
    return known;
  }

  /** Whether one of a node's types is Role or lies under it. */
  isRole(types: readonly string[]): boolean {
    return this.known(types).some((type) => this.isA(type, ROLE));
  }

  /** Whether a class is an enumeration. */
  isEnumeration(iri: string): boolean {
    return this.isA(iri, ENUMERATION);
  }

  /** The members of an enumeration and of those under it. */
  membersOf(enumeration: string): readonly TermInfo[] {
    let members = this.membership.get(enumeration);
    if (members) return members;
    const types = new Set(this.descendants(enumeration));
    members = [...this.members.values()].filter((member) => member.types.some((type) => types.has(type)));
    this.membership.set(enumeration, members);
    return members;
  }

  /** Whether a property belongs to one of these types. One with no stated domain belongs to all. */
  belongsTo(property: TermInfo, types: readonly string[]): boolean {
    return (
      property.domain.length === 0 || types.some((type) => property.domain.some((domain) => this.isA(type, domain)))
    );
  }
}
