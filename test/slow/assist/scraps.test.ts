import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createValidator } from '../../../src/index.js';

const plain = await createValidator();
const CONTEXT = '"@context": "https://schema.org"';
const OFFER = '<div itemscope itemtype="https://schema.org/Offer">';

test('any scrap of text gives a stretch around the cursor, or nothing', async () => {
  const pieces = [
    ...'{}[],:"\\ \n<>\'=/',
    CONTEXT,
    '"@type"',
    '"Book"',
    '"offers"',
    '"__proto__"',
    OFFER,
    '<b itemprop',
    '<script type="application/ld+json">',
  ];
  const scrap = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(scrap, scrap, fc.constantFrom('jsonld', 'html'), async (before, after, format) => {
      const text = (format === 'html' ? OFFER : '{') + before;
      for (const found of [
        await plain.complete(text + after, text.length, { format }),
        await plain.hover(text + after, text.length, { format }),
      ])
        expect(
          !found || (found.start <= text.length && text.length <= found.end && found.end <= (text + after).length),
        ).toBe(true);
    }),
    { seed: 16, numRuns: 400 },
  );
});
