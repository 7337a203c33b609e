// The constraints for which rdf-validate-shacl departs from the SHACL recommendation, or cannot know schema.org.
import { SCHEMA, SCHEMA_HTTP } from '../model/namespaces.js';
import { compilePattern } from '../shapes/patterns.js';
import type { Shape } from '../shapes/shape.js';
import type { Hierarchy } from './hierarchy.js';
import type { Kind } from './kinds.js';
import { asking, type Verdict } from './logic.js';

const hasText = ({ sample }: Kind): boolean => sample.termType !== 'BlankNode';

/** Whether a text has at least this many characters, each of which is one or two UTF-16 units. */
const reaches = (text: string, length: number): boolean =>
  text.length >= length && (text.length >= 2 * length || [...text].length >= length);

const patterns = new WeakMap<Shape, RegExp>();

function patternOf(shape: Shape): RegExp {
  if (!patterns.has(shape)) patterns.set(shape, compilePattern(shape.pattern as string, shape.flags) as RegExp);
  return patterns.get(shape) as RegExp;
}

/** The corrected constraints, by their parameter. */
export const CORRECTIONS = {
  // The library knows only the subclasses that the data states, and overflows on a cycle among them.
  class({ class: iri = '' }: Shape, { sample, classes }: Kind, hierarchy: Hierarchy): Verdict {
    if (classes.has(iri)) return true;
    const members = sample.termType === 'NamedNode' ? hierarchy.membersOf(iri) : undefined;
    return members?.size ? asking(({ value }) => members.has(value.value)) : false;
  },
  // The library counts UTF-16 units, not characters.
  minLength: ({ minLength = 0 }: Shape, kind: Kind): Verdict =>
    hasText(kind) && asking(({ value }) => reaches(value.value, minLength)),
  maxLength: ({ maxLength = 0 }: Shape, kind: Kind): Verdict =>
    hasText(kind) && asking(({ value }) => !reaches(value.value, maxLength + 1)),
  // The library takes "fil" for a kind of "fi", and minds letter case.
  languageIn({ languageIn = [] }: Shape): Verdict {
    const ranges = languageIn.map((range) => range.toLowerCase());
    const matches = (tag: string): boolean =>
      ranges.some((range) => range === '*' || `${tag}-`.startsWith(`${range}-`));
    return asking(
      ({ value }) => value.termType === 'Literal' && value.language !== '' && matches(value.language.toLowerCase()),
    );
  },
  // The library reads \p{L} as the letter p. And an IRI of schema.org may have been written in either namespace.
  pattern(shape: Shape, kind: Kind, { isPlain }: Hierarchy): Verdict {
    if (!hasText(kind)) return false;
    let pattern: RegExp | undefined;
    if (isPlain || kind.sample.termType === 'Literal')
      return asking(({ value }) => (pattern ??= patternOf(shape)).test(value.value));
    return asking(
      ({ value: { value: iri } }) =>
        (pattern ??= patternOf(shape)).test(iri) ||
        (iri.startsWith(SCHEMA) && pattern.test(SCHEMA_HTTP + iri.slice(SCHEMA.length))),
    );
  },
};
