import { expect, test } from 'vitest';
import { createValidator, fix, OptionError, validate } from '../../src/index.js';
import { edited, offer, script } from './rows.js';

const codesOf = ({ messages }) => messages.map(({ code }) => code);

test('fixes are repeated until nothing changes, and the edits count in the given text', async () => {
  const given = offer('\n  \'PriceCurrency\': \'usd\',\n  "naem": "a",\n');
  const { text, edits, fixed, withheld, report } = await fix(given);
  expect(text).toBe(offer('\n  "priceCurrency": "USD",\n  "naem": "a"\n'));
  expect(edited(given, edits)).toBe(text);
  expect(edits[0]).toEqual({
    start: given.indexOf("'Price"),
    end: given.indexOf(": 'usd"),
    text: '"priceCurrency"',
    location: { line: 2, column: 3, endLine: 2, endColumn: 18 },
  });
  expect([fixed, withheld]).toEqual([4, 0]);
  expect(report).toEqual(await validate(text, { fixes: true }));
  expect(report.messages).toMatchObject([{ code: 'unknown-term', fix: { safe: false } }]);
});

test('a byte-order mark stays, and is not counted', async () => {
  const { text, edits } = await fix(`\ufeff${offer('"Name":"a"')}`);
  expect(text).toBe(`\ufeff${offer('"name":"a"')}`);
  expect(edited(offer('"Name":"a"'), edits)).toBe(offer('"name":"a"'));
});

test('a validator fixes with its own options and those of the document', async () => {
  const validator = await createValidator({ rules: { 'nonstandard-value': 'off' } });
  const { text } = await validator.fix(offer('"priceCurrency":"usd","naem":"a"'), { unsafeFixes: true });
  expect(text).toBe(offer('"priceCurrency":"usd","name":"a"'));
});

test('messages have no fix unless it is asked for, and an object has none', async () => {
  const text = offer('"Name":"a"');
  expect((await validate(text)).messages[0]).not.toHaveProperty('fix');
  expect((await validate(JSON.parse(text), { fixes: true })).messages[0]).not.toHaveProperty('fix');
  await expect(fix(JSON.parse(text))).rejects.toThrow(OptionError);
});

test('a fix that brings more errors is left out, and the others are made', async () => {
  const members = (name) => `"${name}":"a","ValidFrom":["soon","later"],"Sku":"b"`;
  const { text, fixed, withheld, report } = await fix(offer(members('Name')));
  expect(text).toBe(offer(members('name').replace('Sku', 'sku')));
  expect([fixed, withheld]).toEqual([2, 1]);
  expect(report.messages.filter((message) => message.fix)).toEqual([]);
});

test('a fix that shows hidden faults is made where those can be fixed too', async () => {
  const { text, fixed, withheld } = await fix(
    offer('"seller":{"@Type":"person","name":"a"},"ValidFrom":["May 1, 2020","May 2, 2020"]'),
  );
  expect(text).toBe(offer('"seller":{"@type":"Person","name":"a"},"validFrom":["2020-05-01","2020-05-02"]'));
  expect([fixed, withheld]).toEqual([5, 0]);
});

test.each([
  '{{ date | date: "%Y" }}',
  '{% for tag in tags\n%}a{% endfor %}',
  '<?php echo "a &amp; b"; ?>',
  '<%= t("a") %>',
  '${t("a")}',
])('the code of a template stays, and the data around it is fixed: %s', async (code) => {
  const page = (key) => script(offer(`"${key}":"a","description":"${code}"`));
  expect((await fix(page('Name'), { unsafeFixes: true })).text).toBe(page('name'));
});

test('braces in another script are no template', async () => {
  const page = (key) => `<script>if(a){{b()};}</script>${script(offer(`"${key}":"a","seller":{"name":"b"}`))}`;
  expect((await fix(page('Name'))).text).toBe(page('name'));
});

test('JSON that is not JSON-LD keeps its comments and commas', async () => {
  const text = '{ // strict\n"compilerOptions": {},}';
  expect((await fix(text, { format: 'jsonld', unsafeFixes: true })).text).toBe(text);
});

test('a fix does not end a code block', async () => {
  const text =
    '```html\n<p itemscope itemtype="https://schema.org/Book"><b itemprop="name">\n&amp;#96;``</b></p>\n```\n';
  const { text: fixed, report } = await fix(text, { format: 'markdown' });
  expect([fixed, codesOf(report)]).toEqual([text, ['garbled-text']]);
});

test.each([{}, { 'duplicate-key': 'off' }])('two keys never become one, with the rules %o', async (rules) => {
  const { text } = await fix(offer('"Name":"a","NAME":"b"'), { rules });
  expect(text).toBe(offer('"name":"a","NAME":"b"'));
});

test('a fix may show what a profile asks for', async () => {
  const { text, report } = await fix('{"@context":"https://schema.org","@type":"recipe"}', { profiles: ['google'] });
  expect(text).toContain('"Recipe"');
  expect(codesOf(report)).toContain('profile-required');
});

test('a valid document never becomes invalid', async () => {
  const shapes =
    '@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <https://schema.org/Offer>; sh:property [ sh:path <https://schema.org/reviews>; sh:minCount 1 ] .';
  expect(await fix(offer('"reviews":"a"'), { shapes, unsafeFixes: true })).toMatchObject({ fixed: 0, withheld: 1 });
});

test('a document that is too large comes back whole', async () => {
  const given = script(offer('"Name":"a"'));
  const { text, report } = await fix(given, { limits: { documentSize: 20 } });
  expect([text, codesOf(report)]).toEqual([given, ['limit-exceeded']]);
});

test('a wrong value that is written many times, and reported once, is fixed everywhere', async () => {
  const names = (name) => offer(`"name":[${Array(80).fill(`"${name}"`).join()}]`);
  expect((await fix(names('a &amp; b'))).text).toBe(names('a & b'));
});
