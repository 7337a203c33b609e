import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { XSD } from '../../src/model/namespaces.js';

async function rulesOf(text: string, type: string, property = 'urn:x:p') {
  const { messages } = await validate(`<urn:x:a> <${property}> "${text}"^^<${XSD}${type}> .`);
  return messages.filter(({ code }) => code !== 'no-data').map(({ code }) => code);
}

test.each([
  ['boolean', '1', 'True'],
  ['decimal', '-.5', '+-1'],
  ['double', '+INF', '1,5'],
  ['int', '-2147483648', '2147483648'],
  ['unsignedLong', '18446744073709551615', '18446744073709551616'],
  ['positiveInteger', '+1', '0'],
  ['date', '2000-02-29', '1900-02-29'],
  ['date', '-0004-02-29Z', '2030-13-01'],
  ['dateTime', '2030-06-21T24:00:00', '2030-06-21T18:30'],
  ['dateTimeStamp', '2030-06-21T18:30:00+14:00', '2030-06-21T18:30:00'],
  ['gDay', '---01', '01'],
  ['gMonthDay', '--02-29', '--04-31'],
  ['duration', '-PT1.5S', 'P1DT'],
  ['base64Binary', 'YQ==', 'YQ'],
  ['token', 'a b', 'a  b'],
])('xsd:%s allows %s, and not %s', async (type, right, wrong) => {
  expect([await rulesOf(right, type), await rulesOf(wrong, type)]).toEqual([[], ['nonstandard-value']]);
});

test('a value that schema.org refuses too has one message', async () => {
  expect(await rulesOf('yesterday', 'date', 'https://schema.org/birthDate')).toEqual(['unexpected-value']);
});
