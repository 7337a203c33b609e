import { LimitError } from '../../reading.js';
import { tokens } from '../marks.js';
import { isOpenGraph } from '../page-metadata.js';
import type { MarkedElement } from '../page-data.js';

/** The items of a page, by https://html.spec.whatwg.org/multipage/microdata.html#associating-names-with-items. */
export interface Items {
  /** The properties of each item, in document order. */
  properties: Map<MarkedElement, MarkedElement[]>;
  /** The elements that are a property of some item. */
  claimed: Set<MarkedElement>;
}

/** The names in `itemprop` or `itemprop-reverse`, without those of Open Graph. */
export const namesOf = ({ attributes }: MarkedElement, attribute: string): string[] =>
  tokens(attributes.get(attribute)).filter((name) => !isOpenGraph(name));

/** Whether an element names a property. */
const isProperty = ({ attributes }: MarkedElement): boolean =>
  /\S/.test((attributes.get('itemprop') ?? '') + (attributes.get('itemprop-reverse') ?? ''));

/** Without `itemscope`, the link is the `item` and the name inside it is the ListItem's, which makes a whole breadcrumb. */
const isCrumbLink = ({ name, attributes }: MarkedElement): boolean =>
  name === 'a' && attributes.has('href') && attributes.get('itemprop')?.trim() === 'item';

/** An `itemtype` with properties inside it was meant as an item, and is read as one so that they are still checked. */
function findItems(elements: readonly MarkedElement[]): Set<MarkedElement> {
  const holdsProperties = new Set<MarkedElement | undefined>();
  const items = new Set<MarkedElement>();
  for (const element of elements.toReversed()) {
    const { attributes, parent } = element;
    if (
      attributes.has('itemscope') ||
      (attributes.has('itemtype') && holdsProperties.has(element) && !isCrumbLink(element))
    )
      items.add(element);
    else if (holdsProperties.has(element)) holdsProperties.add(parent);
    if (isProperty(element)) holdsProperties.add(parent);
  }
  return items;
}

/** Gives each item its properties: those inside it, and those that its `itemref` brings in. */
export function collectItems(elements: readonly MarkedElement[], references: number): Items {
  const items = findItems(elements);
  const byId = new Map<string | undefined, MarkedElement>();
  for (const element of elements.toReversed()) byId.set(element.attributes.get('id'), element);

  const result: Items = { properties: new Map(), claimed: new Set() };
  let broughtIn = 0;
  for (const item of elements.filter((element) => items.has(element))) {
    const visited = new Set<MarkedElement>();
    const crawl = (starts: MarkedElement[]): void => {
      for (let element; (element = starts.pop());) {
        if (element === item || visited.has(element)) continue;
        visited.add(element);
        if (!items.has(element)) for (const child of element.children) starts.push(child);
      }
    };
    crawl([...item.children]);
    const own = visited.size;
    crawl(tokens(item.attributes.get('itemref')).flatMap((id) => byId.get(id) ?? []));
    broughtIn += visited.size - own;
    if (broughtIn > references)
      throw new LimitError(
        `The page's itemref attributes bring in more than ${references} elements`,
        'references',
        item,
      );

    const properties = [...visited].filter(isProperty).sort((a, b) => a.start - b.start);
    result.properties.set(item, properties);
    for (const property of properties) result.claimed.add(property);
  }
  return result;
}
