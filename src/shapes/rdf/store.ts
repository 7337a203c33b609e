import { localName, RDF_FIRST, RDF_REST, RDF_TYPE, SH } from '../../model/namespaces.js';
import { termKey, type Quad, type Term } from '../../model/terms.js';

const NONE: readonly Quad[] = [];

/** A shapes graph, indexed by subject. */
export class ShapeStore {
  private readonly named = new Map<string, Quad[]>();
  private readonly blank = new Map<string, Quad[]>();
  private activeQuads: readonly Quad[] | undefined;
  private readonly byPredicate = new Map<string, Quad[]>();

  constructor(readonly quads: readonly Quad[]) {
    for (const quad of quads) {
      const index = quad.subject.termType === 'BlankNode' ? this.blank : this.named;
      if (!index.get(quad.subject.value)?.push(quad)) index.set(quad.subject.value, [quad]);
    }
  }

  /** The quads with this subject. */
  about(subject: Term): readonly Quad[] {
    if (subject.termType === 'Literal') return NONE;
    return (subject.termType === 'BlankNode' ? this.blank : this.named).get(subject.value) ?? NONE;
  }

  /** The quads that can have an effect: not those of a deactivated shape, or of what only such a shape leads to. */
  get active(): readonly Quad[] {
    if (this.activeQuads) return this.activeQuads;
    const switches = this.withPredicate(`${SH}deactivated`);
    const asleep = this.reachedFrom(switches.map(({ subject }) => subject).filter((each) => this.isDeactivated(each)), () => true);
    const isRoot = ({ subject, predicate, object }: Quad): boolean =>
      !asleep.has(termKey(subject)) ||
      predicate.value.startsWith(`${SH}target`) ||
      (predicate.value === RDF_TYPE && object.value.endsWith('#Class'));
    const isOn = (term: Term): boolean => !this.isDeactivated(term);
    const awake = asleep.size > 0 && this.reachedFrom(this.quads.filter(isRoot).map(({ subject }) => subject), isOn);
    return (this.activeQuads = awake ? this.quads.filter(({ subject }) => awake.has(termKey(subject))) : this.quads);
  }

  private reachedFrom(starts: Term[], enters: (term: Term) => boolean): Map<string, Term> {
    const reached = new Map(starts.filter(enters).map((term) => [termKey(term), term]));
    for (const term of reached.values())
      for (const { object } of this.about(term)) if (enters(object)) reached.set(termKey(object), object);
    return reached;
  }

  /** The quads with this predicate. */
  withPredicate(iri: string): readonly Quad[] {
    if (!this.byPredicate.has(iri)) this.byPredicate.set(iri, this.quads.filter(({ predicate }) => predicate.value === iri));
    return this.byPredicate.get(iri) as Quad[];
  }

  /** The first object of a subject and predicate. */
  object(subject: Term, predicate: string): Term | undefined {
    return this.about(subject).find((quad) => quad.predicate.value === predicate)?.object;
  }

  /** The values of a SHACL parameter, by its local name. */
  parameter(shape: Term, name: string): Term[] {
    const iri = SH + name;
    return this.about(shape).filter(({ predicate }) => predicate.value === iri).map(({ object }) => object);
  }

  /** The members of a well-formed list. */
  list(head: Term): Term[] {
    const members: Term[] = [];
    for (let cell: Term | undefined = head; cell; cell = this.object(cell, RDF_REST)) {
      const member = this.object(cell, RDF_FIRST);
      if (member) members.push(member);
    }
    return members;
  }

  /** The `sh:message` of a shape on one line, in English if it has several. */
  message(shape: Term): string | undefined {
    const messages = this.parameter(shape, 'message');
    const english = messages.find((each) => each.termType === 'Literal' && /^(?:$|en\b)/.test(each.language));
    return (english ?? messages[0])?.value.replace(/\s+/g, ' ').trim() || undefined;
  }

  /** Whether a shape is switched off. */
  isDeactivated(shape: Term): boolean {
    return this.object(shape, `${SH}deactivated`)?.value === 'true';
  }

  /** How a message points to a shape: by its name, or else by its path or target. */
  describe(shape: Term): string {
    if (shape.termType === 'NamedNode') return `the shape ${localName(shape.value).replace(/^.*[#:]/, '')}`;
    const about = ['path', 'targetClass', 'targetSubjectsOf', 'targetObjectsOf', 'targetNode']
      .flatMap((name) => this.parameter(shape, name))
      .find(({ termType }) => termType === 'NamedNode');
    return about ? `the shape for ${localName(about.value)}` : 'an unnamed shape';
  }
}
