import { looksLikeJsonLd } from './detect.js';
import { findFences, type Fence } from './fences.js';
import { readHtml } from './html/index.js';
import { readJsonLd } from './jsonld/block.js';
import { reportLimit, type Reading, type ReadSettings } from './reading.js';
import { hasMarkupBlock } from './signs.js';
import { Source } from '../model/source.js';

const LANGUAGES: [RegExp, 'html' | 'jsonld' | 'by content'][] = [
  [/^(?:x?html?|html5)$/, 'html'],
  [/^(?:json-?ld|(?:application\/)?ld\+json)$/, 'jsonld'],
  [/^(?:json[c5]?|)$/, 'by content'],
];

/** The syntax of a fence, if it is one that may hold structured data. */
export function syntaxOf({ language }: Fence, content: string): 'html' | 'jsonld' | undefined {
  const stated = LANGUAGES.find(([pattern]) => pattern.test(language))?.[1];
  if (stated === undefined || stated === 'html') return stated;
  // A script element is often shown in a fence that names the language of its content.
  if (/^\s*<[a-z!]/i.test(content)) return 'html';
  if (stated === 'jsonld') return stated;
  return /^\s*(?:[{[]|\/[/*])/.test(content) && looksLikeJsonLd(content) ? 'jsonld' : undefined;
}

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** A fence's content, with spaces for what belongs to the Markdown, and for the comments that its language allows. */
function contentOf(text: string, { start, end, quotes, language }: Fence): string {
  let content = text.slice(start, end);
  if (quotes > 0) content = content.replace(new RegExp(String.raw`(?<=^|[\r\n])(?:[ \t]*>){1,${quotes}}`, 'g'), blank);
  if (!/^json[c5]$/.test(language)) return content;
  const keepStrings = (match: string): string => (/^["\\]/.test(match) ? match : blank(match));
  return content
    .replace(/"[^]*?(?:(?<!\\)(?:\\\\)*"|$)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, keepStrings)
    .replace(/"[^]*?(?:(?<!\\)(?:\\\\)*"|$)|,(?=\s*[}\]])/g, keepStrings);
}

/** The text with spaces for its code, if what is left has markup, which a site's generator copies into the page. */
function ownMarkup(text: string, fences: Fence[]): string | undefined {
  const prose = fences.map(({ start }, index) => text.slice(fences[index - 1]?.end ?? 0, start));
  const rest = text.slice(fences.at(-1)?.end ?? 0);
  if (![...prose, rest].some(hasMarkupBlock)) return undefined;
  const withoutFences = fences.map(({ start, end }, index) => prose[index] + blank(text.slice(start, end))).join('');
  return (withoutFences + rest).replace(/`<[^`\r\n]*`/g, blank);
}

/** Reads the JSON-LD and HTML in the fenced code blocks of `reading.text`, each as a graph of its own, and its own markup. */
export async function readMarkdown(reading: Reading, settings: ReadSettings): Promise<void> {
  const { source, text = '' } = reading;
  const examples: (Fence & { syntax: 'html' | 'jsonld' })[] = [];
  const pieces: string[] = [];
  const fences = findFences(text);
  for (const fence of fences) {
    const content = contentOf(text, fence);
    const syntax = syntaxOf(fence, content);
    if (!syntax) continue;
    pieces.push(text.slice(examples.at(-1)?.end ?? 0, fence.start), content);
    examples.push({ ...fence, syntax });
  }

  // The readers see the cleaned contents, at the offsets that they have in the file.
  reading.source = new Source([pieces.join('') + text.slice(examples.at(-1)?.end ?? 0)]);
  for (const { syntax, start, end } of examples) {
    const first = reading.statements.length;
    reading.block++;
    await (syntax === 'html' ? readHtml : readJsonLd)(reading, settings, start, end).catch((error) =>
      reportLimit(error, reading),
    );
    const graph = reading.blankNode();
    for (const statement of reading.statements.splice(first))
      reading.statements.push(statement.graph.termType === 'DefaultGraph' ? { ...statement, graph } : statement);
  }
  const page = ownMarkup(text, fences);
  if (page) {
    reading.source = new Source([page]);
    await readHtml(reading, settings, 0, page.length);
  }
  reading.source = source;
}
