// Nodes that meet every requirement and recommendation of the google profile.

const url = 'https://example.com/';
const image = `${url}photo.jpg`;
const day = '2030-06-01';
const moment = `${day}T08:00:00+01:00`;

export const node = (type, members = {}) => ({ '@type': type, ...members });
export const without = (thing, ...keys) =>
  Object.fromEntries(Object.entries(thing).filter(([key]) => !keys.includes(key)));

/** A copy with the value at a dotted path replaced, or removed if the value is undefined. */
export function changed(thing, path, value?) {
  const [key, ...rest] = path.split('.');
  const inner = rest.length > 0 ? changed(thing[key], rest.join('.'), value) : value;
  if (Array.isArray(thing)) return thing.with(Number(key), inner);
  return inner === undefined ? without(thing, key) : { ...thing, [key]: inner };
}

export const person = node('Person', { name: 'A. Writer', url });
export const address = node('PostalAddress', {
  streetAddress: '1 Quay',
  addressLocality: 'Galway',
  addressRegion: 'G',
  postalCode: 'H91',
  addressCountry: 'IE',
});
export const organization = node('Organization', { name: 'Tide Works', url, logo: image });
export const rating = node('AggregateRating', { ratingValue: 4.5, ratingCount: 12 });
export const review = node('Review', {
  author: person,
  datePublished: day,
  reviewRating: node('Rating', { ratingValue: 4 }),
});
export const book = node('Book', { name: 'Tides' });
export const article = node('NewsArticle', {
  headline: 'Spring tides',
  image,
  author: person,
  datePublished: moment,
  dateModified: moment,
});

export const crumb = (position, members: object = { item: `${url}${position}` }) =>
  node('ListItem', { position, name: 'Step', ...members });
export const trail = (...itemListElement) => node('BreadcrumbList', { itemListElement });
export const crumbs = trail(crumb(1), crumb(2));

const days = node('QuantitativeValue', { minValue: 1, maxValue: 3, unitCode: 'DAY' });
const region = node('DefinedRegion', { addressCountry: 'IE' });
export const shipping = node('OfferShippingDetails', {
  shippingDestination: region,
  shippingRate: node('MonetaryAmount', { value: 0, currency: 'EUR' }),
  deliveryTime: node('ShippingDeliveryTime', { handlingTime: days, transitTime: days }),
});
export const shippingPolicy = node('ShippingService', {
  handlingTime: node('ServicePeriod', { duration: days }),
  shippingConditions: node('ShippingConditions', {
    shippingDestination: region,
    orderValue: node('MonetaryAmount', { minValue: 30, currency: 'EUR' }),
    seasonalOverride: node('OpeningHoursSpecification', { validFrom: day }),
    shippingRate: node('ShippingRateSettings', { orderPercentage: 0.1 }),
  }),
});
export const returns = node('MerchantReturnPolicy', {
  applicableCountry: 'IE',
  returnPolicyCategory: 'MerchantReturnFiniteReturnWindow',
  merchantReturnDays: 30,
  returnFees: 'FreeReturn',
  returnMethod: 'ReturnByMail',
});
export const paidReturns = {
  ...returns,
  returnFees: 'ReturnShippingFees',
  returnShippingFeesAmount: node('MonetaryAmount', { value: 4, currency: 'EUR' }),
};
export const plainOffer = node('Offer', { price: 19.5, priceCurrency: 'EUR', availability: 'InStock' });
export const offer = {
  ...plainOffer,
  itemCondition: 'NewCondition',
  shippingDetails: shipping,
  hasMerchantReturnPolicy: returns,
};
export const priceRange = node('AggregateOffer', { lowPrice: 5, highPrice: 9, priceCurrency: 'EUR', offerCount: 3 });
export const product = node('Product', {
  name: 'Tide clock',
  image,
  description: 'Brass.',
  brand: node('Brand', { name: 'Tide Works' }),
  sku: 'TC-1',
  aggregateRating: rating,
  offers: offer,
});
/** Its seller has the policies, so the page need not be a shop's. */
export const quoted = {
  ...product,
  offers: {
    ...plainOffer,
    itemCondition: 'NewCondition',
    seller: { ...organization, hasShippingService: shippingPolicy, hasMerchantReturnPolicy: returns },
  },
};
const litre = node('QuantitativeValue', { value: 1, unitCode: 'LTR' });
export const byTheLitre = {
  ...product,
  offers: {
    ...offer,
    priceSpecification: node('UnitPriceSpecification', { price: 39, priceCurrency: 'EUR', referenceQuantity: litre }),
  },
};
export const productGroup = {
  ...without(product, 'offers', 'sku'),
  '@type': 'ProductGroup',
  productGroupID: 'TC',
  variesBy: 'https://schema.org/color',
  hasVariant: node('Product', { sku: 'TC-1', color: 'Brass', offers: offer }),
};

export const video = node('VideoObject', {
  name: 'Low water',
  description: 'The bay drains.',
  thumbnailUrl: image,
  uploadDate: moment,
  contentUrl: `${url}v.mp4`,
  duration: 'PT2M',
});
export const clip = node('Clip', { name: 'Ebb', startOffset: 10, endOffset: 40, url: `${url}v?t=10` });
export const broadcast = node('BroadcastEvent', { isLiveBroadcast: true, startDate: day, endDate: day });
export const recipe = node('Recipe', {
  name: 'Mussels',
  image,
  author: person,
  datePublished: day,
  description: 'Steamed.',
  aggregateRating: rating,
  keywords: 'quick',
  nutrition: node('NutritionInformation', { calories: '300 calories' }),
  recipeYield: '2',
  recipeCategory: 'Dinner',
  recipeCuisine: 'Irish',
  recipeIngredient: ['1 kg mussels'],
  recipeInstructions: [node('HowToStep', { text: 'Steam them.' })],
  totalTime: 'PT10M',
  video,
});
export const recipeInSections = {
  ...recipe,
  recipeInstructions: node('HowToSection', {
    name: 'Stock',
    itemListElement: node('HowToStep', { itemListElement: node('HowToDirection', { text: 'Boil.' }) }),
  }),
};

export const place = node('Place', { name: 'The Quay', address });
export const event = node('MusicEvent', {
  name: 'Shanty night',
  description: 'Songs of the sea.',
  startDate: `${day}T20:00:00+01:00`,
  endDate: `${day}T23:00:00+01:00`,
  eventStatus: 'EventScheduled',
  image,
  location: place,
  offers: { ...plainOffer, url },
  organizer: organization,
  performer: person,
});
export const job = node('JobPosting', {
  title: 'Harbour pilot',
  description: 'Bring ships in.',
  datePosted: '2030-05-01',
  validThrough: '2030-07-01',
  hiringOrganization: organization,
  jobLocation: place,
  baseSalary: node('MonetaryAmount', {
    currency: 'EUR',
    value: node('QuantitativeValue', { value: 60000, unitText: 'YEAR' }),
  }),
  employmentType: 'FULL_TIME',
  identifier: 'HP-7',
});
export const remoteJob = {
  ...without(job, 'jobLocation'),
  jobLocationType: 'TELECOMMUTE',
  applicantLocationRequirements: node('Country', { name: 'IE' }),
};
export const restaurant = node('Restaurant', {
  name: 'The Slipway',
  url,
  address,
  geo: node('GeoCoordinates', { latitude: 53.27001, longitude: -9.05001 }),
  openingHoursSpecification: node('OpeningHoursSpecification', {
    dayOfWeek: 'Friday',
    opens: '12:00',
    closes: '22:00',
  }),
  priceRange: '€€',
  telephone: '+1 202 555 0100',
  hasMenu: `${url}menu`,
  servesCuisine: 'Seafood',
});

export const answer = node('Answer', { text: 'Twice a day.', author: person, datePublished: moment, url });
export const question = node('Question', {
  name: 'How often?',
  text: 'How often is high water?',
  author: person,
  datePublished: moment,
  answerCount: 1,
  acceptedAnswer: answer,
  comment: node('Comment', { text: 'Where?' }),
});
export const questionPage = node('QAPage', { mainEntity: question });
export const dataset = node('Dataset', {
  name: 'Tide heights',
  description: 'Heights of the water at the harbour mouth, measured every ten minutes.',
  url,
  creator: organization,
  identifier: 'TH-1',
  keywords: 'tides',
  license: `${url}licence`,
  distribution: node('DataDownload', { contentUrl: `${url}t.csv`, encodingFormat: 'text/csv' }),
});
export const app = node('MobileApplication', {
  name: 'Tide table',
  offers: node('Offer', { price: 0 }),
  aggregateRating: rating,
  applicationCategory: 'TravelApplication',
  operatingSystem: 'Android',
});
export const course = node('Course', { name: 'Pilotage', description: 'Read a chart.', provider: organization });
export const profilePage = node('ProfilePage', { mainEntity: person, dateCreated: moment, dateModified: moment });
export const photo = node('ImageObject', {
  contentUrl: image,
  creator: person,
  creditText: 'Tide Works',
  copyrightNotice: 'A. Writer',
  license: `${url}licence`,
  acquireLicensePage: `${url}buy`,
});

export const entry = (position, members) => node('ListItem', { position, ...members });
export const list = (...entries) =>
  node('ItemList', { itemListElement: entries.map((each, index) => entry(index + 1, each)) });
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));

export const movie = node('Movie', {
  name: 'The Ebb',
  image,
  dateCreated: day,
  director: person,
  aggregateRating: rating,
  review,
});
export const links = list({ url: `${url}1` }, { url: `${url}2` });
export const courses = list(...numbered(3, (number) => ({ item: { ...course, url: `${url}page#${number}` } })));
export const movies = list(...numbered(2, (number) => ({ item: { ...movie, url: `${url}page#${number}` } })));
export const hotels = list(
  ...numbered(3, (number) => ({ item: node('Hotel', { name: 'Inn', image, url: url + number, priceRange: '$$' }) })),
);
export const goods = list(
  ...numbered(3, (number) => ({
    item: node('Product', { name: 'Clock', image, url: url + number, offers: plainOffer }),
  })),
);

export const prosAndCons = node('Product', {
  name: 'Tide clock',
  review: node('Review', {
    author: person,
    positiveNotes: list({ name: 'Quiet' }),
    negativeNotes: list({ name: 'Heavy' }),
  }),
});
export const certified = {
  ...product,
  hasCertification: node('Certification', {
    name: 'EPREL',
    issuedBy: node('Organization', { name: 'EC' }),
    certificationRating: node('Rating', { ratingValue: 'B', bestRating: 'A', worstRating: 'G' }),
  }),
};
export const modelled = {
  ...product,
  subjectOf: node('3DModel', { encoding: node('MediaObject', { contentUrl: `${url}clock.glb` }) }),
};
export const loyalty = node('MemberProgram', {
  name: 'Crew',
  description: 'Points on each order.',
  url,
  hasTiers: node('MemberProgramTier', {
    name: 'Mate',
    hasTierBenefit: 'TierBenefitLoyaltyPoints',
    membershipPointsEarned: 5,
  }),
});
export const employerRating = { ...rating, '@type': 'EmployerAggregateRating', itemReviewed: organization };
export const seekAction = node('SeekToAction', {
  target: `${url}v?t={seek_to_second_number}`,
  'startOffset-input': 'required name=seek_to_second_number',
});
export const rental = node('VacationRental', {
  name: 'Dune hut',
  description: 'By the sea.',
  identifier: 'H1',
  additionalType: 'Cabin',
  image: numbered(8, (number) => `${url}${number}.jpg`),
  latitude: 53.27001,
  longitude: -9.05001,
  address,
  aggregateRating: rating,
  review,
  checkinTime: '15:00:00',
  checkoutTime: '11:00:00',
  containsPlace: node('Accommodation', {
    occupancy: node('QuantitativeValue', { value: 4 }),
    bed: node('BedDetails', { numberOfBeds: 2 }),
    numberOfBathroomsTotal: 1,
    numberOfBedrooms: 2,
  }),
});
export const comment = node('Comment', { text: 'Oil.', author: person, datePublished: moment });
export const post = {
  ...comment,
  '@type': 'DiscussionForumPosting',
  headline: 'Best varnish?',
  url: `${url}t/1`,
  interactionStatistic: node('InteractionCounter', { interactionType: 'LikeAction', userInteractionCount: 3 }),
  comment: { ...comment, comment },
};
export const quiz = node('Quiz', {
  about: node('Thing', { name: 'Tides' }),
  educationalAlignment: node('AlignmentObject', { alignmentType: 'educationalSubject', targetName: 'Geography' }),
  hasPart: node('Question', {
    eduQuestionType: 'Flashcard',
    text: 'What pulls?',
    acceptedAnswer: node('Answer', { text: 'The moon.' }),
  }),
});
export const solver = node(['MathSolver', 'LearningResource'], {
  url,
  usageInfo: `${url}privacy`,
  inLanguage: 'en',
  learningResourceType: 'Math Solver',
  potentialAction: node('SolveMathAction', {
    target: `${url}solve?q={sum}`,
    'mathExpression-input': 'required name=sum',
    eduQuestionType: 'Algebra',
  }),
});
export const spoken = node('WebPage', { speakable: node('SpeakableSpecification', { cssSelector: '.summary' }) });
export const paywalled = node('WebPage', {
  isAccessibleForFree: false,
  hasPart: node('WebPageElement', { isAccessibleForFree: false, cssSelector: '.paid' }),
});
export const factCheck = node('ClaimReview', {
  url,
  claimReviewed: 'The moon pulls.',
  reviewRating: node('Rating', { alternateName: 'True' }),
});
