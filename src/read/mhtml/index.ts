// A page that a browser saved as one file (https://www.rfc-editor.org/rfc/rfc2557), or an email.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { isAbsoluteIri } from '../../model/iri.js';
import { LineIndex } from '../../model/lines.js';
import { Source } from '../../model/source.js';
import { lengthWithoutOpenScript } from '../cut-off.js';
import { decodeLegacy } from '../encoding/legacy.js';
import { markedEncoding } from '../encoding/unicode.js';
import { readHtml } from '../html/index.js';
import type { Reading, ReadSettings } from '../reading.js';
import { parameterOf, partsOf, type Part } from './parts.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';

/** Bytes are held as strings with one character each. A line that ends in `=` goes on in the next. */
function fromQuotedPrintable(line: string): string {
  // Some programs leave characters past ASCII as they are.
  const text = `${line.trimEnd()}\n`.replace(/[^\0-\x7f]+/g, (rest) =>
    encodeURI(rest.replace(/\p{Cs}/gu, '')).replaceAll('%', '='),
  );
  return text.replace(/=(?:([\da-f]{2})|\n)/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  );
}

function fromBase64(body: string[]): string[] {
  let rest = '';
  return body.map((line, index) => {
    const digits = rest + line.replace(/[^A-Za-z\d+/]/g, '');
    const isLast = index === body.length - 1 && digits.length % 4 > 1;
    const whole = isLast ? digits.length : digits.length - (digits.length % 4);
    rest = digits.slice(whole);
    return atob(digits.slice(0, whole));
  });
}

/** The text that each line of a part stands for. */
function unpack({ headers, body }: Part): string[] {
  const coding = headers.get('content-transfer-encoding')?.toLowerCase();
  if (coding !== 'base64' && coding !== 'quoted-printable') return body.map((line) => `${line}\n`);
  const lines = coding === 'base64' ? fromBase64(body) : body.map(fromQuotedPrintable);
  const all = lines.join('');
  const bytes = new Uint8Array(all.length).map((_, at) => all.charCodeAt(at));
  const marked = markedEncoding(bytes);
  const decoder = new TextDecoder(
    decodeLegacy(bytes, marked ?? parameterOf(headers.get('content-type'), 'charset')).encoding,
  );
  let end = 0;
  return lines.map(({ length }) => decoder.decode(bytes.subarray(end, (end += length)), { stream: true }));
}

/** Reads the first page in `reading.text`. That page becomes the source, but its lines still count in the file. */
export async function readMhtml(reading: Reading, settings: ReadSettings): Promise<void> {
  const isPage = ({ headers }: Part): boolean =>
    /^(?:text\/html|application\/xhtml\+xml)/i.test(headers.get('content-type') ?? '');
  const parts = partsOf(reading.text ?? '', reading.lines);
  const part = parts.find(isPage);
  if (!part) {
    const message = 'The MHTML has no part of the type text/html, so it was not checked; save the page again.';
    return void reading.findings.push({ rule: SOURCE_RULES['mhtml-without-page'], message });
  }
  const lines = unpack(part);
  let length = 0;
  const starts = [
    ...Array<number>(part.firstLine).fill(0),
    ...lines.slice(0, -1).map((line) => (length += line.length)),
  ];
  const source = (reading.source = new Source([lines.join('')]));
  reading.lines = new LineIndex(source, starts);
  const location = part.headers.get('content-location') ?? '';
  const baseIRI = settings.baseIRI ?? (isAbsoluteIri(location) ? location : undefined);
  if (part.isCutOff) {
    const message =
      'The MHTML is cut off inside its page, so any data after that was not checked; save the page again.';
    reading.findings.push({ rule: SOURCE_RULES['truncated-mhtml'], message });
  }
  if (/Saved by Blink/i.test(parts[0]?.headers.get('from') ?? '') && !/<script[^<>]*ld\+json/i.test(source.text)) {
    const message =
      'Chrome and Edge save MHTML without scripts and hidden elements, so any JSON-LD is not in this file; check the URL, or save the page as HTML.';
    reading.findings.push({ rule: SOURCE_RULES['mhtml-without-scripts'], message });
  }
  const end = part.isCutOff ? lengthWithoutOpenScript(source.text) : source.length;
  await readHtml(reading, { ...settings, baseIRI }, 0, end);
}
