import { expect, test } from 'vitest';
import { groupFor, isAllowed, parseRobotsTxt } from '../../../src/node/web/crawl/robots-txt.js';

const groupOf = (text, agent = 'a') => groupFor(parseRobotsTxt(Buffer.from(text)), agent);
const allows = (text, path, agent?) => isAllowed(groupOf(text, agent), new URL(path, 'https://example.com'));

test.each([
  ['Disallow: /fish', '/fish.html /fish?a', '/Fish /a/fish'],
  ['Disallow: /*.php$', '/a.php /a.php/b.php', '/a.php?b /a.php5'],
  ['Disallow: /\nAllow: /$', '/a', '/ /robots.txt'],
  ['Allow: /page\nDisallow: /*.htm', '/page.htm', '/page'],
  ['Disallow: /a\nAllow: /a\nDisallow:', '', '/a /b'],
  ['Disallow: /*?filter[\nDisallow: /*|', '/s?filter[a] /s?filter%5Ba /a|b /a%7cb', '/s?filter'],
  ['Disallow: /~ann\nDisallow: /%62az\nDisallow: /voilà', '/%7Eann /baz /voil%c3%a0', '/voil%c3%a9'],
  ['Disallow: /a/b\nDisallow: /c%2A\nDisallow: /d%24\nDisallow: /e$f', '/c* /d$ /e$f', '/a%2Fb /cc /d /e'],
  ['dissallow /a # b\r DISALLOW : /c', '/a /c', '/b'],
  [`Disallow: /${'*a'.repeat(500)}b`, '', `/${'a'.repeat(2000)}`],
])('rules %#', (rules, barred, allowed) => {
  const paths = `${barred} ${allowed}`.trim().split(' ');
  expect(paths.filter((path) => allows(`User-agent: *\n${rules}`, path))).toEqual(allowed.split(' '));
});

test('groups for one name are merged, and only a rule ends a row of names', () => {
  const text =
    'Disallow: /0\nUser-agent: A/1.2\nCrawl-delay: 5\n\nUser-agent: b\nDisallow: /1\nUser-agent: a*\nDisallow: /2';
  expect(['/0', '/1', '/2'].map((path) => [allows(text, path), allows(text, path, 'b')])).toEqual([
    [true, true],
    [false, false],
    [false, true],
  ]);
  expect([groupOf(text).delay, groupOf(text, 'b').delay]).toEqual([5, undefined]);
});

test('only a product in the User-Agent names a crawler', () => {
  const text = 'User-agent: Google\nUser-agent: Mozilla\nUser-agent: bot\nDisallow: /';
  expect(allows(text, '/', 'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)')).toBe(true);
  expect(allows(text, '/', 'Mozilla/5.0 (compatible; Bot/2)')).toBe(false);
});
