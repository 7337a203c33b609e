import type { Example, Rule } from '../../model/rule.js';
import type { Range } from '../../vocabulary/range.js';

/**
 * A fault that shows in the text of one value. It becomes one shape, which all of its properties share. Its patterns
 * keep to what src/values/lexical.ts says.
 */
export interface ValueRule extends Rule {
  example: Example;
  /** What the IRI of its shape calls it, where that is not its name. */
  shapeName?: string;
  /** The properties that it judges: their names, or a test. */
  on: readonly string[] | ((name: string, range: Range) => boolean);
  /** For some of those properties, the classes on which it does not hold. Nor does it on a node with no type. */
  exceptOn?: Readonly<Record<string, readonly string[]>>;
  /** The data types of the literals that it lets pass. */
  exceptTypes?: readonly string[];
  /** A value that matches this is at fault. */
  wrong: string;
  /** But not if it also matches this. */
  unless?: string;
  /** Whether every link is at fault too, even a relative one. */
  noLinks?: boolean;
  /** A fast pattern that finds something in all that is `wrong`, for a rule that most values are put to. */
  cue?: string;
  /** For what no pattern can state: the rest of the sentence, if a `wrong` value is at fault. Such a rule has no shape. */
  confirm?: (text: string) => string | undefined;
  /** Cases of the fault that are rules of their own, with its shape. The first that holds is reported. */
  cases?: readonly ValueCase[];
  /** Ends the sentence that begins with the value. `($&)` stands for the text that matched `wrong`. */
  says: string;
  /** A pattern for the attributes in which an HTML element with such a value may have the real one. */
  realValueIn?: string;
  /** Proposes a correction. It is offered only if it would get no message itself. */
  fix?: (text: string) => string | undefined;
}

/** A case of a value rule, which costs a reader more or less than the rest. */
export interface ValueCase extends Rule {
  example: Example;
  /** It holds for a value that matches this. */
  when: string;
  /** Whether it holds for every value of Microdata or RDFa, whose text has been decoded once already. */
  inMarkup?: true;
  says: string;
}

/** The name of a rule in the IRIs of shapes. */
export const shapeNameOf = ({ shapeName, name }: ValueRule): string => shapeName ?? name;

/** An example in which a property has a wrong value, and then a right one. `place` is such as `Book.isbn`. */
export function valueExample(place: string, wrong: unknown, right: unknown): Example {
  const [type, property] = place.split('.');
  const document = (value: unknown): string =>
    `{ "@context": "https://schema.org", "@type": "${type}", "${property}": ${JSON.stringify(value)} }`;
  return { wrong: document(wrong), right: document(right) };
}

/** Whether a property takes text, a URL, or either in the place of a node. */
export const takesText = (_: string, { forms, indirectLiterals }: Range): boolean =>
  indirectLiterals || forms.includes('Text') || forms.includes('URL');

/** Matches every value, for a rule that lists the right ones. */
export const ANYTHING = String.raw`\S`;
