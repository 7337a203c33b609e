import { describe, expect, test } from 'vitest';
import { createValidator, OptionError } from '../../src/index.js';

const plain = await createValidator();
const google = await createValidator({ profiles: ['google'] });
const CONTEXT = '"@context": "https://schema.org"';
const OFFER = '<div itemscope itemtype="https://schema.org/Offer">';

/** A bar marks the cursor. */
const at = (marked) => [marked.replace('|', ''), marked.indexOf('|')];
const labels = async (marked, validator = plain, options?) =>
  (await validator.complete(...at(marked), options))?.items.map(({ label }) => label);

/** The text after a completion is accepted. */
async function accepted(marked, label, validator = plain) {
  const [text, offset] = at(marked);
  const { start, end, items } = await validator.complete(text, offset);
  return text.slice(0, start) + items.find((item) => item.label === label).text + text.slice(end);
}

describe('completion', () => {
  // prettier-ignore
  test.each([
    ['{"@type": "Boo|"}', 'Book', '{"@type": "Book"}'],
    ['{"@type": "B|', 'Book', '{"@type": "Book"'],
    ['{"@type": ["Book", "|"]}', 'Product', '{"@type": ["Book", "Product"]}'],
    ['{"@type": |}', 'Book', '{"@type": "Book"}'],
    ['{"@type": "Book", "is|xx": 1}', 'isbn', '{"@type": "Book", "isbn": 1}'],
    ['{"@type": "Book", "is|"}', 'isbn', '{"@type": "Book", "isbn": }'],
    ['{"@type": "Book", is|}', 'isbn', '{"@type": "Book", "isbn": }'],
    ['{"@type": "Book", "is|, "name": "A"}', 'isbn', '{"@type": "Book", "isbn": , "name": "A"}'],
    ['{"is|\n"@type": "Book"}', 'isbn', '{"isbn": \n"@type": "Book"}'],
    ['{"is|, "type": "Book"}', 'isbn', '{"isbn": , "type": "Book"}'],
    ['{"@type": "Book"\r\n  |\r\n', 'isbn', '{"@type": "Book"\r\n  "isbn": \r\n'],
    ['{"@type": "Book", "a": {"b": [1}, "|', 'isbn', undefined],
    ['{"name": "a \\" {", /* { */ "@type": "Book", "|"}', 'isbn', '{"name": "a \\" {", /* { */ "@type": "Book", "isbn": }'],
    ['{"@type": "Book", "offers": [{"pr|', 'price', '{"@type": "Book", "offers": [{"price": '],
    ['{"@type": "Book", "offers": {"@list": [{"|', 'price', '{"@type": "Book", "offers": {"@list": [{"price": '],
    ['{"@graph": [{"@type": "Offer"}, {"@type": "Book", "|', 'isbn', '{"@graph": [{"@type": "Offer"}, {"@type": "Book", "isbn": '],
    ['{"actor": {"@type": "Role", "|', 'actor', '{"actor": {"@type": "Role", "actor": '],
    ['{"availability": "In|"}', 'InStock', '{"availability": "https://schema.org/InStock"}'],
    ['{"availability": "http://schema.org/|"}', 'InStock', '{"availability": "http://schema.org/InStock"}'],
    ['{"availability": {"@id": "schema:|"}}', 'InStock', '{"availability": {"@id": "schema:InStock"}}'],
    ['{"@id": "#a", "|', 'headline', undefined],
    ['{"@reverse": {"author": {"@type": "Book", "|', 'isbn', undefined],
    ['{"@context": "https://w3id.org/ro/crate/1.1/context", "@type": "File", "|', 'contentSize', undefined],
    ['{|}', '@context', '{"@context": }'],
    ['{"@context": "|"}', 'https://schema.org', `{${CONTEXT}}`],
    ['{"@context": {"s": "http://schema.org/"}, "@type": "s:Book", "|', 's:isbn', '{"@context": {"s": "http://schema.org/"}, "@type": "s:Book", "s:isbn": '],
    ['{"@context": {"title": "s:name", "s": "http://schema.org/"}, "|', 'title', '{"@context": {"title": "s:name", "s": "http://schema.org/"}, "title": '],
    ['<script type="application/ld+json">{"@type": "Bo|</script>"', 'Book', '<script type="application/ld+json">{"@type": "Book"</script>"'],
    ['<p itemscope itemtype="Bo|">', 'Book', '<p itemscope itemtype="https://schema.org/Book">'],
    ['<p itemscope itemtype="http://schema.org/Bo|">', 'Book', '<p itemscope itemtype="http://schema.org/Book">'],
    [`${OFFER}<p><b itemprop="pr|">1</b>`, 'price', `${OFFER}<p><b itemprop="price">1</b>`],
    [`${OFFER}<b itemprop="name pr|>1</b><i class="a">`, 'price', undefined],
    [`${OFFER}<b itemprop="pr|>1</b><i class="a">`, 'price', `${OFFER}<b itemprop="price">1</b><i class="a">`],
    [`${OFFER}<b ITEMPROP='name |`, 'price', undefined],
    [`${OFFER}<b itemprop=|>`, 'price', `${OFFER}<b itemprop=price>`],
    [`${OFFER}<link href="|" itemprop="availability">`, 'InStock', `${OFFER}<link href="https://schema.org/InStock" itemprop="availability">`],
    [`${OFFER}<p itemscope itemtype="https://schema.org/Book"></p><br><b itemprop="|">`, 'price', undefined],
    [`${OFFER}<p itemscope itemtype="https://schema.org/Person" itemprop="|">`, 'seller', undefined],
    ['<p vocab="https://schema.org/" typeof="Bo|">', 'Book', '<p vocab="https://schema.org/" typeof="Book">'],
    ['<p typeof="schema:Book"><b property="|">', 'schema:isbn', '<p typeof="schema:Book"><b property="schema:isbn">'],
    ['# A\n```jsonld\n{"@type": "Bo|"}\n```', 'Book', '# A\n```jsonld\n{"@type": "Book"}\n```'],
  ])('%s offers %s', async (marked, label, result) => {
    if (result) expect(await accepted(marked, label)).toBe(result);
    else expect(await labels(marked)).toContain(label);
  });

  test.each([
    '{"@type": "Book", "name": "|"}',
    '{"@type": "Book"|}',
    '{"@context": {"|": 1}}',
    '{"@context": "https://www.w3.org/ns/activitystreams", "@type": "|"}',
    '<script>let a = {"@type": "|"}</script>',
    `${OFFER}</div><b itemprop="|">`,
    `${OFFER}<!-- <b itemprop="|">`,
    `${OFFER}<b class="|" itemprop="price">`,
    '<p itemscope itemtype="http://data-vocabulary.org/Person"><b itemprop="|">',
    '@prefix : <https://schema.org/> . [] a :|',
  ])('%s offers nothing', async (marked) => expect(await labels(marked)).toBeUndefined());

  test('a type is one that its property takes', async () => {
    const offered = await labels('{"@type": "Book", "offers": {"@type": "|"}}');
    expect(offered.slice(0, 2)).toEqual(['Demand', 'Offer']);
    expect(['AggregateOffer', 'Role', 'Book', 'Text'].map((each) => offered.includes(each))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('a property is one that the type has, that is current, and that the object lacks', async () => {
    const offered = await labels('{"name": "A", "|": 1, "@type": "Movie"}');
    expect(offered.filter((each) => ['actor', 'actors', 'name', 'isbn', '@type'].includes(each))).toEqual(['actor']);
  });

  test('what a profile asks for comes first, also for the feature of an outer thing', async () => {
    const first = async (marked) => (await google.complete(...at(marked))).items[0];
    expect(await first('{"@type": "Recipe", "name": "A", "|')).toMatchObject({ label: 'image', need: 'required' });
    expect(await first('{"@type": "Product", "offers": {"@type": "Offer", "|')).toMatchObject({
      label: 'price',
      need: 'required',
    });
  });

  test('extensions and supplied contexts count', async () => {
    const validator = await createValidator({
      extensions: '@prefix s: <https://schema.org/> . <https://pets.example/bark> s:domainIncludes s:Product .',
      contexts: { 'urn:pets': { '@context': ['urn:pets', 'https://schema.org', { pets: 'https://pets.example/' }] } },
    });
    expect(await labels('{"@context": "urn:pets", "@type": "Product", "|', validator)).toContain('pets:bark');
    expect(await accepted('{"@type": "Product", "|', 'bark', validator)).toContain('"https://pets.example/bark": ');
  });
});

describe('hover', () => {
  test.each([
    ['{"@type": "Bo|ok"}', 'Book', ['A class under CreativeWork and Thing.']],
    ['{"cook|Time": ', 'cookTime', ['A property of Recipe.', 'Takes Duration.']],
    ['{"availability": "In|Stock"}', 'InStock', ['A member of ItemAvailability.']],
    ['{"a": "https:\\/\\/schema.org\\/In|Stock"}', 'InStock', ['A member of ItemAvailability.']],
    [
      `${OFFER}<b itemprop="name ingre|dients">`,
      'ingredients',
      ['Superseded by recipeIngredient.', 'A property of Recipe.', 'Takes Text.'],
    ],
  ])('%s', async (marked, title, facts) => {
    const [text, offset] = at(marked);
    const found = await plain.hover(text, offset);
    expect(found).toMatchObject({ title, facts, documentation: `https://schema.org/${title}` });
    expect(text.slice(found.start, found.end)).toMatch(new RegExp(`^\\S*${title}$`));
  });

  test.each(['{"name": "Bo|ok"}', '{"na|em": 1}', '{"@context": "urn:other", "na|me": 1}', '<p>Bo|ok</p>'])(
    '%s has none',
    async (marked) => expect(await plain.hover(...at(marked))).toBeUndefined(),
  );

  test('a profile adds what it asks', async () => {
    const { facts } = await google.hover(...at('{"@type": "Recipe", "im|age": ""}'));
    expect(facts).toContain('Recipe (google) requires it.');
  });
});

test('an offset outside the text is refused', async () => {
  await expect(plain.complete('{}', 3)).rejects.toThrow(OptionError);
});
