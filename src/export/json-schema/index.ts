import { localName, SCHEMA } from '../../model/namespaces.js';
import { ShapeParts, slug } from '../../shapes/parts.js';
import { annotationRules } from '../../shapes/rules.js';
import { formatOf } from '../../rules/value/formats.js';
import { escapePattern } from '../../values/lexical.js';
import { analyseRange, formOf } from '../../vocabulary/range.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { classIdentifiers, compactPattern, describeKey, keysOf, spellingsOf, type Key } from '../compact-names.js';
import type { Scope } from '../scope.js';
import { allOf, anyOf, Definitions, having, hint, matching, not, orOneOf, when, type Schema } from './definitions.js';
import { NODE, onTypes, typeCheck, typeSchema, valuesSchema, type Builder } from './values.js';

/** The checks of the properties. As patterns they hold on every node, and editors do not offer them all as keys. */
function propertyChecks(builder: Builder, keys: Key[]): Record<string, Schema> {
  const { scope, parts } = builder;
  const checks: Record<string, Schema> = {};
  const bySchema = new Map<string, { schema: Schema; iris: string[] }>();
  for (const key of keys) {
    const schema = valuesSchema(builder, key.range, formatOf(key.iri ?? ''));
    const id = JSON.stringify(schema);
    if (!key.name || !key.iri) checks[`^(${spellingsOf(scope, key).map(escapePattern).join('|')})$`] = schema;
    else if (!bySchema.get(id)?.iris.push(key.iri)) bySchema.set(id, { schema, iris: [key.iri] });
  }
  for (const { schema, iris } of bySchema.values()) checks[compactPattern(scope, iris)] = schema;
  return { ...checks, '^[A-Za-z0-9]+-(input|output)$': valuesSchema(builder, annotationRules(parts).range) };
}

/** For each class with properties of its own, those properties as hints that an editor completes from. */
function propertyHints({ scope, definitions }: Builder, keys: Key[]): Map<string, Schema> {
  const byClass = new Map<string, Record<string, Schema>>();
  for (const key of keys) {
    const hints = Object.fromEntries(spellingsOf(scope, key).map((name) => [name, { description: describeKey(key) }]));
    const current = key.properties.filter(({ supersededBy }) => supersededBy.length === 0);
    for (const iri of current.flatMap(({ domain }) => (domain.length > 0 ? domain : termIri('Thing')))) {
      byClass.set(iri, { ...byClass.get(iri), ...hints });
    }
  }
  return new Map(
    [...byClass].map(([iri, properties]) => [
      iri,
      definitions.named(`keys.${slug(iri)}`, () => ({ type: 'object', properties })),
    ]),
  );
}

/** Under the plain schema.org context, a key or type without a prefix must be a term, at any depth. */
function knownTerms({ scope, definitions }: Builder): Schema {
  const { classes, properties } = scope.vocabulary;
  const names = (iris: Iterable<string>): string =>
    [...iris]
      .filter((iri) => iri.startsWith(SCHEMA))
      .map(localName)
      .join('|');
  const isPlain = matching(String.raw`^https?://schema\.org/?$`);
  const terms = definitions.named('known-terms', (self) => {
    const types = definitions.named('known-types', (each) =>
      orOneOf(anyOf(matching(`:|^(${names(classes.keys())})$`), { type: 'array', items: each }), []),
    );
    const members = {
      type: 'object',
      propertyNames: orOneOf(matching(`:|^(@.*|id|type|(${names(properties.keys())})(-input|-output)?)$`), []),
      properties: { '@value': true },
      patternProperties: onTypes(types),
      additionalProperties: self,
    };
    const underPlain = { if: { type: 'object', properties: { '@context': isPlain } }, then: members };
    return allOf(when('array', { type: 'array', items: self }), when('object', underPlain));
  });
  return { if: having('@context', isPlain), then: terms };
}

function defineNode(builder: Builder, keys: Key[], hints: Map<string, Schema>): Schema {
  const { definitions } = builder;
  const nodes = definitions.named('nodes', (self) => ({
    if: { type: 'array' },
    then: { type: 'array', items: self },
    else: allOf(NODE, {
      type: 'object',
      properties: { '@type': hint(typeSchema(builder, termIri('Thing'))) },
    }),
  }));
  // Under `not`, the names of the classes are not offered as values.
  const hintsByType = [...hints].map(([iri, own]) => ({
    if: not(having('@type', typeSchema(builder, iri))),
    else: own,
  }));
  definitions.named('node', () => ({
    type: 'object',
    properties: {
      '@context': { examples: ['https://schema.org'] },
      '@type': { description: 'The class of the node, or several.' },
      '@id': { type: 'string' },
      '@graph': nodes,
      '@included': nodes,
      '@reverse': { type: 'object', additionalProperties: nodes },
    },
    patternProperties: propertyChecks(builder, keys),
    allOf: [knownTerms(builder)],
    ...hint(definitions.named('keys', () => allOf(...hintsByType))),
  }));
  return nodes;
}

/** A JSON Schema (draft-07) for compact JSON-LD, with a definition for each class. */
export function jsonSchema(scope: Scope): string {
  const { vocabulary } = scope;
  const definitions = new Definitions();
  const builder = { scope, definitions, parts: new ShapeParts(vocabulary, [SCHEMA]) };
  const keys = keysOf(scope);
  const hints = propertyHints(builder, keys);
  const nodes = defineNode(builder, keys, hints);

  for (const [iri, name] of classIdentifiers(scope, ['node', 'nodes', 'keys'])) {
    definitions.named(name, () => {
      if (formOf(vocabulary, iri) || vocabulary.isEnumeration(iri))
        return valuesSchema(builder, analyseRange(vocabulary, [iri]));
      const inherited = [...vocabulary.ancestors(iri)].flatMap<Schema>((ancestor) => hints.get(ancestor) ?? []);
      return {
        type: 'object',
        patternProperties: onTypes(typeCheck(builder, [iri])),
        allOf: [NODE],
        ...hint(...inherited),
      };
    });
  }

  const head = {
    $comment: scope.notice,
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: 'schemaorg.schema.json',
    title: 'schema.org in compact JSON-LD',
    allOf: [nodes],
  };
  const lines = (entries: [string, unknown][]): string =>
    entries.map(([key, value]) => `"${key}":${JSON.stringify(value)}`).join(',\n');
  return `{${lines(Object.entries(head))},\n"definitions":{\n${lines(definitions.entries())}\n}}\n`;
}
