import { quote } from '../../model/phrases.js';
import { forbiddenInIri } from '../../model/iri.js';
import { SCHEMA_HTTP } from '../../model/namespaces.js';
import type { Literal } from '../../model/terms.js';
import { kindInWords, type JsonNode } from '../../model/json-tree.js';
import type { BlockState } from './block-state.js';
import { languageFault } from './context-problem.js';
import { jsonLiteral, literalOf } from './literals.js';
import type { Members } from './members.js';
import type { Meanings } from './terms.js';

const ALLOWED = new Set<string | undefined>(['@value', '@type', '@language', '@direction', '@index', '@context']);

/** A language tag in lower case. A malformed one is reported and left off, so that the text is still checked. */
export function languageTag(tag: string, span: JsonNode['keySpan'] | JsonNode, state: BlockState): string | undefined {
  const fault = languageFault(tag);
  if (fault) state.reading.findings.push({ ...fault, span });
  return fault ? undefined : tag.toLowerCase();
}

/** The literal of an object with `@value`: https://www.w3.org/TR/json-ld11/#value-objects */
export function readValueObject(
  members: Members,
  value: JsonNode,
  meanings: Meanings,
  state: BlockState,
): Literal | undefined {
  const refuse = (sentence: string, errorCode: string, span: JsonNode | JsonNode['keySpan']): undefined =>
    void state.invalid('invalid-value-object', sentence, errorCode, span);
  let type: JsonNode | undefined;
  for (const [index, meaning] of members.meanings.entries()) {
    const member = members.nodes[index] as JsonNode;
    if (meaning.keyword === '@type') type = member;
    if (!meaning.keyword && !meaning.iri) state.check(meaning, member.keySpan);
    else if (!ALLOWED.has(meaning.keyword))
      return refuse(
        `An object with "@value" cannot have ${quote(member.key ?? '')}`,
        'invalid value object',
        member.keySpan,
      );
  }
  const [language, direction] = [members.get('@language'), members.get('@direction')];
  if (type && (language ?? direction))
    return refuse(
      'A value cannot have both a "@type" and a language or direction',
      'invalid value object',
      type.keySpan,
    );
  if (typeof type?.value === 'string' && meanings.of(type.value).keyword === '@json') return jsonLiteral(value);
  if (value.kind === 'object' || value.kind === 'array')
    return refuse(
      `"@value" must be a string, number or boolean, not ${kindInWords(value)}`,
      'invalid value object value',
      value,
    );
  if (direction && direction.value !== 'ltr' && direction.value !== 'rtl')
    refuse('"@direction" must be "ltr" or "rtl"', 'invalid base direction', direction);
  if (value.kind === 'null') return void state.unsignable('This value is null', value);

  if (language && language.kind !== 'null') {
    if (typeof language.value !== 'string')
      return refuse('"@language" must be a string', 'invalid language-tagged string', language);
    if (value.kind !== 'string')
      return refuse('Only a string can have a "@language"', 'invalid language-tagged value', value);
    return literalOf(value, undefined, languageTag(language.value, language, state));
  }
  if (!type) return literalOf(value, undefined, undefined);
  const datatype = typeof type.value === 'string' ? state.term(type.value, meanings, type) : undefined;
  if (
    datatype?.termType !== 'NamedNode' ||
    (forbiddenInIri(datatype.value) && !datatype.value.startsWith(SCHEMA_HTTP))
  ) {
    return refuse('The "@type" of a value must be the IRI of one data type', 'invalid typed value', type);
  }
  const literal = literalOf(value, datatype, undefined);
  state.reading.datatypeSpans.set(literal, type);
  return literal;
}
