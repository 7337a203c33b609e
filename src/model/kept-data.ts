/** A value in its normal form, as text; a thing; or a reference, which has only the `@id` of a thing that stands elsewhere. */
export type KeptValue = string | KeptThing;

/**
 * A thing as `keepData` stores it. Each property has a list of values, under its name in schema.org or else its IRI.
 * `@type` is such a list too. `@id` is an IRI, or a label with `_:` for a thing without one that is referred to twice.
 */
export interface KeptThing {
  '@id'?: string;
  [property: string]: KeptValue[] | string | undefined;
}

/** The types of a thing: schema.org's by name, and others by IRI. */
export const typesOf = (thing: KeptThing): string[] => (thing['@type'] ?? []) as string[];

/** The properties of a thing, each with its values. A reference has none. */
export const propertiesOf = (thing: KeptThing): [property: string, values: KeptValue[]][] =>
  Object.entries(thing).filter((entry): entry is [string, KeptValue[]] => entry[0] !== '@id' && entry[0] !== '@type');

/** Whether a value only names a thing that stands elsewhere. */
export const isReference = (thing: KeptThing): boolean => '@id' in thing && Object.keys(thing).length === 1;
