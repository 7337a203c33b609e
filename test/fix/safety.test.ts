import { describe } from 'vitest';
import { fixes, offer } from './rows.js';

const thing = (type) => (members) => `{"@context":"https://schema.org","@type":"${type}",${members}}`;
const scriptOfType = (type) => `<script type="${type}">${offer('"name":"a"')}</script>`;
const changed = (key, rows) => rows.map((row) => row.map((value) => `"${key}":"${value}"`));

describe('safe', () => {
  fixes(
    offer,
    [
      ['"Name":"a"', '"name":"a"'],
      ['"price_currency":"USD"', '"priceCurrency":"USD"'],
      ['"@ID":"#a"', '"@id":"#a"'],
      ...changed('availability', [
        ['in stock', 'https://schema.org/InStock'],
        ['http://schema.org/instock', 'http://schema.org/InStock'],
        ['https://www.schema.org/InStock', 'https://schema.org/InStock'],
      ]),
      ...changed('validFrom', [
        ['March 3, 2020', '2020-03-03'],
        ['25/03/2020 4:41 pm', '2020-03-25T16:41'],
      ]),
      ...changed('price', [['1.200,50', '1200.50']]),
      ...changed('priceCurrency', [['usd', 'USD']]),
      ...changed('url', [['https://example.com/a b', 'https://example.com/a%20b']]),
      ...changed('isFamilyFriendly', [['yes', 'true']]),
      ...changed('name', [
        ['Tom &amp;amp; Jerry&#8217;s', 'Tom & Jerry’s'],
        ['CafÃ© noir', 'Café noir'],
        [' $& &amp; b\\n', ' $& & b\\n'],
      ]),
    ],
    true,
  );
  fixes(
    thing('Recipe'),
    [
      ...changed('cookTime', [
        ['1 hour', 'PT1H'],
        ['1h 5m', 'PT1H5M'],
        ['pt5m', 'PT5M'],
      ]),
      ...changed('inLanguage', [['en_US', 'en-US']]),
    ],
    true,
  );
  fixes(scriptOfType, [['application/json+ld', 'application/ld+json']], true);
  fixes(thing('Store'), changed('openingHours', [['Mon-Fri 9am-5pm', 'Mo-Fr 09:00-17:00']]), true);
});

describe('unsafe', () => {
  fixes(
    offer,
    [
      ['"naem":"a"', '"name":"a"'],
      ['"@url":"https://example.com/"', '"url":"https://example.com/"'],
      ['"reviews":"a"', '"review":"a"'],
      ...changed('itemCondition', [['New', 'https://schema.org/NewCondition']]),
      ...changed('price', [['1,500', '1500']]),
      ...changed('url', [
        ['www.example.com', 'https://www.example.com'],
        ['https://example.com/a.html (new)', 'https://example.com/a.html%20(new)'],
      ]),
      ...changed('name', [['A <b>good</b> buy', 'A good buy']]),
    ],
    false,
  );
  fixes(thing('Recipe'), changed('cookTime', [['6 m', 'PT6M']]), false);
  fixes(scriptOfType, [['application/json', 'application/ld+json']], false);
  fixes(
    (href) => `<p itemscope itemtype="https://schema.org/Offer"><a itemprop="availability" href="${href}">a</a></p>`,
    [['in-stock', 'https://schema.org/InStock']],
    false,
  );
  fixes(thing('Person'), changed('birthDate', [['2008-12-31T23:00:00', '2008-12-31']]), false);
});
