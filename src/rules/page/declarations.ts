// The rules that hold the markup against the page. Their checks are in ./checks, which loads only when one is called for.
import { PAGE } from '../../model/catalogue/page.js';
import { declareRules, type Example } from '../../model/rule.js';
import { sample } from '../graph/rule.js';

const code = 'page-mismatch';

const pageOf = (...lines: string[]): string => ['<!doctype html>', ...lines].join('\n');
const script = (type: string, members: object): string =>
  `<script type="application/ld+json">\n${sample(type, members)}\n</script>`;

/** A page whose markup is mended by replacing the first occurrence of a text. */
function example(fault: string, fix: string, ...lines: string[]): Example {
  const wrong = pageOf(...lines);
  return { wrong, right: wrong.replace(fault, fix) };
}

const kettle = (offer: object, members?: object): string =>
  script('Product', {
    name: 'Kettle',
    ...members,
    offers: { '@type': 'Offer', price: '26.00', priceCurrency: 'USD', ...offer },
  });
const KETTLE = '<h1>Kettle</h1>';
const PRICE = '<p>$26.00</p>';
const soup = (members: object): string => script('Recipe', { name: 'Leek soup', ...members });
const SOUP = '<h1>Leek soup</h1>';
/** What a page lacks counts only if it has text enough. */
const MUCH_TEXT = `<p>${'And so on. '.repeat(50).trim()}</p>`;

export const PAGE_RULES = declareRules({
  'price-not-shown': {
    code,
    description: 'The page does not show the price of its product, and shows another near the heading.',
    example: example('21.00', '26.00', kettle({ price: '21.00' }), KETTLE, PRICE),
  },
  'old-price': {
    code,
    description: 'The page shows the price only struck through or as a former one, beside a lower price.',
    example: example('32.00', '26.00', kettle({ price: '32.00' }), KETTLE, '<p><del>$32.00</del> $26.00</p>'),
  },
  'price-differs-from-text': {
    code,
    description: 'In Microdata or RDFa, the `content` of a price differs from the text of its own element.',
    example: example(
      '21.00',
      '26.00',
      '<div itemscope itemtype="https://schema.org/Product">',
      '<h1 itemprop="name">Kettle</h1>',
      '<p itemprop="offers" itemscope itemtype="https://schema.org/Offer">',
      '<span itemprop="price" content="21.00">$26.00</span>',
      '</p>',
      '</div>',
    ),
  },
  'price-differs-from-meta': {
    code,
    description: "The price differs from that of an `og:` or `product:` tag, and the page shows only the tag's.",
    example: example(
      '21.00',
      '26.00',
      '<meta property="product:price:amount" content="26.00">',
      kettle({ price: '21.00' }),
      KETTLE,
      '<a href="/buy">Buy for $26.00</a>',
    ),
  },
  'currency-differs': {
    code,
    description: 'The page shows the amount of the price with the sign of another currency.',
    example: example('EUR', 'USD', kettle({ priceCurrency: 'EUR' }), KETTLE, PRICE),
  },
  'availability-differs': {
    code,
    level: 'info',
    levelIfRendered: 'warning',
    description:
      'The markup says in stock and the page says sold out, or the markup says sold out and the page has a live button to buy.',
    example: example(
      'InStock',
      'SoldOut',
      kettle({ availability: 'https://schema.org/InStock' }),
      KETTLE,
      '<p>Sold out</p>',
    ),
  },
  'name-differs': {
    code,
    description: 'The name or headline is not that of the heading or the titles, and is nowhere else on the page.',
    example: example('Garden hose', 'Kettle', kettle({}, { name: 'Garden hose' }), KETTLE, PRICE),
  },
  'url-differs': {
    code,
    description:
      'The `url` or `mainEntityOfPage` of the main thing is another page of the site than the canonical link.',
    example: example(
      '/hose',
      '/kettle',
      '<link rel="canonical" href="https://fernhollow.shop/kettle">',
      kettle({}, { url: 'https://fernhollow.shop/hose' }),
      KETTLE,
    ),
  },
  'ingredients-not-shown': {
    code,
    description: 'At least half of the ingredients of a recipe are not on the page.',
    example: example('8 plums', '3 leeks', soup({ recipeIngredient: '8 plums' }), SOUP, '<p>3 leeks</p>', MUCH_TEXT),
  },
  'steps-not-shown': {
    code,
    description: 'At least half of the steps of a recipe or a guide are not on the page.',
    example: example(
      'Bake the plums',
      'Boil the leeks',
      soup({ recipeInstructions: 'Bake the plums.' }),
      SOUP,
      '<p>Boil the leeks.</p>',
      MUCH_TEXT,
    ),
  },
  'questions-not-shown': {
    code,
    description: 'At least half of the questions of an FAQPage are not on the page.',
    example: example(
      'Is delivery free',
      'Do you mend nets',
      script('FAQPage', { mainEntity: { '@type': 'Question', name: 'Is delivery free?' } }),
      '<h1>Do you mend nets?</h1>',
      MUCH_TEXT,
    ),
  },
  'total-time-differs': {
    code,
    description: '`totalTime` differs from the time that the page labels as the total.',
    example: example('PT20M', 'PT45M', soup({ totalTime: 'PT20M' }), SOUP, '<p>Total time: 45 minutes</p>'),
  },
  'author-differs': {
    code,
    description: 'The author is nowhere on the page, and a byline near the heading names someone else.',
    example: example(
      'Kim Vale',
      'Tom Reed',
      soup({ author: { '@type': 'Person', name: 'Kim Vale' } }),
      SOUP,
      '<p>By Tom Reed</p>',
    ),
  },
  'language-differs': {
    code,
    description: "`inLanguage` names another language than the page's `lang`. Regions are not compared.",
    example: PAGE[code].example,
  },
  'rating-not-shown': {
    code,
    level: 'info',
    description:
      'The markup has an `aggregateRating`, and the page has no word, class or widget for ratings or reviews.',
    example: example(
      KETTLE,
      `${KETTLE}\n<p>4.5 stars from 12 reviews</p>`,
      kettle({}, { aggregateRating: { '@type': 'AggregateRating', ratingValue: 4.5, reviewCount: 12 } }),
      KETTLE,
      MUCH_TEXT,
    ),
  },
});
