import {
  aggregateRating,
  at,
  company,
  image,
  list,
  NEXT_YEAR,
  person,
  term,
  thing,
  type Sample,
  type Samples,
} from './parts.js';

const days = (minValue: number, maxValue: number): Sample =>
  thing('QuantitativeValue', { minValue, maxValue, unitCode: 'DAY' });
const millilitres = (value: number): Sample => thing('QuantitativeValue', { value, unitCode: 'MLT' });
const region = thing('DefinedRegion', { addressCountry: 'US' });
const shippingRate = thing('MonetaryAmount', { value: 4.95, currency: 'USD' });
const shippingDetails = thing('OfferShippingDetails', {
  shippingDestination: region,
  shippingRate,
  deliveryTime: thing('ShippingDeliveryTime', { handlingTime: days(0, 1), transitTime: days(2, 4) }),
});
const returns = thing('MerchantReturnPolicy', {
  applicableCountry: 'US',
  returnPolicyCategory: term('MerchantReturnFiniteReturnWindow'),
  merchantReturnDays: 30,
  returnFees: term('FreeReturn'),
  returnMethod: term('ReturnByMail'),
});
const terms = {
  availability: term('InStock'),
  itemCondition: term('NewCondition'),
  shippingDetails,
  hasMerchantReturnPolicy: returns,
};
const price = { price: 39.5, priceCurrency: 'USD' };
const offers = thing('Offer', { ...price, ...terms });
const about = {
  name: 'Tide clock',
  image,
  description: 'A brass clock that shows the hours until high water.',
  brand: thing('Brand', { name: 'Tide Works' }),
  aggregateRating,
};
const product = thing('Product', { ...about, sku: 'TC-1', offers });
const rated = thing('Product', { name: about.name, aggregateRating });
const shop = (members: Sample): Sample => ({ ...company, '@type': 'OnlineStore', logo: at('logo.png'), ...members });
const shipping = (conditions: Sample): Sample =>
  shop({
    hasShippingService: thing('ShippingService', {
      handlingTime: thing('ServicePeriod', { duration: days(0, 1) }),
      shippingConditions: thing('ShippingConditions', { shippingDestination: region, ...conditions }),
    }),
  });
const certification = thing('Certification', {
  name: 'EPREL',
  issuedBy: thing('Organization', { name: 'European_Commission' }),
});

/** Google's features for products and shops. */
export const SHOPS: Samples = {
  'Merchant listing': [
    product,
    {
      ...product,
      gtin: '4006381333931',
      mpn: 'TW-100',
      category: thing('CategoryCode', {
        codeValue: '3890',
        inCodeSet: 'https://www.google.com/basepages/producttype/taxonomy-with-ids.en-US.txt',
      }),
    },
    {
      ...product,
      name: 'Brass polish',
      description: 'A bottle of polish for clocks and bells.',
      offers: thing('Offer', {
        priceSpecification: thing('UnitPriceSpecification', {
          ...price,
          referenceQuantity: { ...millilitres(250), valueReference: millilitres(100) },
        }),
        ...terms,
      }),
    },
  ],
  'Product snippet': [
    { ...rated, offers: thing('AggregateOffer', { lowPrice: 35, highPrice: 45, priceCurrency: 'USD', offerCount: 3 }) },
  ],
  'Product variants': [
    thing('ProductGroup', {
      ...about,
      productGroupID: 'TC',
      variesBy: term('color'),
      hasVariant: thing('Product', { name: 'Tide clock, black', sku: 'TC-2', color: 'Black', offers }),
    }),
  ],
  'Pros and cons': [
    thing('Product', {
      name: about.name,
      review: thing('Review', {
        author: person,
        positiveNotes: list([{ name: 'Runs quietly' }]),
        negativeNotes: list([{ name: 'Needs a strong hook' }]),
      }),
    }),
  ],
  Certification: [
    { ...rated, hasCertification: { ...certification, certificationIdentification: '123456' } },
    {
      ...rated,
      hasCertification: {
        ...certification,
        certificationRating: thing('Rating', { ratingValue: 'B', bestRating: 'A', worstRating: 'G' }),
      },
    },
  ],
  '3D model': [
    { ...rated, subjectOf: thing('3DModel', { encoding: thing('MediaObject', { contentUrl: at('clock.glb') }) }) },
  ],
  'Shipping details': [product],
  'Shipping policy': [
    shipping({ shippingRate, transitTime: thing('ServicePeriod', { duration: days(2, 4) }) }),
    shipping({
      shippingOrigin: region,
      orderValue: thing('MonetaryAmount', { minValue: 30, currency: 'USD' }),
      shippingRate: thing('ShippingRateSettings', { orderPercentage: 0.1 }),
    }),
    shipping({ shippingRate: thing('ShippingRateSettings', { weightPercentage: 0.5 }) }),
  ],
  'Return policy': [
    shop({ hasMerchantReturnPolicy: returns }),
    shop({
      hasMerchantReturnPolicy: {
        ...returns,
        returnFees: term('ReturnShippingFees'),
        returnShippingFeesAmount: shippingRate,
        merchantReturnLink: at('returns'),
        returnPolicySeasonalOverride: thing('MerchantReturnPolicySeasonalOverride', {
          startDate: `${NEXT_YEAR}-12-01`,
          endDate: `${NEXT_YEAR}-12-24`,
          returnPolicyCategory: term('MerchantReturnUnlimitedWindow'),
        }),
      },
    }),
  ],
  'Loyalty program': [
    shop({
      hasMemberProgram: thing('MemberProgram', {
        name: 'Crew club',
        description: 'Members earn points on each order.',
        url: at('club'),
        hasTiers: thing('MemberProgramTier', {
          name: 'First mate',
          hasTierBenefit: term('TierBenefitLoyaltyPoints'),
          membershipPointsEarned: 5,
        }),
      }),
    }),
  ],
};
