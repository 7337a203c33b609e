import {
  address,
  aggregateRating,
  at,
  company,
  DAY,
  geo,
  image,
  list,
  NEXT_YEAR,
  review,
  term,
  thing,
  type Samples,
} from './parts.js';

const ticket = thing('Offer', { price: 15, priceCurrency: 'USD', availability: term('InStock'), url: at('tickets') });
const event = thing('MusicEvent', {
  name: 'Shanty night',
  description: 'An evening of songs of the sea.',
  image,
  startDate: `${NEXT_YEAR}-06-01T20:00:00-04:00`,
  endDate: `${NEXT_YEAR}-06-01T23:00:00-04:00`,
  eventStatus: term('EventScheduled'),
  location: thing('Place', { name: 'The Boathouse', address }),
  offers: ticket,
  organizer: company,
  performer: thing('MusicGroup', { name: 'The Deckhands' }),
});
const job = thing('JobPosting', {
  title: 'Route planner',
  description: '<p>You plan the routes of our ferries.</p>',
  datePosted: DAY,
  validThrough: `${NEXT_YEAR}-06-01`,
  employmentType: 'FULL_TIME',
  identifier: thing('PropertyValue', { name: 'Tide Works', value: 'RP-7' }),
  hiringOrganization: company,
  baseSalary: thing('MonetaryAmount', {
    currency: 'USD',
    value: thing('QuantitativeValue', { value: 60000, unitText: 'YEAR' }),
  }),
});
const restaurant = thing('Restaurant', {
  name: 'The Slipway',
  url: at(''),
  address,
  geo,
  telephone: '+1 207 555 0100',
  priceRange: '$$',
  servesCuisine: 'Seafood',
  hasMenu: at('menu'),
});
const hours = thing('OpeningHoursSpecification', {
  dayOfWeek: [term('Friday'), term('Saturday')],
  opens: '12:00',
  closes: '22:00',
});
const organization = { ...company, logo: at('logo.png') };

/** Google's features for businesses, places, events and jobs. */
export const PLACES: Samples = {
  'Carousel (beta)': [
    list(
      ['Anchor', 'Beacon', 'Compass'].map((name) => ({
        item: thing('Hotel', {
          name: `The ${name}`,
          image: at(`${name.toLowerCase()}.jpg`),
          url: at(name.toLowerCase()),
          priceRange: '$$',
        }),
      })),
    ),
  ],
  Event: [event, { ...event, offers: { ...ticket, validFrom: `${NEXT_YEAR}-03-01T09:00:00-05:00` } }],
  'Job posting': [
    { ...job, jobLocation: thing('Place', { address }) },
    { ...job, jobLocationType: 'TELECOMMUTE', applicantLocationRequirements: thing('Country', { name: 'US' }) },
  ],
  'Employer rating': [{ ...aggregateRating, '@type': 'EmployerAggregateRating', itemReviewed: company }],
  'Local business': [
    { ...restaurant, openingHoursSpecification: hours },
    { ...restaurant, openingHours: 'Tu-Sa 12:00-22:00', email: 'table@example.com' },
  ],
  Organization: [organization, { ...organization, alternateName: 'TW' }],
  'Vacation rental': [
    thing('VacationRental', {
      name: 'Dune hut',
      description: 'A hut for four, a minute from the sea.',
      identifier: 'DH-1',
      additionalType: 'Cabin',
      image: Array.from({ length: 8 }, (_, index) => at(`hut/${index + 1}.jpg`)),
      geo,
      address,
      aggregateRating,
      review,
      checkinTime: '15:00:00-04:00',
      checkoutTime: '11:00:00-04:00',
      containsPlace: thing('Accommodation', {
        occupancy: thing('QuantitativeValue', { value: 4 }),
        bed: thing('BedDetails', { numberOfBeds: 2, typeOfBed: 'Double' }),
        numberOfBathroomsTotal: 1,
        numberOfBedrooms: 2,
      }),
    }),
  ],
};
