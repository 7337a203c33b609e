import { guarded, redirect, reply, type Route } from '../node/server.js';

/** `tell(value)` adds a Book of that name, so what a script saw becomes the page's data. */
const TELL = `<script>function tell(name) {
  const text = JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', name: String(name) });
  document.head.append(Object.assign(document.createElement('script'), { type: 'application/ld+json', text }));
}
function make(parent, name, attributes = {}, text = '') {
  const element = parent.appendChild(document.createElement(name));
  for (const each in attributes) element.setAttribute(each, attributes[each]);
  element.append(text);
  return element;
}
const book = (name) => ({ itemscope: '', itemtype: 'https://schema.org/Book', itemid: 'urn:' + name })</script>`;

const page = (body: string, headers = {}, type = 'text/html') =>
  reply(type, `<!doctype html>${TELL}<body>${body}`, headers);
const running = (code: string, headers = {}) => page(`<script type="module">${code}</script>`, headers);
const js = (code: string | Buffer, headers = {}) => reply('text/javascript', code, headers);
const text = (url: string, init = '{}') => `await (await fetch('${url}', ${init})).text()`;

const echo: Route = async (response) => {
  const { method, headers } = response.req;
  const body = Buffer.concat(await response.req.toArray()).toString('hex');
  reply('text/plain', `${method} [${headers.cookie ?? ''}] [${body}]`)(response, 0);
};

/** The pages, whose paths have no dot, and what they ask for. `other` is the origin of a second server. */
export const awkwardPages = (other: string): Record<string, Route> => ({
  '/preload':
    page(`<link rel="preload" as="fetch" href="/data.txt" crossorigin><link rel="modulepreload" href="/v2/part.js">
    <script type="module">import '/v2/part.js'; tell(${text('/data.txt')})</script>`),
  '/module': page('<script type="module" src="/lib.js"></script>'),
  '/redirects': running(`const got = await fetch('/lib.js'); tell(got.url + got.redirected);
    tell((await fetch('/lib.js', { redirect: 'manual' })).type);
    for (const status of [302, 307]) tell(await (await fetch('/' + status + '.txt', { method: 'POST', body: new Uint8Array([255, 0]) })).text());
    await fetch('/loop.txt').catch((error) => tell(error.name))`),
  '/cookies': running(
    `await fetch('/token.txt'); tell(document.cookie); document.cookie = 'a=changed'; document.cookie = 'gone=; Max-Age=0';
    tell(${text('/api/echo.txt')}); tell(${text('/echo.txt', `{ credentials: 'omit' }`)})`,
    { 'set-cookie': ['a=1', 'gone=1', 'secret=1; HttpOnly', 'a=deep; Path=/api'] },
  ),
  '/cors': running(`tell(${text(`${other}/open.txt`, `{ method: 'PUT', headers: { 'x-a': '1' } }`)});
    await fetch('${other}/data.txt').catch((error) => tell(error.name))`),
  '/latin': page(
    '<script src="/latin.js"></script><script>tell(document.characterSet)</script>',
    {},
    'text/html; charset=iso-8859-1',
  ),
  '/japanese': reply(
    'text/html',
    Buffer.from(
      `<!doctype html><meta charset="shift_jis">${TELL}<script>tell('\x93\xfa\x96\x7b' + document.characterSet)</script>`,
      'latin1',
    ),
  ),
  '/interval': running(
    `let n = 0; const id = setInterval(() => { if (++n === 3) { clearInterval(id); tell(n) } }, 600)`,
  ),
  '/timer-as-text': running(`setTimeout('tell(1)', 900)`),
  '/worker': running(`new Worker('/worker.js').onmessage = ({ data }) => tell(data)`),
  '/sw/': running(`await navigator.serviceWorker.register('/sw/worker.js');
    await new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve)); tell(${text('/made-up.txt')})`),
  '/reload': running(`if (sessionStorage.seen) tell(sessionStorage.seen + localStorage.seen);
    else { sessionStorage.seen = localStorage.seen = 'yes'; location.reload() }`),
  '/gate': running(`document.cookie = 'pass=1; Path=/inside.html'; location = '/inside.html'`),
  '/nesting':
    running(`for (const [outer, inner] of [['p', 'div'], ['a', 'a'], ['h1', 'h2'], ['li', 'li'], ['form', 'form'], ['button', 'button'], ['table', 'table'], ['option', 'option']])
      make(make(make(document.body, outer, book(outer)), inner), 'span', { itemprop: 'name' }, outer);
    make(make(document.head, 'div', book('head')), 'p', { itemprop: 'name' }, 'head')`),
  '/end-tag':
    running(`tell('a <' + '/script> b'); tell('<!' + '-- <' + 'script> c'); make(document.body, 'style', {}, '<' + '/style><textarea>');
    document.body.append(new Comment('--><textarea>')); make(make(document.body, 'p', book('after')), 'b', { itemprop: 'name' }, '<&amp;>')`),
  '/clobbered':
    page(`<form itemscope itemtype="https://schema.org/Book" itemid="urn:form"><input name="childNodes"><input name="attributes"><b itemprop="name">form</b></form>
    <script>Array.prototype.reverse = String.prototype.replaceAll = null</script>`),
  '/policy': page('<script src="/v2/part.js"></script><script>tell("inline")</script>', {
    'content-security-policy': `script-src 'unsafe-inline'`,
  }),
  '/status': running(`tell((await fetch('/odd.txt')).status)`),

  '/data.txt': reply('text/plain', 'data'),
  '/odd.txt': reply('text/plain', '', {}, 299),
  '/open.txt': reply(
    'text/plain',
    'open',
    Object.fromEntries(['origin', 'methods', 'headers'].map((name) => [`access-control-allow-${name}`, '*'])),
  ),
  '/lib.js': redirect('/v2/index.js'),
  '/v2/index.js': js('import "./part.js"'),
  '/v2/part.js': js('tell(import.meta.url)'),
  '/302.txt': redirect('/method.txt'),
  '/307.txt': redirect('/method.txt', 307),
  '/method.txt': (response) => (delete response.req.headers.cookie, echo(response, 0)),
  '/loop.txt': redirect('/loop.txt'),
  '/token.txt': reply('text/plain', '', { 'set-cookie': ['token=1', 'hidden=1; HttpOnly'] }),
  '/echo.txt': echo,
  '/api/echo.txt': echo,
  '/latin.js': js(Buffer.from('tell("Caf\xe9")', 'latin1')),
  '/worker.js': js(`fetch('/data.txt').then((got) => got.text()).then(postMessage)`),
  '/sw/worker.js': js(`onactivate = (event) => event.waitUntil(clients.claim());
    onfetch = (event) => event.request.url.endsWith('made-up.txt') && event.respondWith(fetch('/data.txt'))`),
  '/inside.html': (response, count) =>
    guarded(
      'cookie',
      response.req.headers.cookie?.match(/.*pass=1.*/)?.[0] ?? '',
      running('tell("inside")'),
    )(response, count),
});
