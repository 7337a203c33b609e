import * as things from './things.js';

const { article, book, changed, crumb, event, node, offer, person, plainOffer, post } = things;
const { product, rating, recipe, review, trail, video, without } = things;

const SHOP = ['Aggregate rating', 'Merchant listing', 'Product snippet', 'Return policy', 'Shipping details'];
const RECIPE = ['Aggregate rating', 'Recipe', 'Video'];
const failing = (features, ...names) => features.map((each) => (names.includes(each) ? `!${each}` : each));
const selling = (offers) => ({ ...product, offers });

const bareProduct = node('Product', { name: 'Tide clock' });
const rated = (members) => ({ ...book, aggregateRating: { ...rating, ...members } });
const linkedPolicy = node('MerchantReturnPolicy', { merchantReturnLink: 'https://example.com/returns' });
const longTrail = Array.from({ length: 11 }, (_, index) => crumb(String(index + 1), index < 10 ? undefined : {}));

/** Cases that depend on context: the document, its features, and its messages. */
export const CONTEXTS: Record<string, [object, string[], string[]]> = {
  'a nested review needs no itemReviewed': [{ ...book, review }, ['Review'], []],
  'a review in a list needs no itemReviewed': [{ ...book, review: { '@list': [review] } }, ['Review'], []],
  'a reviewed item needs a name, once for all its ratings': [
    node('Book', { review: [review, review], aggregateRating: rating }),
    ['!Aggregate rating', '!Review', '!Review'],
    ['error Review.itemReviewed.productName'],
  ],
  'a rating of a type that gets no stars': [
    { ...article, aggregateRating: rating },
    ['!Aggregate rating', 'Article'],
    ['warning AggregateRating.itemReviewed.reviewableType'],
  ],
  'a rating on a stated scale': [rated({ ratingValue: 88, bestRating: 100 }), ['Aggregate rating'], []],

  'the last breadcrumb needs no item': [trail(crumb(1), crumb(2, {})), ['Breadcrumb'], []],
  'the last breadcrumb is found by its position': [trail(crumb('2', {}), crumb(1)), ['Breadcrumb'], []],
  'the last of eleven breadcrumbs': [trail(...longTrail), ['Breadcrumb'], []],
  'an earlier breadcrumb needs an item': [
    trail(crumb(1), crumb(2, {}), crumb(3)),
    ['!Breadcrumb'],
    ['error Breadcrumb.itemListElement.item'],
  ],
  'breadcrumbs in a list': [
    node('BreadcrumbList', { itemListElement: { '@list': [crumb(1, {}), crumb(2)] } }),
    ['!Breadcrumb'],
    ['error Breadcrumb.itemListElement.item'],
  ],
  'a breadcrumb takes the name of its item': [
    trail(node('ListItem', { position: 1, item: { '@id': 'https://example.com/', name: 'Home' } }), crumb(2)),
    ['Breadcrumb'],
    [],
  ],

  'a mentioned product is no listing': [{ ...article, mentions: bareProduct }, ['Article'], []],
  'nor is a related one with an identifier and an offer': [
    { ...product, isRelatedTo: { ...bareProduct, '@id': '#other', offers: plainOffer } },
    SHOP,
    [],
  ],
  'nor is the item of a review': [{ ...review, itemReviewed: bareProduct }, ['Review'], []],
  'the main entity of a page is one': [
    node('WebPage', { mainEntity: bareProduct }),
    ['!Product snippet'],
    ['error ProductSnippet.productFacts'],
  ],
  'so is a product that a graph refers to': [
    { '@graph': [node('WebPage', { about: { '@id': '#p' } }), { ...product, '@id': '#p' }] },
    SHOP,
    [],
  ],
  'a variant has what its group has': [things.productGroup, [...SHOP, 'Product variants'], []],
  'a fault that two features share': [
    without(product, 'name'),
    failing(SHOP, 'Aggregate rating', 'Merchant listing', 'Product snippet'),
    ['error ProductSnippet.productName'],
  ],
  'a price in a specification': [
    selling({
      ...without(offer, 'price', 'priceCurrency'),
      priceSpecification: node('UnitPriceSpecification', { price: 5, priceCurrency: 'EUR' }),
    }),
    SHOP,
    [],
  ],
  'a price with a sign': [
    selling({ ...offer, price: '€19.50' }),
    failing(SHOP, 'Merchant listing', 'Product snippet'),
    ['error ProductSnippet.offers.priceAsNumber'],
  ],
  'an offer as text': [
    selling('19.50'),
    ['!Product snippet', 'Aggregate rating'],
    ['error ProductSnippet.offersAsNode'],
  ],
  'a return policy on another page': [
    selling({ ...offer, hasMerchantReturnPolicy: { '@id': 'https://example.com/returns#policy' } }),
    SHOP.filter((each) => each !== 'Return policy'),
    [],
  ],

  'a publisher is not the subject of the page': [
    { ...article, publisher: node('Restaurant', { name: 'The Slipway' }) },
    ['Article'],
    [],
  ],
  'an illustration asks for no credits': [
    { ...article, image: node('ImageObject', { url: 'https://example.com/a.jpg' }) },
    ['Article'],
    [],
  ],
  'nor does one that stands alone': [node('ImageObject', { url: 'https://example.com/a.jpg' }), [], []],
  'an image file that is described without rights': [
    node('ImageObject', { contentUrl: 'https://example.com/a.jpg' }),
    ['!Image metadata'],
    [],
  ],
  'one that is for sale asks for them': [
    node('ImageObject', { contentUrl: 'https://example.com/a.jpg', acquireLicensePage: 'https://example.com/buy' }),
    ['!Image metadata'],
    ['warning ImageMetadata.rights'],
  ],
  'a nested review may restate its parent in short': [
    { ...book, review: { ...review, itemReviewed: node('Thing', { url: 'https://example.com/' }) } },
    ['Review'],
    [],
  ],
  'a section in a section needs a name': [
    changed(
      things.recipeInSections,
      'recipeInstructions.itemListElement',
      without(things.recipeInSections.recipeInstructions, 'name'),
    ),
    failing(RECIPE, 'Recipe'),
    ['error Recipe.recipeInstructions.itemListElement.name'],
  ],
  'a retired feature gives no error': [node('FAQPage'), ['!FAQ (retired)'], ['warning FAQ.mainEntity']],
  'a misspelled key of an image is one fault': [
    { ...recipe, image: node('ImageObject', { contentURL: 'https://example.com/a.jpg' }) },
    failing(RECIPE, 'Recipe'),
    ['unknown-term'],
  ],
  'a business that is listed as a sight': [
    node('TouristDestination', { includesAttraction: node(['Winery', 'TouristAttraction']) }),
    [],
    [],
  ],
  'an author behind a role': [
    { ...article, author: node('Role', { roleName: 'Lead', author: person }) },
    ['Article'],
    [],
  ],
  'an article that is its own page': [
    { ...without(article, 'headline'), '@id': '#a', mainEntityOfPage: { '@id': '#a' } },
    ['Article'],
    ['warning Article.headline'],
  ],
  'the video of a recipe': [
    { ...recipe, video: without(video, 'uploadDate') },
    failing(RECIPE, 'Video'),
    ['error Video.uploadDate'],
  ],
  'a step in a section': [
    {
      ...recipe,
      recipeInstructions: node('HowToSection', { name: 'Stock', itemListElement: node('HowToStep', { name: 'Boil' }) }),
    },
    failing(RECIPE, 'Recipe'),
    ['error Recipe.recipeInstructions.itemListElement.text-or-itemListElement'],
  ],

  'a fact check is no review snippet': [things.factCheck, ['!Fact check (retired)'], []],
  'pros and cons are no review snippet': [things.prosAndCons, ['Product snippet', 'Pros and cons'], []],
  'a blog post is no forum post': [{ ...article, '@type': 'BlogPosting' }, ['Article'], []],
  'a social post is no article': [
    { ...without(post, 'headline'), '@type': 'SocialMediaPosting' },
    ['Discussion forum'],
    [],
  ],
  'a deleted comment needs no text': [
    changed(post, 'comment', { ...without(things.comment, 'text'), creativeWorkStatus: 'Deleted' }),
    ['Discussion forum'],
    [],
  ],
  'a post with its text under another name': [
    { ...without(post, 'text'), articleBody: 'Oil.' },
    ['!Discussion forum'],
    ['error DiscussionForum.content'],
  ],
  'the entries of a carousel are cards': [things.goods, ['Carousel (beta)'], []],
  'also in an ordered list': [
    changed(things.hotels, 'itemListElement', { '@list': things.hotels.itemListElement }),
    ['Carousel (beta)'],
    [],
  ],
  'the product at the end of a trail is no card': [
    {
      '@graph': [
        trail(crumb(1), crumb(2, { item: { '@id': 'https://example.com/p' } })),
        { ...product, '@id': 'https://example.com/p' },
      ],
    },
    [...SHOP, 'Breadcrumb'],
    [],
  ],
  'restaurants on one page are a carousel of the first kind': [
    things.list(
      ...[1, 2].map((number) => ({
        item: { ...things.restaurant, image: article.image, url: `https://example.com/page#${number}` },
      })),
    ),
    ['Carousel'],
    [],
  ],
  'a list of names is no carousel': [things.list({ name: 'Rope' }, { name: 'Tar' }), [], []],
  'nor is a list inside something else': [{ ...book, hasPart: node('CreativeWork', { about: things.links }) }, [], []],
  'an event with a place is checked in a list too': [
    things.list({ item: { ...without(event, 'startDate'), url: 'https://example.com/1' } }),
    ['!Carousel (beta)', '!Event'],
    ['error Event.startDate'],
  ],
  'a link is a return policy for a shop': [
    { ...things.organization, hasMerchantReturnPolicy: linkedPolicy },
    ['Organization', 'Return policy'],
    [],
  ],
  'and none for an offer': [
    selling({ ...offer, hasMerchantReturnPolicy: linkedPolicy }),
    failing(SHOP, 'Return policy'),
    ['error ReturnPolicy.applicableCountry', 'error ReturnPolicy.returnCategory'],
  ],
  'a free article is not paywalled': [{ ...article, isAccessibleForFree: true }, ['Article'], []],
  'a link as a breadcrumb is no missing trail': [
    node('WebPage', { breadcrumb: { '@id': 'https://example.com/notes' } }),
    [],
    [],
  ],
  'a product whose only rating has an error': [
    node('Product', { name: 'Tide clock', aggregateRating: without(rating, 'ratingCount') }),
    ['!Aggregate rating', '!Product snippet'],
    ['error AggregateRating.ratingCount-or-reviewCount'],
  ],
  'a product whose only rating is off its scale': [
    node('Product', { name: 'Tide clock', aggregateRating: { ...rating, bestRating: 4 } }),
    ['!Aggregate rating', '!Product snippet'],
    ['contradiction'],
  ],
  'a clip depends on its video': [
    { ...without(video, 'uploadDate'), hasPart: things.clip },
    ['!Video', '!Video key moment'],
    ['error Video.uploadDate'],
  ],
  'a postponed event keeps its date': [
    { ...event, startDate: '2030-01-01', endDate: '2030-01-02', eventStatus: 'EventPostponed' },
    ['Event'],
    [],
  ],
  'an average of no votes is one fault': [
    rated({ ratingValue: 0, ratingCount: 0 }),
    ['!Aggregate rating'],
    ['error AggregateRating.countAboveZero'],
  ],

  'a misspelled property has its own message': [
    { ...without(video, 'thumbnailUrl'), thumbnailURL: 'https://example.com/a.jpg' },
    ['!Video'],
    ['unknown-term'],
  ],
  'so has a date that cannot be read': [{ ...video, uploadDate: 'last week' }, ['!Video'], ['unexpected-value']],
  'a blank recommended value is still lacking': [
    { ...video, description: ' ' },
    ['Video'],
    ['warning Video.description'],
  ],
  'a blank required value is still an error': [{ ...video, name: '' }, ['!Video'], ['empty-value', 'error Video.name']],
};
