import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { codes, findings } from '../findings.js';

const PAGE = '<p itemscope itemtype="https://schema.org/Book" itemid="#a">\n<i itemprop="été">A</i>';
const message = (...parts) =>
  [
    'From: <Saved by a browser>\nMIME-Version: 1.0\nContent-Type: multipart/related;\n\tboundary="----a----"\n\n',
    ...parts.map((part) => `------a----\n${part}\n`),
    '------a------\n',
  ].join('');
const part = (coding, body, type = 'text/html') =>
  `Content-Type: ${type}\nContent-Transfer-Encoding: ${coding}\nContent-Location: https://example.com/b\n\n${body}`;
const printable = (escapes) => PAGE.replaceAll('=', '=3D').replaceAll('é', escapes);

test.each([
  ['quoted-printable', message(part('quoted-printable', printable('=C3=A9'))), 12],
  ['a line that goes on inside a character', message(part('Quoted-Printable', printable('=C3=\n=A9'))), 12],
  ['a charset', message(part('quoted-printable', printable('=E9'), 'text/html; charset="iso-8859-1"')), 12],
  ['base64', message(part('base64', Buffer.from(PAGE).toString('base64').replace(/.{50}/g, '$&\n'))), 12],
  ['plain text', message(part('8bit', PAGE)), 12],
  ['a style sheet first', message(part('8bit', 'p {}', 'text/css'), part('8bit', PAGE)), 18],
  ['a frame after it', message(part('8bit', PAGE), part('8bit', '<p itemprop="a">')), 12],
  [
    'parts inside a part',
    message(`Content-Type: multipart/alternative; boundary=b\n\n--b\n${part('8bit', PAGE)}\n--b--`),
    15,
  ],
])('a page with %s is read, with its address and the lines of the file', async (_, text, line) => {
  for (const lineEnd of ['\n', '\r\n', '\r'])
    expect(await findings(text.replaceAll('\n', lineEnd))).toMatchObject([
      { message: expect.stringContaining('été'), focus: 'https://example.com/b#a', location: { line } },
    ]);
});

test('a file with no page is not passed', async () => {
  expect(await codes(message(part('8bit', PAGE, 'text/plain')))).toEqual(['unread-data']);
  expect(await codes('', { format: 'mhtml' })).toEqual(['unread-data']);
});

test('an empty page holds no data', async () => {
  expect((await validate(message(part('base64', '')))).messages).toMatchObject([{ code: 'no-data' }]);
});

test('a file that is cut anywhere never throws', async () => {
  for (const text of [part('base64', btoa(PAGE)), part('quoted-printable', `${printable('=C3=A9')}é\ud800=`)].map(
    (each) => message(each),
  ))
    for (let end = 0; end < text.length; end++)
      await expect(validate(text.slice(0, end), { format: 'mhtml' })).resolves.toHaveProperty('messages');
});
