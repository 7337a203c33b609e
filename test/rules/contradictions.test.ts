import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';

const DATES = ['2026-05-02T10:00:00Z', '2026-05-09T10:00:00Z'];
const DAYS = ['2026-05-02', '2026-05-09'];
const NUMBERS = [2, 9];

const rulesOf = async (members) =>
  (await validate({ '@context': 'https://schema.org', ...members })).messages.map(({ rule }) => rule);

test.each([
  ['startDate', 'endDate', DATES, 'end-before-start'],
  ['startTime', 'endTime', DATES, 'end-before-start'],
  ['validFrom', 'validThrough', DATES, 'end-before-start'],
  ['datePosted', 'validThrough', DATES, 'end-before-start'],
  ['validFrom', 'validUntil', DAYS, 'end-before-start'],
  ['availabilityStarts', 'availabilityEnds', DATES, 'end-before-start'],
  ['availableFrom', 'availableThrough', DATES, 'end-before-start'],
  ['ownedFrom', 'ownedThrough', DATES, 'end-before-start'],
  ['coverageStartTime', 'coverageEndTime', DATES, 'end-before-start'],
  ['expectedArrivalFrom', 'expectedArrivalUntil', DATES, 'end-before-start'],
  ['checkinTime', 'checkoutTime', DATES, 'end-before-start'],
  ['birthDate', 'deathDate', DAYS, 'end-before-start'],
  ['foundingDate', 'dissolutionDate', DAYS, 'end-before-start'],
  ['departureTime', 'arrivalTime', DATES, 'end-before-start'],
  ['pickupTime', 'dropoffTime', DATES, 'end-before-start'],
  ['minValue', 'maxValue', NUMBERS, 'maximum-below-minimum'],
  ['minPrice', 'maxPrice', NUMBERS, 'maximum-below-minimum'],
  ['lowPrice', 'highPrice', NUMBERS, 'maximum-below-minimum'],
  ['startOffset', 'endOffset', NUMBERS, 'maximum-below-minimum'],
  ['requiredMinAge', 'requiredMaxAge', NUMBERS, 'maximum-below-minimum'],
  ['suggestedMinAge', 'suggestedMaxAge', NUMBERS, 'maximum-below-minimum'],
  ['valueMinLength', 'valueMaxLength', NUMBERS, 'maximum-below-minimum'],
  ['worstRating', 'bestRating', NUMBERS, 'reversed-rating-scale'],
  ['worstRating', 'ratingValue', NUMBERS, 'rating-outside-scale'],
  ['ratingValue', 'bestRating', NUMBERS, 'rating-outside-scale'],
])('%s cannot be past %s', async (low, high, [less, more], rule) => {
  expect(await rulesOf({ [low]: more, [high]: less })).toEqual([rule]);
  expect(await rulesOf({ [low]: less, [high]: more })).toEqual([]);
  expect(await rulesOf({ [low]: less, [high]: less })).toEqual([]);
});
