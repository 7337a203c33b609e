// The example of a run rule is in words. Each form of them is turned into a site, which is then crawled.
import { describe, expect, test } from 'vitest';
import { validateSources, type SourceResult } from '../../src/node/index.js';
import { RUN_RULES } from '../../src/rules/run/index.js';
import { page } from '../node/fixtures.js';
import { reply, serve, type Route } from '../node/server.js';

const showing = (thing: object) =>
  reply('text/html', page(JSON.stringify({ '@context': 'https://schema.org', ...thing })));

function png(width: number, height: number) {
  const bytes = Buffer.from(`\x89PNG\r\n\x1a\n\0\0\0\rIHDR${'\0'.repeat(28)}`, 'latin1');
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return reply('image/png', bytes);
}

/** A header, and a directory with a width and a height. */
const TIFF = '49492a00080000000200' + '0001030001000000b0040000' + '010103000100000084030000';

const ANSWERS: Record<string, Route> = {
  '404': reply('text/plain', '', {}, 404),
  '200': reply('text/plain', 'Lamp'),
  page: reply('text/html', '<!doctype html><html><body>Lamp</body></html>'),
  JPEG: reply('image/jpeg', Buffer.from('ffd8ffc2001108038404b0'.padEnd(80, '0'), 'hex')),
  TIFF: reply('image/tiff', Buffer.from(TIFF.padEnd(160, '0'), 'hex')),
};

const FORMS: [RegExp, (...parts: string[]) => Record<string, Route>][] = [
  [/(\/\w+) has `(.*?)`\./g, (path, json) => ({ [path]: showing(JSON.parse(json)) })],
  [
    /The (URL|image) (\S+) answers (?:with a )?(\w+)\./g,
    (property, path, answer) => ({
      '/a': showing({ '@type': 'Book', [property.toLowerCase()]: path }),
      [path]: ANSWERS[answer],
    }),
  ],
  [
    /The image of a (\w+) is (?:(\d+) × (\d+) pixels|a (\w+))\./g,
    (type, width, height, format) => {
      const thing = { '@type': type, name: 'Tides', image: '/image' };
      const list = { '@type': 'ItemList', itemListElement: [{ '@type': 'ListItem', position: 1, item: thing }] };
      return { '/a': showing(type === 'Movie' ? list : thing), '/image': ANSWERS[format] ?? png(+width, +height) };
    },
  ],
];

async function rulesIn(words: string, { name, needsOption }, rules = {}) {
  const parts = FORMS.flatMap(([form, routesOf]) =>
    Array.from(words.matchAll(form), (match) => routesOf(...match.slice(1))),
  );
  const routes = Object.assign({}, ...parts);
  const links = Object.keys(routes).flatMap((path) => (/^\/\w$/.test(path) ? `<a href="${path}">Next</a>` : []));
  expect(links).not.toEqual([]);
  const { origin } = await serve({ ...routes, '/': reply('text/html', `<!doctype html>${links.join('')}`) });
  const options = {
    crawl: true,
    checkLinks: needsOption === 'checkLinks',
    profiles: name.includes('/') ? ['google'] : [],
  };
  const found = new Set<string>();
  for await (const result of validateSources(`${origin}/`, { ...options, rules, jobs: 1 }))
    for (const { rule } of (result as SourceResult).messages) found.add(rule);
  return [...found].filter((rule) => RUN_RULES.some((each) => each.name === rule));
}

describe.each(RUN_RULES)('$name', (rule) => {
  const { name, example, needsOption } = rule;

  test('its wrong example breaks it and no other run rule, and its right one none', async () => {
    expect(await rulesIn(example.wrong, { name, needsOption })).toEqual([name]);
    expect(await rulesIn(example.right, { name, needsOption })).toEqual([]);
  });

  test('it can be turned off by its name', async () => {
    expect(await rulesIn(example.wrong, { name, needsOption }, { [name]: 'off' })).toEqual([]);
  });
});
