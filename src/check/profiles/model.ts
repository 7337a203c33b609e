import type { Code } from '../../model/catalogue/index.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import type { Rule } from '../../model/rule.js';
import type { Span } from '../../model/statement.js';
import type { ThingCheck } from '../../rules/graph/rule.js';
import type { Path } from '../../shapes/path.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import type { Shape } from '../../shapes/shape.js';

/** One requirement, recommendation or piece of advice. */
export interface ProfileRule {
  name: string;
  code: Code;
  /** The name of its feature. */
  feature: string;
  iri: string;
  /** Its name, but for what tells it from another rule that would have the same. */
  stem: string;
  /** A digest of its constraints, for a name that nothing else makes distinct. */
  digest(): string;
  /** Whether a feature that breaks it is not eligible. Such advice is a note on the feature, and gives no message. */
  required: boolean;
  /** Whether its feature is no longer offered, so that breaking it is no error. */
  retired: boolean;
  /** Whether it rests on what Search Console reports, and on no page of documentation. */
  searchConsole: boolean;
  /** What it asks for, as property paths. Any one of them will do. */
  labels: string[];
  /** The IRIs of the properties that those paths begin with. */
  properties: string[];
  /** The way from the node of the feature to that of the rule, as the start of a property path. */
  prefix: string;
  /** Its wording. Without one, it is about a missing value. */
  message?: string;
  /** Where it is given, the shape is for each value of this path. Otherwise it is for the node. */
  valuesOf?: Path;
  /** For a rule on the node: the path whose values it judges together. */
  path?: Path;
  /** Whether the fault is the property itself, whatever its value. */
  forbids?: boolean;
  /** What it asks, as plain SHACL. It is empty for a named check. */
  shape: Shape;
  /** The named check that decides it. */
  check?: string;
}

/** Where a rule is broken. */
export interface Place {
  node: GraphNode;
  /** The value at fault, for a rule on values. */
  edge?: Edge;
  /** The last edge on the way from the feature's node. */
  way?: Edge;
  /** Where the fault was written, if no statement shows it. */
  span?: Span;
}

/** A rule that a node breaks. */
export interface ProfileViolation extends Place {
  rule: ProfileRule;
  /** The property has no value; or it has one that the rule refuses; or only values that cannot be read. */
  kind: 'missing' | 'invalid' | 'unreadable';
}

/** Decides a rule that SHACL Core cannot state. It gives the places at fault, at or under a node. */
export type NamedCheck = ThingCheck<Partial<Place>>;

/** Rules that apply to the same nodes. */
export interface Group {
  /** The way to those nodes from the enclosing group's. Without one, they are the same nodes. */
  via?: Path;
  /** A node that conforms to this is exempt. */
  unless?: Shape;
  rules: ProfileRule[];
  groups: Group[];
}

/** The rule that a graph must have a feature. */
export interface Absence extends Rule {
  iri: string;
  message: string;
}

/** Something that a consumer can do with a node, such as show it as a recipe. */
export interface Feature {
  iri: string;
  name: string;
  documentation?: string;
  /** Where the consumer no longer offers it, a sentence that says so. */
  retired?: string;
  /** The classes of its nodes, without their subclasses. */
  classes: string[];
  /** Or else its nodes have one of these properties. */
  subjectsOf: string[];
  /** What to say of a graph that lacks it. Features that share this stand in for one another. */
  absent?: Absence;
  /** Where a graph must have it at its top level, the rule that says so. */
  missingAtTop?: Absence;
  /** Read on first use. */
  readonly group: Group;
}

/** The features of a profile's Turtle, for one vocabulary. */
export interface Profile {
  name: string;
  features: Feature[];
  store: ShapeStore;
  /** The rule that a value which a feature needs can be read. */
  unreadable: Rule;
}

/** Whether a rule says why a feature is narrowly missed, by markup that has no fault. */
export const isNote = ({ code, required }: ProfileRule): boolean => required && code === 'best-practice';

/** Whether breaking a rule is an error, unless the user says otherwise. */
export const isError = ({ code, retired }: ProfileRule): boolean => code === 'profile-required' && !retired;

/** Every rule of a group and of those inside it. */
export const rulesOf = (group: Group): ProfileRule[] => [...group.rules, ...group.groups.flatMap(rulesOf)];

/** What a rule asks for, as property paths from the node of its feature. */
export const pathsOf = ({ prefix, labels }: ProfileRule): string[] => labels.map((label) => prefix + label);
