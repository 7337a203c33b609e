import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../../src/explain/plain-text.js';
import { createValidator, explain } from '../../src/index.js';

const dist = new URL('../../dist/', import.meta.url);
const { comments } = JSON.parse(readFileSync(new URL('descriptions.json', dist), 'utf8'));

test.each([
  ['A [[Boat]] or [[Ship]]s.', 'A Boat or Ships.'],
  ['See [the list](https://a.example/x_(y)) and <a href="/b">more</a>.', 'See the list and more.'],
  ['One\nline.\\n\\nKinds:\\n\\n* ```a```\\n* <code>&lt;b&gt;</code>\n  ', 'One line.\nKinds:\n- a\n- <b>'],
  ['<p>Two:</p><ul><li>a</li><li>b</li></ul>', 'Two:\n- a\n- b'],
  ['A **bold** _word_ &#x2014; and snake_case_name, 2 * 3 * 4.', 'A bold word — and snake_case_name, 2 * 3 * 4.'],
  [
    'As "<Number> <unit>", [-]CCYY &constructor; &#99999999;',
    'As "<Number> <unit>", [-]CCYY &constructor; &#99999999;',
  ],
])('%j as plain text', (comment, text) => expect(plainText(comment)).toBe(text));

test("no link or spelled line break is left in schema.org's descriptions", () => {
  const marked = Object.keys(comments).filter((name) =>
    /\[\[\w+\]\]|\]\(|\\n|<\/?(?:a|br|p|li)\b/.test(plainText(comments[name])),
  );
  expect(marked).toEqual([]);
  expect(Object.keys(comments).length).toBeGreaterThan(2900);
});

test('explain, hover and completion say what a term means', async () => {
  const validator = await createValidator();
  const { description } = await validator.explain('price');
  expect(description).toBe(plainText(comments.price));
  const text = '{"@context": "https://schema.org", "@type": "Offer", "price';
  expect((await validator.hover(text, text.length - 1)).description).toBe(description);
  const { items } = await validator.complete(text, text.length);
  expect(items.find(({ label }) => label === 'price').description).toBe(description.split('\n')[0]);
});

test("an extension's terms have its comments, in English where there is a choice", async () => {
  const extensions = `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix : <https://boats.example/> .
    :Boat a rdfs:Class ; rdfs:comment "Ein Boot."@de, "A small [[Vehicle]]."@en-GB .
    :Raft a rdfs:Class ; rdfs:comment "Ein Floß."@de . :Punt a rdfs:Class .`;
  const found = await Promise.all(['Boat', 'Raft', 'Punt', 'Book'].map((name) => explain(name, { extensions })));
  expect(found.map(({ description }) => description)).toEqual([
    'A small Vehicle.',
    'Ein Floß.',
    undefined,
    comments.Book,
  ]);
});

test('the descriptions are in no script that a check loads', () => {
  const scripts = readdirSync(new URL('lib/', dist)).map((name) => `lib/${name}`);
  const holders = ['cli/bundle.js', ...scripts].filter((path) =>
    readFileSync(new URL(path, dist), 'utf8').includes(comments.JobPosting),
  );
  expect(holders).toEqual([expect.stringMatching(/^lib\/descriptions-/)]);
});
