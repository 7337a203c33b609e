// Lays things out as the rows of a sheet.
import { isReference, typesOf, type KeptThing, type KeptValue } from '../model/kept-data.js';

/** The cells of a thing by column, such as `offers.price`. */
export type Cells = Map<string, string>;

const SEPARATOR = ' | ';
/** A column has at most this many steps. */
const DEEPEST = 5;
/** Things that all refer to each other would give a row without end. Past this many, a thing is given by its `@id`. */
const MOST_THINGS = 2000;

const isThing = (value: KeptValue): value is KeptThing => typeof value !== 'string';
const membersOf = (thing: KeptThing): [string, KeptValue[]][] =>
  Object.entries(thing).map(([name, values]) => [name, [values ?? []].flat()]);

/** A thing and all that are written inside it. */
const withInner = (thing: KeptThing): KeptThing[] => [
  thing,
  ...membersOf(thing).flatMap(([, values]) => values.filter(isThing).flatMap(withInner)),
];

function cellsOf(root: KeptThing, byId: Map<unknown, KeptThing>): Cells {
  let left = MOST_THINGS;

  function cellsAt(value: KeptValue, column: string, above: KeptThing[]): Cells {
    if (!isThing(value)) return new Map([[column, value]]);
    const thing = (isReference(value) && byId.get(value['@id'])) || value;
    const id = thing['@id']?.startsWith('_:') ? undefined : thing['@id'];
    const isOpened = !above.includes(thing) && above.length < DEEPEST && left-- > 0;
    const cells: Cells = new Map();
    for (const [name, values] of isOpened ? membersOf(thing) : membersOf({ '@id': id })) {
      if (name === '@id' && !id) continue;
      const parts = values.map((each) => cellsAt(each, column ? `${column}.${name}` : name, [...above, thing]));
      // A value that lacks a property leaves a gap, so that the second price belongs to the second offer.
      for (const key of new Set(parts.flatMap((part) => [...part.keys()])))
        cells.set(key, parts.map((part) => part.get(key) ?? '').join(SEPARATOR));
    }
    return cells;
  }

  return cellsAt(root, '', []);
}

/** A row for each thing that has one of some types, wherever it stands; or without types, for each top-level thing. */
export function rowsOf(data: KeptThing[], isWanted?: (type: string) => boolean): Cells[] {
  const things = data.flatMap(withInner).filter((thing) => !isReference(thing));
  const byId = new Map<unknown, KeptThing>(things.flatMap((thing) => (thing['@id'] ? [[thing['@id'], thing]] : [])));
  const chosen = isWanted ? things.filter((thing) => typesOf(thing).some(isWanted)) : data;
  return chosen.map((thing) => cellsOf(thing, byId));
}
