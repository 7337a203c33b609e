import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createValidator } from '../../../../src/index.js';

const JSON_LD = '{"@context": "https://schema.org",\n "@type": "Book", "autor": {"@id": "#a"}}';
const PAGE = `<!doctype html><html lang="en" prefix="s: https://schema.org/"><base href="/b/">
<script type="application/ld+json">${JSON_LD}</script>
<div itemscope itemtype="https://schema.org/Offer" itemid="#a" itemref="r"><a itemprop="url" href="a">&amp;</a>
<p itemprop="seller" itemscope><time itemprop="name" datetime="2020">A</time></div><data id="r" itemprop="price" value="1"></data>
<ul vocab="https://schema.org/" typeof="Book" resource="[s:b]"><li property="name" datatype="xsd:string">A<li rel="author" inlist>
<a typeof="Person" href="p"></a><li rev="s:hasPart" about="_:x"><link property="rdfa:copy" href="#p"></ul>
<p typeof="rdfa:Pattern" resource="#p"><i property="s:text" inlist>B</i>`;
const MARKDOWN = `# A\n\n\`\`\`json\n${JSON_LD}\n\`\`\`\n\n> ~~~jsonc\n> ${JSON_LD.replace('\n', ' // B\n> ')}\n> ~~~\n\n- \`\`\`html\n${PAGE}\n  \`\`\`\n`;

const PIECES = [
  ...'<>"\'=/&:#[] \n\r\0\ud83d`',
  '<!--',
  '<svg>',
  '</div>',
  '<template>',
  '```',
  '> ',
  '__proto__',
  'constructor',
];
const ATTRIBUTES =
  'itemscope itemprop=a itemtype=urn:a itemref=r inlist typeof about=a resource href rel=s:a rev=s:a property=s:a datatype content vocab'.split(
    ' ',
  );
const edit = fc.record({
  at: fc.nat(2000),
  cut: fc.nat(12),
  piece: fc.constantFrom('', ...PIECES),
  attribute: fc.option(fc.constantFrom(...ATTRIBUTES), { freq: 2 }),
});

/** Cuts and inserts text, or adds an attribute to the next tag. */
function mutate(text, { at, cut, piece, attribute }) {
  const start = attribute ? Math.max(0, text.indexOf('>', at % text.length)) : at % text.length;
  return text.slice(0, start) + (attribute ? ` ${attribute} ${text.slice(start)}` : piece + text.slice(start + cut));
}

test.each([
  ['html', PAGE],
  ['markdown', MARKDOWN],
])('mutated %s never throws, and every location lies inside it', async (format, source) => {
  const validator = await createValidator({ format });
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 25, size: 'max' }),
    fc.constantFrom(undefined, 'https://example.com/a'),
    async (edits, baseIRI) => {
      const text = edits.reduce(mutate, source);
      const lines = text.split(/\r\n?|\n/);
      const { messages } = await validator.validate(text, { baseIRI });
      const isInside = (line, column) => column >= 1 && column <= lines[line - 1]?.length + 1;
      const outside = messages.filter(
        ({ location: at }) =>
          !isInside(at?.line, at?.column) || !isInside(at.endLine ?? at.line, at.endColumn ?? at.column),
      );
      expect(outside).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});
