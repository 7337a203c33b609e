// A pass means that it was checked: a misspelled property fails the run, however it is written, packed and delivered.
import { rmSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sdoValidate } from '../../cli/scenario.js';
import { chunked, response, tar, zip } from '../../node/archives.js';
import { GOOD, inFolder, page, quad, write } from '../../node/fixtures.js';
import { redirect, reply, serve, type Route } from '../../node/server.js';

interface File {
  name: string;
  type: string;
  bytes: Buffer;
}

const json = (key: string) => GOOD.replace('name', key);
const microdata = (key: string) => `<p itemscope itemtype="https://schema.org/Book"><b itemprop="${key}">A</b></p>`;
const triple = (key: string) => `<https://example.com/a> <https://schema.org/${key}> "A" .\n`;
const mhtml = (key: string) =>
  'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html\r\n' +
  `Content-Transfer-Encoding: quoted-printable\r\n\r\n${page(json(key)).replaceAll('=', '=3D')}\r\n--b--\r\n`;
const rdfXml = (key: string) =>
  '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="https://schema.org/">' +
  `<s:Book><s:${key}>A</s:${key}></s:Book></rdf:RDF>`;

/** Each format with its extension, its media type, and a document that uses a property. */
const FORMATS: Record<string, [string, string, (key: string) => string]> = {
  'JSON-LD': ['jsonld', 'application/ld+json', json],
  JSON: ['json', 'application/json', (key) => JSON.stringify([JSON.parse(json(key))], null, 2)],
  'JSON Lines': ['jsonl', 'application/x-ndjson', (key) => `${GOOD}\n${json(key)}\n`],
  script: ['html', 'text/html', (key) => page(json(key))],
  Microdata: ['htm', 'text/html', microdata],
  RDFa: ['html', 'text/html', (key) => `<p vocab="https://schema.org/" typeof="Book"><b property="${key}">A</b></p>`],
  XHTML: [
    'xhtml',
    'application/xhtml+xml',
    (key) => `<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml"><body>${microdata(key)}</body></html>`,
  ],
  Turtle: ['ttl', 'text/turtle', (key) => `@prefix s: <https://schema.org/> .\n[] s:${key} "A" .\n`],
  TriG: ['trig', 'application/trig', (key) => `<https://example.com/g> {\n${triple(key)}}\n`],
  'N-Triples': ['nt', 'application/n-triples', triple],
  'N-Quads': ['nq', 'application/n-quads', (key) => quad('a') + quad('b', key)],
  MHTML: ['mhtml', 'multipart/related', mhtml],
  'RDF/XML': ['rdf', 'application/rdf+xml', rdfXml],
  'YAML-LD': ['yaml', 'application/ld+yaml', (key) => `"@context": https://schema.org\n"@type": Book\n${key}: A\n`],
  Markdown: ['md', 'text/markdown', (key) => `# Books\n\n\`\`\`json\n${json(key)}\n\`\`\`\n`],
};

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
};

/** What a name and a media type say of the content. */
const LABELS: Record<string, (file: File) => File> = {
  right: (file) => file,
  none: (file) => ({ ...file, name: 'download', type: 'application/octet-stream' }),
  unknown: (file) => ({ ...file, name: 'export.v2', type: 'text/plain' }),
  'a page': (file) => ({ ...file, name: 'a.html', type: 'text/html' }),
};

const warc = ({ type, bytes }: File, headers = {}) =>
  response('https://example.com/a', bytes, { headers: { 'Content-Type': type, ...headers } });
const CONTAINERS: Record<string, (file: File) => File> = {
  none: (file) => file,
  gzip: ({ name, bytes }) => ({ name: `${name}.gz`, type: 'application/gzip', bytes: gzipSync(bytes) }),
  WARC: (file) => ({ name: 'a.warc.gz', type: 'application/gzip', bytes: gzipSync(warc(file)) }),
  'WARC of wget': (file) => {
    const headers = { 'Transfer-Encoding': 'chunked', 'Content-Encoding': 'gzip' };
    return {
      name: 'a.warc',
      type: 'application/warc',
      bytes: warc({ ...file, bytes: chunked(gzipSync(file.bytes)) }, headers),
    };
  },
  ZIP: ({ name, bytes }) => ({ name: 'a.zip', type: 'application/zip', bytes: zip(name, bytes) }),
  tar: ({ name, bytes }) => ({ name: 'a.tgz', type: 'application/gzip', bytes: gzipSync(tar(name, bytes)) }),
};

/** Command lines that reach the file beside a page that has no fault. */
const TRANSPORTS: Record<string, (name: string, origin: string) => string> = {
  file: (name) => `in/good.html in/${name}`,
  folder: () => 'in',
  glob: () => 'in/**/*',
  'standard input': () => 'in/good.html -',
  URL: (name, origin) => `in/good.html ${origin}/${name}`,
  redirect: (_, origin) => `in/good.html ${origin}/moved`,
  sitemap: (_, origin) => `${origin}/sitemap.xml`,
};

const keyOf = (table: object) => fc.constantFrom(...Object.keys(table));
const ways = fc
  .record({
    format: keyOf(FORMATS),
    encoding: keyOf(ENCODINGS),
    label: keyOf(LABELS),
    container: keyOf(CONTAINERS),
    transport: keyOf(TRANSPORTS),
  })
  // Only its name tells Markdown with examples from any other text.
  .filter(({ format, label }) => format !== 'Markdown' || label === 'right');
/** `description`, with a letter left out. */
const misspellings = fc
  .integer({ min: 1, max: 10 })
  .map((at) => 'description'.slice(0, at) + 'description'.slice(at + 1));

test('a misspelled property never passes', async () => {
  inFolder();
  const routes: Record<string, Route> = { '/good': reply('text/html', page(GOOD)) };
  const { origin } = await serve(routes);
  const met = new Set<string>();

  function run(way: Record<'format' | 'encoding' | 'label' | 'container' | 'transport', string>, key: string) {
    const [extension, mediaType, text] = FORMATS[way.format]!;
    const document = { name: `a.${extension}`, type: mediaType, bytes: ENCODINGS[way.encoding]!(text(key)) };
    const { name, type, bytes } = CONTAINERS[way.container]!(LABELS[way.label]!(document));
    rmSync('in', { recursive: true, force: true });
    write({ 'in/good.html': page(GOOD), [`in/${name}`]: bytes });
    const listed = ['good', name].map((path) => `<url><loc>${origin}/${path}</loc></url>`).join('');
    routes[`/${name}`] = reply(type, bytes);
    routes['/moved'] = redirect(`/${name}`);
    routes['/sitemap.xml'] = reply('application/xml', `<urlset>${listed}</urlset>`);
    return sdoValidate(`${TRANSPORTS[way.transport]!(name, origin)} --no-config`, { stdin: Readable.from([bytes]) });
  }

  const property = fc.asyncProperty(ways, misspellings, async (way, key) => {
    for (const [part, name] of Object.entries(way)) met.add(`${part} ${name}`);
    const { status, stdout, stderr } = await run(way, key);
    expect(status, stdout + stderr).toBe(1);
    if (stdout.includes('unread-data')) return;
    expect(stdout).toContain(`"${key}"`);
    // The misspelling is all that is wrong, unless a dump is given as a page, which is one document.
    if (way.format === 'JSON Lines' && way.label === 'a page') return;
    expect(await run(way, 'description')).toMatchObject({ status: 0 });
  });
  await fc.assert(property, { seed: 12, numRuns: 200 });
  expect(met.size).toBe([FORMATS, ENCODINGS, LABELS, CONTAINERS, TRANSPORTS].flatMap(Object.keys).length);
});
