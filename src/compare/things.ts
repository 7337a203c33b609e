// Kept data as a graph again, so that it does not matter where a thing was written and where it was referred to.
import { isReference, propertiesOf, typesOf, type KeptThing } from '../model/kept-data.js';
import type { FormOf } from './forms.js';

/** A text or a URL. */
export interface Text {
  text: string;
  /** The same for all its forms. */
  form: string;
  /** It is the IRI of a thing that the page describes. */
  namesThing: boolean;
}

/** A thing, with the things that it refers to in place. Its IRI is the value of `@id`. */
export interface Thing {
  types: string[];
  values: Map<string, Value[]>;
  isTopLevel: boolean;
  /** It is at the top level, or is the `mainEntity` of such a thing. */
  isMain: boolean;
  isReferredTo: boolean;
}

/** A value of a property. */
export type Value = Text | Thing;

/** Whether a value is a thing. */
export const isThing = (value: Value): value is Thing => 'values' in value;

/** All the things of a page, the top-level ones and those inside them. */
export function graphOf(data: KeptThing[], formOf: FormOf): Thing[] {
  const things = new Map<KeptThing, Thing>();
  const byId = new Map<string | undefined, Thing>();
  function declare(kept: KeptThing, isTopLevel: boolean, isMain: boolean): void {
    const thing: Thing = {
      types: typesOf(kept).toSorted(),
      values: new Map(),
      isTopLevel,
      isMain,
      isReferredTo: false,
    };
    things.set(kept, thing);
    if (kept['@id'] !== undefined) byId.set(kept['@id'], thing);
    for (const [name, values] of propertiesOf(kept))
      for (const value of values)
        if (typeof value !== 'string' && !isReference(value)) declare(value, false, isMain && name === 'mainEntity');
  }
  for (const kept of data) declare(kept, true, true);

  const ids = new Set(Array.from(byId.keys(), (id) => formOf('@id', id || '#')));
  function valueOf(property: string, kept: KeptThing | string): Value {
    const thing = typeof kept === 'string' ? undefined : (things.get(kept) ?? byId.get(kept['@id']));
    if (thing) return Object.assign(thing, { isReferredTo: true });
    const text = typeof kept === 'string' ? kept : (kept['@id'] ?? '');
    const form = formOf(property, text);
    return { text, form, namesThing: ids.has(form) };
  }
  for (const [kept, { values }] of things) {
    const id = kept['@id'];
    if (id !== undefined && !id.startsWith('_:')) values.set('@id', [valueOf('@id', id || '#')]);
    for (const [name, each] of propertiesOf(kept))
      values.set(
        name,
        each.map((value) => valueOf(name, value)),
      );
  }
  return [...things.values()];
}

/** The forms of the texts that a thing has for a property. */
export const formsOf = ({ values }: Thing, property: string): string[] =>
  values.get(property)?.flatMap((value) => (isThing(value) ? [] : value.form)) ?? [];

/** A value in a few words. */
export function describe(value: Value): string {
  if (!isThing(value)) return value.text;
  const [name] = ['name', 'headline', 'url', '@id'].flatMap((property) => value.values.get(property) ?? []);
  const type = value.types.join(', ') || 'Thing';
  return name && !isThing(name) ? `${type} "${name.text}"` : type;
}
