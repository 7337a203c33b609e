import { isAbsoluteIri, resolveIri } from '../../../model/iri.js';
import { intendedIri, SCHEMA } from '../../../model/namespaces.js';
import type { Reading } from '../../reading.js';
import type { Budget } from '../budget.js';
import { tokens } from '../marks.js';
import type { MarkedElement } from '../page-data.js';

/** The key of the default vocabulary among the prefixes. No prefix holds a space. */
export const VOCABULARY = ' ';

interface Declaration {
  iri: string;
  /** Undefined for a predefined prefix. */
  element?: MarkedElement;
  /** What was written, for a near miss of schema.org that has not been reported yet. */
  misspelled?: string;
}

function* declarationsOf({ attributes }: MarkedElement): Generator<[string, string]> {
  for (const [name, value] of attributes) {
    if (name === 'vocab') yield [VOCABULARY, value.trim()];
    else if (name.startsWith('xmlns:')) yield [name.slice('xmlns:'.length), value.trim()];
  }
  const words = tokens(attributes.get('prefix'));
  for (const [index, word] of words.entries()) {
    const iri = words[index + 1];
    if (word.endsWith(':') && iri !== undefined) yield [word.slice(0, -1).toLowerCase(), iri];
  }
}

/** The prefixes and the vocabulary that are in force at an element. */
export class Mappings {
  private readonly declared = new Map<string, Declaration[]>();

  constructor(
    private readonly reading: Reading,
    private readonly base: string | undefined,
    initial: Record<string, string>,
    private readonly budget: Budget,
  ) {
    for (const [prefix, iri] of Object.entries(initial)) this.declared.set(prefix, [{ iri }]);
  }

  /** Puts an element's declarations in force. */
  enter(element: MarkedElement): void {
    for (const [prefix, written] of declarationsOf(element)) {
      const meant = intendedIri(written);
      const iri = meant ?? (written && resolveIri(written, this.base));
      const declaration = { iri: isAbsoluteIri(iri) ? iri : '', element, misspelled: meant && written };
      if (!this.declared.get(prefix)?.push(declaration)) this.declared.set(prefix, [declaration]);
    }
  }

  /** Puts schema.org in force as the vocabulary of an element that has none, as if the element declared it. */
  assumeSchema(element: MarkedElement): void {
    this.leave(element);
    element.attributes.set('vocab', SCHEMA);
    this.enter(element);
  }

  /** Ends an element's declarations. */
  leave(element: MarkedElement): void {
    for (const [prefix] of declarationsOf(element)) this.declared.get(prefix)?.pop();
  }

  /** Whether the page itself declares a prefix. */
  declares(prefix: string): boolean {
    return this.declared.get(prefix.toLowerCase())?.at(-1)?.element !== undefined;
  }

  /** The namespace of a prefix, or of `VOCABULARY`. A near miss of schema.org is reported on its first use. */
  namespace(prefix: string): string | undefined {
    const declaration = this.declared.get(prefix.toLowerCase())?.at(-1);
    if (declaration?.misspelled) {
      this.reading.misspelled(declaration.misspelled, declaration.iri, declaration.element);
      declaration.misspelled = undefined;
    }
    this.budget.spend(declaration?.iri.length ?? 0, declaration?.element);
    return declaration?.iri || undefined;
  }
}
