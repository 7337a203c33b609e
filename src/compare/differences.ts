import { areOthers, matchBy, ThingMatcher, type Matched } from './match-things.js';
import { describe, formsOf, isThing, type Text, type Thing, type Value } from './things.js';

/** One way in which the data of a page differs. */
export interface Difference {
  /** `gone` is for a property with no value left, and `removed` for one that has others, or for a top-level thing. */
  kind: 'changed' | 'gone' | 'removed' | 'added';
  /** Such as `Product.offers.price`. */
  path: string;
  /** The last property on the path. It is empty for a top-level thing. */
  property: string;
  /** The types of the thing that has the property, or that came or went. */
  types: string[];
  old?: string;
  new?: string;
  /** Another thing has taken the place of the one that had the value, as on a list of today's offers. */
  isOfOther?: boolean;
  /** The thing that went said more than any that is left of its type, as a page's own product does beside its teasers. */
  wasFullest?: boolean;
}

interface Visit {
  old: Thing;
  now: Thing;
  path: string;
  isOfOther: boolean;
}

const labelOf = ({ types }: Thing): string => types.join('+') || '(untyped)';
const listed = (values: Value[]): string =>
  values.slice(0, 5).map(describe).join(', ') + (values.length > 5 ? ', …' : '');

// A URL that names a thing of its page is one more form of a reference to that thing.
function unnamed(things: Thing[], texts: Text[]): Thing[] {
  const names = new Set(texts.flatMap(({ form, namesThing }) => (namesThing ? form : [])));
  return things.filter((thing) => !formsOf(thing, '@id').some((id) => names.has(id)));
}

function namingNone(texts: Text[], things: Thing[]): Text[] {
  const ids = new Set(things.flatMap((thing) => formsOf(thing, '@id')));
  return texts.filter(({ form, namesThing }) => !namesThing || !ids.has(form));
}

/** Walks two versions of a page's things side by side, the nearest to the top first. */
class Walk {
  readonly differences: Difference[] = [];
  private readonly matcher = new ThingMatcher();
  private readonly partners = new Map<Thing, Set<Thing>>();
  private readonly queue: Visit[] = [];

  /** Compares some top-level things, and all that they lead to. */
  roots(old: Thing[], now: Thing[], byPlace: boolean): void {
    const isOpen = (thing: Thing): boolean => !this.partners.has(thing);
    for (const [a, b] of this.matcher.match(old.filter(isOpen), now.filter(isOpen), byPlace).pairs)
      this.pair(a, b, labelOf(a), false);
    for (const visit of this.queue) this.compare(visit);
    this.queue.length = 0;
  }

  /** Notes the top-level things that were not met, less those that are parts of something that came or went. */
  leftOver(things: Thing[], side: 'old' | 'new', others: Thing[]): void {
    const fullest = new Map<string, number>();
    for (const other of others.filter(({ isTopLevel }) => isTopLevel))
      fullest.set(labelOf(other), Math.max(other.values.size, fullest.get(labelOf(other)) ?? 0));
    for (const thing of things) {
      if (!thing.isTopLevel || this.partners.has(thing) || (thing.isReferredTo && this.differences.length)) continue;
      const kind = side === 'old' ? 'removed' : 'added';
      const path = labelOf(thing);
      const wasFullest = side === 'old' && thing.values.size > (fullest.get(path) ?? Infinity);
      this.differences.push({ kind, path, property: '', types: thing.types, [side]: describe(thing), wasFullest });
    }
  }

  private pair(old: Thing, now: Thing, path: string, isOfOther: boolean): void {
    const known = this.partners.get(old) ?? new Set();
    if (known.has(now)) return;
    this.partners.set(old, known.add(now)).set(now, known);
    // A thing with an IRI at the top level has one name, whichever way leads to it.
    const stands = old.isTopLevel && old.values.has('@id');
    this.queue.push({ old, now, path: stands ? labelOf(old) : path, isOfOther: isOfOther || areOthers(old, now) });
  }

  private compare(visit: Visit): void {
    const { old, now } = visit;
    // Text where a thing is expected is a thing without a type, so a type that comes or goes is only another form.
    const isNameOnly = ({ types, values }: Thing): boolean => !types.length && values.size === 1 && values.has('name');
    if (String(old.types) !== String(now.types) && !isNameOnly(old) && !isNameOnly(now))
      this.note(visit, 'changed', '@type', labelOf(old), labelOf(now));
    for (const property of new Set([...old.values.keys(), ...now.values.keys()])) {
      const [before, after] = [old.values.get(property), now.values.get(property)];
      if (before && after) this.values(visit, property, before, after);
      else this.note(visit, before ? 'gone' : 'added', property, before && listed(before), after && listed(after));
    }
  }

  private values(visit: Visit, property: string, before: Value[], after: Value[]): void {
    const path = `${visit.path}.${property}`;
    const [a, b] = [before[0] as Value, after[0] as Value];
    if (before.length === 1 && after.length === 1) {
      if (isThing(a) && isThing(b)) return this.pair(a, b, path, visit.isOfOther);
      if (!isThing(a) && !isThing(b) && (a.form === b.form || a.text === b.text)) return;
    }
    const things = this.matcher.match(before.filter(isThing), after.filter(isThing));
    for (const [old, now] of things.pairs) this.pair(old, now, path, visit.isOfOther);
    const textsOf = (values: Value[]): Text[] => [
      ...new Map(values.flatMap((value) => (isThing(value) ? [] : [[value.form, value] as const]))).values(),
    ];
    const texts: Matched<Text> = { pairs: [], gone: textsOf(before), added: textsOf(after) };
    matchBy(texts, ({ form }) => form);
    matchBy(texts, ({ text }) => text);
    const gone = [...unnamed(things.gone, texts.added), ...namingNone(texts.gone, things.added)];
    const added = [...unnamed(things.added, texts.gone), ...namingNone(texts.added, things.gone)];
    const kind = gone.length ? (added.length ? 'changed' : 'removed') : added.length ? 'added' : undefined;
    if (kind) this.note(visit, kind, property, listed(gone) || undefined, listed(added) || undefined);
  }

  private note(visit: Visit, kind: Difference['kind'], property: string, old?: string, now?: string): void {
    const { path, isOfOther } = visit;
    this.differences.push({
      kind,
      path: `${path}.${property}`,
      property,
      types: visit.old.types,
      old,
      new: now,
      isOfOther,
    });
  }
}

/** How the things of a page differ between two versions. */
export function differencesOf(old: Thing[], now: Thing[]): Difference[] {
  const walk = new Walk();
  const roots = (things: Thing[]): Thing[] => things.filter(({ isReferredTo }) => !isReferredTo);
  const topLevel = (things: Thing[]): Thing[] => things.filter(({ isTopLevel }) => isTopLevel);
  walk.roots(roots(old), roots(now), true);
  // What is left lies in a cycle, or has moved into another thing or out of it.
  walk.roots(topLevel(old), now, false);
  walk.roots(old, topLevel(now), false);
  walk.roots(topLevel(old), topLevel(now), true);
  walk.leftOver(old, 'old', now);
  walk.leftOver(now, 'new', old);
  return walk.differences;
}

/** The paths of the top-level things of a page and of all its properties, as `differencesOf` names them. */
export function pathsOf(things: Thing[]): Set<string> {
  const isStart = (thing: Thing): boolean => !thing.isReferredTo || (thing.isTopLevel && thing.values.has('@id'));
  const places = new Map(things.filter(isStart).map((thing) => [thing, labelOf(thing)]));
  const paths = new Set(places.values());
  for (const [thing, path] of places)
    for (const [property, values] of thing.values) {
      paths.add(`${path}.${property}`);
      for (const value of values) if (isThing(value) && !places.has(value)) places.set(value, `${path}.${property}`);
    }
  return paths;
}
