import { expect, test } from 'vitest';
import { validateSources, type BatchOptions, type SourceResult } from '../../../src/node/index.js';
import { inFolder, outline, page } from '../fixtures.js';
import { redirect, reply, serve, type Route } from '../server.js';
import { good, html, knowNames, run, sitemap } from './site.js';

const json = (members: object) => JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', ...members });
const holding = (members: object) => reply('text/html', page(json(members)));
const status = (code: number) => reply('text/html', '', {}, code);

/** What a run on `/page` says of the links in its data, and what it asked for. */
async function links(members: (origin: string) => object, routes: Record<string, Route> = {}, options?: BatchOptions) {
  const { origin, requests } = await serve(routes);
  routes['/page'] = holding(members(origin));
  const said: string[] = [];
  const onNotice = (source, notice) => said.push(`${source}: ${notice}`);
  for await (const result of validateSources(`${origin}/page`, { checkLinks: true, onNotice, ...options }))
    for (const { code, path, message } of (result as SourceResult).messages)
      if (code === 'broken-link') said.push(`${path}: ${message}`);
  return { said: said.map((line) => line.replaceAll(origin, '')), asked: requests.slice(1).sort() };
}

test.each<[string, Route, string[]]>([
  ['an image', reply('image/png', ''), []],
  ['an image under another type', reply('text/plain', Buffer.from('\x89PNG\r\n', 'latin1')), []],
  ['bytes of no known kind', reply('application/octet-stream', 'abc'), []],
  ['a page', html(''), ['Book.image: The image "/a" leads to a page, not to an image.']],
  ['a redirect to a page', redirect('/page'), ['Book.image: The image "/a" leads to a page, not to an image.']],
  [
    'a PDF',
    reply('application/pdf', '%PDF'),
    ['Book.image: The image "/a" leads to application/pdf, not to an image.'],
  ],
  ['404', status(404), ['Book.image: The image "/a" leads nowhere: the server answered 404 Not Found.']],
  ['410', status(410), ['Book.image: The image "/a" leads nowhere: the server answered 410 Gone.']],
  ['403', status(403), ['/a: Could not tell whether this link works. The server answered 403 Forbidden.']],
  ['999', status(999), ['/a: Could not tell whether this link works. The server answered 999.']],
  ['202', status(202), ['/a: Could not tell whether this link works. The server answered 202 Accepted.']],
])('an image that answers with %s', async (_, route, said) => {
  expect((await links((origin) => ({ image: `${origin}/a` }), { '/a': route })).said).toEqual(said);
});

test('addresses are asked for once, and identifiers never', async () => {
  const crumb = (item) => ({ '@type': 'ListItem', position: 1, item });
  const { asked } = await links((origin) => ({
    '@id': `${origin}/id`,
    url: `${origin}/page#top`,
    sameAs: [`${origin}/same#1`, `${origin}/same#2`, 'urn:isbn:0451450523'],
    identifier: `${origin}/identifier`,
    additionalType: `${origin}/type`,
    author: { '@id': `${origin}/author` },
    image: [
      { '@id': `${origin}/other#image` },
      { '@id': `${origin}/image`, '@type': 'ImageObject', contentUrl: '/content' },
    ],
    offers: { '@type': 'Offer', url: '/offer', availability: 'https://schema.org/InStock' },
    potentialAction: { '@type': 'SearchAction', url: `${origin}/search?q={q}` },
    subjectOf: [
      {
        '@type': 'BreadcrumbList',
        itemListElement: [crumb(`${origin}/crumb1`), crumb({ '@id': '/crumb2', name: 'B' })],
      },
      { '@type': 'ItemList', itemListElement: crumb({ '@id': '/thing', name: 'C' }) },
    ],
  }));
  expect(asked).toEqual(['/content', '/crumb1', '/crumb2', '/offer', '/same']);
});

test('the url of an image may be its page when it has a contentUrl', async () => {
  const image = [
    { '@type': 'ImageObject', url: '/a', contentUrl: '/b' },
    { '@type': 'ImageObject', url: '/a' },
  ];
  const { said } = await links(() => ({ image }), { '/a': good, '/b': reply('image/png', '') });
  expect(said).toEqual(['Book.image[1].url: The url "/a" leads to a page, not to an image.']);
});

test('a name that is not known is broken, and a private address is not asked', async () => {
  knowNames({});
  const other = await serve({});
  expect((await links(() => ({ sameAs: ['https://gone.example/', `${other.origin}/a`] }))).said).toEqual([
    'Book.sameAs[0]: The sameAs "https://gone.example/" leads nowhere: the host name is not known.',
    `${other.origin}/a: Could not tell whether this link works. 127.0.0.1 is a private address, which is reached only with --allow-private.`,
  ]);
  expect(other.requests).toEqual([]);
});

test('a server that has had enough, or does not answer, is left alone', async () => {
  const members = () => ({ sameAs: ['/1', '/2', '/3', '/4', '/5', '/6'] });
  expect(await links(members, { '*': status(429) })).toEqual({
    said: ['/1: Could not tell whether this link and 5 more like it work. The server answered 429 Too Many Requests.'],
    asked: ['/1', '/2'],
  });
  const silent = await serve({ '*': () => {} });
  inFolder({ 'a.jsonld': json(members()) });
  const options = { checkLinks: true, allowPrivate: true, baseIRI: silent.origin, timeout: 100, concurrency: 1 };
  expect(await outline('a.jsonld', options)).toEqual(['a.jsonld']);
  expect(silent.requests.length).toBeLessThanOrEqual(3);
});

test('results keep their order, their places and their levels, and pages share an answer', async () => {
  const routes = {
    '/': sitemap('/a', '/b', '/c'),
    '/a': holding({ url: '/gone' }),
    '/b': good,
    '/c': holding({ url: '/gone' }),
  };
  const { lines, requests } = await run(routes, { checkLinks: true });
  expect(lines).toEqual(['/a broken-link@3', '/b', '/c broken-link@3']);
  expect(requests.filter((path) => path === '/gone')).toHaveLength(1);
  expect((await run(routes, { checkLinks: true, rules: { 'broken-link': 'off' } })).requests).toHaveLength(4);
  expect((await run(routes)).requests).toHaveLength(4);

  const { origin } = await serve({ '/a': holding({ url: '/b' }), '/b': holding({ url: '/gone' }) });
  const valid: boolean[] = [];
  for await (const result of validateSources([`${origin}/a`, `${origin}/b`], {
    checkLinks: true,
    rules: { 'broken-link': 'error' },
  }))
    valid.push((result as SourceResult).valid);
  expect(valid).toEqual([true, false]);
});

test('in a crawl, robots.txt holds for links too', async () => {
  const routes = {
    '/robots.txt': reply('text/plain', 'User-agent: *\nDisallow: /cart'),
    '/': holding({ url: '/cart' }),
  };
  const { notices, requests } = await run(routes, { crawl: true, checkLinks: true });
  expect(notices).toEqual(['/cart: Could not tell whether this link works. The robots.txt of its site disallows it.']);
  expect(requests).not.toContain('/cart');
});

test('a link that is ignored is not asked for', async () => {
  expect((await links(() => ({ sameAs: ['/a', '/out/1'] }), {}, { ignore: ['/out'] })).asked).toEqual(['/a']);
});

test('a run that is stopped does not wait for its links, and does not pass them', async () => {
  const stop = new AbortController();
  const running = links(
    () => ({ url: '/a' }),
    { '/a': () => stop.abort(new Error('Stopped')) },
    { signal: stop.signal, timeout: 600_000 },
  );
  await expect(running).rejects.toThrow('Stopped');
});

test.each([
  ['dead-link', ['Book.image: The image "/a" leads to a page, not to an image.'], ['/a']],
  ['not-an-image', ['Book.url: The url "/b" leads nowhere: the server answered 404 Not Found.'], ['/a', '/b']],
])('%s can be turned off alone', async (name, said, asked) => {
  const routes = { '/a': html(''), '/b': status(404) };
  expect(await links(() => ({ image: '/a', url: '/b' }), routes, { rules: { [name]: 'off' } })).toEqual({
    said,
    asked,
  });
});

test('a link that would fill a cart is not asked for, nor followed through a redirect, unless all are to be', async () => {
  const routes = () => ({
    '/buy': redirect('/cart/add'),
    '/cart/add': good,
    '/?add-to-cart=7': good,
    '/a.png?token=b': reply('image/png', ''),
  });
  const members = (origin) => ({
    url: `${origin}/?add-to-cart=7`,
    sameAs: `${origin}/buy`,
    image: `${origin}/a.png?token=b`,
  });
  expect(await links(members, routes())).toEqual({
    said: [
      '/?add-to-cart=7: Could not tell whether this link and 1 more like it work. A request could change something, such as a cart or a login. --follow-all asks all the same.',
    ],
    asked: ['/a.png?token=b', '/buy'],
  });
  expect(await links(members, routes(), { followAll: true })).toEqual({
    said: [],
    asked: ['/?add-to-cart=7', '/a.png?token=b', '/buy', '/cart/add'],
  });
});
