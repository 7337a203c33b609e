import { quote } from '../../model/phrases.js';
import type { JsonNode } from '../../model/json-tree.js';
import type { BlockState } from './block-state.js';
import type { Meaning, Meanings } from './terms.js';

/** The members of an object, with what their keys mean. The keywords that decide what it is are picked out. */
export class Members {
  readonly nodes: JsonNode[];
  readonly meanings: Meaning[];
  id: JsonNode | undefined = undefined;
  /** The members whose keys are any other keywords than `@context`, `@id` and `@type`. Most objects have none. */
  others: Map<string, JsonNode> | undefined = undefined;
  /** How many keys are properties or types. */
  properties = 0;
  types = 0;
  /** Whether a key is the index of an array. */
  hasNumbers = false;

  constructor(object: JsonNode, meanings: Meanings, state: BlockState) {
    this.nodes = object.children;
    this.meanings = [];
    for (const member of this.nodes) {
      const meaning = meanings.of(member.key as string);
      this.meanings.push(meaning);
      const { keyword } = meaning;
      if (meaning.isNumber) this.hasNumbers = true;
      else if (keyword === undefined) this.properties += meaning.iri ? 1 : 0;
      else if (keyword === '@type') this.types++;
      else if (keyword !== '@context') this.keep(keyword, member, state);
    }
  }

  /** The member for a keyword other than `@context`, `@id` and `@type`. */
  get(keyword: string): JsonNode | undefined {
    return this.others?.get(keyword);
  }

  /** Whether it has no properties, no types, and no keywords but these and `@id`. */
  hasOnly(...keywords: string[]): boolean {
    return (
      this.properties + this.types === 0 &&
      [...(this.others?.keys() ?? [])].every((keyword) => keywords.includes(keyword))
    );
  }

  private keep(keyword: string, member: JsonNode, state: BlockState): void {
    const earlier = keyword === '@id' ? this.id : this.get(keyword);
    if (earlier && keyword !== '@included' && keyword !== '@nest') {
      state.invalid(
        'colliding-keywords',
        `${quote(member.key ?? '')} and ${quote(earlier.key ?? '')} both mean ${keyword}, and an object can have only one`,
        'colliding keywords',
        member.keySpan,
      );
      if (member.key !== keyword) return;
    }
    if (keyword === '@index' && member.kind !== 'string')
      state.invalid('invalid-keyword-value', '"@index" must be a string', 'invalid @index value', member);
    if (keyword === '@id') this.id = member;
    else (this.others ??= new Map()).set(keyword, member);
  }
}
