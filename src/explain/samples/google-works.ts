import {
  aggregateRating,
  at,
  company,
  DAY,
  image,
  LICENCE,
  list,
  MOMENT,
  NEXT_YEAR,
  person,
  review,
  term,
  thing,
  type Samples,
} from './parts.js';

const byline = { author: person, datePublished: MOMENT };
const article = thing('NewsArticle', {
  headline: 'Spring tides flood the quay',
  image,
  ...byline,
  dateModified: MOMENT,
});
const video = thing('VideoObject', {
  name: 'Mussels in ten minutes',
  description: 'How to clean and steam mussels.',
  thumbnailUrl: image,
  uploadDate: MOMENT,
  contentUrl: at('mussels.mp4'),
  duration: 'PT2M30S',
});
const likes = thing('InteractionCounter', { interactionType: term('LikeAction'), userInteractionCount: 3 });
const post = thing('DiscussionForumPosting', {
  headline: 'Which varnish for a mast?',
  text: 'Mine peels after one summer.',
  url: at('forum/varnish'),
  ...byline,
  interactionStatistic: likes,
  comment: thing('Comment', { text: 'Oil it first.', ...byline }),
});
const answer = thing('Answer', { text: 'About twice a day.', url: at('questions/7#answer-1'), ...byline });
const question = {
  name: 'How often is high water?',
  text: 'I want to plan a walk on the sands.',
  ...byline,
  answerCount: 1,
};
const book = thing('Book', { name: 'Tides' });

/** Google's features for what is written, filmed and posted. */
export const WORKS: Samples = {
  Article: [article, { ...article, author: { ...person, sameAs: 'https://social.example/a-writer' } }],
  Breadcrumb: [list([{ name: 'Books', item: at('books') }, { name: 'Tides' }], 'BreadcrumbList')],
  Carousel: [list([{ url: at('recipes/mussels') }, { url: at('recipes/chowder') }])],
  Course: [thing('Course', { name: 'Coastal navigation', description: 'Learn to read a chart.', provider: company })],
  Dataset: [
    thing('Dataset', {
      name: 'Tide heights',
      description: 'Heights of the water at the harbour mouth, measured every ten minutes.',
      url: at('data/tides'),
      creator: company,
      identifier: 'TH-1',
      keywords: ['tides', 'sea level'],
      license: LICENCE,
      distribution: thing('DataDownload', { contentUrl: at('data/tides.csv'), encodingFormat: 'text/csv' }),
    }),
  ],
  'Discussion forum': [post, { ...post, author: { ...person, agentInteractionStatistic: likes } }],
  'Education Q&A': [
    thing('Quiz', {
      about: thing('Thing', { name: 'Tides' }),
      educationalAlignment: thing('AlignmentObject', { alignmentType: 'educationalSubject', targetName: 'Geography' }),
      hasPart: thing('Question', {
        eduQuestionType: 'Flashcard',
        text: 'What causes the tides?',
        acceptedAnswer: thing('Answer', { text: 'The pull of the moon and the sun.' }),
      }),
    }),
  ],
  'Math solver': [
    thing(['MathSolver', 'LearningResource'], {
      url: at('solver'),
      usageInfo: at('privacy'),
      inLanguage: 'en',
      learningResourceType: 'Math Solver',
      potentialAction: thing('SolveMathAction', {
        target: at('solve?q={problem}'),
        'mathExpression-input': 'required name=problem',
        eduQuestionType: 'Algebra',
      }),
    }),
  ],
  'Image metadata': [
    thing('ImageObject', {
      contentUrl: image,
      creator: person,
      creditText: 'Tide Works',
      copyrightNotice: '© A. Writer',
      license: LICENCE,
      acquireLicensePage: at('photos/buy'),
    }),
  ],
  Movie: [thing('Movie', { name: 'The Ebb', image, dateCreated: DAY, director: person, aggregateRating, review })],
  'Paywalled content': [
    {
      ...article,
      isAccessibleForFree: false,
      hasPart: thing('WebPageElement', { isAccessibleForFree: false, cssSelector: '.paid' }),
    },
  ],
  'Profile page': [thing('ProfilePage', { mainEntity: person, dateCreated: MOMENT, dateModified: MOMENT })],
  'Q&A': [
    thing('QAPage', { mainEntity: thing('Question', { ...question, acceptedAnswer: answer }) }),
    thing('QAPage', { mainEntity: thing('Question', { ...question, suggestedAnswer: answer }) }),
  ],
  Recipe: [
    thing('Recipe', {
      name: 'Steamed mussels',
      image,
      description: 'Mussels in white wine.',
      author: person,
      datePublished: DAY,
      prepTime: 'PT15M',
      cookTime: 'PT10M',
      totalTime: 'PT25M',
      keywords: 'quick, one pot',
      recipeCategory: 'Dinner',
      recipeCuisine: 'French',
      recipeYield: '2 servings',
      nutrition: thing('NutritionInformation', { calories: '300 calories' }),
      recipeIngredient: ['1 kg mussels', '200 ml white wine'],
      recipeInstructions: [thing('HowToStep', { text: 'Steam the mussels in the wine until they open.' })],
      aggregateRating,
      video,
    }),
  ],
  Review: [{ ...review, itemReviewed: book }],
  'Aggregate rating': [
    { ...book, aggregateRating },
    thing('AggregateRating', { itemReviewed: book, ratingValue: 88, bestRating: 100, worstRating: 0, reviewCount: 7 }),
  ],
  'Software app': [
    thing('MobileApplication', {
      name: 'Tide table',
      applicationCategory: 'TravelApplication',
      operatingSystem: 'Android',
      offers: thing('Offer', { price: 1.99, priceCurrency: 'USD' }),
      aggregateRating,
    }),
  ],
  Speakable: [
    thing('WebPage', { speakable: thing('SpeakableSpecification', { cssSelector: '.summary' }) }),
    thing('WebPage', { speakable: thing('SpeakableSpecification', { xpath: '/html/head/title' }) }),
  ],
  Video: [video, { ...video, embedUrl: at('player/mussels') }],
  'Video key moment': [
    { ...video, hasPart: thing('Clip', { name: 'Cleaning', startOffset: 10, endOffset: 40, url: at('mussels?t=10') }) },
  ],
  'Video seek action': [
    {
      ...video,
      potentialAction: thing('SeekToAction', {
        target: at('mussels?t={seek_to_second_number}'),
        'startOffset-input': 'required name=seek_to_second_number',
      }),
    },
  ],
  'Live video': [
    {
      ...video,
      publication: thing('BroadcastEvent', {
        isLiveBroadcast: true,
        startDate: `${NEXT_YEAR}-06-01T18:00:00-04:00`,
        endDate: `${NEXT_YEAR}-06-01T19:00:00-04:00`,
      }),
    },
  ],
};
