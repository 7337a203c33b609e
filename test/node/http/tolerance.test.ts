// What browsers load although it is not quite right.
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzipped } from '../../../src/node/http/gzip.js';
import { BAD, outline, page } from '../fixtures.js';
import { guarded, redirect, reply, serve } from '../server.js';
import { bad, run, setVariables } from '../web/site.js';

const FOUND = ['/ unknown-term@3'];
const packed = gzipSync(page(BAD));

async function unpack(bytes, size) {
  async function* pieces() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const parts: Uint8Array[] = [];
  for await (const part of gunzipped(pieces())) parts.push(part);
  return Buffer.concat(parts).toString();
}

test.each([1, 7, 1000])('gzip in pieces of %i may have a broken end, but no broken data', async (size) => {
  const named = Buffer.concat([packed.subarray(0, 10), Buffer.from('a.html\0'), packed.subarray(10)]).fill(8, 3, 4);
  for (const bytes of [packed, named, packed.subarray(0, -8), Buffer.concat([packed, Buffer.from('<!-- cached -->')])])
    expect(await unpack(bytes, size)).toBe(page(BAD));
  expect(await unpack(Buffer.concat([packed, packed]), size)).toBe(page(BAD).repeat(2));
  await expect(unpack(packed.subarray(0, -20), size)).rejects.toThrow('unexpected end');
  await expect(unpack(Buffer.from(packed).fill(255, 10, 20), size)).rejects.toThrow('invalid');
});

test('gzip that is larger than the buffers comes out whole', async () => {
  const text = randomBytes(200_000).toString('hex') + 'a'.repeat(1_000_000);
  expect((await unpack(Buffer.concat([gzipSync(text), Buffer.from('\n')]), 50_000)) === text).toBe(true);
});

test('100 Continue is skipped, also on a connection that is used again', async () => {
  const continued = (route) => (response, count) => (
    response.writeContinue(),
    response.writeContinue(),
    route(response, count)
  );
  const { origin } = await serve({ '*': continued(bad) });
  const urls = ['/a', '/b', '/c'].map((path) => origin + path);
  expect(await outline(urls, { concurrency: 1 })).toEqual(urls.map((url) => `${url} unknown-term@3`));
});

test('a Location in Latin-1 is asked for byte by byte', async () => {
  expect((await run({ '/': redirect('/caf\xe9'), '/caf%E9': bad })).lines).toEqual(FOUND);
});

test.each([
  [['n=caf\xe9'], 'n=caf\xe9'],
  [['s=root; Path=/', 's=deep; Path=/a'], 's=deep; s=root'],
])('the cookies %j come back', async (cookies, sent) => {
  const routes = {
    '/': reply('text/plain', '', { location: '/a', 'set-cookie': cookies }, 302),
    '/a': guarded('cookie', sent, bad),
  };
  expect((await run(routes)).lines).toEqual(FOUND);
});

test('a proxy may pass large headers, and is asked once for a tunnel that it drops', async () => {
  const { origin, server } = await serve({ '*': reply('text/html', page(BAD), { policy: 'a'.repeat(40_000) }) });
  let tunnels = 0;
  server.on('connect', (_, socket) => (tunnels++, socket.destroy()));
  setVariables({ http_proxy: origin, https_proxy: origin, no_proxy: undefined, NO_PROXY: undefined });
  const secure = origin.replace('http', 'https');
  expect(await outline([origin, secure])).toEqual([
    `${origin} unknown-term@3`,
    `${secure} fails: The proxy closed the connection.`,
  ]);
  expect(tunnels).toBe(1);
});
