import * as things from './things.js';

const { book, changed, node, organization, product, video } = things;

/** A policy, as that of an organization. */
const owned = (policy, property) => ({ ...policy, '@reverse': { [property]: organization } });
const season = node('MerchantReturnPolicySeasonalOverride', {
  returnPolicyCategory: 'MerchantReturnNotPermitted',
  startDate: '2030-12-01',
  endDate: '2030-12-31',
});
const counted = { ...things.person, agentInteractionStatistic: things.post.interactionStatistic };

type Example = [example: object, required: string, recommended?: string];

/**
 * For each feature: examples that meet all its rules, each with the properties that Google's page requires and those
 * that it recommends. A property is a path from the top of the example, and "a+b" stands for either of two.
 */
// prettier-ignore
export const PROPERTIES: Record<string, Example[]> = {
  Article: [[things.article, '', 'headline image author author.name author.url datePublished dateModified']],
  Breadcrumb: [
    [things.crumbs, 'itemListElement itemListElement.0.position itemListElement.0.name itemListElement.0.item'],
  ],
  Carousel: [
    [things.links, 'itemListElement.0.position itemListElement.0.url'],
    [things.courses, 'itemListElement.0.item.name itemListElement.0.item.description itemListElement.0.item.url'],
    [things.movies, 'itemListElement.0.item.image'],
  ],
  'Carousel (beta)': [
    [
      things.goods,
      'itemListElement.0.position itemListElement.0.item.name itemListElement.0.item.image itemListElement.0.item.url',
      'itemListElement.0.item.offers.price itemListElement.0.item.offers.priceCurrency',
    ],
    [changed(things.goods, 'itemListElement.0.item.offers', things.priceRange), '', 'itemListElement.0.item.offers.highPrice'],
  ],
  Movie: [[things.movie, 'name image', 'aggregateRating dateCreated director review']],
  'Product snippet': [
    [product, 'name offers+aggregateRating offers.price', 'aggregateRating offers.availability'],
    [things.quoted, '', 'offers.priceCurrency'],
    [{ ...product, offers: things.priceRange }, 'offers.lowPrice offers.priceCurrency', 'offers.highPrice offers.offerCount'],
  ],
  'Merchant listing': [
    [
      product,
      'name image offers.price offers.priceCurrency',
      'description brand brand.name sku offers.availability offers.itemCondition offers.shippingDetails offers.hasMerchantReturnPolicy',
    ],
    [{ ...product, category: node('CategoryCode', { codeValue: '3890', inCodeSet: 'https://example.com/taxonomy' }) }, '', 'category.codeValue category.inCodeSet'],
    [things.byTheLitre, 'offers.priceSpecification.referenceQuantity.value offers.priceSpecification.referenceQuantity.unitCode'],
  ],
  'Product variants': [[things.productGroup, 'name productGroupID', 'description variesBy hasVariant']],
  'Pros and cons': [
    [things.prosAndCons, 'review.positiveNotes.itemListElement review.negativeNotes.itemListElement.0.name', 'review.positiveNotes.itemListElement.0.position'],
  ],
  Certification: [
    [
      things.certified,
      'hasCertification.name hasCertification.issuedBy hasCertification.issuedBy.name hasCertification.certificationRating.ratingValue hasCertification.certificationRating.bestRating hasCertification.certificationRating.worstRating hasCertification.certificationRating',
    ],
    [changed(things.certified, 'hasCertification.name', 'Vehicle_CO2_Class'), '', 'hasCertification.certificationRating'],
  ],
  '3D model': [[things.modelled, 'subjectOf.encoding']],
  'Shipping details': [
    [
      things.shipping,
      'shippingDestination shippingDestination.addressCountry shippingRate shippingRate.value shippingRate.currency deliveryTime deliveryTime.handlingTime.minValue deliveryTime.transitTime.maxValue deliveryTime.transitTime.unitCode',
      'deliveryTime.handlingTime deliveryTime.transitTime',
    ],
  ],
  'Shipping policy': [
    [
      owned(things.shippingPolicy, 'hasShippingService'),
      'shippingConditions handlingTime.duration.maxValue handlingTime.duration.unitCode shippingConditions.shippingDestination.addressCountry shippingConditions.orderValue.currency shippingConditions.orderValue.minValue shippingConditions.seasonalOverride.validFrom shippingConditions.shippingRate.orderPercentage',
    ],
  ],
  'Return policy': [
    [owned(things.returns, 'hasMerchantReturnPolicy'), 'applicableCountry returnPolicyCategory merchantReturnDays', 'returnFees returnMethod'],
    [owned(things.paidReturns, 'hasMerchantReturnPolicy'), '', 'returnShippingFeesAmount'],
    [owned({ ...things.returns, returnPolicySeasonalOverride: season }, 'hasMerchantReturnPolicy'), '', 'returnPolicySeasonalOverride.startDate returnPolicySeasonalOverride.endDate'],
  ],
  'Loyalty program': [
    [owned(things.loyalty, 'hasMemberProgram'), 'name description hasTiers hasTiers.name hasTiers.hasTierBenefit', 'url hasTiers.membershipPointsEarned'],
  ],
  Review: [
    [
      { ...things.review, itemReviewed: book },
      'author author.name reviewRating reviewRating.ratingValue itemReviewed itemReviewed.name',
      'datePublished',
    ],
  ],
  'Aggregate rating': [[{ ...things.rating, itemReviewed: book }, 'ratingValue ratingCount itemReviewed itemReviewed.name']],
  'Employer rating': [[things.employerRating, 'ratingValue ratingCount itemReviewed itemReviewed.name']],
  Recipe: [
    [
      things.recipe,
      'name image recipeInstructions.0.text',
      'author author.name datePublished description aggregateRating keywords nutrition recipeYield recipeCategory recipeCuisine recipeIngredient recipeInstructions totalTime video',
    ],
    [{ ...things.recipe, prepTime: 'PT4M', cookTime: 'PT6M' }, '', 'prepTime cookTime'],
    [things.recipeInSections, 'recipeInstructions.name recipeInstructions.itemListElement recipeInstructions.itemListElement.itemListElement.text'],
  ],
  Event: [
    [
      things.event,
      'name startDate location location.address',
      'description endDate eventStatus image location.name offers offers.price offers.priceCurrency offers.url offers.availability organizer organizer.name organizer.url performer performer.name',
    ],
  ],
  'Job posting': [
    [
      things.job,
      'title description datePosted hiringOrganization hiringOrganization.name jobLocation jobLocation.address jobLocation.address.addressCountry',
      'baseSalary baseSalary.currency baseSalary.value baseSalary.value.value baseSalary.value.unitText employmentType identifier validThrough jobLocation.address.streetAddress jobLocation.address.addressLocality jobLocation.address.addressRegion jobLocation.address.postalCode',
    ],
    [things.remoteJob, 'jobLocationType applicantLocationRequirements.name'],
  ],
  Video: [[video, 'name thumbnailUrl uploadDate', 'description duration contentUrl']],
  'Video key moment': [[{ ...video, hasPart: things.clip }, 'hasPart.name hasPart.startOffset hasPart.url', 'hasPart.endOffset']],
  'Video seek action': [[{ ...video, potentialAction: things.seekAction }, 'potentialAction.target potentialAction.startOffset-input']],
  'Live video': [[{ ...video, publication: things.broadcast }, 'publication.isLiveBroadcast publication.startDate publication.endDate']],
  'Local business': [
    [
      things.restaurant,
      'name address',
      'url address.streetAddress address.addressLocality address.postalCode address.addressCountry geo geo.latitude geo.longitude openingHoursSpecification openingHoursSpecification.opens openingHoursSpecification.closes openingHoursSpecification.dayOfWeek priceRange telephone hasMenu servesCuisine',
    ],
    [{ ...things.restaurant, email: 'inn@example.com', contactPoint: node('ContactPoint', { email: 'chef@example.com' }) }, '', 'email'],
  ],
  'Vacation rental': [
    [
      things.rental,
      'name image identifier latitude longitude containsPlace containsPlace.occupancy review.datePublished',
      'description additionalType address aggregateRating checkinTime checkoutTime containsPlace.bed containsPlace.numberOfBathroomsTotal containsPlace.numberOfBedrooms address.streetAddress address.addressLocality address.postalCode',
    ],
    [changed(things.rental, 'containsPlace.amenityFeature', node('LocationFeatureSpecification', { name: 'wifi', value: true })), '', 'containsPlace.amenityFeature.value'],
  ],
  Organization: [[organization, '', 'name url logo']],
  'FAQ (retired)': [
    [node('FAQPage', { mainEntity: things.question }), 'mainEntity mainEntity.name mainEntity.acceptedAnswer mainEntity.acceptedAnswer.text'],
  ],
  'How-to (retired)': [[node('HowTo', { name: 'Splice a rope' }), '']],
  'Q&A': [
    [
      things.questionPage,
      'mainEntity mainEntity.name mainEntity.answerCount mainEntity.acceptedAnswer mainEntity.acceptedAnswer.text mainEntity.comment.text',
      'mainEntity.text mainEntity.author mainEntity.author.url mainEntity.datePublished mainEntity.acceptedAnswer.url',
    ],
  ],
  'Discussion forum': [
    [
      things.post,
      'author author.name datePublished url+text comment.text comment.comment.author interactionStatistic.interactionType interactionStatistic.userInteractionCount',
      'headline url author.url comment.author.name',
    ],
    [{ ...things.post, author: counted, isPartOf: node('WebPage', { url: 'https://example.com/t' }) }, 'author.agentInteractionStatistic.userInteractionCount', 'isPartOf.url'],
  ],
  'Education Q&A': [
    [
      things.quiz,
      'hasPart hasPart.text hasPart.eduQuestionType hasPart.acceptedAnswer hasPart.acceptedAnswer.text',
      'about about.name educationalAlignment educationalAlignment.alignmentType educationalAlignment.targetName',
    ],
  ],
  'Math solver': [
    [
      things.solver,
      'url usageInfo learningResourceType potentialAction potentialAction.target potentialAction.mathExpression-input',
      'inLanguage potentialAction.eduQuestionType',
    ],
  ],
  Speakable: [[things.spoken, 'speakable.cssSelector']],
  'Paywalled content': [[things.paywalled, 'isAccessibleForFree', 'hasPart hasPart.isAccessibleForFree']],
  'Fact check (retired)': [
    [things.factCheck, '', 'url claimReviewed reviewRating reviewRating.alternateName'],
    [{ ...things.factCheck, author: node('Person', { name: 'Kim' }), itemReviewed: node('Claim', { author: organization }) }, '', 'author.name itemReviewed.author.name'],
  ],
  Dataset: [
    [things.dataset, 'name description distribution.contentUrl', 'url creator identifier keywords license distribution.encodingFormat'],
    [{ ...things.dataset, hasPart: things.dataset }, 'hasPart.name hasPart.description'],
  ],
  'Software app': [
    [things.app, 'name offers offers.price aggregateRating', 'applicationCategory operatingSystem'],
    [{ ...things.app, offers: things.priceRange }, 'offers.lowPrice'],
    [{ ...things.app, offers: things.plainOffer }, '', 'offers.priceCurrency'],
  ],
  Course: [[things.course, 'name description', 'provider']],
  'Profile page': [[things.profilePage, 'mainEntity mainEntity.name', 'dateCreated dateModified']],
  'Image metadata': [
    [things.photo, 'contentUrl creator+creditText+copyrightNotice+license', 'creator creator.name creditText copyrightNotice license acquireLicensePage'],
  ],
};

/** Each example without each of its properties. */
export const lacking = (examples: Example[]) =>
  examples.flatMap(([example, required, recommended = '']) =>
    Object.entries({ required, recommended }).flatMap(([level, paths]) =>
      (paths.match(/\S+/g) ?? []).map((path) => ({
        level,
        path,
        document: path.split('+').reduce((rest, each) => changed(rest, each), example),
      })),
    ),
  );
