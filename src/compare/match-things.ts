// Which of a property's values, or of a page's things, are the same ones in two versions.
import { groupBy } from '../model/group-by.js';
import { formsOf, isThing, type Thing, type Value } from './things.js';

/** What tells a thing from its neighbours, the surest first. */
const KEYS = ['@id', 'sku', 'gtin', 'gtin13', 'isbn', 'productID', 'identifier', 'url', 'item', 'name', 'headline'];
/** How deep two things are compared to tell whether they are alike. What differs below that is still found. */
const DEPTH = 4;
/** With more pairs than this to weigh, things are matched in their order. */
const MOST_WEIGHED = 2500;

/** Some values of two versions: those that belong together, and the rest of each side. */
export interface Matched<Item> {
  pairs: [old: Item, now: Item][];
  gone: Item[];
  added: Item[];
}

/** Pairs the items that have one key, and leaves the others. */
export function matchBy<Item>(matched: Matched<Item>, keyOf: (item: Item) => unknown): void {
  if (!matched.gone.length || !matched.added.length) return;
  const waiting = new Map(groupBy(matched.added, keyOf).map((group) => [keyOf(group[0]), group.reverse()]));
  waiting.delete(undefined);
  const taken = new Set<Item>();
  matched.gone = matched.gone.filter((item) => {
    const partner = waiting.get(keyOf(item))?.pop();
    if (partner === undefined) return true;
    matched.pairs.push([item, partner]);
    taken.add(partner);
    return false;
  });
  matched.added = matched.added.filter((item) => !taken.has(item));
}

/** Whether two things both say who they are, and agree in nothing of it. An `@id` such as `#product` names only a place. */
export function areOthers(old: Thing, now: Thing): boolean {
  const shared = KEYS.slice(1).filter((key) => formsOf(old, key).length && formsOf(now, key).length);
  const agree = (key: string): boolean => formsOf(old, key).some((form) => formsOf(now, key).includes(form));
  return shared.length > 0 && !shared.some(agree);
}

/** Matches the things of two versions of one page. */
export class ThingMatcher {
  private readonly numbers = new Map<string, number>();
  private readonly digests = Array.from({ length: DEPTH + 1 }, () => new Map<Thing, number>());

  /** Pairs things by their content, their `@id` or another key, and with `byPlace` the rest by type and likeness. */
  match(gone: Thing[], added: Thing[], byPlace = true): Matched<Thing> {
    const matched: Matched<Thing> = { pairs: [], gone, added };
    matchBy(matched, (thing) => this.digest(thing, DEPTH));
    for (const key of KEYS) {
      // A key that several things share, such as the URL of all offers, tells nothing.
      const keyOf = (thing: Thing): string | undefined => {
        // An entry of a list is known by its item.
        const items = thing.values.get('item')?.filter(isThing) ?? [];
        const [form] = [thing, ...items].flatMap((each) => formsOf(each, key).sort());
        return form && (key === '@id' ? form : `${thing.types} ${form}`);
      };
      const repeats = [matched.gone, matched.added].flatMap((side) =>
        groupBy(side, keyOf).filter(({ length }) => length > 1),
      );
      const shared = new Set(repeats.map(([first]) => keyOf(first)));
      matchBy(matched, (thing) => (shared.has(keyOf(thing)) ? undefined : keyOf(thing)));
    }
    if (byPlace) this.matchByPlace(matched, gone, added);
    return matched;
  }

  private matchByPlace(matched: Matched<Thing>, allOld: Thing[], allNew: Thing[]): void {
    const typeOf = (thing: Thing): string => String(thing.types);
    if (matched.gone.length * matched.added.length > MOST_WEIGHED) return matchBy(matched, typeOf);
    const isAlone = (thing: Thing, all: Thing[]): boolean =>
      all.filter((each) => typeOf(each) === typeOf(thing)).length === 1;
    const candidates = matched.gone.flatMap((old) =>
      matched.added
        .filter((now) => typeOf(now) === typeOf(old) || this.likeness(old, now) > Math.max(1, old.values.size / 2))
        .filter((now) => !areOthers(old, now) || (isAlone(old, allOld) && isAlone(now, allNew)))
        .map((now) => ({ old, now, likeness: this.likeness(old, now) })),
    );
    const partners = new Map<Thing, Thing>();
    for (const { old, now } of candidates.sort((a, b) => b.likeness - a.likeness))
      if (!partners.has(old) && !partners.has(now)) partners.set(old, now).set(now, now);
    matchBy(matched, (thing) => partners.get(thing));
  }

  /** How many properties agree. One that holds a thing says more than a position does. */
  private likeness(old: Thing, now: Thing): number {
    let likeness = 0;
    for (const [property, values] of old.values)
      if (this.digestOfAll(values, DEPTH) === this.digestOfAll(now.values.get(property) ?? [], DEPTH))
        likeness += values.some(isThing) ? 2 : 1;
    return likeness;
  }

  private digestOfAll(values: Value[], depth: number): string {
    const digests = values.map((value) => (isThing(value) ? this.digest(value, depth - 1) : this.number(value.form)));
    return digests.sort().join();
  }

  /** A number that is the same for things which are equal down to a depth. */
  private digest(thing: Thing, depth: number): number {
    const known = this.digests[depth];
    if (!known) return -1;
    if (!known.has(thing)) {
      const parts = Array.from(thing.values, ([property, values]) => `${property} ${this.digestOfAll(values, depth)}`);
      known.set(thing, this.number(`${thing.types}\n${parts.sort().join('\n')}`));
    }
    return known.get(thing) as number;
  }

  private number(text: string): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text) as number;
  }
}
