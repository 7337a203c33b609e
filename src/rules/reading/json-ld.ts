// The faults of JSON as JSON-LD: what its grammar forbids, and what a conforming reader silently drops.
import { declareRules, type Example } from '../../model/rule.js';
import { PLAIN_THING, thing } from './sources.js';

const members = (wrong: string, right = '"name": "Lamp"'): Example => ({ wrong: thing(wrong), right: thing(right) });
const lamp = (wrong: string, right: string): Example => members(`${wrong}, "name": "Lamp"`, `${right}, "name": "Lamp"`);

/** A thing with a context of its own after that of schema.org. */
const withContext = (context: string, rest = '"name": "Lamp"'): string =>
  `{"@context": ["https://schema.org", ${context}], "@type": "Thing", ${rest}}`;
const BY_LANGUAGE = '{"name": {"@id": "schema:name", "@container": "@language"}}';
const OWN_TERMS = '"@context": {"Thing": "https://schema.org/Thing", "name": "https://schema.org/name"}';

const credential = (member: string): string =>
  `{"@context": "https://www.w3.org/ns/credentials/v2", "type": "VerifiableCredential", "name": "Electrician", ${member}}`;

/** The rules of JSON-LD. */
export const JSON_LD_RULES = declareRules({
  'no-context': {
    code: 'missing-context',
    description: 'The JSON has no `@context`, so no reader takes it for schema.org.',
    example: { wrong: '{"@type": "Thing", "name": "Lamp"}', right: PLAIN_THING },
    adds: 'context',
  },
  'misspelled-context-key': {
    code: 'missing-context',
    description: 'The JSON has a key such as `context` or `@Context` in place of `@context`.',
    example: { wrong: PLAIN_THING.replace('@context', 'context'), right: PLAIN_THING },
    safeIf: ['context-key'],
  },
  'context-not-loaded': {
    code: 'unresolved-context',
    description: 'A context that is named by its URL was not loaded, so its terms were not checked.',
    example: { wrong: withContext('"lamps.jsonld"'), right: PLAIN_THING },
  },
  'invalid-context': {
    code: 'invalid-json-ld',
    description: 'A context, or a setting in it such as `@vocab` or `@version`, has a form that JSON-LD forbids.',
    example: { wrong: withContext('{"@version": "1.1"}'), right: withContext('{"@version": 1.1}') },
  },
  'invalid-term-definition': {
    code: 'invalid-json-ld',
    description: 'A context defines a term in a way that JSON-LD forbids.',
    example: { wrong: withContext('{"title": true}'), right: withContext('{"title": "schema:name"}') },
  },
  'ignored-term-definition': {
    code: 'dropped-data',
    description: 'A context defines a term that has the form of a keyword, or maps a term to one.',
    example: { wrong: withContext('{"@title": "schema:name"}'), right: withContext('{"title": "schema:name"}') },
  },
  'scalar-document': {
    code: 'invalid-json-ld',
    description: 'The JSON is neither an object nor an array, as when it was turned into JSON twice.',
    example: { wrong: JSON.stringify(PLAIN_THING), right: PLAIN_THING, options: { format: 'jsonld' } },
  },
  'id-not-string': {
    code: 'invalid-json-ld',
    description: 'An `@id` is not a string.',
    example: lamp('"@id": 7', '"@id": "#7"'),
  },
  'type-not-string': {
    code: 'invalid-json-ld',
    description: 'A `@type` is not a string or an array of strings.',
    example: { wrong: PLAIN_THING.replace('"Thing"', '["Thing", null]'), right: PLAIN_THING },
  },
  'colliding-keywords': {
    code: 'invalid-json-ld',
    description: 'Two keys of an object stand for the same keyword, as `id` and `@id` do.',
    example: lamp('"@id": "#lamp", "id": "#light"', '"@id": "#lamp"'),
  },
  'invalid-value-object': {
    code: 'invalid-json-ld',
    description: 'An object with `@value` has a key or a value that it cannot have.',
    example: members('"name": {"@value": ["Lamp"]}', '"name": {"@value": "Lamp"}'),
  },
  'invalid-set-or-list': {
    code: 'invalid-json-ld',
    description: 'An object with `@set` or `@list` has other keys.',
    example: members('"name": {"@set": ["Lamp"], "@id": "#names"}', '"name": {"@set": ["Lamp"]}'),
  },
  'invalid-reverse-property': {
    code: 'invalid-json-ld',
    description: '`@reverse` holds something other than properties whose values are things.',
    example: lamp('"@reverse": {"about": "Lamps"}', '"@reverse": {"about": {"@type": "Book", "name": "Lamps"}}'),
  },
  'invalid-keyword-value': {
    code: 'invalid-json-ld',
    description: '`@nest`, `@included` or `@index` has a value of the wrong kind.',
    example: lamp('"@index": 1', '"@index": "1"'),
  },
  'invalid-map-value': {
    code: 'invalid-json-ld',
    description: 'A map by language holds something other than text, or a map by type or property holds text.',
    example: {
      wrong: withContext(BY_LANGUAGE, '"name": {"en": 1}'),
      right: withContext(BY_LANGUAGE, '"name": {"en": "Lamp"}'),
    },
  },
  'unknown-keyword': {
    code: 'dropped-data',
    description: 'A key or a type begins with `@` and is no keyword of JSON-LD.',
    example: lamp('"@ID": "#lamp"', '"@id": "#lamp"'),
    safeIf: ['same-name'],
  },
  'misplaced-keyword': {
    code: 'dropped-data',
    description: 'A thing has a keyword that means nothing there, such as `@language`.',
    example: members('"@language": "en", "name": "Lamp"'),
  },
  'term-not-in-context': {
    code: 'dropped-data',
    description: 'No context defines a key or a type.',
    example: {
      wrong: `{${OWN_TERMS}, "@type": "Thing", "Name": "Lamp"}`,
      right: `{${OWN_TERMS}, "@type": "Thing", "name": "Lamp"}`,
    },
    safeIf: ['same-name'],
  },
  'prefix-not-in-context': {
    code: 'undefined-prefix',
    description: 'A key or a type has a prefix that no context defines as one.',
    example: {
      wrong: thing('"shop:shelf": "A4"'),
      right: withContext('{"shop": "https://lamps.example/terms/"}', '"shop:shelf": "A4"'),
    },
  },
  'term-not-url': {
    code: 'dropped-data',
    description: 'A key or a type stands for a blank node, a relative URL, or a URL with a forbidden character.',
    example: members('"_:name": "Lamp"'),
  },
  'id-not-url': {
    code: 'dropped-data',
    description: 'An identifier has the form of a keyword, or holds a space or another character that no URL can have.',
    example: lamp('"@id": "#desk lamp"', '"@id": "#desk%20lamp"'),
    safeIf: ['same-name', 'same-url'],
  },
  'relative-url-in-credential': {
    code: 'dropped-data',
    description: 'An identifier or type in a Verifiable Credential is no whole URL, which a signing processor refuses.',
    example: { wrong: credential('"id": "1872"'), right: credential('"id": "https://lamps.example/1872"') },
  },
  'unsignable-part': {
    code: 'dropped-data',
    description:
      'A Verifiable Credential has a part that gives no statement, such as a null `@value` or an empty proof, which a signing processor refuses.',
    example: { wrong: credential('"description": {"@value": null}'), right: credential('"description": "Level 2"') },
  },
  'malformed-language-tag': {
    code: 'dropped-data',
    description: 'A `@language`, or a key of a map by language, is not a tag such as `en` or `pt-BR`.',
    example: members(
      '"name": {"@value": "Lamp", "@language": "en_US"}',
      '"name": {"@value": "Lamp", "@language": "en-US"}',
    ),
    safeIf: ['same-code'],
  },
  'value-without-property': {
    code: 'dropped-data',
    description: 'A value or a list stands at the top level or in `@graph`, where only things can.',
    example: { wrong: `[${PLAIN_THING}, "Desk"]`, right: `[${PLAIN_THING}]` },
  },
  'array-as-object': {
    code: 'unknown-term',
    description: 'An object has numbers as its keys, as when PHP writes an array that has a gap.',
    example: members('"name": {"0": "Lamp", "2": "Light"}', '"name": ["Lamp", "Light"]'),
  },
});

/** The name of a rule of JSON-LD. */
export type JsonLdRule = keyof typeof JSON_LD_RULES;
