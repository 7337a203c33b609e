import { describe, expect, test } from 'vitest';
import type { BatchOptions } from '../../../src/node/index.js';
import { GOOD, outline, page } from '../fixtures.js';
import { redirect, reply, serve, type Route } from '../server.js';
import { bad, good, html, knowNames, linking, list, run, sitemap } from './site.js';

const crawl = (routes: Record<string, Route>, options?: BatchOptions, path?: string) =>
  run(routes, { crawl: true, ...options }, path);
const robots = (...lines: string[]) => reply('text/plain', `\ufeff${lines.join('\r\n')}`);
/** Each page leads to two new ones. */
const endless: Route = (response) => linking(`${response.req.url}0`, `${response.req.url}1`)(response, 0);

test('it checks each page of the sitemaps and the links once, and stays on its origin', async () => {
  const other = await serve({ '/': bad });
  const { lines, notices, requests } = await crawl(
    {
      '/robots.txt': robots('Sitemap: /index.xml'),
      '/index.xml': reply('text/xml', list('sitemapindex', 'sitemap', ['/one.xml'])),
      '/one.xml': sitemap('/orphan', '/a', `${other.origin}/`),
      '/': linking('/a#top', 'a', '#', 'mailto:a@example.com', other.origin, '/logo.png', '/drafts/1', '/api', '/gone'),
      '/a': reply(
        'text/html',
        `${page(GOOD)}<base href="/deep/"><A HREF=b?x=1&amp;y=2></A><!-- <a href=c> --><link rel=next href=2><link rel=stylesheet href=s>`,
      ),
      '/deep/b?x=1&y=2': bad,
      '/deep/2': good,
      '/orphan': bad,
      '/api': reply('application/json', '{ "a": 1 }'),
    },
    { allowPrivate: true, ignore: ['/drafts'] },
  );
  expect(lines).toEqual(['/', '/orphan unknown-term@3', '/a', '/deep/2', '/deep/b?x=1&y=2 unknown-term@3']);
  expect(notices).toEqual([
    `/: Skipped 1 URL that a sitemap lists on another origin: ${other.origin}/.`,
    '/: Skipped 1 URL with a file that is not a page: /api.',
    '/: Skipped 1 URL that a page links to and the server does not have: /gone (on /).',
  ]);
  expect([requests.length, new Set(requests).size, other.requests]).toEqual([10, 10, []]);
});

test.each([
  ['/blog/', ['/blog/', '/blog/a']],
  ['/blog/index.html', ['/blog/index.html', '/blog/a']],
  ['/blog', ['/blog', '/blog/a']],
  ['/about', ['/about', '/blog/a', '/blogs']],
])('from %s it stays in its folder', async (path, expected) => {
  const start = linking('/blog/a', '/blogs');
  expect((await crawl({ [path]: start, '/blog/a': good, '/blogs': good }, {}, path)).lines).toEqual(expected);
});

test('a page that cannot be entered fails, and so do a listed page that is gone and a sitemap that is none', async () => {
  const { lines } = await crawl({
    '/robots.txt': robots('Sitemap: /one.xml', 'Sitemap: /two'),
    '/one.xml': sitemap('/gone'),
    '/two': html(''),
    '/': linking('/gone', '/members'),
    '/members': reply('text/html', '', {}, 403),
  });
  expect(lines).toEqual([
    expect.stringMatching('^/two fails: The response is not a sitemap'),
    '/',
    '/gone fails: The server answered 404 Not Found.',
    '/members fails: The server answered 403 Forbidden. It is linked from /.',
  ]);
});

test('it tries /sitemap.xml, and can start from a sitemap', async () => {
  const routes = { '/': good, '/sitemap.xml': sitemap('/a'), '/a': linking('/b'), '/b': good };
  expect((await crawl(routes)).lines).toEqual(['/', '/a', '/b']);
  expect((await crawl(routes, {}, '/sitemap.xml')).lines).toEqual(['/a', '/b']);
  expect(await crawl({ '*': good })).toMatchObject({ lines: ['/'], notices: [] });
});

test('it follows a site to www, and takes links without it as its own', async () => {
  knowNames({ 'site.example': '127.0.0.1', 'www.site.example': '127.0.0.1' });
  const routes: Record<string, Route> = { '/a': bad };
  const { port } = await serve(routes);
  const [bare, www] = [`http://site.example:${port}/`, `http://www.site.example:${port}/`];
  routes['/'] = (response, count) => (count ? linking(`${bare}a`, bare) : redirect(www, 301))(response, count);
  expect(await outline(bare, { crawl: true })).toEqual([bare, `${www}a unknown-term@3`]);
});

describe('redirects', () => {
  test('give no page twice', async () => {
    const { lines, requests } = await crawl({
      '/': linking('/old', '/new', '/a', '/b'),
      '/old': redirect('/new', 301),
      '/new': bad,
      '/a': redirect('/c'),
      '/b': html('<meta http-equiv="refresh" content="0;url=/c">'),
      '/c': good,
    });
    expect(lines).toEqual(['/', '/new unknown-term@3', '/a']);
    expect(requests.filter((path) => path === '/new')).toHaveLength(1);
  });

  test('to a login page are each named', async () => {
    const routes = { '/': linking('/a', '/login', '/b', '/login/'), '/login': html(''), '*': redirect('/login') };
    expect((await crawl({ ...routes, '/robots.txt': robots() })).lines).toEqual([
      '/',
      '/login no-data@1',
      '/a redirected@1 no-data@1',
      '/b redirected@1 no-data@1',
    ]);
  });

  test('that form a loop fail, and those that leave are told', async () => {
    const other = await serve({ '/': good });
    const routes = {
      '/': linking('/a', '/b', '/c'),
      '/a': redirect('/b'),
      '/b': redirect('/a'),
      '/c': redirect(other.origin),
    };
    expect(await crawl(routes, { allowPrivate: true })).toMatchObject({
      lines: ['/', '/a fails: Its redirects form a loop.', '/b fails: Its redirects form a loop.'],
      notices: [`/: Skipped 1 URL with a redirect to outside the crawl: /c (to ${other.origin}/).`],
    });
    expect(other.requests).toEqual([]);
  });

  test('of the start to another site are not taken for a crawl', async () => {
    const other = await serve({ '/': linking('/a') });
    expect((await crawl({ '/': redirect(other.origin) }, { allowPrivate: true })).lines).toEqual([
      '/',
      `/ fails: It leads to another site, which was not crawled. To crawl that, name ${other.origin}/.`,
    ]);
  });
});

describe('robots.txt', () => {
  const rules = robots('User-agent: *', 'Disallow: /a', '', 'User-agent: AuditBot', 'Disallow: /b');
  const routes = { '/robots.txt': rules, '/': linking('/a', '/b'), '/a': good, '/b': good };

  test('is obeyed, under the name that is sent, unless it is ignored', async () => {
    expect(await crawl(routes)).toMatchObject({
      lines: ['/', '/b'],
      notices: ['/: Skipped 1 URL that robots.txt disallows: /a. On your own site, use --ignore-robots.'],
    });
    expect((await crawl(routes, { userAgent: 'Mozilla/5.0 (compatible; AuditBot/2)' })).lines).toEqual(['/', '/a']);
    expect((await crawl(routes, { ignoreRobots: true })).lines).toEqual(['/', '/a', '/b']);
  });

  test.each([
    [robots('User-agent: sdo-validate', 'Disallow: /'), 'disallows crawling it'],
    [reply('text/plain', '', {}, 500), 'could not be read. The server answered 500'],
  ])('that bars everything is a failure: %#', async (route, cause) => {
    const site = { '/robots.txt': route, '/': good };
    expect(await crawl(site)).toMatchObject({ lines: [expect.stringContaining(cause)], requests: ['/robots.txt'] });
    expect((await crawl(site, { ignoreRobots: true })).lines).toEqual(['/']);
  });

  test('sets the least time that the requests take', async () => {
    const started = Date.now();
    const { requests } = await crawl({ ...routes, '/robots.txt': robots('User-agent: *', 'Crawl-delay: 0.1') });
    expect(Date.now() - started).toBeGreaterThanOrEqual((requests.length - 1) * 100);
  });
});

describe('a site without end', () => {
  test('stops at the limit, says so, and asks for no more', async () => {
    const { lines, notices, requests } = await crawl({ '*': endless }, { maxPages: 4 });
    expect(lines).toEqual(['/', '/0', '/1', '/00']);
    expect(requests).toHaveLength(6);
    expect(notices).toEqual([
      '/: The crawl stopped after 4 pages and left 5 known URLs unchecked. Raise --max-pages, now 4, or leave parts out with --ignore.',
    ]);
  });

  test('does not spend the limit on filters', async () => {
    const routes = { '/': linking('/?sort=', '/a'), '/a': linking('/b'), '/b': linking('/c'), '/c': bad, '*': endless };
    expect((await crawl(routes, { maxPages: 5 })).lines).toEqual(['/', '/a', '/b', '/c unknown-term@3', '/?sort=']);
  });

  test('ends with the signal', async () => {
    const stop = new AbortController();
    const { origin } = await serve({ '*': endless, '/010': () => stop.abort(new Error('Stopped')) });
    await expect(outline(origin, { crawl: true, signal: stop.signal })).rejects.toThrow('Stopped');
  });
});

test('a site of just the limit is not called cut short, and two starts share their pages', async () => {
  const routes = { '/': linking('/a/'), '/a/': linking('/a/b', '/'), '/a/b': good };
  expect(await crawl(routes, { maxPages: 3 })).toMatchObject({ lines: ['/', '/a/', '/a/b'], notices: [] });
  const { origin } = await serve(routes);
  expect(await outline([`${origin}/a/`, `${origin}/`], { crawl: true })).toEqual(
    ['/a/', '/a/b', '/'].map((path) => origin + path),
  );
});

test('spellings that differ only in their escapes are one page, also across a redirect', async () => {
  const routes = {
    '/': linking('/~a', '/%7Ea', '/é', '/%c3%a9'),
    '/~a': good,
    '/%C3%A9': redirect('/%c3%a9'),
    '*': bad,
  };
  expect((await crawl({ ...routes, '/robots.txt': robots() })).lines).toEqual(['/', '/~a', '/%C3%A9 unknown-term@3']);
});
