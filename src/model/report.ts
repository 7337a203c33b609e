import type { Code } from './catalogue/index.js';
import type { Fix } from './edit.js';
import type { FeatureResult } from './feature.js';
import type { Location } from './location.js';
import type { Path } from './path.js';

export type { FeatureResult, Location };

/** How grave a message is. Only errors make a report invalid. */
export type Severity = 'error' | 'warning' | 'info';

/** One finding. */
export interface Message {
  code: Code;
  /** The name of the rule that found it. Results that were stored without names have their code here. */
  rule: string;
  severity: Severity;
  /** One plain sentence: what is wrong, and what was expected. */
  message: string;
  /** The node's IRI, or its blank node label with `_:`. */
  focus?: string;
  /** The property's IRI. Schema.org terms are given in the https namespace. */
  property?: string;
  /** In place of `property`, the path of a user's shape that is more than one property. */
  propertyPath?: Path;
  /** Where the data mixes http and https: the report's `httpTerms` as they are for this message. */
  httpTerms?: string[];
  /** The value at fault: a literal's text, an IRI, or a blank node label with `_:`. */
  value?: string;
  /** The IRI of the value's data type. Present exactly when the value is a literal. */
  datatype?: string;
  /** The value's language tag. */
  language?: string;
  /** The IRIs of the classes, members or properties that would have been right. */
  expected?: string[];
  /** What a profile asks for and the node lacks, as a property path: `nutrition.calories`, `url or sameAs`. */
  missing?: string;
  /** The replacement text alone. */
  suggestion?: string;
  /** The text within `location` that `suggestion` replaces, without the escapes of the source's syntax. */
  replaces?: string;
  /** The way to the fault, for people: `Product.offers[1].availability`. */
  path?: string;
  /** Where things share an `@id`, `path` leads to the one at fault. This is the way to the one node that they become. */
  mergedPath?: string;
  /** The `id`, or else the class, of the script that holds the fault. */
  block?: string;
  /** The named graph. */
  graph?: string;
  /** The IRI of the SHACL shape that gave the verdict. */
  shape?: string;
  /** The IRI of the SHACL constraint component that failed. */
  constraint?: string;
  location?: Location;
  /** The change of the text that applies the suggestion. Present with the `fixes` option, where there is one. */
  fix?: Fix;
}

/** The result for one document. */
export interface Report {
  /** True when there are no errors. */
  valid: boolean;
  /** How many distinct statements were read. */
  statements: number;
  /** The types of the things that it describes, sorted: schema.org's by name, and others by IRI. */
  types: string[];
  /** In source order. */
  messages: Message[];
  /** The names of the schema.org terms in the messages that the data writes with `http`. Absent if there are none. */
  httpTerms?: string[];
  /** False where the page says `noindex`, or names another page as canonical. Otherwise it is absent. */
  indexable?: boolean;
  /** True where the source was read as a template, so that only what it spells out was checked. */
  template?: true;
  /** The features that were found. Present when a profile is on. */
  features?: FeatureResult[];
}
