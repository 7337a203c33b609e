import { inputsOf, type Format, type Input } from '../model/options.js';
import { unopenedContainer } from './binary.js';
import { once } from '../model/once.js';
import { isQuad, readDataset } from './dataset.js';
import { decodeDocument } from './decode.js';
import { correctedFormat, detectFormat, startsAsPage } from './detect.js';
import { readJsonLd, readJsonLdObject } from './jsonld/block.js';
import { refuseMistakes, unrecognised } from './mistakes.js';
import { Reading, reportLimit, tooLarge, type ReadSettings } from './reading.js';
import { collect, isQuadSource, isStream, quadsOf } from './streams.js';
import { Source } from '../model/source.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';

const html = once(() => import('./html/index.js'));
const markdown = once(() => import('./markdown.js'));
const turtle = once(() => import('./turtle.js'));

/** Enough of a source to see that it is a page, or no text. */
const HEAD = 512;
const UTF8_ONLY: Format[] = ['jsonld', 'turtle', 'trig', 'ntriples', 'nquads'];

function formatOf(source: Source, head: string, stated: Format | undefined): Format {
  if (stated && stated !== 'html' && stated !== 'markdown') return stated;
  if (stated !== 'markdown' && source.length > HEAD && startsAsPage(head)) return 'html';
  return stated ? correctedFormat(stated, source.text) : detectFormat(source.text);
}

async function readJson(reading: Reading, settings: ReadSettings, { text }: Source): Promise<void> {
  const message = settings.format ? undefined : unrecognised(text);
  if (message) reading.findings.push({ rule: SOURCE_RULES['unknown-format'], message });
  else if (settings.format || /\S/.test(text)) await readJsonLd(reading, settings, 0, text.length);
}

/** These formats are UTF-8 by definition. An encoding that was stated, or that a byte-order mark shows, is no guess. */
function checkEncoding(reading: Reading, source: Source, format: Format, stated: string | undefined): void {
  const { encoding = 'utf-8', isDamaged } = source;
  const isGuessed = !stated && !encoding.startsWith('utf-');
  if (!UTF8_ONLY.includes(format) || !(isDamaged || isGuessed)) return;
  const start = source.text.search(isDamaged ? /\ufffd/ : /[^\0-\x7f]/);
  if (start < 0) return;
  const fault = isDamaged ? 'Some bytes are not UTF-8' : `The text is not UTF-8, and was read as ${encoding}`;
  const message = `${fault}. Other readers refuse or garble it; save it as UTF-8.`;
  reading.findings.push({ rule: SOURCE_RULES['not-utf-8'], message, span: { start, end: start + 1 } });
}

async function readText(reading: Reading, input: string | Uint8Array | Source, settings: ReadSettings): Promise<void> {
  const { documentSize } = settings.limits;
  if (input.length > documentSize) {
    reading.source = new Source([]);
    throw tooLarge(documentSize);
  }
  const source = (reading.source =
    input instanceof Source ? input : await decodeDocument(input, settings.encoding, settings.format));
  const head = source.slice(0, HEAD);
  const format = (reading.format = formatOf(source, head, settings.format));
  const container = unopenedContainer(head);
  if (container) return void reading.findings.push(container);
  checkEncoding(reading, source, format, settings.encoding);
  if (format === 'jsonld') return readJson(reading, settings, source);
  if (format === 'html') return (await html()).readHtml(reading, settings, 0, source.length);
  if (format === 'markdown') return (await markdown()).readMarkdown(reading, settings);
  if (format === 'mhtml') return (await import('./mhtml/index.js')).readMhtml(reading, settings);
  if (format === 'rdfxml') return (await import('./rdfxml/index.js')).readRdfXml(reading, settings);
  if (format === 'yamlld') return (await import('./yaml/index.js')).readYamlLd(reading, settings);
  return (await turtle()).readTurtle(reading, settings, format);
}

/** Reads any input into statements with their places, and the findings of reading. */
export async function read(input: Input, settings: ReadSettings): Promise<Reading> {
  const reading = new Reading();
  reading.base = settings.baseIRI;
  reading.notesCoercions = inputsOf(settings.shapes).length > 0;
  try {
    if (typeof input === 'string' || input instanceof Source) await readText(reading, input, settings);
    else if (ArrayBuffer.isView(input))
      await readText(reading, new Uint8Array(input.buffer, input.byteOffset, input.byteLength), settings);
    else if (input instanceof ArrayBuffer) await readText(reading, new Uint8Array(input), settings);
    else {
      refuseMistakes(input);
      if (isStream(input)) return await read(await collect(input, settings.limits), settings);
      if (isQuadSource(input)) return await read(await quadsOf(input, settings.limits), settings);
      if (Array.isArray(input) ? isQuad(input[0]) : Symbol.iterator in input)
        readDataset(reading, input as Iterable<unknown>);
      else {
        reading.format = 'jsonld';
        await readJsonLdObject(reading, settings, input);
      }
    }
  } catch (error) {
    reportLimit(error, reading);
    // Half a description would mislead.
    const subject = reading.statements.at(-1)?.subject;
    while (subject && reading.statements.at(-1)?.subject.equals(subject)) reading.statements.pop();
  }
  return reading;
}
