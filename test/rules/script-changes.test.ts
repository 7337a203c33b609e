import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';

const script = (thing: object) =>
  `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...thing })}</script>`;
const offer = (members: object) => ({ '@type': 'Offer', price: '26.00', priceCurrency: 'USD', ...members });
const kettle = (members = {}, own = {}) =>
  script({ '@type': 'Product', name: 'Kettle', offers: offer(members), ...own });
const event = (startDate: string) => script({ '@type': 'Event', name: 'Regatta', startDate });
const IN_STOCK = { availability: 'https://schema.org/InStock' };

test('the message quotes both values, and the line of the served one', async () => {
  const { messages } = await validate(kettle({ price: 21.5 }), { served: `\n\n${kettle()}` });
  expect(messages).toMatchObject([
    {
      rule: 'changed-by-script',
      severity: 'warning',
      message:
        'A script changes offers.price to "21.5", but readers that run no scripts get "26.00", from line 3 of the served page; serve the right value.',
    },
  ]);
});

test.for([
  [
    'the currency, and the price with it',
    kettle(),
    kettle({ priceCurrency: 'EUR', price: 24 }),
    ['offers.priceCurrency'],
  ],
  ['a price of nothing', kettle({ price: 0 }), kettle(), ['offers.price']],
  [
    'one variant',
    kettle({}, { offers: [offer({}), offer({ price: 30 })] }),
    kettle({}, { offers: [offer({}), offer({ price: 32 })] }),
    ['offers.price'],
  ],
  [
    'availability',
    kettle(IN_STOCK),
    kettle({ availability: 'https://schema.org/OutOfStock' }),
    ['offers.availability'],
  ],
  ['the name', kettle(), kettle({}, { name: 'Garden hose' }), ['name']],
  ['the day', event('2031-05-01'), event('2031-05-08'), ['startDate']],
  ['only the form of a price', kettle(), kettle({ price: 26 }), []],
  ['only the form of a term', kettle({ availability: 'InStock' }), kettle(IN_STOCK), []],
  ['only the zone', event('2031-05-01T23:00:00Z'), event('2031-05-02T01:00:00+02:00'), []],
  ['a name by its variant', kettle(), kettle({}, { name: 'Kettle, red' }), []],
  ['placeholders', kettle({ price: '' }, { name: '{{ title }}' }), kettle(), []],
  ['nothing, and adds an offer', kettle(), kettle({}, { offers: [offer({}), offer({ price: 30 })] }), []],
  ['nothing, and adds it all', '<div id="app"></div>', kettle(), []],
] as const)('a script changes %s', async ([, served, rendered, paths]) => {
  const { messages } = await validate(rendered, { served });
  expect(messages.map(({ message }) => /^A script changes (\S+)/.exec(message)?.[1] ?? message)).toEqual(paths);
});
