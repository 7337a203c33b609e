import { expect, test } from 'vitest';
import { refusal, sdoValidate } from './scenario.js';

const context = { '@context': 'https://schema.org' };

/** The lines of the sheet, less the first column and the last. */
async function sheet(flags: string, ...rows: object[]) {
  const stdin = rows.map((row) => JSON.stringify(row)).join('\n');
  const { stdout } = await sdoValidate(`inspect - --input-format jsonl -f csv ${flags}`, { stdin });
  return stdout
    .split('\r\n')
    .slice(0, -1)
    .map((line) => line.replace(/^[^,]*,|,(?:made by|"sdo-validate .*)$/g, ''));
}

test('subclasses and nested things have rows, references are followed, and gaps keep offers apart', async () => {
  const offers = [{ sku: 'a' }, { sku: 'b', price: 5 }];
  const car = { '@type': 'Car', name: 'Van', brand: { '@id': 'urn:b' }, offers };
  const jsonld = {
    ...context,
    '@graph': [
      { '@type': 'WebPage', mainEntity: car },
      { '@id': 'urn:b', name: 'Acme' },
    ],
  };
  expect(
    await sheet(
      '--type Product',
      { url: 'https://a.example/1', jsonld },
      { ...context, '@type': 'Product', sku: 'L1' },
    ),
  ).toEqual([
    'page URL,Type,name,sku,brand.@id,brand.name,offers.price,offers.sku',
    'https://a.example/1,Car,Van,,urn:b,Acme, | 5,a | b',
    ',Product,,L1,,,,',
  ]);
});

test('no cell or heading is a formula, and a negative number stays a number', async () => {
  expect(await sheet('', { ...context, name: '=1+1', latitude: -12.5, '+x': '-2+3' })).toEqual([
    "page URL,'+x,latitude,name",
    ",'-2+3,-12.5,'=1+1",
  ]);
});

test('a circle of references ends', async () => {
  expect(await sheet('', { ...context, '@id': 'urn:a', knows: { '@id': 'urn:b', knows: { '@id': 'urn:a' } } })).toEqual(
    ['page URL,ID,knows.@id,knows.knows.@id', ',urn:a,urn:b,urn:a'],
  );
});

test.each([
  ['--type Prodcut', 'The type "Prodcut" is not a class of the vocabulary; did you mean Product?'],
  ['--type Product -f json', '--type chooses the rows of a sheet, so it needs --format csv.'],
])('%s is refused', async (flags, sentence) => {
  expect(await sdoValidate(`inspect - ${flags}`, { stdin: '{}' })).toEqual(refusal(sentence));
});
