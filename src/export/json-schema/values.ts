import { catalogue } from '../../model/catalogue/index.js';
import { localName } from '../../model/namespaces.js';
import { slug, type ShapeParts } from '../../shapes/parts.js';
import { rangeRules } from '../../shapes/range-rules.js';
import { termRules } from '../../shapes/rules.js';
import type { Shape } from '../../shapes/shape.js';
import type { FormatRule } from '../../rules/value/formats.js';
import { shapeNameOf } from '../../rules/value/rule.js';
import type { Range } from '../../vocabulary/range.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import { compactPattern } from '../compact-names.js';
import type { Scope } from '../scope.js';
import {
  allOf,
  anyOf,
  having,
  hint,
  matching,
  not,
  orOneOf,
  when,
  type Definitions,
  type Schema,
} from './definitions.js';
import { stringSchema, takes } from './literals.js';

/** What the parts of one JSON Schema are built from. */
export interface Builder {
  scope: Scope;
  parts: ShapeParts;
  definitions: Definitions;
}

/** A reference to the schema of any node. */
export const NODE: Schema = { $ref: '#/definitions/node' };

/** The `patternProperties` for `@type` and its alias. */
export const onTypes = (schema: Schema): Record<string, Schema> => ({ '^@?type$': schema });

const membersIn = ({ vocabulary }: Scope, enumerations: string[]): string[] =>
  enumerations.flatMap((enumeration) => vocabulary.membersOf(enumeration).map(({ iri }) => iri));

/** A value of `@type` that names this class or one under it. The list is for editors, and the pattern is for IRIs. */
export function typeSchema({ scope, definitions }: Builder, iri: string): Schema {
  return definitions.named(`type.${slug(iri)}`, (self) => {
    const classes = scope.vocabulary.descendants(iri);
    const names = [...new Set(classes.map(localName))];
    return anyOf({ enum: names }, matching(compactPattern(scope, classes)), { type: 'array', contains: self });
  });
}

/** A value of `@type` that names one of these classes or one under it, unless it passes as something else. */
export function typeCheck(builder: Builder, classes: string[], otherwise: Schema = false): Schema {
  const types = classes.map((iri) => typeSchema(builder, iri));
  return { ...orOneOf(anyOf(...types, otherwise), classes.map(localName)), ...hint(...types) };
}

/** The `@id` of a value that must be a member: one that looks like a term is judged, and any other may be a node's. */
function memberReference({ scope }: Builder, { enumerations, openEnumeration, classes, forms }: Range): Schema {
  if (enumerations.length === 0 || openEnumeration || classes.length + forms.length > 0) return true;
  const members = membersIn(scope, enumerations);
  const terms = [...members, ...enumerations.flatMap((iri) => scope.vocabulary.descendants(iri))];
  const isTermLike = matching(String.raw`^(schema:|https?://schema\.org/)?\w+$`);
  return orOneOf(anyOf(not(isTermLike), matching(compactPattern(scope, terms))), members);
}

/** What a range asks of a node: its types, and its IRI if it must be a member. */
function nodeSchema(builder: Builder, range: Range, format: FormatRule | undefined): Schema {
  const { scope, definitions } = builder;
  const { entries, classes, enumerations, forms } = range;
  const isJudged = (iri: string): boolean => scope.vocabulary.classes.has(iri) && iri !== termIri('Thing');
  if (entries.length === 0 || !entries.every(isJudged)) return true;

  const name = entries.map(slug).join('-');
  const isRole = typeSchema(builder, termIri('Role'));
  const isIdentified = definitions.named('is.identified', () => anyOf(having('@id'), having('id')));
  const isKnown = definitions.named('is.known-type', (self) =>
    anyOf(matching(compactPattern(scope, [...scope.vocabulary.classes.keys()])), { type: 'array', contains: self }),
  );
  if (classes.length + enumerations.length === 0) {
    const types = format?.foreignNodes
      ? definitions.named(`types.${name}.${shapeNameOf(format)}`, () =>
          typeCheck(builder, entries, anyOf(isRole, not(isKnown))),
        )
      : definitions.named(`types.${name}`, () => typeCheck(builder, entries, isRole));
    return anyOf(isIdentified, having('@type', types), having('type', types));
  }
  const unjudged = anyOf(isRole, not(isKnown));
  const isText = forms.includes('Text') && typeSchema(builder, termIri('PronounceableText'));
  const types = definitions.named(`types.${name}`, () =>
    typeCheck(builder, [...classes, ...enumerations], anyOf(unjudged, isText)),
  );
  const id = definitions.named(`ids.${name}`, () => memberReference(builder, range));
  const node = { type: 'object', patternProperties: { ...onTypes(types), ...(id !== true && { '^@?id$': id }) } };
  // An IRI is also a URL, whatever else is said about it.
  return forms.includes('URL') ? anyOf(node, isIdentified) : node;
}

/** The values of a property with this range and format. It rejects only what the validator calls an error. */
export function valuesSchema(builder: Builder, range: Range, format?: FormatRule): Schema {
  const { scope, parts, definitions } = builder;
  const errorShapes = (withFormat?: FormatRule): Shape[] =>
    [...rangeRules(parts, range, withFormat), ...termRules(parts)]
      .filter(({ code }) => catalogue[code].severity === 'error')
      .map(({ shape }) => shape);
  const name = ['values', range.entries.map(slug).join('-'), format && shapeNameOf(format)].filter(Boolean).join('.');

  return definitions.named(name, (self) => {
    const members = [...new Set(membersIn(scope, range.enumerations))];
    const strings = stringSchema(definitions, errorShapes(format));
    const plain = errorShapes();
    const isContainer = definitions.named('is.container', () =>
      anyOf(having('@value'), having('@list'), having('@set')),
    );
    const schema = allOf(
      when('string', members.length > 0 ? orOneOf(strings, members) : strings),
      when('number', takes(plain, '1.5E0', 'double') || (takes(plain, '2030', 'integer') && { type: 'integer' })),
      when('boolean', takes(plain, 'true', 'boolean')),
      when('array', { type: 'array', items: self }),
      when('object', {
        if: isContainer,
        then: { type: 'object', patternProperties: { '^@(value|list|set)$': self } },
        else: allOf(nodeSchema(builder, range, format), NODE),
      }),
    );
    return members.length > 0 ? { ...(schema as object), ...hint({ enum: members }) } : schema;
  });
}
