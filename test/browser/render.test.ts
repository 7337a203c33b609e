import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { validateSources } from '../../src/node/index.js';
import { BAD, GOOD, inFolder, outline, page } from '../node/fixtures.js';
import { guarded, redirect, reply, serve, type Route } from '../node/server.js';
import { bad, html, run, setVariables, sitemap } from '../node/web/site.js';

/** A script that adds JSON-LD to its page. */
const adding = (json: string) =>
  `document.head.append(Object.assign(document.createElement('script'), { type: 'application/ld+json', text: ${json} }))`;
const ADD = adding(JSON.stringify(BAD));
const script = (code: string) => `<script>${code}</script>`;
const running = (code: string) => html(script(code));

/** Renders the routes whose path has no dot, in one browser. */
async function render(routes: Record<string, Route>, options = {}) {
  const pages = Object.keys(routes).filter((path) => !path.includes('.'));
  const { lines, notices, requests } = await run({ ...routes, '/': sitemap(...pages) }, { render: true, ...options });
  expect(notices.shift()).toBe('--render: Lines and columns count in the rendered text of a page, not in its source.');
  return { lines: lines.map((line) => line.replace(/@\d+/g, '')), notices, requests };
}

test('a page that replaces or hides what the browser provides is still rendered', async () => {
  const { lines } = await render({
    '/eval': running(`window.eval = () => { throw new Error('no') }; ${ADD}`),
    '/arrays': running(`Array.prototype.map = () => { throw new Error('no') }; ${ADD}`),
    '/names': html(
      `<form name="querySelectorAll" typeof=""><input name="cloneNode"><input name="hasAttribute"></form>${script(ADD)}`,
    ),
  });
  expect(lines).toEqual(['/eval unknown-term', '/arrays unknown-term', '/names unknown-term']);
});

test('it waits for markup that comes late, by any way', async () => {
  const late: Route = (response) => setTimeout(() => reply('application/json', BAD)(response, 0), 1000);
  const posted: Route = async (response) =>
    reply('application/json', Buffer.concat(await response.req.toArray()))(response, 0);
  const fetching = (args: string) =>
    running(`fetch(${args}).then((got) => got.text()).then((text) => ${adding('text')})`);
  const { lines, notices, requests } = await render({
    '/timer': running(`setTimeout(() => setTimeout(() => ${ADD}, 700), 700)`),
    '/fetch': fetching(`'/late.json'`),
    '/post': fetching(`'/echo.json', { method: 'POST', body: ${JSON.stringify(BAD)} }`),
    '/one': html('<script src="/old.js"></script><img src="/a.png"><iframe src="/a.html"></iframe>'),
    '/two': html(
      '<script src="/old.js"></script><style>@font-face { font-family: a; src: url(/a.woff) } * { font-family: a }</style>Text',
    ),
    '/cookie': reply('text/html', script(`if (document.cookie === 'a=1') ${ADD}`), {
      'set-cookie': 'a=1; Path=/cookie',
    }),
    '/removed': reply('text/html', page(BAD) + script(`alert(1); document.querySelector('script').remove()`)),
    '/polling': running(`${ADD}; (function again() { setTimeout(again, 200) })()`),
    '/late.json': late,
    '/echo.json': posted,
    '/old.js': redirect('/app.js'),
    '/app.js': reply('text/javascript', ADD),
  });
  const found = (path: string) => `${path} ${path === '/removed' ? 'no-data' : 'unknown-term'}`;
  expect(lines).toEqual('/timer /fetch /post /one /two /cookie /removed /polling'.split(' ').map(found));
  expect(notices).toEqual([]);
  expect(requests.filter((path) => path.includes('.')).sort()).toEqual([
    '/app.js',
    '/echo.json',
    '/late.json',
    '/old.js',
  ]);
});

test('a script that leads elsewhere is a redirect', async () => {
  const { lines } = await render({
    '/moved': running(`location.replace('/new.html')`),
    '/routed': running(`history.replaceState(null, '', '/login')`),
    '/again': (response, count) =>
      (count ? guarded('cookie', 'seen=1', bad) : running(`document.cookie = 'seen=1'; location.reload()`))(
        response,
        count,
      ),
    '/new.html': bad,
  });
  expect(lines).toEqual(['/moved unknown-term', '/routed redirected no-data', '/again unknown-term']);
});

test('a page that hangs fails, one that never rests is taken as it is, and the next is still checked', async () => {
  const { lines, notices } = await render(
    {
      '/hangs': running('for (;;);'),
      '/waits': running(`${ADD}; fetch('/never.json')`),
      '/next': running(ADD),
      '/never.json': () => {},
    },
    { timeout: 6000, concurrency: 1 },
  );
  expect(lines).toEqual([
    '/hangs fails: The page could not be rendered. It was not done within 6 s.',
    '/waits unknown-term',
    '/next unknown-term',
  ]);
  expect(notices).toEqual(['/waits: The page was still loading or changing, and is checked as it was by then.']);
});

test('nothing that a page asks for reaches another private server', async () => {
  const other = await serve({ '*': reply('text/javascript', ADD) });
  let connections = 0;
  other.server.on('connection', () => connections++);
  const url = JSON.stringify(`${other.origin}/a`);
  const { lines, notices } = await render({
    '/page': html(
      `<link rel="preconnect" href=${url}><link rel="prefetch" href=${url}><iframe src=${url}></iframe><script src="/away.js"></script>` +
        script(`new WebSocket('ws://127.0.0.1:${other.port}'); navigator.sendBeacon(${url}); open(${url});
          new Worker(URL.createObjectURL(new Blob(['fetch(${url}).catch(() => {})']))); new EventSource(${url})`),
    ),
    '/leaves': running(`location = ${url}`),
    '/away.js': redirect(`${other.origin}/a`),
  });
  const refusal = '127.0.0.1 is a private address, which is reached only with --allow-private.';
  expect(lines).toEqual(['/page no-data', `/leaves fails: ${refusal}`]);
  expect(notices).toContain(
    `/page: It did not get ${other.origin}/a, so some of its markup may be missing. ${refusal}`,
  );
  expect(connections).toBe(0);
});

test('a page of another site cannot use the credentials', async () => {
  const routes: Record<string, Route> = { '/private': reply('text/plain', '') };
  const own = await serve(routes);
  const other = await serve({ '/': running(`fetch('${own.origin}/private')`) });
  routes['/'] = sitemap(`${other.origin}/`);
  await outline(own.origin, { render: true, allowPrivate: true, headers: { 'X-Key': 'open' } });
  expect(own.headers.map((each) => each['x-key'])).toEqual(['open', undefined]);
});

test('a file gets the files of its folder and no others, and offers no fix', async () => {
  const reading = (path: string) =>
    script(`fetch('${path}').then((got) => got.text()).then((text) => text && ${adding('text')})`);
  inFolder({
    'outside.txt': BAD,
    'site/.hidden': BAD,
    'site/a é/index.html': '<script type="module" src="../app.mjs"></script>',
    'site/app.mjs': `if (location.pathname === '/a%20%C3%A9/') ${ADD}`,
    'site/b.html': ['/..%2Foutside.txt', '/.hidden', '/linked.bin'].map(reading).join(''),
    'site/c.jsonld': GOOD,
  });
  symlinkSync('../outside.txt', 'site/linked.bin');
  const results = [];
  for await (const result of validateSources('site', { render: true, fixes: true, ignore: ['*.bin', '*.mjs'] }))
    results.push(result);
  expect(results).toMatchObject([
    {
      source: 'site/a é/index.html',
      rendered: true,
      messages: [expect.not.objectContaining({ fix: expect.anything() })],
      valid: false,
    },
    { source: 'site/b.html', rendered: true, statements: 0 },
    { source: 'site/c.jsonld', valid: true },
  ]);
});

test('a browser that is missing or does not start ends the run with advice', async () => {
  inFolder({ 'a.html': page(GOOD) });
  await expect(outline('a.html', { render: true, browser: 'nowhere' })).rejects.toThrow(
    'There is no browser at nowhere.',
  );
  await expect(outline('a.html', { render: true, browser: process.execPath })).rejects.toThrow(
    /^The browser .* did not start: [^\n]*$/,
  );
  setVariables({ CHROME_PATH: 'elsewhere' });
  await expect(outline('a.html', { render: true })).rejects.toThrow('There is no browser at elsewhere.');
});

test('it sees markup in shadow trees, and scripts see the user agent', async () => {
  const item = '<p itemscope itemtype="https://schema.org/Boook"></p>';
  const shadow = (host: string, content: string) => `${host}.attachShadow({ mode: 'open' }).innerHTML = '${content}'`;
  const routes = {
    '/shadow': html(`<div id="a"></div>${script(`${shadow('a', '<p>')}; ${shadow('a.shadowRoot.firstChild', item)}`)}`),
    '/agent': running(`if (navigator.userAgent === 'Audit/1') ${ADD}`),
  };
  expect((await render(routes, { userAgent: 'Audit/1' })).lines).toEqual([
    '/shadow unknown-term',
    '/agent unknown-term',
  ]);
});

test('WebRTC, WebTransport, workers and speculation reach no other private server', async () => {
  const other = await serve({});
  const socket = createSocket('udp4');
  onTestFinished(() => void socket.close());
  let contacts = 0;
  other.server.on('connection', () => contacts++);
  socket.on('message', () => contacts++).bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const udp = `127.0.0.1:${socket.address().port}`;
  const urls = [`stun:${udp}`, `turn:${udp}`, `turn:127.0.0.1:${other.port}?transport=tcp`];
  const { lines, requests } = await render({
    '/page': html(
      `<link rel="dns-prefetch" href="${other.origin}"><script type="speculationrules">{"prefetch":[{"urls":["${other.origin}/","/next.html"]}],"prerender":[{"urls":["/next.html"]}]}</script>` +
        script(`const peer = new RTCPeerConnection({ iceServers: [{ urls: ${JSON.stringify(urls)}, username: 'a', credential: 'b' }] });
          peer.createDataChannel('a'); peer.setLocalDescription(); new WebTransport('https://${udp}/');
          new WebSocket('ws://localhost:${other.port}'); navigator.serviceWorker.register('/service.js'); new SharedWorker('/shared.js');
          setTimeout(() => ${ADD}, 2000)`),
    ),
    '/service.js': reply('text/javascript', `fetch('${other.origin}'); new WebSocket('ws://127.0.0.1:${other.port}')`),
    '/shared.js': reply('text/javascript', `fetch('${other.origin}')`),
  });
  expect(lines).toEqual(['/page unknown-term']);
  expect(requests.sort()).toEqual(['/', '/page', '/service.js', '/shared.js']);
  expect(contacts).toBe(0);
});

test('a page has nothing that the last one stored, and has the login', async () => {
  const seen: unknown[] = [];
  const visiting = running(`if (!localStorage.a && !sessionStorage.a && document.cookie === 'session=1') ${ADD};
    localStorage.a = sessionStorage.a = 1; fetch('/api.json').then(() => (document.cookie = 'script=1'))`);
  const { lines } = await render(
    {
      '/login': reply('text/html', page(GOOD), { 'set-cookie': 'session=1' }),
      '/one': visiting,
      '/two': visiting,
      '/api.json': (response) => {
        seen.push([response.req.headers.cookie, response.req.headers['x-key']]);
        reply('text/plain', '', { 'set-cookie': 'api=1' })(response, 0);
      },
    },
    { concurrency: 1, headers: { Cookie: 'user=1', 'X-Key': 'open' } },
  );
  expect(lines).toEqual(['/login', '/one unknown-term', '/two unknown-term']);
  expect(seen).toEqual(Array(2).fill(['user=1; session=1', 'open']));
});

test('neither a redirect nor another port of the host takes the login elsewhere', async () => {
  const other = await serve({ '*': reply('text/javascript', '') });
  await render(
    {
      '/page': reply('text/html', '<script src="/away.js"></script>', { 'set-cookie': 'session=1' }),
      '/away.js': redirect(`${other.origin}/a.js`),
    },
    { allowPrivate: true, headers: { Cookie: 'user=1', 'X-Key': 'open' } },
  );
  expect(other.headers.map((each) => [each.cookie, each['x-key']])).toEqual([[undefined, undefined]]);
});

test('a page that leaves the web, or will not be left, does not hold up the run', async () => {
  const { lines } = await render({
    '/blank': running(`${ADD}; location = 'about:blank'`),
    '/clings': running(`${ADD}; onbeforeunload = onpagehide = () => { for (;;); }`),
    '/loops': running('location.reload()'),
  });
  expect(lines).toEqual([
    '/blank fails: The page could not be rendered. A script sends the browser to about:blank.',
    '/clings unknown-term',
    '/loops fails: There are more than 10 redirects.',
  ]);
});

test('a page has six requests open at most, and service workers share their downloads', async () => {
  let open = 0;
  let most = 0;
  const slow: Route = (response) => {
    most = Math.max(most, ++open);
    setTimeout(() => (open--, response.end()), 100);
  };
  const offline = running(
    `navigator.serviceWorker.register('/w.js'); navigator.serviceWorker.ready.then(() => ${ADD})`,
  );
  const { lines, requests } = await render(
    {
      '/many': running(`Promise.all(Array.from({ length: 30 }, () => fetch('/slow.txt'))).then(() => ${ADD})`),
      '/one': offline,
      '/two': offline,
      '/slow.txt': slow,
      '/w.js': reply('text/javascript', `oninstall = (event) => event.waitUntil(fetch('/offline.html'))`),
      '/offline.html': bad,
    },
    { concurrency: 1 },
  );
  expect(lines).toEqual(['/many unknown-term', '/one unknown-term', '/two unknown-term']);
  expect(most).toBeLessThanOrEqual(6);
  expect(requests.filter((path) => path === '/offline.html')).toHaveLength(1);
});
