// What several samples share. A sample has what its feature requires and recommends, and little else.

/** A JSON-LD object. */
export type Sample = { [key: string]: Value };
export type Value = string | number | boolean | Sample | Value[];

/** The samples of a profile, by the name of their feature. The first shows the feature, and others show more properties. */
export type Samples = Record<string, [Sample, ...Sample[]]>;

export const thing = (type: string | string[], members: Sample): Sample => ({ '@type': type, ...members });
export const at = (path: string): string => `https://example.com/${path}`;
export const term = (name: string): string => `https://schema.org/${name}`;

export const DAY = '2025-03-14';
export const MOMENT = `${DAY}T09:00:00+01:00`;
/** An event or a job that is over would be reported. */
export const NEXT_YEAR = new Date().getFullYear() + 1;
export const LICENCE = 'https://creativecommons.org/licenses/by/4.0/';

export const image = at('photo.jpg');
export const person = thing('Person', { name: 'A. Writer', url: at('people/a-writer') });
export const company = thing('Organization', { name: 'Tide Works', url: at('') });
export const aggregateRating = thing('AggregateRating', { ratingValue: 4.5, ratingCount: 12 });
export const review = thing('Review', {
  author: person,
  datePublished: DAY,
  reviewRating: thing('Rating', { ratingValue: 4 }),
});
export const address = thing('PostalAddress', {
  streetAddress: '1 Harbour Road',
  addressLocality: 'Portland',
  addressRegion: 'ME',
  postalCode: '04101',
  addressCountry: 'US',
});
export const geo = thing('GeoCoordinates', { latitude: 43.65681, longitude: -70.25012 });

/** An ItemList, or a list of another type, with its entries numbered. */
export function list(entries: Sample[], type = 'ItemList'): Sample {
  return thing(type, {
    itemListElement: entries.map((entry, index) => thing('ListItem', { position: index + 1, ...entry })),
  });
}
