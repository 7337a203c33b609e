import { isReference, propertiesOf, typesOf, type KeptThing, type KeptValue } from '../../../model/kept-data.js';
import { element, type Child } from './dom.js';
import { disclosure, pagedList } from './widgets.js';

/** Deeper things are drawn when they are opened, as are those of a property that has many. */
const OPEN = { depth: 3, values: 3 };
const LONGEST_TEXT = 300;

function heading(thing: KeptThing): Child {
  const name = [thing.name, thing.headline].flat().find((value) => typeof value === 'string');
  const id = thing['@id'];
  return [
    element('b', typesOf(thing).join(', ') || 'Thing'),
    name && element('span', name.slice(0, 80)),
    id && element('code', id),
  ];
}

function valueView(value: KeptValue, depth: number): Child {
  if (typeof value !== 'string')
    return isReference(value) ? ['see ', element('code', value['@id'])] : thingView(value, depth);
  if (value.length <= LONGEST_TEXT) return value;
  return disclosure(element('summary', `${value.slice(0, 80)}…`), () => value);
}

/** A thing as a tree of its properties. */
export function thingView(thing: KeptThing, depth = 0): HTMLElement {
  const properties = (): Child =>
    element(
      'dl',
      propertiesOf(thing).map(([name, values]) => [
        element('dt', element('code', name)),
        element(
          'dd',
          pagedList('ul', values, 20, (value) =>
            valueView(value, values.length > OPEN.values ? OPEN.depth : depth + 1),
          ),
        ),
      ]),
    );
  const summary = element('summary.thing', heading(thing));
  if (depth >= OPEN.depth) return disclosure(summary, properties);
  return Object.assign(element('details', summary, properties()), { open: true });
}
