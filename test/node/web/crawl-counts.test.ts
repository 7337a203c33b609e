import { describe, expect, test } from 'vitest';
import { REPORT_FORMATS } from '../../../src/report/formats.js';
import { sdoValidate } from '../../cli/scenario.js';
import { BAD, GOOD, outline, page } from '../fixtures.js';
import { redirect, reply, serve } from '../server.js';
import { bad, good, linking, run, sitemap } from './site.js';

const crawl = (routes, options?) => run(routes, { crawl: true, ...options });
const holding = (markup) => reply('text/html', markup);

test('actions and nofollow links are left alone and counted, unless all are to be followed', async () => {
  const links = `<a href="/?add-to-cart=1">a</a><a href="/a" rel="ugc NoFollow">a</a><a href="/b" data-method="delete">a</a>
    <a href="/c" rel=nofollow>a</a><a href="/c">a</a><a href="/d">a</a>`;
  const pages = { '/?add-to-cart=1': good, '/a': good, '/b': good, '/c': good, '/logout': good };
  const routes = { ...pages, '/': holding(page(GOOD) + links), '/d': redirect('/logout') };
  const { lines, notices, requests } = await crawl(routes);
  expect([lines, requests.toSorted()]).toEqual([
    ['/', '/c'],
    ['/', '/c', '/d', '/robots.txt', '/sitemap.xml'],
  ]);
  expect(notices).toEqual([
    '/: Skipped 3 URLs that could change something, such as a cart or a login: /?add-to-cart=1, /b, /d (to /logout). --follow-all follows such links.',
    '/: Skipped 1 URL that only nofollow links lead to: /a. --follow-all follows such links.',
  ]);
  expect((await crawl(routes, { followAll: true })).lines).toEqual(['/', '/a', '/b', '/c', '/d', '/?add-to-cart=1']);
});

describe('a copy of a page', () => {
  const lamp = (markup) => holding(`${markup}<link rel="canonical" href="/lamp">`);
  const item = (name) =>
    lamp(
      `<p itemscope itemtype="https://schema.org/Thing"><a itemprop="url" href="#a"></a><b itemprop="name">${name}</b></p>`,
    );

  test.each([
    ['JSON-LD', lamp(page(GOOD)), lamp(page(BAD)), ' unknown-term@3'],
    ['Microdata', item('Lamp'), item('Red lamp'), ''],
  ])('with the same %s counts once, also when it comes first', async (_, same, other, finding) => {
    const routes = { '/': linking('/all/lamp', '/red', '/lamp?ref=a'), '/red': other };
    const copies = { '/lamp': same, '/all/lamp': same, '/lamp?ref=a': same };
    expect(await crawl({ ...routes, ...copies })).toMatchObject({
      lines: ['/', '/lamp', `/red${finding}`],
      notices: ['/: Skipped 2 URLs with the same data as its canonical page: /all/lamp, /lamp?ref=a.'],
    });
  });

  test('is checked when its canonical page is not, or when other options hold for it', async () => {
    const routes = { '/': linking('/a'), '/a': lamp(page(GOOD)) };
    expect((await crawl(routes)).lines).toEqual(['/', '/a']);
    const overrides = [{ files: ['/a'], rules: { 'no-data': 'error' } }];
    expect((await crawl({ ...routes, '/lamp': routes['/a'] }, { overrides })).lines).toEqual(['/', '/lamp', '/a']);
  });
});

test('patterns see queries, and one that matched nothing is named', async () => {
  const links = linking('/shop/?colour=red', '/shop/?page=2', '/a?x=1&sort=up', '/b?to=/c', '/d?f%5Bsize%5D=1');
  const ignore = ['*colour=*', 'sort=*', '/b?to=*', '*size*', '/shop/*'];
  expect(await crawl({ '/': links, '/shop/?page=2': good }, { ignore })).toMatchObject({
    lines: ['/', '/shop/?page=2'],
    notices: ['--ignore: The pattern "/shop/*" matched no URL of the crawl.'],
  });
});

test('a redirect to a dead page is a failure in a sitemap, and a dead link on a page', async () => {
  const routes = {
    '/': linking('/gone', '/b'),
    '/sitemap.xml': sitemap('/a'),
    '/a': redirect('/gone'),
    '/b': redirect('/gone'),
  };
  expect(await crawl(routes)).toMatchObject({
    lines: ['/', '/a fails: The server answered 404 Not Found.'],
    notices: ['/: Skipped 2 URLs that a page links to and the server does not have: /gone (on /), /b (on /).'],
  });
});

test('a later start takes up the links that an earlier one left out', async () => {
  const { origin } = await serve({ '/blog/': linking('/shop'), '/': linking('/blog/'), '/shop': good });
  expect(await outline([`${origin}/blog/`, `${origin}/`], { crawl: true })).toEqual(
    ['/blog/', '/', '/shop'].map((path) => origin + path),
  );
});

test('a sitemap on another host is read, if it is within reach', async () => {
  const other = await serve({ '/map.xml': sitemap('/orphan') });
  const routes = { '/robots.txt': reply('text/plain', `Sitemap: ${other.origin}/map.xml`), '/': good, '/orphan': bad };
  expect(await crawl(routes)).toMatchObject({ lines: ['/'], notices: [expect.stringContaining('--allow-private')] });
  expect(other.requests).toEqual([]);
  expect((await crawl(routes, { allowPrivate: true })).lines).toEqual(['/', '/orphan unknown-term@3']);
});

test.each([
  ['a page', good],
  ['a failure', reply('text/html', '', {}, 500)],
])('a crawl that stops at %s says so in every format, also from stored results', async (_, last) => {
  const { origin } = await serve({ '/': linking('/a', '/b'), '/a': last });
  const { stdout: stored } = await sdoValidate(`${origin}/ --crawl --max-pages 2 -f jsonl`);
  const stop = { start: `${origin}/`, pages: 2, unchecked: 1 };
  expect(
    stored
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).stopped),
  ).toEqual([undefined, stop]);
  for (const format of Object.keys(REPORT_FORMATS)) {
    const { stdout } = await sdoValidate(`report - -f ${format}`, { stdin: stored });
    expect(stdout, format).toMatch(/stopped after 2 pages and left 1 known URL unchecked|"unchecked": ?1/);
  }
});
