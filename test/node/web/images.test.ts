import { expect, test } from 'vitest';
import { validateSources, type SourceResult } from '../../../src/node/index.js';
import { measure } from '../../../src/node/web/links/image.js';
import { page } from '../fixtures.js';
import { reply, serve, type Route } from '../server.js';

const bytes = (...parts: (string | Buffer)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
const be = (number, length) => Buffer.from(number.toString(16).padStart(2 * length, '0'), 'hex');
const le = (number, length) => be(number, length).reverse();
const zeros = (length) => Buffer.alloc(length);
const box = (name, ...parts) => bytes(be(bytes(...parts).length + 8, 4), name, ...parts);

const png = (w, h) => bytes('\x89PNG\r\n\x1a\n', be(13, 4), 'IHDR', be(w, 4), be(h, 4), zeros(20));
const jpeg = (w, h, ...segments) =>
  bytes(
    '\xff\xd8\xff\xe0',
    be(16, 2),
    'JFIF',
    zeros(10),
    ...segments,
    '\xff\xc2',
    be(17, 2),
    '\x08',
    be(h, 2),
    be(w, 2),
    zeros(20),
  );
const PROFILE = bytes('\xff\xe2', be(65_000, 2), zeros(64_998));
const TURNED = bytes(
  '\xff\xe1',
  be(34, 2),
  'Exif\0\0MM\0*',
  be(8, 4),
  be(1, 2),
  '\x01\x12\0\x03',
  be(1, 4),
  '\0\x06',
  zeros(6),
);
const TIFF = bytes(
  'II*\0',
  le(8, 4),
  le(2, 2),
  '\0\x01\x03\0',
  le(1, 4),
  le(900, 4),
  '\x01\x01\x03\0',
  le(1, 4),
  le(900, 4),
  zeros(20),
);
const SVG = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"/>';

test.each([
  ['PNG', png(300, 200)],
  ['JPEG', jpeg(300, 200)],
  ['JPEG', jpeg(300, 200, PROFILE, PROFILE, PROFILE)],
  ['JPEG', jpeg(200, 300, TURNED)],
  ['GIF', bytes('GIF89a', le(300, 2), le(200, 2))],
  ['BMP', bytes('BM', zeros(12), le(40, 4), le(300, 4), le(200, 4))],
  ['WebP', bytes('RIFF', le(99, 4), 'WEBPVP8X', le(10, 4), zeros(4), le(299, 3), le(199, 3))],
  [
    'AVIF',
    bytes(
      box('ftyp', 'avif', zeros(4)),
      box('meta', zeros(4), box('iprp', box('ipco', box('ispe', zeros(4), be(300, 4), be(200, 4))))),
    ),
  ],
])('the size of a %s is read from its start, in chunks of any length', async (format, start) => {
  const file = bytes(start, zeros(4 * start.length + 9000));
  for (const step of [start.length > 1000 ? 999 : 1, 7, 4096]) {
    async function* chunks() {
      for (let at = 0; at < file.length; at += step) yield file.subarray(at, at + step);
    }
    const { head, image } = await measure(chunks());
    expect(image).toEqual({ format, size: { width: 300, height: 200 } });
    expect(head.length).toBeLessThan(file.length / 2);
  }
});

test('a JPEG that never tells its size is given up', async () => {
  async function* endless() {
    yield bytes('\xff\xd8');
    for (;;) yield PROFILE;
  }
  expect((await measure(endless())).image).toBeUndefined();
});

/** What a run says of the files of a thing's images, which are at /0, /1 and so on. */
async function said(thing: (urls: string[]) => object, files: (Buffer | string | Route)[], options = {}) {
  const routeOf = (file) => (typeof file === 'function' ? file : reply('image/jpeg', file));
  const routes = Object.fromEntries(files.map((file, index) => [`/${index}`, routeOf(file)]));
  const { origin } = await serve(routes);
  const json = JSON.stringify({
    '@context': 'https://schema.org',
    ...thing(Object.keys(routes).map((path) => origin + path)),
  });
  routes['/page'] = reply('text/html', page(json));
  const lines: string[] = [];
  for await (const result of validateSources(`${origin}/page`, { checkLinks: true, profiles: ['google'], ...options }))
    for (const { rule, message } of (result as SourceResult).messages)
      if (/image-file-/.test(rule)) lines.push(message.replace(origin, '').replace('Profile google, ', ''));
  return lines;
}

const of =
  (type, property = 'image') =>
  (urls) => ({ '@type': type, name: 'Tides', [property]: urls });
const recipe = of('Recipe');
const described =
  (members) =>
  ([contentUrl]) =>
    recipe({ '@type': 'ImageObject', contentUrl, ...members });
const SMALL = 'Recipe: the image "/0" is 200 × 200 pixels, but should have at least 50,000 pixels in all';

test.each<[string, (urls) => object, (Buffer | string | Route)[], string[]]>([
  ['a small image', recipe, [png(200, 200)], [`${SMALL}.`]],
  ['two small images', recipe, [png(200, 200), png(9, 9)], [`${SMALL}; none of the others will do either.`]],
  ['a large image beside a small one', recipe, [png(200, 200), png(250, 200)], []],
  ['a size that is overstated', described({ width: 1200, height: 900 }), [png(200, 200)], [`${SMALL}.`]],
  ['a size that has its message already', described({ width: 200, height: 200 }), [png(200, 200)], []],
  ['a body that never ends', recipe, [(response) => response.writeHead(200).write(png(200, 200))], [`${SMALL}.`]],
  ['bytes that tell nothing', recipe, ['abc'], []],
  ['a drawing', of('Organization', 'logo'), [SVG], []],
  ['a thing with no feature', of('Thing'), [png(9, 9)], []],
  [
    'a low logo',
    of('Organization', 'logo'),
    [png(600, 60)],
    ['Organization: the logo "/0" is 600 × 60 pixels, but should be at least 112 × 112.'],
  ],
  [
    'a narrow image',
    of('Event'),
    [png(700, 700)],
    ['Event: the image "/0" is 700 × 700 pixels, but should be at least 720 pixels wide, and have 50,000 in all.'],
  ],
  [
    'a still',
    of('Movie'),
    [png(1600, 900)],
    ['Movie: the image "/0" is 1600 × 900 pixels, but should be close to 6:9, as a poster is.'],
  ],
  [
    'a TIFF',
    recipe,
    [TIFF],
    ['Recipe: the image "/0" is in the format TIFF, but should be BMP, GIF, JPEG, PNG, WebP, SVG or AVIF.'],
  ],
])('%s', async (_, thing, files, expected) => {
  expect(await said(thing, files)).toEqual(expected);
});

test('it needs google, and can be turned off', async () => {
  expect(await said(recipe, [png(9, 9)], { profiles: [] })).toEqual([]);
  expect(await said(recipe, [png(9, 9)], { rules: { 'google/image-file-too-small': 'off' } })).toEqual([]);
});
