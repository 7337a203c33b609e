import { GRAPH_RULES } from '../../../rules/graph/index.js';
import { COUNTRY_CODE, CURRENCY_CODE } from '../../../values/codes.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { NamedCheck, ProfileRule } from '../model.js';
import { crumbsWithoutItem, relativeIds } from './breadcrumbs.js';
import { datesOutOfOrder, passedDates } from './dates.js';
import { logoOutOfProportion, noPosterShape, smallImages } from './images.js';
import { employerInTitle } from './jobs.js';
import { anchorsElsewhere, anchorsForPages, repeatedUrls, repeatedValues, urlsElsewhere, wrongStart } from './lists.js';
import {
  homeOfThisSite,
  laterOfItsType,
  linksToOtherHosts,
  linksToThisPage,
  looseComments,
  onThisPage,
} from './page.js';
import { foreignCurrency, lowListPrices, secondCurrency, secondProduct, secondSubject } from './products.js';
import { lowAnswerCount, secondQuestion } from './questions.js';
import { allRatingsOffScale, improperFractions, reviewsWithoutAggregate } from './ratings.js';
import { RESEARCH_CHECKS } from './research/index.js';
import { bareNames, relativeUrls, roughCoordinates, unassigned } from './values.js';
import { otherGroupIds, sharedVariantIds, sharedVariantUrl } from './variants.js';
import { clipElsewhere, repeatedVideoName } from './videos.js';

/** The rules that SHACL Core cannot state, by the name that `sdv:check` gives. The export leaves them out. */
export const NAMED_CHECKS: ReadonlyMap<string, NamedCheck> = new Map<string, NamedCheck>([
  // These come first, so that a rule of the same name never takes the place of a check below.
  ...GRAPH_RULES.map(({ name, check }): [string, NamedCheck] => [name, check]),
  ['absolute-id', relativeIds],
  ['absolute-url', relativeUrls],
  ['alone-on-page', laterOfItsType],
  ['anchors-on-page', anchorsElsewhere],
  ['answers-counted', lowAnswerCount],
  ['assigned-country', unassigned(2, COUNTRY_CODE)],
  ['assigned-currency', unassigned(3, CURRENCY_CODE)],
  ['breadcrumb-item', crumbsWithoutItem],
  ['clip-of-video', clipElsewhere],
  ['comments-nested', looseComments],
  ['dates-in-order', datesOutOfOrder],
  ['distinct-pages', anchorsForPages],
  ['distinct-urls', repeatedUrls],
  ['distinct-values', repeatedValues],
  ['distinct-variant-ids', sharedVariantIds],
  ['distinct-variant-urls', sharedVariantUrl],
  ['distinct-video-names', repeatedVideoName],
  ['enough-pixels', smallImages],
  ['five-decimals', roughCoordinates],
  ['list-price-higher', lowListPrices],
  ['logo-proportions', logoOutOfProportion],
  ['looks-like-url', bareNames],
  ['not-passed', passedDates],
  ['not-this-page', onThisPage],
  ['not-this-site', homeOfThisSite],
  ['offer-currency', foreignCurrency],
  ['one-currency', secondCurrency],
  ['one-product', secondProduct],
  ['one-question', secondQuestion],
  ['one-subject', secondSubject],
  ['other-page', linksToThisPage],
  ['positions-from-one', wrongStart],
  ['poster-proportions', noPosterShape],
  ['proper-fraction', improperFractions],
  ['reviews-summed-up', reviewsWithoutAggregate],
  ['same-group-id', otherGroupIds],
  ['some-rating-on-scale', allRatingsOffScale],
  ['this-host', linksToOtherHosts],
  ['title-without-employer', employerInTitle],
  ['urls-on-one-site', urlsElsewhere],
  ...RESEARCH_CHECKS,
]);

/** The properties that a rule's check is asked about. One that compares parts is first told what leads to them. */
export function askedBy({ check, prefix, properties }: ProfileRule): string[] {
  return check === 'distinct-values' ? [termIri(prefix.split('.').at(-2) ?? ''), ...properties] : properties;
}
