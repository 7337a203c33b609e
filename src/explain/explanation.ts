// A schema.org term is given by its name, and any other by its IRI.
import type { Code, CodeEntry } from '../model/catalogue/index.js';
import type { Severity } from '../model/report.js';
import type { Example } from '../model/rule.js';

/** A small document that is eligible for a feature of a built-in profile. */
export interface FeatureSample {
  profile: string;
  feature: string;
  /** The document, in JSON-LD. */
  data: Record<string, unknown>;
}

/** What is known of every term. */
export interface TermExplanation {
  name: string;
  iri: string;
  /** What it means, in the vocabulary's own words. It is plain text, with a line for each paragraph or item of a list. */
  description?: string;
  /** The page that describes it. */
  documentation?: string;
  /** Whether it is in the pending area of schema.org, and may still change. */
  pending: boolean;
  supersededBy: string[];
  supersedes: string[];
  /** The terms whose names differ only in letter case or namespace. */
  seeAlso: string[];
  /** Of a class or a property that a profile which is on has a use for. */
  sample?: FeatureSample;
}

/** A property that a class may have. */
export interface ClassProperty {
  name: string;
  /** The types of its values. */
  takes: string[];
  /** The nearest class that has it: the class itself, or one above it. */
  from: string;
  pending: boolean;
  supersededBy: string[];
}

/** What a feature asks of a thing. An item such as `url or sameAs` is met by any of its property paths. */
export interface Requirements {
  required: string[];
  recommended: string[];
}

/** What a feature of a profile asks of a class. */
export interface FeatureRequirements extends Requirements {
  profile: string;
  feature: string;
  documentation?: string;
  /** Present when the consumer no longer offers the feature. */
  retired?: true;
  /** What it asks of the things inside, where they are given, by property path. */
  within: Record<string, Requirements>;
}

/** A class. An enumeration is a class with a list of values, and a data type is one whose values are literals. */
export interface ClassExplanation extends TermExplanation {
  kind: 'class' | 'enumeration' | 'data type';
  parents: string[];
  /** Every class above it, the nearest first. */
  ancestors: string[];
  children: string[];
  /** The nearest class's first. A data type has none. */
  properties: ClassProperty[];
  /** The properties that name it as a type of their values. */
  valueOf: string[];
  /** Of an enumeration: its members, and those of the enumerations under it. */
  members: string[];
  /** The enumerations that have the class itself as a member. */
  memberOf: string[];
  /** What the profiles that are on ask of it. */
  features: FeatureRequirements[];
}

/** A property. */
export interface PropertyExplanation extends TermExplanation {
  kind: 'property';
  /** The classes that may have it, with all those under them. Empty if any may. */
  belongsTo: string[];
  /** The types of its values. */
  takes: string[];
  /** The members of the enumerations that it takes. */
  members: string[];
}

/** A member of an enumeration. */
export interface MemberExplanation extends TermExplanation {
  kind: 'member';
  memberOf: string[];
  /** The properties that take it. */
  valueOf: string[];
}

/** A feature of a profile, such as a rich result. */
export interface FeatureExplanation extends Omit<FeatureRequirements, 'feature'> {
  kind: 'feature';
  name: string;
  /** Of a retired feature: what has become of it. */
  description?: string;
  /** The classes of the things that can have it. Empty if a property decides that. */
  classes: string[];
  /** It has no findings. A retired feature has no sample, nor has one of a user's own profile. */
  sample?: FeatureSample;
}

/** The code of a finding. */
export interface CodeExplanation extends CodeEntry {
  kind: 'code';
  name: Code;
  /** The names of its rules, with those of the profiles that are on. */
  rules: string[];
}

/** The rule of a finding. */
export interface RuleExplanation {
  kind: 'rule';
  name: string;
  code: Code;
  /** Its default level. */
  severity: Severity;
  description: string;
  /** A document that breaks it, and the same document fixed. A profile's rule may have none. */
  example?: Example;
  /** Only a request to a server can show it. Its example is then a server's answers, in words. */
  needsServer?: true;
}

/** The facts about a term, a feature, a rule or a code. */
export type Explanation =
  ClassExplanation | PropertyExplanation | MemberExplanation | FeatureExplanation | CodeExplanation | RuleExplanation;
